#include "app/report.h"

#include "ui/text/names.h"
#include "ui/text/tr.h"

namespace crclab {

std::pair<QString, InkedLine> generatorFact(const GeneratorReading& reading) {
    const Bits& bits = reading.generator.bits();
    return {Tr::tr("Generator"),
            {{digitsText(bits), Ink::Generator},
             {"  " + listOfFacts({polynomialText(bits), factsAbout(reading)}), Ink::Muted}}};
}

QJsonArray stepsJson(const Division& division) {
    QJsonArray steps;
    const Bits& quotient = division.quotient();
    for (std::size_t index = quotient.nextOne(0); index < quotient.size();
         index = quotient.nextOne(index + 1)) {
        const DivisionRow row = division.row(index);
        steps.append(QJsonObject{{"shift", static_cast<qint64>(row.shift)},
                                 {"window", digitsText(row.window)},
                                 {"result", digitsText(row.result)}});
    }
    return steps;
}

void printSteps(Output& output, const Division& division, const ViewOptions& view) {
    writeDivision(division, view.layout(), view.zeroRows(),
                  [&output](const InkedLine& line) { output.line(line); });
    output.line();
}

}  // namespace crclab
