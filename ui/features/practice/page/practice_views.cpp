#include "ui/features/practice/figures/exercise_figures.h"
#include "ui/features/practice/model/chosen_exercise.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/features/practice/page/practice_page.h"
#include "ui/render/figure/delayed_figure.h"

namespace crclab {

namespace {

SourceResult exerciseSource(const SceneValues& values, ExportSource source, bool solved) {
    constexpr std::size_t maxDigits = 64;
    const auto& [code, own] = values.scene().setup<PracticeSetup>();
    const Side side = takesReceivedWord(code.kind) ? Side::Receiver : Side::Sender;
    if (const auto error = takesOnlyGenerator(code.kind) ? generatorError(values) : inputError(values, side);
        own && error) {
        return *error;
    }
    if (const auto reason = plainDivisionNeeded(values); reason && !values.model()) {
        return asNotice(std::move(source), *reason);
    }
    const auto exercise = chosenExercise(values);
    if (!exercise) {
        return exercise.failure();
    }
    Attempt attempt(*exercise, values.view());
    if (solved) {
        attempt.reveal();
    }
    QString sentence = solved ? solutionOf(*exercise, values.order()) : taskOf(*exercise, values.order());
    const FigureMaker picture = frozen(exerciseFigure(attempt, values.order()), restingMoment(attempt));
    return asPage(std::move(source),
                  {.facts = givensOf(*exercise, values.order(), maxDigits),
                   .columns = {{{{nameOf(exercise->kind), picture}}}},
                   .narration = [sentence = std::move(sentence)](std::size_t /*step*/) { return sentence; }});
}

}  // namespace

std::vector<View> PracticePage::views() {
    const auto maker = [](bool solved) {
        return [solved](const SceneValues& values, ExportSource source) {
            return exerciseSource(values, std::move(source), solved);
        };
    };
    std::vector<View> all{{ViewId("practise"), [] { return PracticeTr::tr("Exercise"); },
                           stillFormatsAnd({ExportFormat::Html}), maker(false)},
                          {ViewId("solution"), [] { return PracticeTr::tr("The solution"); },
                           stillFormatsAnd({ExportFormat::Html}), maker(true)}};
    for (View& view : all) {
        view.defaultMessage = View::DefaultMessage{};
    }
    return all;
}

}  // namespace crclab
