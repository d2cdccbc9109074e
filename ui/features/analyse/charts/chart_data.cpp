#include "ui/features/analyse/charts/chart_data.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/notation/write.h"
#include "core/standard/known_generators.h"
#include "ui/features/analyse/model/analyse_tr.h"
#include "ui/features/analyse/model/analysis_text.h"
#include "ui/model/text/csv.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

using RunStyle = ChartData::Style;
using Series = ChartData::Series;

double log10Of(const Integer& number) {
    return number.log() / std::numbers::ln10;
}

QString preciseText(double value) {
    return QString::number(value, 'g', 12);
}

template <typename Visit>
void forEachPoint(ChartData& chart, const Visit& visit) {
    for (Series& series : chart.series) {
        for (ChartData::Run& run : series.runs) {
            std::ranges::for_each(run.points, visit);
        }
    }
}

/// Widens the logarithmic vertical axis to whole decades around the points.
void fitAxisToPoints(ChartData& chart) {
    forEachPoint(chart, [&range = chart.y.whole](const ChartData::Point& point) {
        range = {std::min(range.low, std::floor(point.at.y())),
                 std::max(range.high, std::ceil(point.at.y()))};
    });
}

/// Adds a step, drawn from the end of the previous one so that its marker is at its own last length. A step
/// without `last` is unbounded, and setView() extends it to the edge of the chart.
void addStep(ChartData& chart, Series& series, const Integer& first, const std::optional<Integer>& last,
             std::size_t distance, const Witness& witness) {
    // Exact steps and lower bounds go in separate runs, so that no line joins one kind across the other.
    const RunStyle style = witness.empty() ? RunStyle::Dashed : RunStyle::Line;
    if (series.runs.empty() || series.runs.back().style != style) {
        series.runs.push_back({style});
    }
    const QString length = last ? numberText(*last) : QString();
    //: %1 is a Hamming distance, %2 a message length in bits
    QString valueText = last ? AnalyseTr::tr("distance %1, up to a length of %2").arg(distance).arg(length)
                             : AnalyseTr::tr("distance %1, and the same at any greater length").arg(distance);
    if (witness.empty()) {
        valueText = AnalyseTr::tr("distance at least %1").arg(distance);
        chart.notes.append(AnalyseTr::tr("Dashed: the distance is at least this, and may be higher."));
    }
    const char* kind = witness.empty() ? "at least" : "exact";
    const auto y = static_cast<double>(distance);
    std::vector<ChartData::Point>& points = series.runs.back().points;
    points.push_back({QPointF(first == 1 ? 0 : log10Of(first - 1), y), qString(first.decimal()),
                      QString::number(distance), kind, last ? QString() : numberText(first), valueText,
                      witness});
    points.push_back({QPointF(log10Of(last.value_or(first)), y), last ? qString(last->decimal()) : QString(),
                      QString::number(distance), kind, length, valueText, witness, length});
    chart.y.whole.high = std::max(chart.y.whole.high, y + 1);
}

void addDistance(ChartData& chart, Series& series, const Analysis& analysis) {
    Integer first = 1;
    const bool whole = analysis.profile.size() + 2 >= analysis.algebra.core.weight();
    Witness witness = whole ? generatorWitness(analysis.algebra) : Witness();
    for (std::size_t left = analysis.profile.size(); left > 0; --left) {
        const ProfileStep& step = analysis.profile[left - 1];
        if (!(step.maxLength < first)) {
            addStep(chart, series, first, step.maxLength, step.distance, witness);
            first = step.maxLength + 1;
        }
        witness = step.witness;
    }
    if (!witness.empty()) {
        addStep(chart, series, first, std::nullopt, witness.size(), witness);
    }
    chart.x.whole.high = std::max({chart.x.whole.high, std::ceil(1.05 * log10Of(first) + 0.3),
                                   std::ceil(log10Of(analysis.dataBits) + 0.1)});
    chart.markedLength = analysis.dataBits;
    chart.subtitle = AnalyseTr::tr("Each number is the longest message with that distance.");
    if (series.generator > 0) {
        chart.notes.append(AnalyseTr::tr("Lines that run side by side have the same distance."));
    }
}

