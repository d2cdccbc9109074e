#pragma once

#include <QSizeF>
#include <QString>

#include "core/division/paper.h"
#include "core/notation/bit_order.h"
#include "core/trace/trace.h"
#include "ui/render/drawing/band.h"
#include "ui/render/drawing/drawing.h"

namespace crclab {

struct DivisionStyle {
    BitOrder order;  ///< of its text; the caller mirrors the figure
    PaperLayout layout = PaperLayout::Bracket;
    ZeroRows zeroRows = ZeroRows::Shown;
    bool powers = false;
    bool large = false;   ///< a long division scrolls with the active row instead of shrinking to fit
    bool byHand = false;  ///< the user types the divisor, so it never moves above the dividend
    bool narrow =
        false;  ///< the digits take the whole width, with no captions beside them, and scroll downwards
    bool namesRegister = true;  ///< false where no circuit is shown or known
};

/// Whether the division of this degree needs the whole width, with the circuit under it.
constexpr bool isWide(std::size_t degree) {
    return degree > 8;
}

/// A divisor that would crowd out the rows moves above the dividend, where the quotient leaves room.
enum class DivisorPlace { Left, Right, Above };

enum class Spacing { Close, Open };

/// The words that annotate a division, in the active language.
struct DivisionCaptions {
    DivisionCaptions(const Trace& trace, BitOrder order);

    QString registerBeside;
    QString registerBelow;
    QString remainder;
    QString outcome;  ///< beside the codeword or the recovered message
    QString padding;
    QString divisor;
};

/// The geometry of a long division. Line 0 is the dividend; subtraction j is written on line 2j + 1 and its
/// difference on line 2j + 2. The trace must outlive the layout.
class DivisionLayout {
public:
    DivisionLayout(const Trace& trace, DivisionStyle style, QSizeF panel);

    /// The strip under the header that says how many rows have scrolled away.
    static constexpr double foldHeight = 17;
    static constexpr double margin = 8;

    /// Redoes the layout with digits of this size, ignoring the panel.
    void setDigitSize(double size, Spacing spacing);

    /// Makes the pinned divisor leave room for this many bits of a quotient that stands under it.
    void reserveQuotient(std::size_t bits) { quotientColumns_ = quotientUnderDivisor() ? bits : 0; }

    const DivisionStyle& style() const { return style_; }
    const Paper& paper() const { return paper_; }
    const DivisionCaptions& captions() const { return captions_; }
    QSizeF size() const { return size_; }
    const FontSpec& digitFont() const { return digitFont_; }
    const FontSpec& captionFont() const { return captionFont_; }
    /// The width that a digit or term takes in its column.
    double glyphWidth() const { return digitFont_.size * glyphRatio_; }

    const Grid& columns() const { return columns_; }
    const Grid& lines() const { return lines_; }
    /// One column for each bit of the divisor, or for each of its terms.
    std::size_t divisorColumns() const { return divisorColumns_; }
    DivisorPlace divisorPlace() const { return divisorPlace_; }
    bool divisorOnLeft() const { return divisorPlace_ == DivisorPlace::Left; }
    bool quotientUnderDivisor() const {
        return style_.layout == PaperLayout::Spanish && divisorPlace_ == DivisorPlace::Right;
    }
    /// The width reserved at the side of a view to pin the divisor while the rest scrolls; 0 when the view is
    /// too narrow for that.
    double dockWidth(double viewWidth) const;

    /// The room that a row needs on its left, for its sign, and on its right, for a caption or the divisor.
    double roomBeforeRow() const { return signColumns() * columns_.pitch + margin; }
    double roomAfterRow() const;

    /// The line that holds the partial remainder once `taken` dividend bits are used.
    std::size_t lineAfter(std::size_t taken) const;
    double outcomeY() const;
    /// The first of the two lines of M·x^r = Q·G + R.
    double identityY() const { return outcomeY() + 1.3 * lines_.pitch; }
    QPointF follow(std::size_t step, QSizeF view) const;
    bool fitsWell(QSizeF panel) const;
    double leftFor(double top, QSizeF view) const;

private:
    /// The digit size when the view scrolls with the active row.
    double defaultSize() const { return style_.powers ? 19 : 24; }
    /// The minimum pitch of a column and of a line, in multiples of the digit size.
    double tightColumn() const { return glyphRatio_ + (style_.powers ? 0.85 : 0.09); }
    double tightLine() const { return style_.powers ? 1.45 : 1.2; }
    double signColumns() const { return style_.powers ? 0.7 : 1.4; }
    bool isGrouped() const;
    /// A short division is shrunk to fit the panel, even if its digits become small.
    bool isShort() const;
    double minWholeSize() const;
    double dockRoom() const;
    double leftColumns() const;
    double rightColumns() const;
    double linesAbove() const { return quotientUnderDivisor() ? 0 : 1; }
    double lineCount() const;
    void placeDivisor(double width);
    void chooseScale(QSizeF room);
    void placeGrids();
    double leftShowing(std::size_t taken, double viewWidth) const;

    const Trace& trace_;
    DivisionStyle style_;
    Paper paper_;
    DivisionCaptions captions_;
    std::size_t divisorColumns_;
    std::size_t quotientColumns_ = 0;
    DivisorPlace divisorPlace_;
    double glyphRatio_ = 0.6;
    FontSpec digitFont_;
    FontSpec captionFont_;
    double captionRoom_ = 0;
    Grid columns_;
    Grid lines_;
    QSizeF size_;
};

}  // namespace crclab
