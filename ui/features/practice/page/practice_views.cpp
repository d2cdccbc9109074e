#include "ui/features/practice/figures/exercise_figures.h"
#include "ui/features/practice/model/chosen_exercise.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/page/practice_page.h"
#include "ui/model/language/tr.h"
#include "ui/render/figure/delayed_figure.h"

namespace crclab {

namespace {

MadeSubject exerciseSubject(const SceneValues& values, Subject subject, bool solved) {
    constexpr std::size_t mostDigits = 64;
    const auto& [code, own] = values.scene().setup<PracticeSetup>();
    const Side side = takesReceivedWord(code.kind) ? Side::Receiver : Side::Sender;
    if (const auto fault =
            takesOnlyGenerator(code.kind) ? faultOfGenerator(values) : faultOfInputs(values, side);
        own && fault) {
        return *fault;
    }
    const auto exercise = chosenExercise(values);
    if (!exercise) {
        return exercise.failure();
    }
    Attempt attempt(*exercise, subject.view);
    if (solved) {
        attempt.reveal();
    }
    QString sentence = solved ? solutionOf(*exercise, values.order()) : taskOf(*exercise, values.order());
    const FigureMaker picture = frozen(exerciseFigure(attempt, values.order()), restingMoment(attempt));
    return asPage(std::move(subject),
                  {.facts = givensOf(*exercise, values.order(), mostDigits),
                   .columns = {{{{nameOf(exercise->kind), picture}}}},
                   .narration = [sentence = std::move(sentence)](std::size_t /*step*/) { return sentence; }});
}

}  // namespace

std::vector<View> PracticePage::views() {
    const auto maker = [](bool solved) {
        return [solved](const SceneValues& values, Subject subject) {
            return exerciseSubject(values, std::move(subject), solved);
        };
    };
    std::vector<View> all{{ViewId("practise"), [] { return Tr::tr("Exercise"); },
                           stillFormatsAnd({ExportFormat::Html}), maker(false)},
                          {ViewId("solution"), [] { return Tr::tr("The solution"); },
                           stillFormatsAnd({ExportFormat::Html}), maker(true)}};
    for (View& view : all) {
        view.standIn = View::StandIn{};
    }
    return all;
}

}  // namespace crclab
