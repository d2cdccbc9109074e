#include <QApplication>
#include <QScreen>
#include <QStandardPaths>

#include "app/commands.h"
#include "app/inputs.h"
#include "ui/language/tr.h"
#include "ui/pages/examples.h"
#include "ui/settings/settings.h"
#include "ui/settings/settings_keeper.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/style.h"
#include "ui/window/main_window.h"

namespace crclab {
namespace {

Scene withInputs(const Arguments& arguments, Scene scene) {
    if (hasInput(arguments)) {
        scene.message = inputFrom(arguments).typed;
    }
    if (hasCode(arguments)) {
        // The window offers the readings of an ambiguous number, so that is no reason to refuse.
        const QString typed = arguments.value("generator");
        const bool offered =
            !arguments.has("width") && !arguments.has("model") && !hexReadings(typed.toStdString()).empty();
        scene.generator = offered ? typed : typedGeneratorFrom(arguments);
    }
    return scene;
}

ExitStatus runWindow(const Arguments& arguments) {
    QGuiApplication::setDesktopFileName(QStringLiteral("org.crclab.crclab"));
    QGuiApplication::setWindowIcon(QIcon(QStringLiteral(":/desktop/org.crclab.crclab.svg")));
    QSettings store;
    Settings settings = Settings::load(store);
    if (settings.language != nullptr && !arguments.has("lang")) {
        applyLanguage(*settings.language);
    }
    const bool fontMissing = activeLanguage().isChinese() && !canShowChinese();
    if (fontMissing) {
        applyLanguage(languages().front());
    }

    settings.theme = arguments.choice("theme", themeWords).value_or(settings.theme);
    applyTheme(Theme::of(settings.theme), settings.textPercent / 100.0);

    const QString path = arguments.positional().value(0);
    std::vector<SavedScene> scenes = path.isEmpty() ? std::vector<SavedScene>() : lessonFrom(path);
    Lesson lesson(path.isEmpty() ? withInputs(arguments, examples().front().scene) : scenes.front().scene,
                  viewFrom(arguments, settings.view));
    MainWindow window(lesson, settings);
    if (!path.isEmpty()) {
        const std::size_t first = arguments.number("scene", 1, scenes.size()).value_or(1) - 1;
        window.files().adopt(std::move(scenes), path);
        window.scenes().goTo(first);
        lesson.edit(withInputs(arguments, lesson.scene()), Edit::Input);
        lesson.setView(viewFrom(arguments, lesson.view()));
    }
    if (const auto code = exerciseCodeFrom(arguments)) {
        Scene scene = lesson.scene();
        scene.practice = {*code};
        window.showScene({.page = "practise", .scene = scene});
    }
    SettingsKeeper keeper(store, settings, lesson);
    QObject::connect(&window, &MainWindow::settingsChanged, &keeper, &SettingsKeeper::save);
    if (!path.isEmpty()) {
        keeper.save();  // the recent files
    }
    window.files().protectIn(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                             "/recovery");

    const QSize screen = window.screen()->availableSize();
    window.resize(QSize(1366, 768).expandedTo(screen * 0.8).boundedTo(screen));
    if (window.height() == screen.height()) {
        window.showMaximized();
    } else {
        window.show();
    }
    if (fontMissing) {
        showError(&window, Tr::tr("No font for Chinese is installed, so CRC Lab speaks English."));
    }
    QApplication::exec();
    return Done;
}

}  // namespace

Command windowCommand() {
    return {"",
            "[LESSON] [INPUT] [CODE]",
            [] { return Tr::tr("Open the window."); },
            inputOptionsAnd({"scene", "exercise", "theme", "layout", "zero-rows", "powers", "form"}),
            Command::Needs::Display,
            runWindow,
            1};
}

}  // namespace crclab
