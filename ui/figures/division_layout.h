#pragma once

#include <QSizeF>
#include <QString>

#include "core/division/paper.h"
#include "core/trace/trace.h"
#include "ui/figures/band.h"
#include "ui/figures/drawing.h"

namespace crclab {

struct DivisionStyle {
    PaperLayout layout = PaperLayout::Bracket;
    ZeroRows zeroRows = ZeroRows::Shown;
    bool powers = false;
    bool large = false;  ///< follow the active row rather than shrink to show every row
};

/// The words that annotate a division, in the active language.
struct DivisionCaptions {
    explicit DivisionCaptions(const Trace& trace);

    QString registerBeside;
    QString registerBelow;
    QString remainder;
    QString outcome;  ///< beside the codeword or the recovered message
    QString padding;
};

/// Where everything of a long division stands. Line 0 is the dividend; subtraction j is written on
/// line 2j + 1 and its difference on line 2j + 2. The trace must outlive the layout.
class DivisionLayout {
public:
    DivisionLayout(const Trace& trace, DivisionStyle style, QSizeF panel);

    /// The strip under the header that tells of rows which have scrolled away.
    static constexpr double foldHeight = 17;

    const DivisionStyle& style() const { return style_; }
    const Paper& paper() const { return paper_; }
    const DivisionCaptions& captions() const { return captions_; }
    QSizeF size() const { return size_; }
    const Type& digitType() const { return digitType_; }
    const Type& captionType() const { return captionType_; }
    /// The width that a digit or term takes in its column.
    double glyphWidth() const { return digitType_.size * glyphShare_; }

    const Grid& columns() const { return columns_; }
    const Grid& lines() const { return lines_; }
    /// One column for each bit of the divisor, or for each of its terms.
    std::size_t divisorColumns() const { return divisorColumns_; }
    bool divisorOnLeft() const { return style_.layout == PaperLayout::Bracket; }
    /// The room that the divisor takes at its side of a view, where it stays while the rest scrolls;
    /// 0 when the view is too narrow for that.
    double dockWidth(double viewWidth) const;

    /// The line that holds the partial remainder once `taken` dividend bits are used.
    std::size_t lineAfter(std::size_t taken) const;
    double outcomeY() const;
    /// The first of the two lines of M·x^r = Q·G + R.
    double identityY() const { return outcomeY() + 1.3 * lines_.pitch; }
    QPointF follow(std::size_t step, QSizeF view) const;
    bool suits(QSizeF panel) const;
    double leftFor(double top, QSizeF view) const;

private:
    /// Of a digit, while the view follows the active row.
    double usualSize() const { return style_.powers ? 19 : 24; }
    double leftColumns() const;
    double rightColumns() const;
    double linesAbove() const { return style_.layout == PaperLayout::Spanish ? 0 : 1; }
    double lineCount() const;
    void chooseScale(QSizeF room);
    double leftShowing(std::size_t taken, double viewWidth) const;

    const Trace& trace_;
    DivisionStyle style_;
    Paper paper_;
    DivisionCaptions captions_;
    std::size_t divisorColumns_;
    double glyphShare_ = 0.6;
    Type digitType_;
    Type captionType_;
    double captionRoom_ = 0;
    Grid columns_;
    Grid lines_;
    QSizeF size_;
};

}  // namespace crclab
