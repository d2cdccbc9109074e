#include "ui/export/subject.h"

#include "ui/correction/correction_text.h"
#include "ui/figures/delayed_figure.h"
#include "ui/figures/exercise_figures.h"
#include "ui/figures/parallel_figures.h"
#include "ui/figures/stage_figure.h"
#include "ui/figures/trace_figures.h"
#include "ui/figures/transmission_figure.h"
#include "ui/figures/word_figure.h"
#include "ui/language/tr.h"
#include "ui/practice/chosen_exercise.h"
#include "ui/practice/practice_text.h"
#include "ui/scene/choice_words.h"
#include "ui/text/model_text.h"
#include "ui/text/names.h"
#include "ui/text/narration.h"
#include "ui/text/verdict_text.h"

namespace crclab {
namespace {

using Narration = std::function<QString(std::size_t)>;

Subject figureSubject(Subject base, const QString& key, const QString& title, const FigureMaker& maker,
                      const Narration& narration) {
    base.key = key;
    base.title = title;
    base.whole = maker;
    base.framed = sheetFigure(
        {.title = base.sceneName, .columns = {{{{title, maker}}}}, .narration = narration}, SheetFit::Framed);
    return base;
}

Subject pageSubject(Subject base, const QString& key, SheetPlan plan) {
    plan.title = base.sceneName;
    base.key = key;
    base.title = Tr::tr("The whole page");
    base.isPage = true;
    base.whole = sheetFigure(plan, SheetFit::Whole);
    base.framed = sheetFigure(plan, SheetFit::Framed);
    return base;
}

QStringList inputFacts(const Lesson& lesson, bool typedWord, bool plain = false) {
    const Scene& scene = lesson.scene();
    return {typedWord ? Tr::tr("Received word: %1").arg(scene.word->text.left(400))
                      : Tr::tr("Message: %1").arg(scene.message.text.left(400)),
            Tr::tr("Generator: %1")
                .arg(listOfFacts({lesson.model() && !plain ? titleOf(*lesson.model()) : QString(),
                                  polynomialText(lesson.generator().value.generator.bits(), 16)}))};
}

std::vector<Subject> traceSubjects(const Lesson& lesson, Subject base, bool receiver) {
    constexpr std::size_t mostClockColumns = 32;
    const std::shared_ptr<const Arrival> arrival = receiver ? lesson.arrival() : nullptr;
    const std::shared_ptr<const Trace> trace = receiver ? arrival->trace : lesson.sending();
    const Bits flips = receiver ? arrival->reception.error : Bits();
    TraceFigures figures(trace, flips, base.view);
    if (trace->clockCount() > mostClockColumns) {
        figures.table = figures.rowTable;
    }
    const std::shared_ptr<const StagedMessage> staged = receiver ? nullptr : lesson.stagedMessage();
    base.trace = trace;
    base.timeline = timelineOf(*trace);
    const Narration narration = [trace, staged, view = base.view](std::size_t step) {
        if (staged && staged->stageAt(step) != ModelStage::Division) {
            return narrateStage(*staged, staged->stageAt(step));
        }
        return narrate(*trace, step - timelineOf(*trace).lead, view);
    };

    const SheetPlan::Card division{Tr::tr("Long division"), figures.division,
                                   isWide(trace->degree()) ? 0.56 : 1};
    const SheetPlan::Card circuit{Tr::tr("Circuit"), figures.circuit, isWide(trace->degree()) ? 0.44 : 0.53};
    const SheetPlan::Card table{Tr::tr("Clock table"), figures.table, isWide(trace->degree()) ? 1 : 0.47};
    SheetPlan plan{.facts = inputFacts(lesson, receiver && lesson.scene().word), .narration = narration};
    plan.columns = isWide(trace->degree())
                       ? std::vector<SheetPlan::Column>{{{division, circuit}, 0.77}, {{table}, 0.23}}
                       : std::vector<SheetPlan::Column>{{{division}, 0.45}, {{circuit, table}, 0.55}};
    if (staged) {
        plan.strip = {Tr::tr("Stages"), stageFigure(staged, false), stageFigureHeight + 3};
    }
    if (receiver) {
        plan.strip = {Tr::tr("Received word"), wordFigure({arrival, &arrival->reception}, trace->degree()),
                      WordFigure::height + 3};
        if (!flips.isZero()) {
            plan.facts.append("E(x) = " + polynomialText(flips, 16));
        }
        plan.narration = [arrival, narration](std::size_t step) {
            if (step <= arrival->trace->clockCount()) {
                return narration(step);
            }
            if (arrival->verdict == Verdict::Intact) {
                return narrateUntouched(*arrival->trace);
            }
            return Tr::tr("%1: %2").arg(titleOf(arrival->verdict), arrival->diagnosis
                                                                       ? reasonFor(*arrival->diagnosis)
                                                                       : narration(step));
        };
    }

    std::vector<Subject> subjects{pageSubject(base, receiver ? "receive" : "send", plan),
                                  figureSubject(base, "division", division.title, division.maker, narration),
                                  figureSubject(base, "circuit", circuit.title, circuit.maker, narration),
                                  figureSubject(base, "table", table.title, table.maker, narration)};
    subjects[2].hardware =
        HardwareModule::serial(trace->division().generator(), trace->form(), trace->model());
    subjects[2].message = trace->message();
    if (plan.strip) {
        subjects.push_back(figureSubject(base, receiver ? "word" : "stages", plan.strip->title,
                                         plan.strip->maker, narration));
    }
    return subjects;
}

std::vector<Subject> correctSubjects(const Lesson& lesson, const Subject& base) {
    const Scene& scene = lesson.scene();
    const Bits& data = lesson.message().value.bits;
    const Generator& generator = lesson.generator().value.generator;
    std::vector<Subject> subjects;
    std::optional<Subject> page;
    const auto add = [&](CorrectPart part, std::size_t steps, const FigureMaker& maker,
                         const Narration& narration) {
        Subject stepped = base;
        stepped.timeline = Timeline::ofSteps(steps);
        subjects.push_back(
            figureSubject(stepped, part == CorrectPart::Encoder ? "parallel" : correctPartWords.of(part),
                          nameOf(part), maker, narration));
        if (part == base.view.correctPart) {
            const QStringList facts = inputFacts(lesson, sideOf(scene, part) == Side::Receiver, true)
                                          .mid(part == CorrectPart::Transmission ? 1 : 0);
            page =
                pageSubject(stepped, "correct",
                            {.facts = facts, .columns = {{{{nameOf(part), maker}}}}, .narration = narration});
        }
    };
    const auto encoded = std::make_shared<CodedWord>(codedWordOf(lesson, Side::Sender));
    const auto usable = [&lesson, &encoded](Side side) {
        const auto word =
            side == Side::Sender ? encoded : std::make_shared<CodedWord>(codedWordOf(lesson, side));
        return lesson.isReadable(side) && !word->tooLong ? word : nullptr;
    };
    if (const auto word = usable(Side::Sender)) {
        const BlockCode code = word->corrector->code();
        add(CorrectPart::Constants, data.size(), constantsFigure(code),
            [code](std::size_t step) { return narrateConstants(code, step); });
        add(CorrectPart::Encoder, encoderSteps, encoderFigure(word),
            [code, word](std::size_t step) { return narrateEncoder(code, word->passage, step); });
        subjects.back().hardware = HardwareModule::parallel(code);
        subjects.back().message = data;
    }
    if (const auto word = usable(sideOf(scene, CorrectPart::Decoder))) {
        const BlockCode code = word->corrector->code();
        add(CorrectPart::Decoder, decoderSteps, decoderFigure(word), [code, word](std::size_t step) {
            return step < decoderSteps
                       ? narrateDecoder(code, word->passage, step)
                       : Tr::tr("%1: %2").arg(titleOf(word->passage), explain(code, word->passage));
        });
    }
    if (const auto result = Transmission::run(scene.transmission, generator, scene.parity)) {
        const auto sent = std::make_shared<const Transmission>(*result);
        add(CorrectPart::Transmission, sent->words.size() + 1, transmissionFigure(sent),
            [sent](std::size_t step) { return narrateTransmission(*sent, step); });
    }
    if (!page) {
        return {};
    }
    subjects.insert(subjects.begin(), *page);
    return subjects;
}

std::vector<Subject> practiseSubjects(const Lesson& lesson, const Subject& base) {
    const auto exercise = chosenExercise(lesson);
    if (!exercise) {
        return {};
    }
    const auto sheetOf = [&](const Attempt& attempt, const QString& sentence) {
        return pageSubject(base, "practise",
                           {.facts = givensOf(*exercise, 64),
                            .columns = {{{{nameOf(exercise->kind),
                                           frozen(exerciseFigure(attempt), restingMoment(attempt))}}}},
                            .narration = [sentence](std::size_t /*step*/) { return sentence; }});
    };
    Attempt attempt(*exercise, base.view);
    std::vector<Subject> subjects{sheetOf(attempt, taskOf(*exercise))};
    attempt.reveal();
    subjects.push_back(sheetOf(attempt, solutionOf(*exercise)));
    subjects[0].title = Tr::tr("Exercise");
    subjects[1].title = Tr::tr("The solution");
    subjects[1].key = "solution";
    return subjects;
}

}  // namespace

std::vector<Subject> subjectsOf(const Lesson& lesson, const QString& page, const QString& sceneName) {
    Subject base{.key = {}, .title = {}, .sceneName = sceneName, .view = lesson.view()};
    base.view.presenting = base.view.predict = false;
    if (page == "practise") {
        return practiseSubjects(lesson, base);
    }
    return page == "correct" ? correctSubjects(lesson, base) : traceSubjects(lesson, base, page == "receive");
}

}  // namespace crclab
