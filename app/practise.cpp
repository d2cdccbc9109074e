#include <QJsonArray>

#include "app/commands.h"
#include "app/exercise_json.h"
#include "app/inputs.h"
#include "app/output.h"
#include "ui/features/practice/model/coaching.h"
#include "ui/features/practice/model/exercise_wording.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

constexpr Keywords<HandSlip, handSlips.size()> handSlipWords{
    {{{"lost-zero", HandSlip::LostZero},
      {"wrong-padding", HandSlip::WrongPadding},
      {"dropped-term", HandSlip::DroppedTerm},
      {"borrowed", HandSlip::Borrowed},
      {"compared-sizes", HandSlip::ComparedSizes},
      {"stopped-early", HandSlip::StoppedEarly},
      {"forgot-bring-down", HandSlip::ForgotBringDown},
      {"gave-quotient", HandSlip::GaveQuotient},
      {"reversed", HandSlip::Reversed},
      {"ignored-feedback", HandSlip::IgnoredFeedback},
      {"gates-on-wrong-side", HandSlip::GatesOnWrongSide},
      {"index-without-xor", HandSlip::IndexWithoutXor},
      {"wrong-end-of-register", HandSlip::WrongEndOfRegister},
      {"forgot-shift", HandSlip::ForgotShift},
      {"dropped-top-term", HandSlip::DroppedTopTerm},
      {"not-systematic", HandSlip::NotSystematic}}}};

Exercise exerciseOfInputs(const Arguments& arguments) {
    const ExerciseKind kind = arguments.choice("kind", exerciseWords()).value_or(ExerciseKind::Division);
    const Code code = codeFrom(arguments, arguments.order());
    Bits word;
    if (!takesOnlyGenerator(kind)) {
        word = takesReceivedWord(kind) ? wordFrom(arguments, code, arguments.order()).bits
                                       : inputFrom(arguments, arguments.order()).bits;
    }
    const auto exercise = exerciseFrom(kind, code.generator(), word, 1);
    if (!exercise) {
        throw Refusal{describe(exercise.failure())};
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
        throw Refusal{paragraphOf(lines)};
    }
    return MarkedAnswer{markAnswer(exercise, *given), *given};
}

QStringList practiceLines(const Exercise& exercise, const std::optional<MarkedAnswer>& marking, bool key,
                          BitOrder order) {
    QStringList lines = QStringList{taskOf(exercise, order)} << givensOf(exercise, order) << QString();
    if (!marking && !key) {
        lines.append(typingRuleOf(exercise, order));
    } else if (marking && marking->right) {
        lines.append("✓ " + Tr::tr("Right"));
    } else if (marking) {
        const Remark remark = remarkOnAnswer(exercise, marking->given, marking->slips, order);
        lines << "✗ " + remark.title << remark.detail;
    }
    return key ? lines << solutionOf(exercise, order) : lines;
}

ExitStatus runPractise(const Arguments& arguments) {
    const std::optional<ExerciseCode> code = exerciseCodeFrom(arguments);
    if (code.has_value() == hasCode(arguments) || (code && (hasInput(arguments) || arguments.has("kind")))) {
        throw Refusal{Tr::tr("Give either --exercise with a code, or your own numbers with --generator.")};
    }
    const Exercise exercise = code ? exerciseOf(*code) : exerciseOfInputs(arguments);
    const std::optional<MarkedAnswer> marking = markingFrom(arguments, exercise);
    Output output;
    if (arguments.has("json")) {
        QJsonObject json = exerciseJson(exercise, code, arguments.has("key"), arguments.order());
        if (marking) {
            QJsonArray slips;
            for (const HandSlip slip : marking->slips) {
                slips.append(handSlipWords.of(slip));
            }
            json["right"] = marking->right;
            json["slips"] = slips;
        }
        output.json(json);
    } else {
        for (const QString& line :
             practiceLines(exercise, marking, arguments.has("key"), arguments.order())) {
            output.line({{line}});
        }
    }
    output.finish();
    return marking && !marking->right ? ErrorDetected : Done;
}

}  // namespace

Command practiseCommand() {
    return {"practise",
            "--exercise ID | [INPUT] --generator G [--kind KIND]  [--answer A] [--key]",
            [] { return Tr::tr("Set an exercise, or mark an answer and name the mistake behind it."); },
            dataOptionsAnd({"exercise", "generator", "width", "kind", "answer", "key", "low-first"}),
            Command::Needs::Nothing,
            runPractise};
}

}  // namespace crclab