/// One limit for all generators, so that a missing point always means that no error is missed.
std::size_t maxWeightShown(const std::vector<Analysis>& analyses) {
    constexpr std::size_t extraWeights = 8;
    std::size_t maxWeight = 0;
    for (const Analysis& analysis : analyses) {
        if (analysis.weights) {
            maxWeight = std::max(maxWeight, analysis.weights->isComplete()
                                                ? analysis.wordBits()
                                                : analysis.distance().value + extraWeights);
        }
    }
    return maxWeight;
}

void addWeights(ChartData& chart, Series& series, const Weights& weights, std::size_t maxWeight) {
    series.runs = {{RunStyle::Markers}, {RunStyle::HollowMarkers}};
    const std::size_t last = std::min(weights.wordBits, maxWeight);
    if (last < weights.wordBits) {
        chart.notes.append(
            AnalyseTr::tr("Errors of more than %n bit(s) are not shown.", nullptr, pluralCount(last)));
    }
    for (std::size_t weight = 1; weight <= last; ++weight) {
        const auto count = weights.logCount(weight);
        if (!count) {
            continue;
        }
        const QPointF at(static_cast<double>(weight), *count / std::numbers::ln10);
        const QString x = QString::number(weight);
        if (weight < weights.counts.size()) {
            const Integer& exact = weights.counts[weight];
            series.runs[0].points.push_back(
                //: %1 is the number of undetected error patterns
                {at, x, qString(exact.decimal()), "exact", x,
                 AnalyseTr::tr("missed: %1").arg(numberText(exact))});
        } else {
            series.runs[1].points.push_back(
                {at, x, preciseText(std::exp(*count)), "estimate", x,
                 //: %1 is the number of undetected error patterns
                 AnalyseTr::tr("missed: about %1").arg(realText(std::exp(*count)))});
            chart.notes.append(AnalyseTr::tr("Hollow markers are estimates."));
        }
    }
    chart.x.whole.high = std::max(chart.x.whole.high, static_cast<double>(last + 1));
}

/// The vertical axis is logarithmic and has no zero, so burst lengths that are always caught get a separate
/// level below all others.
void addBursts(ChartData& chart, const std::vector<Analysis>& analyses) {
    constexpr std::size_t extraLengths = 12;
    std::size_t maxBurstLength = 0;
    for (const Analysis& analysis : analyses) {
        maxBurstLength = std::max(maxBurstLength, analysis.generator.degree() + extraLengths);
    }
    std::map<double, QString>& levels = chart.y.levels;
    double maxY = -std::numeric_limits<double>::infinity();
    double minY = 0;
    for (Series& series : chart.series) {
        const Analysis& analysis = analyses[series.generator];
        series.runs = {{RunStyle::Markers}};
        const std::size_t firstMissed = analysis.algebra.core.size();
        const std::size_t last = std::min(analysis.wordBits(), maxBurstLength);
        for (std::size_t length = 1; length <= last; ++length) {
            ChartData::Point point{{static_cast<double>(length), 0},
                                   {},
                                   {},
                                   "exact",
                                   QString::number(length),
                                   AnalyseTr::tr("all are caught", "errors or bursts")};
            if (const double share = missedBurstShare(analysis.algebra, analysis.dataBits, length);
                share > 0) {
                point.at.setY(std::log10(share));
                point.x = point.xText;
                point.y = preciseText(share);
                point.yText = AnalyseTr::tr("missed: %1").arg(shareText(share));
                minY = std::min(minY, point.at.y());
                maxY = std::max(maxY, point.at.y());
                // With several generators, the first two shares are too close for both to be ticks.
                if (length == firstMissed && analyses.size() > 1) {
                    point.label = shareText(share);
                } else if (length <= firstMissed + 1) {
                    levels[point.at.y()] = shareText(share);
                }
            }
            series.runs[0].points.push_back(point);
        }
        chart.x.whole.high = std::max(chart.x.whole.high, static_cast<double>(last + 1));
    }

    maxY = std::max(maxY, minY);
    const double padding = std::max(0.15, (maxY - minY) / 12);
    const double none = minY - 3 * padding;
    //: Axis tick in place of zero: no bursts or frames are missed
    levels[none] = AnalyseTr::tr("none");
    chart.y.whole = {none - padding, maxY + padding};
    chart.y.numberedFrom = std::numeric_limits<double>::infinity();
    forEachPoint(chart, [none](ChartData::Point& point) {
        if (point.y.isEmpty()) {
            point.at.setY(none);
        }
    });
}

