#include <QApplication>
#include <QScreen>

#include "app/commands.h"
#include "app/inputs.h"
#include "ui/lesson/examples.h"
#include "ui/lesson/settings.h"
#include "ui/text/tr.h"
#include "ui/widgets/helpers.h"
#include "ui/window/main_window.h"

namespace crclab {
namespace {

Scene openingScene(const Arguments& arguments) {
    Scene scene = examples().front().scene;
    if (hasInput(arguments)) {
        scene.message = inputFrom(arguments).typed;
    }
    if (arguments.has("generator") || arguments.has("width")) {
        // The window offers the readings of an ambiguous number, so that is no reason to refuse.
        const QString typed = arguments.required("generator");
        const bool offered = !arguments.has("width") && !hexReadings(typed.toStdString()).empty();
        scene.generator = offered ? typed : typedGeneratorFrom(arguments);
    }
    return scene;
}

ExitStatus runWindow(const Arguments& arguments) {
    QSettings store;
    Settings settings = Settings::load(store);
    if (settings.language != nullptr && !arguments.has("lang")) {
        applyLanguage(*settings.language);
    }
    const bool fontMissing = activeLanguage().isChinese() && !canShowChinese();
    if (fontMissing) {
        applyLanguage(languages().front());
    }

    Lesson lesson(openingScene(arguments), viewFrom(arguments, settings.view));
    MainWindow window(lesson);
    QObject::connect(&lesson, &Lesson::viewChanged, &window, [&] {
        settings.view = lesson.view();
        settings.save(store);
    });
    QObject::connect(&window, &MainWindow::languageChosen, &window, [&](const Language* language) {
        settings.language = language;
        settings.save(store);
    });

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
            "[INPUT] [CODE]",
            [] { return Tr::tr("Open the window."); },
            inputOptionsAnd({"layout", "zero-rows", "powers", "form"}),
            Command::Needs::Display,
            runWindow};
}

}  // namespace crclab
