#include <QApplication>
#include <QStandardPaths>

#include "app/command_tr.h"
#include "app/commands.h"
#include "app/inputs.h"
#include "ui/features/practice/page/practice_page.h"
#include "ui/model/settings/settings.h"
#include "ui/model/settings/settings_saver.h"
#include "ui/shell/pages/examples.h"
#include "ui/shell/resume/resumer.h"
#include "ui/shell/window/example_choice.h"
#include "ui/shell/window/main_window.h"
#include "ui/widgets/controls/prompts.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

void enterInputs(const Arguments& arguments, Lesson& lesson) {
    enterOrder(arguments, lesson);
    if (hasInput(arguments)) {
        enterMessage(lesson, inputFrom(arguments, lesson.order()).typed);
    }
    if (hasCode(arguments)) {
        // An ambiguous hex generator is not an error here: the window offers a choice of readings.
        const QString typed = arguments.value("generator");
        const bool offered =
            !arguments.has("width") && !arguments.has("model") && !hexReadings(typed.toStdString()).empty();
        setGenerator(lesson, offered ? typed : typedGeneratorFrom(arguments, lesson.order()));
    }
    enterCoding(arguments, lesson);
    if (const auto code = exerciseCodeFrom(arguments)) {
        chooseExercise(lesson, {*code});
        lesson.setPage(PracticePage::id);
    }
}

/// Opens the lesson or the inputs that the arguments name, or else what was open last time.
void openFirstLesson(const Arguments& arguments, MainWindow& window, Resumer& resumer) {
    Lesson& lesson = window.lesson();
    if (const QString path = arguments.positional().value(0); !path.isEmpty()) {
        const std::vector<SavedScene> scenes = lessonFrom(path);
        window.files().adopt(scenes, path, arguments.number("scene", 1, scenes.size()).value_or(1) - 1);
        enterInputs(arguments, lesson);
    } else if (hasInput(arguments) || hasCode(arguments) || arguments.has("exercise")) {
        Lesson given(firstScene(window.attempts()).scene);
        enterInputs(arguments, given);
        window.scenes().open({{.scene = given.scene(), .viewState = {given.page(), 0}}}, {});
    } else {
        resumer.resumeLesson();
        enterInputs(arguments, lesson);
    }
    lesson.setView(viewFrom(arguments, lesson.view()));
}

ExitStatus runWindow(const Arguments& arguments, Output& /*output*/) {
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

    const QString folder = QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation);
    Lesson lesson(examples().front().scene, viewFrom(arguments, settings.view));
    MainWindow window(lesson, settings);
    Resumer resumer(window, folder + "/resume.json");
    openFirstLesson(arguments, window, resumer);
    SettingsSaver saver(store, settings, lesson);
    QObject::connect(&window, &MainWindow::settingsChanged, &saver, &SettingsSaver::save);
    if (!arguments.positional().isEmpty()) {
        saver.save();  // saves the list of recent files
    }
    window.files().autosaveTo(folder + "/recovery");
    resumer.showWindow();
    if (!resumer.error().isEmpty()) {
        showError(&window, resumer.error());
    }
    if (fontMissing) {
        showError(&window, CommandTr::tr("No font for Chinese is installed, so CRC Lab speaks English."));
    }
    QApplication::exec();
    return Done;
}

}  // namespace

Command windowCommand() {
    return {"",
            "[LESSON] [INPUT] [CODE]",
            CommandTr::tr("Open the window."),
            inputOptionsAnd({"scene", "exercise", "theme", "layout", "zero-rows", "powers", "form",
                             "low-first", "product", "preset", "mirror"}),
            runWindow,
            1,
            Command::Needs::Display};
}

}  // namespace crclab
