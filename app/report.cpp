#include "app/report.h"

#include "app/command_tr.h"
#include "core/notation/read_model.h"
#include "ui/features/practice/model/exercise_wording.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/model/text/model_text.h"
#include "ui/model/text/names.h"

namespace crclab {

Facts factsOf(const Code& code, BitOrder order) {
    const Bits& bits = code.generator().bits();
    if (!code.model) {
        return {
            {CommandTr::tr("Generator"),
             {{digitsText(bits, order), Ink::Generator},
              {"  " + listOfFacts({polynomialText(bits, order), factsAbout(code.reading)}), Ink::Muted}}}};
    }
    Facts facts{{titleOf(*code.model), {{qString(writeModelLine(*code.model))}}}};
    for (const auto& [name, text] : notationsOf(code.generator(), order)) {
        facts.push_back({"  " + name, {{text, Ink::Generator}}});
    }
    return facts;
}

void addReading(Facts& facts, const Input& input) {
    if (!input.note.isEmpty()) {
        //: Label before a note on how the input was interpreted
        facts.insert(facts.begin(), {CommandTr::tr("Read as"), {{input.note, Ink::Muted}}});
    }
}

QJsonArray stepsJson(const Division& division, BitOrder order) {
    QJsonArray steps;
    const Bits& quotient = division.quotient();
    for (std::size_t index = quotient.nextOne(0); index < quotient.size();
         index = quotient.nextOne(index + 1)) {
        const DivisionRow row = division.row(index);
        steps.append(QJsonObject{{"shift", static_cast<qint64>(row.shift)},
                                 {"window", digitsText(row.window, order)},
                                 {"result", digitsText(row.result, order)}});
    }
    return steps;
}

void printSteps(Output& output, const Trace& trace, const ViewOptions& view, BitOrder order) {
    if (trace.multiplies()) {
        writeMultiplication(trace, view.zeroRows(), output.sink(), order);
    } else {
        writeDivision(trace.division(), view.layout(), view.zeroRows(), output.sink(), order);
    }
    output.line();
}

QJsonValue integerJson(const Integer& number) {
    const auto small = number.small();
    return small && *small <= std::uint64_t{1} << 53 ? QJsonValue(static_cast<qint64>(*small))
                                                     : qString(number.decimal());
}

QJsonArray digitsJson(const std::vector<Bits>& values, BitOrder order) {
    return jsonArrayOf(values, [order](const Bits& bits) { return digitsText(bits, order); });
}

QJsonObject exerciseJson(const Exercise& exercise, std::optional<ExerciseCode> code, bool withAnswer,
                         BitOrder order) {
    QJsonObject json{{"kind", exerciseWords().of(exercise.kind)},
                     {"generator", digitsText(exercise.generator.bits(), order)}};
    if (code) {
        json["code"] = qString(code->text());
    }
    if (traitsOf(exercise.kind).given == Given::DataBits) {
        json["k"] = static_cast<int>(exercise.word.size());
    } else if (traitsOf(exercise.kind).given == Given::ErrorPattern) {
        json["error"] = digitsText(exercise.word, order);
    } else if (!takesOnlyGenerator(exercise.kind)) {
        json[takesReceivedWord(exercise.kind) ? "received" : "message"] = digitsText(exercise.word, order);
    }
    if (traitsOf(exercise.kind).asksAboutClock) {
        json["clock"] = static_cast<int>(exercise.clock);
    }
    if (withAnswer) {
        json["answer"] = typedAnswer(exercise, exercise.answer(), order);
    }
    return json;
}

}  // namespace crclab
