#include "ui/charts/chart_data.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

#include "core/notation/write.h"
#include "core/standard/known_generators.h"
#include "ui/analysis/analysis_text.h"
#include "ui/language/tr.h"
#include "ui/text/csv.h"
#include "ui/text/names.h"

namespace crclab {
namespace {

using SeriesStyle = ChartData::SeriesStyle;
using Series = ChartData::Series;

/// Where a step that never ends stands until the axis is known.
constexpr double endless = std::numeric_limits<double>::infinity();

double decades(const Integer& number) {
    return number.log() / std::numbers::ln10;
}

QString exactly(double value) {
    return QString::number(value, 'g', 12);
}

Series seriesFor(const Analysis& analysis, std::size_t index, SeriesStyle style) {
    return {shortNameOf(analysis.generator), index, style, {}, digitsText(analysis.generator.bits())};
}

/// Widens a logarithmic axis to whole decades around the points.
void holdPoints(ChartData::Axis& axis, const std::vector<Series>& all) {
    for (const Series& series : all) {
        for (const ChartData::Point& point : series.points) {
            axis.low = std::min(axis.low, std::floor(point.at.y()));
            axis.high = std::max(axis.high, std::ceil(point.at.y()));
        }
    }
}

Series inexact(const Series& series, SeriesStyle style, const QString& pattern) {
    return {pattern.arg(series.name), series.colour, style, {}, series.source};
}

void addDistance(ChartData& chart, const Analysis& analysis, std::size_t index) {
    Series exact = seriesFor(analysis, index, SeriesStyle::Line);
    Series bound = inexact(exact, SeriesStyle::Dashed, Tr::tr("%1, at least"));
    // Each run of exact steps or of bounds is a line of its own, so that none is drawn across the other.
    std::vector<Series> runs;

    const auto addStep = [&](const Integer& first, const std::optional<Integer>& last, std::size_t distance,
                             const Witness& witness) {
        const QString length = last ? numberText(*last) : QString();
        QString tip = last ? Tr::tr("Distance %1 up to a data length of %2").arg(distance).arg(length)
                           : Tr::tr("Distance %1 at any greater length").arg(distance);
        tip = witness.empty()
                  ? Tr::tr("Distance at least %1 up to a data length of %2").arg(distance).arg(length)
                  : tip;
        if (Series& next = witness.empty() ? bound : exact; runs.empty() || runs.back().style != next.style) {
            runs.push_back(next);
            next.name.clear();
        }
        std::vector<ChartData::Point>& points = runs.back().points;
        const char* kind = witness.empty() ? "at least" : "exact";
        const auto y = static_cast<double>(distance);
        points.push_back(
            {{decades(first), y}, qString(first.decimal()), QString::number(distance), kind, tip, witness});
        points.push_back({{last ? decades(*last + 1) : endless, y},
                          last ? qString(last->decimal()) : QString(),
                          QString::number(distance),
                          kind,
                          tip,
                          witness,
                          length});
    };
    Integer first = 1;
    const bool whole = analysis.profile.size() + 2 >= analysis.algebra.core.weight();
    Witness witness = whole ? generatorWitness(analysis.algebra) : Witness();
    for (std::size_t left = analysis.profile.size(); left > 0; --left) {
        const ProfileStep& step = analysis.profile[left - 1];
        if (!(step.maxLength < first)) {
            addStep(first, step.maxLength, step.distance, witness);
            first = step.maxLength + 1;
        }
        witness = step.witness;
    }
    if (!witness.empty()) {
        addStep(first, std::nullopt, witness.size(), witness);
    }
    chart.x.high = std::max(
        {chart.x.high, std::ceil(1.05 * decades(first) + 0.3), std::ceil(decades(analysis.dataBits) + 0.1)});
    chart.y.high = std::max(chart.y.high, static_cast<double>(analysis.profile.size() + 3));
    chart.series.insert(chart.series.end(), runs.begin(), runs.end());
}

void finishDistance(ChartData& chart, std::size_t dataBits) {
    for (Series& series : chart.series) {
        for (ChartData::Point& point : series.points) {
            point.at.setX(std::min(point.at.x(), chart.x.high));
            chart.y.high = std::max(chart.y.high, point.at.y() + 1);
        }
    }
    chart.series.push_back({countOfBits(dataBits),
                            0,
                            SeriesStyle::Guide,
                            {{{decades(dataBits), 0}, {}, {}}, {{decades(dataBits), chart.y.high}, {}, {}}}});
    chart.subtitle = Tr::tr("numbers: the most data bits at that distance");
}

/// The same for all generators, so that a missing point always means that no error is missed.
std::size_t heaviestShown(const std::vector<Analysis>& analyses) {
    constexpr std::size_t pastTheDistance = 8;
    std::size_t heaviest = 0;
    for (const Analysis& analysis : analyses) {
        if (analysis.weights) {
            heaviest = std::max(heaviest, analysis.weights->isComplete()
                                              ? analysis.wordBits()
                                              : analysis.distance().value + pastTheDistance);
        }
    }
    return heaviest;
}

void addWeights(ChartData& chart, const Analysis& analysis, std::size_t index, std::size_t heaviest) {
    Series exact = seriesFor(analysis, index, SeriesStyle::Dots);
    Series estimated = inexact(exact, SeriesStyle::HollowDots, Tr::tr("%1, estimated"));
    const Weights& weights = *analysis.weights;
    const std::size_t last = std::min(weights.wordBits, heaviest);
    if (last < weights.wordBits) {
        chart.note = Tr::tr("Errors of more than %n bit(s) are not shown.", nullptr, howMany(last));
    }
    for (std::size_t weight = 1; weight <= last; ++weight) {
        if (const auto count = weights.logCount(weight)) {
            const QPointF at(static_cast<double>(weight), *count / std::numbers::ln10);
            if (weight < weights.counts.size()) {
                exact.points.push_back({at, QString::number(weight),
                                        qString(weights.counts[weight].decimal()), "exact",
                                        Tr::tr("Missed errors of weight %1: %2")
                                            .arg(weight)
                                            .arg(numberText(weights.counts[weight]))});
            } else {
                estimated.points.push_back({at, QString::number(weight), exactly(std::exp(*count)),
                                            "estimate",
                                            Tr::tr("Missed errors of weight %1, estimated: %2")
                                                .arg(weight)
                                                .arg(realText(std::exp(*count)))});
            }
        }
    }
    chart.x.high = std::max(chart.x.high, static_cast<double>(last + 1));
    chart.series.insert(chart.series.end(), {exact, estimated});
}

/// The axis is logarithmic, so the lengths that are always caught stand on a level of their own, under all
/// shares.
void addBursts(ChartData& chart, const std::vector<Analysis>& analyses) {
    constexpr std::size_t lengthsPastTheDegree = 12;
    std::size_t longest = 0;
    std::map<double, QString>& ticks = chart.y.ticks;
    for (const Analysis& analysis : analyses) {
        longest = std::max(longest, analysis.generator.degree() + lengthsPastTheDegree);
        for (const std::size_t length : {analysis.algebra.core.size(), analysis.algebra.core.size() + 1}) {
            if (const double share = missedBurstShare(analysis.algebra, analysis.dataBits, length);
                share > 0) {
                ticks[std::log10(share)] = shareText(share);
            }
        }
    }
    const double highest = ticks.empty() ? 0 : ticks.rbegin()->first;
    double lowest = highest;
    for (std::size_t index = 0; index < analyses.size(); ++index) {
        const Analysis& analysis = analyses[index];
        Series& series = chart.series.emplace_back(seriesFor(analysis, index, SeriesStyle::Dots));
        const std::size_t last = std::min(analysis.wordBits(), longest);
        for (std::size_t length = 1; length <= last; ++length) {
            const auto x = static_cast<double>(length);
            if (const double share = missedBurstShare(analysis.algebra, analysis.dataBits, length);
                share > 0) {
                series.points.push_back({{x, std::log10(share)},
                                         QString::number(length),
                                         exactly(share),
                                         "exact",
                                         Tr::tr("Share of the bursts of length %1 that are missed: %2")
                                             .arg(length)
                                             .arg(shareText(share))});
                lowest = std::min(lowest, std::log10(share));
            } else {
                series.points.push_back({.at = {x, 0},
                                         .x = {},
                                         .y = {},
                                         .tip = Tr::tr("Every burst of length %1 is caught").arg(length)});
            }
        }
        chart.x.high = std::max(chart.x.high, static_cast<double>(last + 1));
    }

    const double air = std::max(0.15, (highest - lowest) / 12);
    const double none = lowest - 3 * air;
    ticks[none] = Tr::tr("none");
    chart.y.low = none - air;
    chart.y.high = highest + air;
    for (Series& series : chart.series) {
        for (ChartData::Point& point : series.points) {
            if (point.y.isEmpty()) {
                point.at.setY(none);
            }
        }
    }
}

void addProbability(ChartData& chart, const Analysis& analysis, std::size_t index) {
    const bool exact = analysis.weights->hasExactProbability();
    Series curve = seriesFor(analysis, index, SeriesStyle::Line);
    curve = exact ? curve : inexact(curve, SeriesStyle::Dashed, Tr::tr("%1, estimated"));
    for (int tenth = -90; tenth <= -3; ++tenth) {
        const double rate = std::min(std::pow(10, tenth / 10.0), AnalysisSetup::highestRate);
        if (const double chance = analysis.weights->missProbability(rate); chance > 0) {
            const QString tip = exact ? Tr::tr("At a bit error rate of %1: %2")
                                      : Tr::tr("At a bit error rate of %1, estimated: %2");
            curve.points.push_back({{std::log10(rate), std::log10(chance)},
                                    exactly(rate),
                                    exactly(chance),
                                    exact ? "exact" : "estimate",
                                    tip.arg(realText(rate), realText(chance))});
        } else {
            chart.note = Tr::tr("Probabilities below 10⁻³⁰⁰ are not shown.");
        }
    }
    const std::size_t degree = analysis.generator.degree();
    const double level = -static_cast<double>(degree) * std::log10(2);
    const QString name = "2⁻" + qString(writeSuperscript(degree));
    const bool drawn = std::ranges::find(chart.series, name, &Series::name) != chart.series.end();

    chart.series.push_back(curve);
    if (!drawn) {
        chart.series.push_back(
            {name, index, SeriesStyle::Guide, {{{-9, level}, {}, {}}, {{0, level}, {}, {}}}});
    }
}

/// On a logarithmic axis, which holds the first wide interval and the last share alike. Zero has a level of
/// its own.
void addExperiment(ChartData& chart, const AnalysisAnswer& answer) {
    constexpr int mostTicks = 8;
    const Analysis& analysis = answer.analyses.front();
    const double computed = analysis.weights->missProbability(answer.rate);
    double least = computed > 0 ? computed : 1;
    for (const Tally& tally : answer.tallies) {
        least = std::min(least, tally.missed > 0 ? tally.low() : tally.high());
    }
    const int lowest = static_cast<int>(std::floor(std::log10(least)));
    const int stride = -lowest / mostTicks + 1;
    const double none = lowest - stride;
    chart.y.low = none - 0.4 * stride;
    chart.y.ticks[none] = Tr::tr("none");
    for (int power = 0; power >= lowest; power -= stride) {
        chart.y.ticks[power] = powerOfTenText(power);
    }

    const QString source = digitsText(analysis.generator.bits());
    Series measured{
        Tr::tr("%1, measured").arg(shortNameOf(analysis.generator)), 0, SeriesStyle::Line, {}, source};
    Series high{Tr::tr("95% interval"), 0, SeriesStyle::Dashed, {}, source};
    Series low{{}, 0, SeriesStyle::Dashed, {}, source};
    for (const Tally& tally : answer.tallies) {
        const QString frames = QString::number(tally.frames);
        const double x = decades(tally.frames);
        const auto at = [&](double share) { return QPointF(x, tally.missed > 0 ? std::log10(share) : none); };
        measured.points.push_back(
            {at(tally.rate()), frames, exactly(tally.rate()), "measured",
             Tr::tr("Frames: %1; missed: %2").arg(numberText(tally.frames), numberText(tally.missed))});
        high.points.push_back(
            {{x, std::min(0.0, std::log10(tally.high()))}, frames, exactly(tally.high()), "interval high"});
        low.points.push_back({at(tally.low()), frames, exactly(tally.low()), "interval low"});
    }
    const double level = computed > 0 ? std::log10(computed) : none;
    const QString name =
        analysis.weights->hasExactProbability() ? Tr::tr("computed: %1") : Tr::tr("estimated: %1");
    chart.series = {
        measured,
        high,
        low,
        {name.arg(realText(computed)), 0, SeriesStyle::Guide, {{{1, level}, {}, {}}, {{7, level}, {}, {}}}}};
    if (answer.tallies.back().missed == 0 && computed > 0) {
        chart.note = Tr::tr("No damaged frame has passed. On average, one in %1 frames would.")
                         .arg(realText(1 / computed));
    }
}

ChartData emptyChart(ChartKind kind) {
    switch (kind) {
    case ChartKind::Distance:
        return {kind, {Tr::tr("data bits"), true, 0, 2}, {Tr::tr("Hamming distance"), false, 0, 4}};
    case ChartKind::Weights:
        return {kind, {Tr::tr("flipped bits"), false, 0, 4}, {Tr::tr("missed errors"), true, -0.3, 1}};
    case ChartKind::Bursts:
        return {kind,
                {Tr::tr("burst length in bits"), false, 0, 4},
                {Tr::tr("share of such bursts that is missed"), true, -1, 0.1}};
    case ChartKind::Probability:
        return {kind,
                {Tr::tr("Bit error rate").toLower(), true, -9, 0},
                {Tr::tr("probability of a missed error"), true, -1, 0}};
    case ChartKind::Experiment:
        break;
    }
    return {kind,
            {Tr::tr("frames sent"), true, 1, 7},
            {Tr::tr("missed frames, as a share of all sent"), true, -1, 0}};
}

}  // namespace

QString nameOf(ChartKind kind) {
    const std::array names{Tr::tr("Distance"), Tr::tr("Weights"), Tr::tr("Bursts"), Tr::tr("Probability"),
                           Tr::tr("Experiment")};
    return names[static_cast<std::size_t>(kind)];
}

ChartData chartOf(ChartKind kind, const AnalysisAnswer& answer) {
    ChartData chart = emptyChart(kind);
    for (std::size_t index = 0; index < answer.analyses.size(); ++index) {
        const Analysis& analysis = answer.analyses[index];
        if (kind == ChartKind::Distance) {
            addDistance(chart, analysis, index);
        } else if (kind == ChartKind::Weights && analysis.weights) {
            addWeights(chart, analysis, index, heaviestShown(answer.analyses));
        } else if (kind == ChartKind::Probability && analysis.weights) {
            addProbability(chart, analysis, index);
        }
    }
    if (kind == ChartKind::Bursts) {
        addBursts(chart, answer.analyses);
    }
    if (kind == ChartKind::Weights || kind == ChartKind::Probability) {
        holdPoints(chart.y, chart.series);
    }
    if (!answer.analyses.empty()) {
        chart.generators = kind == ChartKind::Experiment ? 1 : answer.analyses.size();
        chart.subtitle = Tr::tr("for %n data bit(s)", nullptr, howMany(answer.analyses.front().dataBits));
    }
    if (kind == ChartKind::Distance && !answer.analyses.empty()) {
        finishDistance(chart, answer.analyses.front().dataBits);
    }
    if (kind == ChartKind::Experiment && !answer.tallies.empty()) {
        addExperiment(chart, answer);
    }
    std::erase_if(chart.series, [](const Series& series) { return series.points.empty(); });
    return chart;
}

QByteArray csvOf(const ChartData& chart) {
    static constexpr std::array columns{"data_bits,distance", "weight,missed", "burst_length,share",
                                        "bit_error_rate,probability", "frames,share"};
    QString text = csvLine(
        QStringLiteral("generator,%1,kind").arg(columns[static_cast<std::size_t>(chart.kind)]).split(u','));
    for (const Series& series : chart.series) {
        for (const ChartData::Point& point : series.points) {
            if (!point.x.isEmpty()) {
                text += csvLine({"0b" + series.source, csvNumber(point.x), csvNumber(point.y), point.kind});
            }
        }
    }
    return csvFile(text);
}

QString shortNameOf(const Generator& generator) {
    constexpr std::size_t mostTerms = 5;
    const QString name = qString(nameOf(generator));
    return name.isEmpty() ? polynomialText(generator.bits(), mostTerms) : name;
}

}  // namespace crclab
