#pragma once

#include <functional>
#include <vector>

#include "core/algebra/bits.h"
#include "ui/render/drawing/band.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// A line of a column sum over GF(2).
struct SumRow {
    QString name;
    Bits bits;
    Ink ink = Ink::Text;
    std::size_t column = 0;       ///< the column of the first bit
    double opacity = 1;           ///< of the digits only
    bool isResult = false;        ///< drawn under a rule
    bool startsSum = false;       ///< set a little apart from the previous row
    std::optional<Range> used{};  ///< bits outside this range are muted
};

using SumRows = std::function<std::vector<SumRow>(Moment moment)>;

/// Rows of at most `columns` bits, each with its name and in hex. Where the bits do not fit, only the hex is
/// shown. `samples` must include the moments with the most rows and the longest names.
std::unique_ptr<Figure> makeSumFigure(SumRows rows, std::size_t columns, const std::vector<Moment>& samples,
                                      QSizeF panel);

}  // namespace crclab
