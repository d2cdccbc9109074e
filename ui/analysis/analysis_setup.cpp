#include "ui/analysis/analysis_setup.h"

#include <QJsonArray>

#include "core/notation/read_bits.h"
#include "ui/files/input_file.h"
#include "ui/input/code.h"
#include "ui/language/tr.h"
#include "ui/scene/noise_setup.h"
#include "ui/text/failure_text.h"

namespace crclab {

AnalysisSetup AnalysisSetup::read(JsonReader& scene) {
    if (!scene.has("analysis")) {
        return {};
    }
    JsonReader reader = scene.child("analysis");
    AnalysisSetup setup{reader.count("length", maxMessageBits)};
    const QJsonValue list = reader.take("compare");
    setup.compared = list.toVariant().toStringList();
    if (!list.isUndefined() &&
        (list != QJsonArray::fromStringList(setup.compared) || setup.compared.size() > mostCompared)) {
        throw FileError{
            Tr::tr("%1 must be a list of at most %2.").arg(reader.pathOf("compare")).arg(mostCompared)};
    }
    for (const QString& text : std::as_const(setup.compared)) {
        if (const auto generator = readCode(text); !generator) {
            throw FileError{reader.pathOf("compare") + ": " + describe(generator.failure(), Medium::Window)};
        }
    }
    setup.chart = reader.choice("chart", chartWords).value_or(setup.chart);
    setup.rate = reader.number("rate", 1).value_or(setup.rate);
    setup.seed =
        static_cast<std::uint32_t>(reader.count("seed", NoiseSetup::highestSeed).value_or(setup.seed));
    if (setup.length == 0 || setup.rate < lowestRate || setup.rate > highestRate) {
        throw FileError{Tr::tr("%1 must be above 0, and a rate at most one half.")
                            .arg(reader.pathOf(setup.length == 0 ? "length" : "rate"))};
    }
    reader.finish();
    return setup;
}

void AnalysisSetup::write(QJsonObject& scene) const {
    QJsonObject json{{"compare", QJsonArray::fromStringList(compared)},
                     {"chart", chartWords.of(chart)},
                     {"rate", rate},
                     {"seed", static_cast<qint64>(seed)}};
    if (length) {
        json["length"] = static_cast<qint64>(*length);
    }
    scene["analysis"] = json;
}

}  // namespace crclab