void addProbability(ChartData& chart, Series& series, const Analysis& analysis) {
    const bool exact = analysis.weights->hasExactProbability();
    series.runs = {{exact ? RunStyle::Line : RunStyle::Dashed}};
    if (!exact) {
        chart.notes.append(AnalyseTr::tr("Dashed curves are estimates."));
    }
    for (int tenth = -90; tenth <= -3; ++tenth) {
        const double rate = std::min(std::pow(10, tenth / 10.0), AnalysisSetup::maxRate);
        if (const double chance = analysis.weights->missProbability(rate); chance > 0) {
            series.runs[0].points.push_back(
                {QPointF(std::log10(rate), std::log10(chance)), preciseText(rate), preciseText(chance),
                 exact ? "exact" : "estimate", realText(rate),
                 (exact ? AnalyseTr::tr("probability %1") : AnalyseTr::tr("probability about %1"))
                     .arg(realText(chance))});
        } else {
            chart.notes.append(AnalyseTr::tr("Probabilities below 10⁻³⁰⁰ are not shown."));
        }
    }
    const std::size_t degree = analysis.generator.degree();
    series.level = {"2⁻" + qString(writeSuperscript(degree)), -static_cast<double>(degree) * std::log10(2)};
}

/// Adds one generator's missed share, its confidence interval and its expected share. `none` is the axis
/// position that stands for zero.
void addTallies(Series& series, const AnalysisResult& answer, double none) {
    series.runs = {{RunStyle::Line}, {RunStyle::Bound}, {RunStyle::Bound}};
    for (const Tallies& tallies : answer.tallies) {
        const Tally& tally = tallies[series.generator];
        const QString frames = QString::number(tally.frames);
        const double x = log10Of(tally.frames);
        const auto at = [&](double share) { return QPointF(x, tally.missed > 0 ? std::log10(share) : none); };
        const QString valueText =
            //: %1 is a count of frames, %2 their fraction, %3 to %4 its confidence interval
            AnalyseTr::tr("missed: %1; share: %2 (%3 to %4)")
                .arg(numberText(tally.missed), realText(tally.rate()),
                     realText(tally.missed > 0 ? tally.low() : 0), realText(tally.high()));
        series.runs[0].points.push_back({at(tally.rate()), frames, preciseText(tally.rate()), "measured",
                                         numberText(tally.frames), valueText});
        series.runs[1].points.push_back({QPointF(x, std::min(0.0, std::log10(tally.high()))), frames,
                                         preciseText(tally.high()), "interval high"});
        series.runs[2].points.push_back({at(tally.low()), frames, preciseText(tally.low()), "interval low"});
    }
    const auto& weights = *answer.analyses[series.generator].weights;
    const double computed = weights.missProbability(answer.rate);
    //: %1 is a probability
    const QString label = weights.hasExactProbability() ? AnalyseTr::tr("computed: %1") :
                                                        //: %1 is a probability
                              AnalyseTr::tr("estimated: %1");
    series.level = {label.arg(realText(computed)), computed > 0 ? std::log10(computed) : none};
}

