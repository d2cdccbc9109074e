#include "ui/figures/division_layout.h"

#include <algorithm>

#include "core/notation/write.h"
#include "ui/figures/figure.h"
#include "ui/language/tr.h"

namespace crclab {
namespace {

constexpr double divisionMargin = 8;

constexpr double smallestWhole = 17;  // below this size, following the active row reads better
constexpr double largestDigit = 40;

double real(std::size_t count) {
    return static_cast<double>(count);
}

}  // namespace

DivisionCaptions::DivisionCaptions(const Trace& trace)
    : registerBeside(Tr::tr("= register")),
      registerBelow(trace.form() == SerialForm::Divider ? Tr::tr("in the register")
                                                        : Tr::tr("register ⊕ marked bits")),
      remainder(Tr::tr("= remainder")),
      outcome(trace.side() == Side::Sender ? Tr::tr("= codeword") : Tr::tr("= message")),
      padding(trace.side() == Side::Sender
                  ? Tr::tr("%n zero(s) appended", nullptr, howMany(trace.degree()))
                  : Tr::tr("%n zero(s) for the residue", nullptr, howMany(trace.degree()))) {}

DivisionLayout::DivisionLayout(const Trace& trace, DivisionStyle style, QSizeF panel)
    : trace_(trace),
      style_(style),
      paper_(trace.division(), style.layout, style.zeroRows),
      captions_(trace),
      divisorColumns_(style.powers ? trace.division().generator().bits().weight() : trace.degree() + 1),
      digitType_{1, style.powers ? Face::Sans : Face::Mono} {
    const std::size_t length = trace.division().dividend().size();
    if (style.powers) {
        // No digit is wider than 8.
        const auto digits = static_cast<qsizetype>(std::to_string(length - 1).size());
        glyphShare_ = widthOf(QString(digits, u'⁸').prepend(u'x'), digitType_.emboldened());
    }
    for (const QString& caption : {captions_.registerBeside, captions_.remainder, captions_.outcome}) {
        captionRoom_ = std::max(captionRoom_, widthOf(caption, captionType_) + 14);
    }
    chooseScale(panel - QSizeF(2 * divisionMargin, 1.5 * divisionMargin));

    const double body = (leftColumns() + real(length)) * columns_.pitch;
    double widestBelow =
        std::max(widthOf(captions_.registerBelow, captionType_), widthOf(captions_.padding, captionType_));
    const double indent = std::max(0.0, widestBelow + divisionMargin - body);
    columns_.origin = divisionMargin + indent + leftColumns() * columns_.pitch;
    lines_.origin = divisionMargin / 2 + linesAbove() * lines_.pitch;
    size_ = {indent + body + std::max(captionRoom_, rightColumns() * columns_.pitch) + 2 * divisionMargin,
             lineCount() * lines_.pitch + 1.5 * divisionMargin};
    if (style.powers) {
        size_.setWidth(std::max(size_.width(), std::min(panel.width(), 420.0)));
    }
}

double DivisionLayout::leftColumns() const {
    const double sign = style_.powers ? 0.7 : 1.4;
    return divisorOnLeft() ? real(divisorColumns_) + sign - 0.3 : sign;
}

double DivisionLayout::rightColumns() const {
    if (divisorOnLeft()) {
        return 0;
    }
    const bool quotientUnder = style_.layout == PaperLayout::Spanish;
    return 1 + real(std::max(divisorColumns_, quotientUnder ? trace_.division().rowCount() : 0));
}

double DivisionLayout::lineCount() const {
    return linesAbove() + std::max(2 * real(paper_.subtractionCount()), 1.0) + (style_.powers ? 4.6 : 2.4);
}

void DivisionLayout::chooseScale(QSizeF room) {
    const double tight = glyphShare_ + (style_.powers ? 0.85 : 0.09);
    const double loose = tight + 0.5;
    const double tightLine = style_.powers ? 1.45 : 1.24;
    const double looseLine = tightLine + 0.3;
    const double length = real(trace_.division().dividend().size());
    const double window = real(trace_.degree() + 1);
    const auto pitchFor = [&](double inner, double outer) {
        return std::min((room.width() - captionRoom_) / inner, room.width() / (inner + outer));
    };

    double pitch = pitchFor(leftColumns() + length, rightColumns());
    double size = std::min({pitch / (tight + 0.08), room.height() / lineCount() / tightLine, largestDigit});
    if (size < (style_.large ? usualSize() : smallestWhole - (style_.powers ? 1 : 0))) {
        // Show the whole width if that is legible, else the active row with the divisor, else the row.
        const double usual = std::min(usualSize(), (room.height() - foldHeight) / 6 / tightLine);
        if (pitch / tight < smallestWhole + 2) {
            const double dock = real(divisorColumns_) + 2;
            pitch = divisorOnLeft() ? pitchFor(window + 4 + dock, 0) : pitchFor(window + 4, dock);
            if (pitch / tight < std::min(smallestWhole, usual)) {
                pitch = pitchFor(window + 3, 0);
            }
            pitch = std::min(pitch, usual * (tight + 0.15));
        }
        size = std::max(smallestType, std::min(usual, pitch / tight));
    }
    digitType_.size = std::floor(size);
    columns_.pitch = std::clamp(pitch, digitType_.size * tight, digitType_.size * loose);
    // A whole number of lines fills the room, so that scrolled rows leave no gap under the header.
    const double most = room.height() / (digitType_.size * tightLine);
    const bool whole = most >= lineCount();
    const double height = room.height() - (whole ? 0 : foldHeight);
    const double fitting = whole ? lineCount() : std::floor(height / (digitType_.size * tightLine));
    lines_.pitch =
        std::clamp(height / std::max(fitting, 1.0), digitType_.size * tightLine, digitType_.size * looseLine);
}

double DivisionLayout::dockWidth(double viewWidth) const {
    const double dock =
        (real(divisorColumns_) + (divisorOnLeft() ? leftColumns() - real(divisorColumns_) : 1)) *
            columns_.pitch +
        divisionMargin;
    const double needed = real(trace_.degree() + 3) * columns_.pitch + (divisorOnLeft() ? captionRoom_ : 0);
    return dock + needed <= viewWidth ? dock : 0;
}

std::size_t DivisionLayout::lineAfter(std::size_t taken) const {
    return taken <= trace_.degree() ? 0 : 2 * paper_.subtractionsBefore(taken - trace_.degree());
}

double DivisionLayout::outcomeY() const {
    return lines_.centre(std::max<std::size_t>(2 * paper_.subtractionCount(), 1)) + 1.35 * lines_.pitch;
}

double DivisionLayout::leftShowing(std::size_t taken, double viewWidth) const {
    const double dock = divisorOnLeft() ? 0 : dockWidth(viewWidth) + 1.5 * columns_.pitch;
    const double right = columns_.edge(std::max(taken, trace_.degree() + 1));
    return right + std::max(captionRoom_ + divisionMargin, dock) - viewWidth;
}

QPointF DivisionLayout::follow(std::size_t step, QSizeF view) const {
    const std::size_t taken = trace_.takenAfter(std::min(step, trace_.clockCount()));
    const bool hasOutcome = style_.powers || (!trace_.model() && !trace_.rejects());
    const bool captionBelow = style_.layout == PaperLayout::Sliding || trace_.form() != SerialForm::Divider;
    const double bottom =
        lines_.edge(lineAfter(taken) + 1) + divisionMargin + (captionBelow ? lines_.pitch : 0);
    return {leftShowing(taken, view.width()),
            step > trace_.clockCount() && hasOutcome ? size_.height() : bottom - view.height()};
}

bool DivisionLayout::suits(QSizeF panel) const {
    return digitType_.size >= usualSize() &&
           (size_.width() <= panel.width() + 1 || dockWidth(panel.width()) > 0);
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
