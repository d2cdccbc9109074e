#include "app/window.h"

#include <QApplication>
#include <QStandardPaths>

#include "app/command_tr.h"
#include "app/commands.h"
#include "app/inputs.h"
#include "app/link.h"
#include "app/window_options.h"
#include "ui/render/theme/fonts.h"
#include "ui/shell/pages/examples.h"
#include "ui/widgets/controls/prompts.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

/// Loads the settings, and applies their language and theme unless the arguments choose others.
Settings appliedSettings(const Arguments& arguments, const QSettings& store) {
    Settings settings = Settings::load(store);
    if (settings.language != nullptr && !arguments.has("lang")) {
        applyLanguage(*settings.language);
    }
    settings.theme = arguments.choice("theme", themeWords).value_or(settings.theme);
    applyTheme(Theme::of(settings.theme), settings.textPercent / 100.0);
    return settings;
}

ExitStatus runWindow(const Arguments& arguments, Output& /*output*/) {
    QGuiApplication::setDesktopFileName(QStringLiteral("org.crclab.crclab"));
    QGuiApplication::setWindowIcon(QIcon(QStringLiteral(":/desktop/org.crclab.crclab.svg")));
    const QString folder = QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation);
    QSettings store;
    KeptWindow kept(arguments, store, folder);
    const bool fontMissing = activeLanguage().isChinese() && !canShowChinese();
    if (fontMissing) {
        applyLanguage(languages().front());
    }
    MainWindow& window = kept.window();
    window.files().autosaveTo(folder + "/recovery");
    kept.resumer().showWindow();
    if (!kept.resumer().error().isEmpty()) {
        showError(&window, kept.resumer().error());
    }
    if (fontMissing) {
        showError(&window, CommandTr::tr("No font for Chinese is installed, so CRC Lab speaks English."));
    }
    QApplication::exec();
    return Done;
}

}  // namespace

KeptWindow::KeptWindow(const Arguments& arguments, QSettings& store, const QString& folder)
    : settings_(appliedSettings(arguments, store)),
      lesson_(examples().front().scene, viewFrom(arguments, settings_.view)),
      window_(lesson_, settings_),
      resumer_(window_, folder + "/resume.json") {
    const QString path = arguments.positional().value(0);
    if (isLink(path)) {
        resumer_.resumeLesson();
        openLink(window_, path.section(u'#', 1));
    } else if (!path.isEmpty()) {
        const std::vector<SavedScene> scenes = lessonFrom(path);
        window_.files().adopt(scenes, path, arguments.number("scene", 1, scenes.size()).value_or(1) - 1);
    } else if (describesScene(arguments)) {
        window_.scenes().open({sceneFrom(arguments, window_.attempts())}, {});
    } else {
        resumer_.resumeLesson();
    }
    if (!path.isEmpty() || !describesScene(arguments)) {
        enterWindowOptions(arguments, lesson_);
    }
    saver_.emplace(store, settings_, lesson_);
    QObject::connect(&window_, &MainWindow::settingsChanged, &*saver_, &SettingsSaver::save);
    window_.tour().offer();
    if (arguments.has("tour")) {
        window_.tour().start();
    }
    if (!path.isEmpty()) {
        saver_->save();  // saves the list of recent files
    }
}

Command windowCommand() {
    return {"", "[LESSON|LINK] [INPUT] [CODE]", CommandTr::tr("Open the window."), windowOptions(), runWindow,
            1,  Command::Needs::Display};
}

}  // namespace crclab
