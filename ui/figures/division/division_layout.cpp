#include "ui/figures/division/division_layout.h"

#include <algorithm>

#include "core/notation/write.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"
#include "ui/render/figure/figure.h"

namespace crclab {
namespace {

constexpr double minReadableSize = 17;  // below this size, following the active row reads better
constexpr double maxDigitSize = 40;
constexpr double narrowSize = 18;  // on a phone, a division scrolls rather than shrink below this
// A division by hand keeps these distances between its lines, however low its panel, and scrolls.
constexpr double handLinePitch = 30;
constexpr double narrowLinePitch = 27;
/// The gap between two groups of digits, in columns.
constexpr double groupGap = 0.5;

double real(std::size_t count) {
    return static_cast<double>(count);
}

QString outcomeCaptionOf(const Trace& trace) {
    if (trace.side() == Side::Sender) {
        return Tr::tr("codeword");
    }
    return trace.isProduct() ? Tr::tr("quotient = message") : Tr::tr("message");
}

}  // namespace

DivisionCaptions::DivisionCaptions(const Trace& trace, BitOrder order)
    : registerBeside(equalsCaption(Tr::tr("register"), order)),
      registerBelow(
          trace.form() == SerialForm::Divider
              ? Tr::tr("in the register")
              : /*: Caption: the partial remainder equals the register XOR the boxed dividend bits */ Tr::tr(
                    "register ⊕ marked bits")),
      remainder(equalsCaption(Tr::tr("remainder"), order)),
      outcome(equalsCaption(outcomeCaptionOf(trace), order)),
      padding(trace.side() == Side::Sender
                  ? Tr::tr("%n zero(s) appended", nullptr, pluralCount(trace.degree()))
                  : /*: Caption under the zeros that a receiver appends to obtain the residue */ Tr::tr(
                        "%n zero(s) for the residue", nullptr, pluralCount(trace.degree()))),
      divisor(Tr::tr("divisor")) {}

DivisionLayout::DivisionLayout(const Trace& trace, DivisionStyle style, QSizeF panel)
    : trace_(trace),
      style_(style),
      paper_(trace.division(), style.layout, style.zeroRows),
      captions_(trace, style.order),
      divisorColumns_(style.powers ? trace.division().generator().bits().weight() : trace.degree() + 1),
      divisorPlace_(style.layout == PaperLayout::Bracket ? DivisorPlace::Left : DivisorPlace::Right),
      digitFont_{1, style.powers ? Face::Sans : Face::Mono} {
    const std::size_t length = trace.division().dividend().size();
    if (style.powers) {
        // No digit is wider than 8.
        const auto digits = static_cast<qsizetype>(std::to_string(length - 1).size());
        glyphRatio_ = widthOf(QString(digits, u'⁸').prepend(u'x'), digitFont_.withBold());
    }
    for (const QString& caption : {captions_.registerBeside, captions_.remainder, captions_.outcome}) {
        captionRoom_ = std::max(captionRoom_, widthOf(caption, captionFont_) + 14);
    }
    if (style.narrow) {
        captionRoom_ = 6;  // for a scroll bar
    }
    placeDivisor(panel.width() - 2 * margin);
    chooseScale(panel - QSizeF(2 * margin, 1.5 * margin));
    placeGrids();
    if (style.powers) {
        size_.setWidth(std::max(size_.width(), std::min(panel.width(), 420.0)));
    }
}

void DivisionLayout::setDigitSize(double size, Spacing spacing) {
    constexpr double extraGap = 0.1;
    digitFont_.size = size;
    columns_.pitch = size * (tightColumn() + (spacing == Spacing::Open ? 3 * extraGap : extraGap));
    lines_.pitch = size * (tightLine() + extraGap);
    placeGrids();
}

void DivisionLayout::placeDivisor(double width) {
    constexpr std::size_t minDegreeAbove = 16;
    const double across = leftColumns() + real(trace_.division().dividend().size()) + rightColumns();
    const bool crowded = across * defaultSize() * tightColumn() > width - captionRoom_;
    if (crowded && trace_.degree() >= minDegreeAbove && !style_.powers && !style_.byHand) {
        divisorPlace_ = DivisorPlace::Above;
    }
}

void DivisionLayout::placeGrids() {
    // Align the groups with the message's end, so that its bytes and the remainder's nibbles show.
    columns_.gap = isGrouped() ? groupGap * columns_.pitch : 0;
    columns_.phase = (Grid::groupSize - trace_.division().rowCount() % Grid::groupSize) % Grid::groupSize;
    columns_.origin = leftColumns() * columns_.meanPitch();

    const double body = columns_.edge(trace_.division().dividend().size());
    const double maxCaptionWidth =
        std::max(widthOf(captions_.registerBelow, captionFont_), widthOf(captions_.padding, captionFont_));
    const double indent = std::max(0.0, maxCaptionWidth + margin - body);
    columns_.origin += margin + indent;
    lines_.origin = margin / 2 + linesAbove() * lines_.pitch;
    size_ = {indent + body + std::max(captionRoom_, rightColumns() * columns_.meanPitch()) + 2 * margin,
             lineCount() * lines_.pitch + 1.5 * margin};
}

bool DivisionLayout::isGrouped() const {
    constexpr std::size_t maxPlainLength = 20;
    const bool longLines =
        style_.layout == PaperLayout::Sliding && trace_.division().dividend().size() > maxPlainLength;
    return !style_.powers && (isWide(trace_.degree()) || longLines);
}

double DivisionLayout::leftColumns() const {
    return divisorOnLeft() ? real(divisorColumns_) + signColumns() - 0.3 : signColumns();
}

double DivisionLayout::rightColumns() const {
    if (divisorPlace_ != DivisorPlace::Right) {
        return 0;
    }
    return 1 + real(std::max(divisorColumns_, quotientUnderDivisor() ? trace_.division().rowCount() : 0));
}

double DivisionLayout::lineCount() const {
    // Leave room under the rows for the identity or the codeword; with a model, only a caption.
    const double plainEnding = trace_.model() ? 0.9 : 1.4;
    return linesAbove() + 1 + std::max(2 * real(paper_.subtractionCount()), 1.0) +
           (style_.powers ? 3.6 : plainEnding);
}

bool DivisionLayout::isShort() const {
    constexpr std::size_t maxShortLines = 24;
    return 2 * paper_.subtractionCount() <= maxShortLines;
}

double DivisionLayout::minWholeSize() const {
    if (isShort()) {
        return minFontSize;
    }
    return style_.large ? defaultSize() : minReadableSize - (style_.powers ? 1 : 0);
}

void DivisionLayout::chooseScale(QSizeF room) {
    if (style_.byHand) {
        room.setHeight(lineCount() * (style_.narrow ? narrowLinePitch : handLinePitch));
    }
    const double tight = tightColumn();
    const double loose = tight + 0.5;
    const double looseLine = tightLine() + 0.34;
    const double length = real(trace_.division().dividend().size());
    const double window = real(trace_.degree() + 1);
    const double spread = isGrouped() ? 1 + groupGap / Grid::groupSize : 1;
    const auto pitchFor = [&](double inner, double outer) {
        const double slack = isGrouped() ? groupGap : 0;  // a row can span one more gap than average
        return std::min((room.width() - captionRoom_) / (inner + slack),
                        room.width() / (inner + slack + outer)) /
               spread;
    };

    double pitch = pitchFor(leftColumns() + length, rightColumns());
    double size = std::min({pitch / (tight + 0.08), room.height() / lineCount() / tightLine(), maxDigitSize});
    if (const double widest = pitch / (tight + 0.04); style_.narrow && widest >= minFontSize + 1) {
        size = std::min(widest, std::max(size, narrowSize));
    } else if (size < minWholeSize() || style_.narrow) {
        // Show the whole width if that is legible, else the active row with the divisor, else the row.
        const double maxSize = std::min(style_.narrow ? narrowSize : defaultSize(),
                                        (room.height() - foldHeight) / 6 / tightLine());
        if (pitch / tight < minReadableSize + 2) {
            const double dock = divisorPlace_ == DivisorPlace::Above ? 0 : real(divisorColumns_) + 2;
            pitch = divisorOnLeft() ? pitchFor(window + 4 + dock, 0) : pitchFor(window + 4, dock);
            if (pitch / tight < std::min(minReadableSize, maxSize)) {
                pitch = pitchFor(window + 3, 0);
            }
            pitch = std::min(pitch, maxSize * (tight + (divisorPlace_ == DivisorPlace::Above ? 0.35 : 0.15)));
        }
        size = std::max(minFontSize, std::min(maxSize, pitch / tight));
    }
    digitFont_.size = std::floor(size);
    columns_.pitch = std::clamp(pitch, digitFont_.size * tight, digitFont_.size * loose);

    // A whole number of lines fills the room, so that scrolled rows leave no gap under the header.
    const double minLinePitch = digitFont_.size * tightLine();
    const bool whole = room.height() / minLinePitch >= lineCount();
    const double height = room.height() - (whole ? 0 : foldHeight);
    const double fitting = whole ? lineCount() : std::floor(height / minLinePitch);
    lines_.pitch = std::clamp(height / std::max(fitting, 1.0), minLinePitch, digitFont_.size * looseLine);
}

double DivisionLayout::dockRoom() const {
    if (divisorPlace_ == DivisorPlace::Above) {
        return 0;
    }
    return (divisorOnLeft() ? leftColumns() : real(std::max(divisorColumns_, quotientColumns_)) + 1) *
               columns_.meanPitch() +
           margin;
}

double DivisionLayout::dockWidth(double viewWidth) const {
    const double needed =
        real(trace_.degree() + 3) * columns_.meanPitch() + (divisorOnLeft() ? captionRoom_ : 0);
    return dockRoom() + needed <= viewWidth ? dockRoom() : 0;
}

double DivisionLayout::roomAfterRow() const {
    return std::max(captionRoom_ + margin,
                    divisorPlace_ == DivisorPlace::Right ? dockRoom() + 1.5 * columns_.pitch : 0);
}

std::size_t DivisionLayout::lineAfter(std::size_t taken) const {
    return taken <= trace_.degree() ? 0 : 2 * paper_.subtractionsBefore(taken - trace_.degree());
}

double DivisionLayout::outcomeY() const {
    return lines_.centre(std::max<std::size_t>(2 * paper_.subtractionCount(), 1)) + 1.35 * lines_.pitch;
}

double DivisionLayout::leftShowing(std::size_t taken, double viewWidth) const {
    const double dock =
        divisorPlace_ == DivisorPlace::Right ? dockWidth(viewWidth) + 1.5 * columns_.pitch : 0;
    const double right = columns_.edge(std::max(taken, trace_.degree() + 1));
    return right + std::max(captionRoom_ + margin, dock) - viewWidth;
}

QPointF DivisionLayout::follow(std::size_t step, QSizeF view) const {
    const std::size_t taken = trace_.takenAfter(std::min(step, trace_.clockCount()));
    const bool hasOutcome = style_.powers || (!trace_.model() && !trace_.rejects());
    const bool captionBelow = style_.layout == PaperLayout::Sliding || trace_.form() != SerialForm::Divider;
    const double bottom = lines_.edge(lineAfter(taken) + 1) + margin + (captionBelow ? lines_.pitch : 0);
    // A smaller scroll would hide the first row and leave no room to say so.
    const double needed = bottom - view.height();
    const double top = needed > margin ? std::max(needed, foldHeight) : 0;
    return {leftShowing(taken, view.width()),
            step > trace_.clockCount() && hasOutcome ? size_.height() : top};
}

bool DivisionLayout::fitsWell(QSizeF panel) const {
    if (isShort()) {
        return size_.width() <= panel.width() + 1 && size_.height() <= panel.height() + 1 &&
               digitFont_.size >= captionFont_.size;
    }
    const double row = roomBeforeRow() + real(trace_.degree() + 2) * columns_.meanPitch() + roomAfterRow();
    const bool showsRowAndDivisor =
        divisorPlace_ == DivisorPlace::Above ? row <= panel.width() : dockWidth(panel.width()) > 0;
    return digitFont_.size >= defaultSize() && (size_.width() <= panel.width() + 1 || showsRowAndDivisor);
}

double DivisionLayout::leftFor(double top, QSizeF view) const {
    const std::size_t count = paper_.subtractionCount();
    if (count == 0) {
        return 0;
    }
    const double last = std::max(0.0, (top + view.height() - lines_.origin) / lines_.pitch / 2 - 1.5);
    const std::size_t row = paper_.rowOf(std::min(static_cast<std::size_t>(last), count - 1));
    return leftShowing(row + trace_.degree() + 1, view.width());
}

}  // namespace crclab
