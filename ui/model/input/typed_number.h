#pragma once

#include <QString>

#include <optional>

#include "core/result.h"

namespace crclab {

/// A point or a comma is the decimal mark, unless it groups thousands as the active language does.
std::optional<double> readDecimal(const QString& typed);

/// What a field for a number takes.
struct NumberRule {
    double low = 0;
    double high = 0;
    bool isPercentage = false;  ///< a fraction, which is written in per cent; otherwise a whole number

    /// All of the text as a number, or else the reason why it is refused.
    Result<double, QString> read(const QString& typed) const;
    QString write(double value) const;
    /// The value after this many presses of an arrow key.
    double stepped(double value, int steps) const;
};

}  // namespace crclab
