#include "app/command_tr.h"
#include "app/commands.h"
#include "app/inputs.h"
#include "app/report.h"
#include "ui/features/practice/model/coaching.h"
#include "ui/features/practice/model/exercise_wording.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

Exercise exerciseOfInputs(const Arguments& arguments) {
    const BitOrder order = arguments.order();
    const ExerciseKind kind = arguments.choice("kind", exerciseWords()).value_or(ExerciseKind::Division);
    const Code code = codeFrom(arguments, order);
    Bits word;
    if (traitsOf(kind).given == Given::ErrorPattern) {
        arguments.required("error");
        word = hasInput(arguments) ? wordFrom(arguments, code, order).bits : Bits();
        const Bits error = errorFrom(arguments, word.empty() ? Bits(maxExerciseBits) : word, order);
        word = error.lowest(word.empty() ? error.size() : word.size());
    } else if (!takesOnlyGenerator(kind)) {
        word = takesReceivedWord(kind) ? wordFrom(arguments, code, order).bits
                                       : inputFrom(arguments, order).bits;
    }
    const auto exercise = exerciseFrom(kind, code.generator(), word, 1);
    if (!exercise) {
        throw UsageError{describe(exercise.failure())};
    }
    return *exercise;
}

struct MarkedAnswer : Marking {
    Bits given;
};

std::optional<MarkedAnswer> markingFrom(const Arguments& arguments, const Exercise& exercise) {
    if (!arguments.has("answer")) {
        return std::nullopt;
    }
    const auto given = readAnswer(exercise, arguments.value("answer"), arguments.order());
    if (!given) {
        QStringList lines{"--answer: " + given.failure()};
        if (const QString rule = typingRuleOf(exercise, arguments.order()); rule != given.failure()) {
            lines.append(rule);
        }
        throw UsageError{paragraphOf(lines)};
    }
    return MarkedAnswer{markAnswer(exercise, *given), *given};
}

QStringList practiceLines(const Exercise& exercise, const std::optional<MarkedAnswer>& marking, bool key,
                          BitOrder order) {
    QStringList lines = QStringList{taskOf(exercise, order)} << givensOf(exercise, order) << QString();
    if (!marking && !key) {
        lines.append(typingRuleOf(exercise, order));
    } else if (marking && marking->right) {
        //: The student's answer is correct
        lines.append("✓ " + CommandTr::tr("Right"));
    } else if (marking) {
        const Remark remark = remarkOnAnswer(exercise, marking->given, marking->mistakes, order);
        lines << "✗ " + remark.title << remark.detail;
    }
    return key ? lines << solutionOf(exercise, order) : lines;
}

ExitStatus runPractise(const Arguments& arguments, Output& output) {
    const std::optional<ExerciseCode> code = exerciseCodeFrom(arguments);
    if (code.has_value() == hasCode(arguments) || (code && (hasInput(arguments) || arguments.has("kind")))) {
        throw UsageError{
            CommandTr::tr("Give either --exercise with a code, or your own numbers with --generator.")};
    }
    arguments.checkNeeds({"error"}, "--kind detection", arguments.value("kind") == "detection");
    const Exercise exercise = code ? exerciseOf(*code) : exerciseOfInputs(arguments);
    const std::optional<MarkedAnswer> marking = markingFrom(arguments, exercise);
    if (arguments.has("json")) {
        QJsonObject json = exerciseJson(exercise, code, arguments.has("key"), arguments.order());
        if (marking) {
            json["right"] = marking->right;
            json["slips"] = jsonArrayOf(marking->mistakes,
                                        [](HandMistake one) { return qString(std::string(keyOf(one))); });
        }
        output.json(json);
    } else {
        output.lines(practiceLines(exercise, marking, arguments.has("key"), arguments.order()));
    }
    return marking && !marking->right ? ErrorDetected : Done;
}

}  // namespace

Command practiseCommand() {
    return {"practise",
            "--exercise ID | [INPUT] --generator G [--kind KIND] [--error E]  [--answer A] [--key]",
            CommandTr::tr("Set an exercise, or mark an answer and name the mistake behind it."),
            dataOptionsAnd({"exercise", "generator", "width", "kind", "error", "answer", "key", "low-first"}),
            runPractise};
}

}  // namespace crclab