/// The vertical axis is logarithmic, to fit both the wide first interval and the final share. Zero gets a
/// separate level.
void addExperiment(ChartData& chart, const AnalysisResult& answer) {
    double minShare = 1;
    for (const Analysis& analysis : answer.analyses) {
        const double computed = analysis.weights->missProbability(answer.rate);
        minShare = computed > 0 ? std::min(minShare, computed) : minShare;
    }
    for (const Tallies& tallies : answer.tallies) {
        for (const Tally& tally : tallies) {
            minShare = std::min(minShare, tally.missed > 0 ? tally.low() : tally.high());
        }
    }
    const double minY = std::floor(std::log10(minShare));
    const double gap = std::max(1.0, -minY / 6);
    const double none = minY - gap;
    chart.y.whole = {none - 0.4 * gap, 0.1 * gap};
    chart.y.levels[none] = AnalyseTr::tr("none");
    chart.y.numberedFrom = minY;
    for (Series& series : chart.series) {
        addTallies(series, answer, none);
    }

    chart.notes.append(AnalyseTr::tr("Solid: measured. Dashed: its 95% confidence interval."));
    const double computed = answer.analyses.front().weights->missProbability(answer.rate);
    if (chart.series.size() == 1 && answer.tallies.back().front().missed == 0 && computed > 0) {
        //: %1 is a number of frames
        chart.notes.append(
            AnalyseTr::tr("No damaged frame has been accepted. On average, one in %1 frames would be.")
                .arg(realText(1 / computed)));
    }
}

ChartData emptyChart(ChartKind kind) {
    const auto xAxis = [kind](const QString& title, AxisRange range) {
        return ChartData::Axis{.title = title,
                               .logarithmic = isLogarithmic(kind, Qt::Horizontal),
                               .whole = range,
                               .hasLanes = kind == ChartKind::Distance || kind == ChartKind::Weights};
    };
    const auto yAxis = [kind](const QString& title, AxisRange range) {
        return ChartData::Axis{.title = title,
                               .logarithmic = isLogarithmic(kind, Qt::Vertical),
                               .whole = range,
                               .hasLanes = kind != ChartKind::Weights && kind != ChartKind::Probability};
    };
    switch (kind) {
    case ChartKind::Distance:
        return {.kind = kind,
                //: Axis title: the length of the message
                .x = xAxis(AnalyseTr::tr("data bits"), {0, 2}),
                .y = yAxis(AnalyseTr::tr("Hamming distance"), {0, 4}),
                .noValue = AnalyseTr::tr("not known", "a distance")};
    case ChartKind::Weights:
        return {.kind = kind,
                //: Axis title: the number of wrong bits
                .x = xAxis(AnalyseTr::tr("flipped bits"), {0, 4}),
                //: Axis title: the number of undetected error patterns
                .y = yAxis(AnalyseTr::tr("missed errors"), {-0.3, 1}),
                .noValue = AnalyseTr::tr("all are caught", "errors or bursts")};
    case ChartKind::Bursts:
        return {.kind = kind,
                .x = xAxis(AnalyseTr::tr("burst length in bits"), {0, 4}),
                .y = yAxis(AnalyseTr::tr("share of such bursts that is missed"), {-1, 0.1}),
                .noValue = AnalyseTr::tr("longer than the codeword", "a burst")};
    case ChartKind::Probability:
        return {.kind = kind,
                .x = xAxis(AnalyseTr::tr("Bit error rate").toLower(), {-9, 0}),
                .y = yAxis(AnalyseTr::tr("probability of a missed error, per frame sent"), {-1, 0}),
                .noValue = QStringLiteral("< 10⁻³⁰⁰")};
    case ChartKind::Experiment:
        break;
    }
    return {kind, xAxis(AnalyseTr::tr("frames sent"), {1, 7}),
            yAxis(AnalyseTr::tr("missed frames, as a share of all sent"), {-1, 0})};
}

