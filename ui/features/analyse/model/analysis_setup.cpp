#include "ui/features/analyse/model/analysis_setup.h"

#include <QJsonArray>

#include <algorithm>

#include "core/notation/read_bits.h"
#include "ui/features/analyse/model/analyse_tr.h"
#include "ui/model/files/input_file.h"
#include "ui/model/input/code.h"
#include "ui/model/scene/noise_setup.h"
#include "ui/model/text/failure_text.h"
#include "ui/model/text/names.h"

namespace crclab {

namespace {

/// In a file the legend's entries are counted from 1.
QList<int> readHidden(JsonReader& reader) {
    constexpr int maxEntries = AnalysisSetup::maxCompared + 1;
    const QJsonValue list = reader.take("hidden");
    QList<int> hidden;
    for (int index = 0; index < maxEntries; ++index) {
        if (list.toArray().contains(index + 1)) {
            hidden.append(index);
        }
    }
    if (!list.isUndefined() && (!list.isArray() || list.toArray().size() != hidden.size())) {
        //: %1 is a key in a lesson file
        throw FileError{AnalyseTr::tr("%1 takes a list of different numbers from 1 to %2.")
                            .arg(reader.pathOf("hidden"))
                            .arg(maxEntries)};
    }
    return hidden;
}

std::map<ChartKind, ChartZoom> readZooms(JsonReader reader) {
    std::map<ChartKind, ChartZoom> zooms;
    for (const auto& [key, kind] : chartWords.entries) {
        if (const ChartZoom zoom = ChartZoom::read(reader.childOrEmpty(key), kind); zoom != ChartZoom{}) {
            zooms[kind] = zoom;
        }
    }
    reader.finish();
    return zooms;
}

}  // namespace

AnalysisSetup AnalysisSetup::withZoom(const ChartZoom& chosen) const {
    AnalysisSetup changed = *this;
    changed.zooms.erase(chart);
    if (chosen != ChartZoom{}) {
        changed.zooms[chart] = chosen;
    }
    return changed;
}

AnalysisSetup AnalysisSetup::withCompared(const QStringList& generators) const {
    AnalysisSetup changed = *this;
    changed.compared = generators;
    changed.hidden.clear();
    return changed;
}

AnalysisSetup AnalysisSetup::withToggled(int series) const {
    AnalysisSetup changed = *this;
    if (!changed.hidden.removeOne(series)) {
        changed.hidden.insert(std::ranges::upper_bound(hidden, series) - hidden.begin(), series);
    }
    return changed;
}

AnalysisSetup AnalysisSetup::read(JsonReader& scene) {
    JsonReader reader = scene.childOrEmpty("analysis");
    AnalysisSetup setup{reader.count("length", maxMessageBits)};
    const QJsonValue list = reader.take("compare");
    setup.compared = list.toVariant().toStringList();
    if (!list.isUndefined() &&
        (list != QJsonArray::fromStringList(setup.compared) || setup.compared.size() > maxCompared)) {
        throw FileError{//: %1 is a key in a lesson file, %2 a number of entries
                        AnalyseTr::tr("%1 must be a list of at most %2 items.")
                            .arg(reader.pathOf("compare"))
                            .arg(maxCompared)};
    }
    for (const QString& text : std::as_const(setup.compared)) {
        if (const auto generator = readCode(text, BitOrder::HighFirst); !generator) {
            throw FileError{reader.pathOf("compare") + ": " + describe(generator.failure(), Medium::Window)};
        }
    }
    setup.chart = reader.choice("chart", chartWords).value_or(setup.chart);
    setup.zooms = readZooms(reader.childOrEmpty("zoom"));
    setup.hidden = readHidden(reader);
    setup.rate = reader.number("rate", 1).value_or(setup.rate);
    setup.seed = static_cast<std::uint32_t>(reader.count("seed", NoiseSetup::maxSeed).value_or(setup.seed));
    if (setup.length == 0) {
        //: %1 is a key in a lesson file
        throw FileError{AnalyseTr::tr("%1 must be above 0.").arg(reader.pathOf("length"))};
    }
    if (setup.rate < minRate || setup.rate > maxRate) {
        //: %1 is a key in a lesson file; %2 and %3 are numbers
        throw FileError{AnalyseTr::tr("%1 must be from %2 to %3.")
                            .arg(reader.pathOf("rate"), QString::number(minRate), QString::number(maxRate))};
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
    QJsonObject ranges;
    for (const auto& [kind, zoomed] : zooms) {
        ranges[chartWords.of(kind)] = zoomed.json();
        json["zoom"] = ranges;
    }
    QJsonArray entries;
    for (const int index : hidden) {
        entries.append(index + 1);
        json["hidden"] = entries;
    }
    scene["analysis"] = json;
}

Result<QString> comparedText(const QString& typed, BitOrder order) {
    const auto code = readCode(typed, order);
    if (!code) {
        return code.failure();
    }
    // `compared` is read highest power first, so store a polynomial, which reads the same either way.
    return order == BitOrder::LowFirst && !code->model ? typedPolynomial(code->generator().bits(), order)
                                                       : typed;
}

}  // namespace crclab
