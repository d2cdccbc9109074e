#include "ui/features/analyse/charts/chart_ticks.h"

#include <cmath>

#include "ui/features/analyse/model/analysis_text.h"
#include "ui/model/language/language.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

/// More ticks than fit on any screen.
constexpr double maxTicks = 60;

/// 1, 2, 5, 10, 20 and so on, for 0, 1, 2, 3, 4.
double roundStep(int index) {
    constexpr std::array mantissas{1, 2, 5};
    return mantissas[static_cast<std::size_t>(index % 3)] * std::pow(10, index / 3);
}

template <typename Visit>
void forEachMultiple(double step, AxisRange range, const Visit& visit) {
    constexpr double slack = 1e-7;
    const auto last = static_cast<int>(std::floor(range.high / step + slack));
    for (auto count = static_cast<int>(std::ceil(range.low / step - slack)); count <= last; ++count) {
        visit(count * step);
    }
}

/// The value `mantissa`·10^`power`.
QString decimalText(double mantissa, int power) {
    const double value = mantissa * std::pow(10, power);
    if (power >= 0 && power <= 5) {
        return std::abs(value - std::round(value)) < 1e-6
                   ? groupedNumber(static_cast<std::uint64_t>(std::llround(value)))
                   : activeLocale().toString(value, 'g', 6);
    }
    if (power < 0 && power >= -2) {
        return activeLocale().toString(value, 'g', 6);
    }
    return mantissa == 1 ? powerOfTenText(power)
                         : activeLocale().toString(mantissa, 'g', 6) + u'·' + powerOfTenText(power);
}

/// Ticks in each decade at the mantissas that are multiples of `step`, or at 1, 2 and 5 if it is 0.
Ticks ticksWithinDecades(AxisRange range, double step) {
    Ticks ticks;
    for (auto power = static_cast<int>(std::floor(range.low)); power <= range.high + 1e-9; ++power) {
        const auto add = [&](double mantissa) {
            if (const double position = power + std::log10(mantissa); range.contains(position)) {
                ticks[position] = decimalText(mantissa, power);
            }
        };
        if (step == 0) {
            std::ranges::for_each(std::array{1, 2, 5}, add);
        } else {
            forEachMultiple(step,
                            {std::max(1.0, std::pow(10, range.low - power)),
                             std::min(10 - step, std::pow(10, range.high - power))},
                            add);
        }
    }
    return ticks;
}

}  // namespace

Ticks ticksOf(const ChartData::Axis& axis, double length, const std::function<double(const QString&)>& room) {
    const AxisRange shown = axis.shown();
    const auto areApart = [&](const Ticks::value_type& one, const Ticks::value_type& next) {
        return (next.first - one.first) * length / shown.span() >= (room(one.second) + room(next.second)) / 2;
    };
    const auto fit = [&](const Ticks& ticks) {
        return std::ranges::adjacent_find(ticks, std::not_fn(areApart)) == ticks.end();
    };

    // From the finest ticks to the coarsest; the first that fit are taken.
    const AxisRange range{std::max(shown.low, axis.numberedFrom), shown.high};
    Ticks ticks;
    bool chosen = range.span() < 0;
    if (axis.logarithmic) {
        for (const double step : {0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1.0, 0.0}) {
            if (!chosen && range.span() <= (step == 0 ? 4 : 1.2 * step + 0.3 * std::sqrt(step))) {
                ticks = ticksWithinDecades(range, step);
                chosen = fit(ticks);
            }
        }
    }
    for (int index = 0; !chosen; ++index) {
        ticks.clear();
        if (range.span() / roundStep(index) <= maxTicks) {
            forEachMultiple(roundStep(index), range, [&](double position) {
                ticks[position] =
                    axis.logarithmic ? powerOfTenText(qRound(position)) : QString::number(position);
            });
            chosen = fit(ticks);
        }
    }
    for (const auto& level : axis.levels) {
        if (shown.contains(level.first)) {
            ticks.insert(level);
        }
    }
    return ticks;
}

}  // namespace crclab