std::optional<AxisRange> positionsOf(const std::optional<AxisRange>& values, const ChartData::Axis& axis) {
    return values && axis.logarithmic ? AxisRange{std::log10(values->low), std::log10(values->high)} : values;
}

}  // namespace

void ChartData::setView(const ChartZoom& zoom, const QList<int>& hidden) {
    x.zoomed = positionsOf(zoom.x, x);
    y.zoomed = positionsOf(zoom.y, y);
    for (std::size_t index = 0; index < series.size(); ++index) {
        series[index].hidden = hidden.contains(static_cast<int>(index));
    }
    forEachPoint(*this, [this](Point& point) {
        if (kind == ChartKind::Distance && point.x.isEmpty()) {
            point.at.setX(std::max(x.whole.high, x.shown().high));
        }
    });
}

QString nameOf(ChartKind kind) {
    //: Name of a chart: Hamming distance by message length
    const std::array names{AnalyseTr::tr("Distance"),
                           //: Name of a chart: undetected errors by number of flipped bits
                           AnalyseTr::tr("Weights"),
                           //: Name of a chart, and a row heading: burst errors
                           AnalyseTr::tr("Bursts"), AnalyseTr::tr("Probability"),
                           AnalyseTr::tr("Experiment")};
    return names[static_cast<std::size_t>(kind)];
}

ChartData chartOf(const AnalysisSetup& setup, const AnalysisResult& answer, BitOrder order) {
    const ChartKind kind = setup.chart;
    ChartData chart = emptyChart(kind);
    for (const Analysis& analysis : answer.analyses) {
        const int bits = pluralCount(analysis.dataBits);
        chart.subtitle = kind == ChartKind::Experiment
                             ? AnalyseTr::tr("for %n data bit(s), at a bit error rate of %1", nullptr, bits)
                                   .arg(realText(answer.rate))
                             : AnalyseTr::tr("for %n data bit(s)", nullptr, bits);
        chart.series.push_back({shortNameOf(analysis.generator, order), chart.series.size(),
                                digitsText(analysis.generator.bits(), order)});
        if (kind == ChartKind::Distance) {
            addDistance(chart, chart.series.back(), analysis);
        } else if (kind == ChartKind::Weights && analysis.weights) {
            addWeights(chart, chart.series.back(), *analysis.weights, maxWeightShown(answer.analyses));
        } else if (kind == ChartKind::Probability && analysis.weights) {
            addProbability(chart, chart.series.back(), analysis);
        }
    }
    if (kind == ChartKind::Bursts) {
        addBursts(chart, answer.analyses);
    } else if (kind == ChartKind::Weights || kind == ChartKind::Probability) {
        fitAxisToPoints(chart);
    } else if (kind == ChartKind::Experiment && !answer.tallies.empty()) {
        addExperiment(chart, answer);
    }
    for (Series& series : chart.series) {
        std::erase_if(series.runs, [](const ChartData::Run& run) { return run.points.empty(); });
    }
    chart.notes.removeDuplicates();
    chart.setView(setup.zoom(), setup.hidden);
    return chart;
}

QByteArray csvOf(const ChartData& chart) {
    static constexpr std::array columns{"data_bits,distance", "weight,missed", "burst_length,share",
                                        "bit_error_rate,probability", "frames,share"};
    QString text = csvLine(
        QStringLiteral("generator,%1,kind").arg(columns[static_cast<std::size_t>(chart.kind)]).split(u','));
    for (const Series& series : chart.series) {
        for (const ChartData::Run& run : series.runs) {
            for (const ChartData::Point& point : run.points) {
                if (!point.x.isEmpty()) {
                    text += csvLine({"0b" + series.source, point.x, point.y, point.kind});
                }
            }
        }
    }
    return csvFile(text);
}

QString shortNameOf(const Generator& generator, BitOrder order) {
    constexpr std::size_t maxTerms = 5;
    const QString name = qString(nameOf(generator));
    return name.isEmpty() ? polynomialText(generator.bits(), order, maxTerms) : name;
}

}  // namespace crclab
