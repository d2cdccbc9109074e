#include "ui/model/settings/settings.h"

#include <algorithm>

#include "ui/model/scene/choice_words.h"
#include "ui/model/settings/progress_settings.h"

namespace crclab {

Settings Settings::load(const QSettings& store) {
    Settings settings{findLanguage(store.value("language").toString())};
    ViewOptions& view = settings.view;
    view.chosenLayout = layoutWords.find(store.value("view/layout").toString());
    view.chosenZeroRows = zeroRowWords.find(store.value("view/zeroRows").toString());
    view.clockTable = store.value("view/clockTable", true).toBool();
    view.codeLanguage =
        codeLanguageWords.find(store.value("view/codeLanguage").toString()).value_or(view.codeLanguage);
    view.mirroredCircuit = store.value("view/mirroredCircuit").toBool();
    view.motion = store.value("playback/motion", true).toBool();
    const double speed = store.value("playback/speed").toDouble();
    if (std::ranges::find(playbackSpeeds, speed) != playbackSpeeds.end()) {
        view.speed = speed;
    }
    settings.theme = themeWords.find(store.value("view/theme").toString()).value_or(settings.theme);
    if (const int percent = store.value("view/textSize").toInt();
        std::ranges::find(textPercents, percent) != textPercents.end()) {
        settings.textPercent = percent;
    }
    settings.display = store.value("view/display").toString();
    settings.site = store.value("site").toString();
    settings.recentFiles = store.value("recentFiles").toStringList();
    settings.progress = loadProgress(store);
    settings.tourStep = std::clamp(store.value("tour/step").toInt(), 0, maxTourStep);
    settings.offersTour = store.value("tour/offer", true).toBool();
    return settings;
}

void Settings::takeChanges(const Settings& before, const Settings& after) {
    const auto take = [&](auto... members) {
        ((this->*members = before.*members != after.*members ? after.*members : this->*members), ...);
    };
    take(&Settings::language, &Settings::theme, &Settings::textPercent, &Settings::display, &Settings::site,
         &Settings::tourStep, &Settings::offersTour);
    takeViewChanges(view, before.view, after.view);
    if (before.recentFiles != after.recentFiles) {
        recentFiles = after.recentFiles.mid(0, 1) + recentFiles + after.recentFiles;
        recentFiles.removeDuplicates();
        recentFiles = recentFiles.mid(0, maxRecentFiles);
    }
    progress.takeChanges(before.progress, after.progress);
}

void takeViewChanges(ViewOptions& view, const ViewOptions& before, const ViewOptions& after) {
    const auto take = [&](auto... options) {
        ((view.*options = before.*options != after.*options ? after.*options : view.*options), ...);
    };
    take(&ViewOptions::chosenLayout, &ViewOptions::chosenZeroRows, &ViewOptions::clockTable,
         &ViewOptions::mirroredCircuit, &ViewOptions::codeLanguage, &ViewOptions::speed,
         &ViewOptions::motion);
}

void Settings::save(QSettings& store) const {
    store.setValue("version", 1);
    store.setValue("language", language != nullptr ? QString(language->code) : QString(""));
    store.setValue("view/layout", view.chosenLayout ? layoutWords.of(*view.chosenLayout) : QString(""));
    store.setValue("view/zeroRows",
                   view.chosenZeroRows ? zeroRowWords.of(*view.chosenZeroRows) : QString(""));
    store.setValue("view/clockTable", view.clockTable);
    store.remove("view/codeLanguage");
    if (view.codeLanguage != ViewOptions().codeLanguage) {
        store.setValue("view/codeLanguage", codeLanguageWords.of(view.codeLanguage));
    }
    store.remove("view/mirroredCircuit");
    if (view.mirroredCircuit) {
        store.setValue("view/mirroredCircuit", true);
    }
    store.setValue("view/theme", themeWords.of(theme));
    store.setValue("view/textSize", textPercent);
    store.setValue("view/display", display);
    if (!site.isEmpty()) {
        store.setValue("site", site);
    }
    if (!recentFiles.isEmpty()) {
        store.setValue("recentFiles", recentFiles);
    }
    store.setValue("playback/motion", view.motion);
    store.setValue("playback/speed", view.speed);
    store.remove("tour");
    if (tourStep > 0) {
        store.setValue("tour/step", tourStep);
    }
    if (!offersTour) {
        store.setValue("tour/offer", false);
    }
    saveProgress(progress, store);
}

}  // namespace crclab
