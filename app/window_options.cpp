#include "app/window_options.h"

#include "app/commands.h"
#include "app/export_scene.h"
#include "app/inputs.h"
#include "ui/features/practice/page/practice_page.h"
#include "ui/shell/pages/page_list.h"
#include "ui/shell/window/example_choice.h"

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

/// The timeline of what the scene's page shows.
Timeline timelineFrom(const Lesson& lesson) {
    const SourceResult source = exportSourceOf(pageTypeOf(lesson.page()).views.front(), lesson, {});
    if (!source) {
        throw UsageError{source.failure()};
    }
    return source->timeline;
}

}  // namespace

QStringList windowOptions() {
    return inputOptionsAnd({"tour", "scene", "exercise", "page", "error", "clock", "theme", "layout",
                            "zero-rows", "powers", "form", "low-first", "product", "preset", "mirror"});
}

bool describesScene(const Arguments& arguments) {
    return hasInput(arguments) || hasCode(arguments) || arguments.has("exercise");
}

void enterWindowOptions(const Arguments& arguments, Lesson& lesson) {
    enterInputs(arguments, lesson);
    lesson.setView(viewFrom(arguments, lesson.view()));
    if (const auto key = arguments.choice("page", pageKeys())) {
        lesson.setPage(pageTypes()[static_cast<std::size_t>(pageKeys().indexOf(*key))].id);
    } else if (arguments.has("error")) {
        lesson.setPage(receivePage);
    }
    if (arguments.has("error")) {
        timelineFrom(lesson);  // a problem with the word is reported before one with its error
        enterError(arguments, lesson);
    }
    if (arguments.has("clock")) {
        lesson.setViewState(
            {lesson.page(), stepFrom(arguments, "clock", timelineFrom(lesson)), lesson.viewState().view});
    }
}

SavedScene sceneFrom(const Arguments& arguments, const AttemptStore& attempts) {
    Lesson given(firstScene(attempts).scene);
    enterWindowOptions(arguments, given);
    ViewState viewState = given.viewState();
    if (!arguments.has("clock")) {
        // Send starts at its first step, and the other pages with their answer.
        viewState.step = given.page() == sendPage ? std::optional<std::size_t>(0) : std::nullopt;
    }
    return {.scene = given.scene(), .viewState = viewState};
}

}  // namespace crclab
