#include "ui/figures/division/division_notes.h"

#include "core/notation/write.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"
#include "ui/render/playback/beat.h"

namespace crclab {
namespace {

bool isRejected(const DivisionSheet& sheet) {
    return sheet.finished && sheet.trace.rejects();
}

/// Whether part of the initial value is still in the premultiplied register. The dividend includes that value
/// too, so it does not show the bits that the register must be XORed with.
bool holdsInit(const DivisionSheet& sheet) {
    return sheet.trace.form() == SerialForm::Premultiplied && !sheet.finished &&
           sheet.clock.step < sheet.trace.degree() && sheet.trace.startsLoaded();
}

Range remainderColumns(const DivisionSheet& sheet, std::size_t taken) {
    return {taken - std::min(taken, sheet.division.degree()), taken};
}

QRectF remainderBox(const DivisionSheet& sheet, std::size_t taken) {
    return sheet.box(remainderColumns(sheet, taken), sheet.layout.lineAfter(taken));
}

/// True when this clock writes a new line, so that the partial remainder is rewritten, not extended.
bool startsNewLine(const DivisionSheet& sheet) {
    return sheet.row && sheet.layout.paper().isWritten(*sheet.row);
}

/// The box around the partial remainder, which slides while it stays on the same line.
QRectF movingRemainderBox(const DivisionSheet& sheet) {
    const QRectF after = remainderBox(sheet, sheet.taken);
    if (sheet.clock.atRest() || startsNewLine(sheet) || after.isNull()) {
        return after;
    }
    const QRectF earlier = remainderBox(sheet, sheet.taken - 1);
    const QRectF before = earlier.isNull() ? QRectF(after.topLeft(), after.bottomLeft()) : earlier;
    const double part = sheet.clock.eased(beat::divisorIn, beat::resultsDone);
    return {between(before.topLeft(), after.topLeft(), part),
            between(before.bottomRight(), after.bottomRight(), part)};
}

void captionBeside(DivisionSheet& sheet, const QString& text, double right, double y, Ink ink,
                   double opacity) {
    Label label{text, {right + 9, y}, sheet.layout.captionFont(), ink, Align::Left, opacity};
    const QRectF bounds = label.bounds();
    label.opacity *= sheet.across.opacity(bounds.center().x(), bounds.width());
    // The Spanish quotient stays in sight one line under the header, where a scrolled row may be.
    const bool underQuotient =
        sheet.layout.quotientUnderDivisor() && bounds.top() < sheet.down.low + sheet.layout.lines().pitch;
    if (!underQuotient && !sheet.layout.style().narrow) {
        sheet.drawing.add(std::move(label));
    }
}

/// `rank` is the number of captions already under the same line.
void captionBelow(DivisionSheet& sheet, const QString& text, const QRectF& box, Ink ink, double opacity,
                  int rank) {
    const FontSpec& font = sheet.layout.captionFont();
    const double half = widthOf(text, font) / 2 + (sheet.layout.style().narrow ? 12 : 3);
    const bool spanish = sheet.layout.quotientUnderDivisor();
    const Band room{std::max(sheet.across.low, 0.0) + half,
                    (spanish ? sheet.header : sheet.across).high - half};
    const double y = box.bottom() + 5 + font.size * (0.5 + 1.25 * rank);
    sheet.drawing.add(Label{text, QPointF(room.clamp(box.center().x()), y), font, ink, Align::Centre,
                            opacity * sheet.down.opacity(y, font.size)});
}

void drawPaddingCaption(DivisionSheet& sheet) {
    const QRectF box = sheet.box({sheet.division.rowCount(), sheet.division.dividend().size()}, 0);
    if (box.isNull() || sheet.layout.style().powers) {
        return;
    }
    const double top = sheet.lineY(0) + sheet.layout.digitFont().size / 2;
    const QRectF brace(box.left() + 3, top, box.width() - 6, 4);
    sheet.drawing.add(
        Stroke{{brace.topLeft(), brace.bottomLeft(), brace.bottomRight(), brace.topRight()}, Ink::Line, 1.4});
    captionBelow(sheet, sheet.layout.captions().padding, box.united(brace), Ink::Muted, 1,
                 sheet.taken > 0 ? 1 : 0);
}

using Formula = std::vector<std::pair<QString, Ink>>;

double formulaWidth(const Formula& formula, const FontSpec& font) {
    double width = 0;
    for (const auto& [text, ink] : formula) {
        width += widthOf(text, font);
    }
    return width;
}

Formula identity(const QString& dividend, const QString& quotient, const QString& generator,
                 const QString& remainder) {
    return {{dividend, Ink::Message},    {" = ", Ink::Text}, {quotient, Ink::Quotient},  {" · ", Ink::Text},
            {generator, Ink::Generator}, {" + ", Ink::Text}, {remainder, Ink::Remainder}};
}

/// Writes M(x)·x^r = Q(x)·G(x) + R(x), and under it the values, with as many terms as fit.
void drawIdentity(DivisionSheet& sheet, double opacity) {
    const Division& division = sheet.division;
    const Band room{std::max(sheet.across.low, 0.0),
                    std::min(sheet.across.high, sheet.layout.size().width())};
    FontSpec font{std::min(sheet.layout.digitFont().size, 22.0)};
    QString dividend = sheet.trace.side() == Side::Sender ? "M(x)" : "W(x)";
    if (sheet.trace.appendedZeros() > 0) {
        dividend += " · " + qString(writeTerm(division.degree()));
    }
    if (sheet.trace.model() && !sheet.trace.model()->init.isZero()) {
        dividend += " + I(x) · " + qString(writeTerm(sheet.trace.word().size()));
    } else if (!sheet.trace.preset().empty()) {
        dividend += " + I(x) · " + qString(writeTerm(division.rowCount()));
    }
    Formula values;
    for (std::size_t terms = 16; terms >= 2; --terms) {
        const auto text = [terms, order = sheet.layout.style().order](const Bits& bits) {
            return polynomialText(bits, order, terms);
        };
        values = identity(text(division.dividend()), '(' + text(division.quotient()) + ')',
                          '(' + text(division.generator().bits()) + ')', text(division.remainder()));
        if (formulaWidth(values, {minFontSize + 1}) < room.high - room.low - 12) {
            break;
        }
    }
    font.size = std::clamp(std::floor((room.high - room.low - 12) / formulaWidth(values, {1})), minFontSize,
                           std::max(font.size, minFontSize));

    double y = sheet.layout.identityY();
    for (const Formula& formula : {identity(dividend, "Q(x)", "G(x)", "R(x)"), values}) {
        const double width = formulaWidth(formula, font);
        double x = (room.low + room.high - width) / 2;
        for (const auto& [text, ink] : formula) {
            const double advance = widthOf(text, font);
            sheet.drawing.add(
                Label{text, QPointF(x, y), font, ink, Align::Left,
                      opacity * sheet.lineOpacity(y) * sheet.across.opacity(x + advance / 2, advance)});
            x += advance;
        }
        y += sheet.layout.lines().pitch;
    }
}

/// The division's own columns, or narrower ones if that makes the whole word visible.
Grid outcomeColumns(const DivisionSheet& sheet, std::size_t length) {
    constexpr double minPitch = 10;
    const DivisionLayout& layout = sheet.layout;
    const Grid& columns = layout.columns();
    const double caption =
        layout.style().narrow ? 0 : widthOf(layout.captions().outcome, layout.captionFont());
    const Band room{sheet.across.low + 12, sheet.across.high - caption - 22};
    const double pitch =
        columns.pitch * std::min(1.0, (room.high - room.low) / (columns.edge(length) - columns.origin));
    if (layout.style().powers || columns.origin >= sheet.across.low || pitch < minPitch) {
        return columns;
    }
    return columns.scaled(room.low, pitch);
}

}  // namespace

void drawBackdrops(DivisionSheet& sheet) {
    const bool newLine = startsNewLine(sheet);
    if (newLine) {
        const std::size_t line = sheet.layout.lineAfter(sheet.taken - 1);
        const Range window{*sheet.row, sheet.taken};
        const QRectF both = sheet.box(window, line).united(sheet.box(window, line + 1));
        if (!both.isNull() && (line > 0 || sheet.scroll == 0)) {
            sheet.drawing.add(Shape{both, 5, Ink::GeneratorTint, Ink::None, 0,
                                    sheet.clock.eased(0.1, beat::quotientKnown)});
        }
    }
    const auto frame = [&sheet](const QRectF& box, double opacity) {
        if (!box.isNull()) {
            const bool rejected = isRejected(sheet);
            sheet.drawing.add(Shape{box, 5, rejected ? Ink::ErrorTint : Ink::RemainderTint,
                                    rejected ? Ink::Error : Ink::Remainder, 1.5, opacity});
        }
    };
    if (newLine) {
        frame(remainderBox(sheet, sheet.taken - 1), 1 - sheet.clock.linear(0, beat::bitDown));
    }
    frame(movingRemainderBox(sheet), newLine ? sheet.clock.eased(beat::divisorIn, beat::resultsDone) : 1);

    if (sheet.trace.form() == SerialForm::Premultiplied && !sheet.finished && !holdsInit(sheet)) {
        const double inset =
            sheet.layout.style().powers ? 0.36 * sheet.layout.digitFont().size : 0;  // clears the plus signs
        if (const QRectF marked = sheet.box(remainderColumns(sheet, sheet.taken), 0); !marked.isNull()) {
            sheet.drawing.add(Shape{marked.adjusted(inset, 0, -inset, 0), 5, Ink::None, Ink::Remainder, 1.5,
                                    sheet.clock.linear(beat::resultsDone, 1), true});
        }
    }
}

void drawOutcome(DivisionSheet& sheet) {
    if (!sheet.finished) {
        return;
    }
    const Moment& moment = sheet.frame.moment;
    const DivisionLayout& layout = sheet.layout;
    const Division& division = sheet.division;
    if (layout.style().powers) {
        drawIdentity(sheet, moment.linear(0.7, 1));
    }
    // With a model, the stage figure or the verdict shows what follows the remainder. In powers of x, the
    // word's leading terms are M(x)·x^r and not the message.
    const bool sender = sheet.trace.side() == Side::Sender;
    if (isRejected(sheet) || sheet.trace.model() || sheet.trace.freeRun() ||
        (layout.style().powers && !sender)) {
        return;
    }
    const std::size_t length = division.dividend().size();
    const std::size_t messageEnd = division.rowCount();
    const std::size_t end = sender ? length : messageEnd;
    const double y = layout.outcomeY();
    const double opacity = moment.eased(0.1, 0.45) * sheet.lineOpacity(y);
    const bool landed = moment.phase >= 0.9;
    const std::size_t first = sheet.trace.presetBits();
    const Bits& message = sheet.trace.isProduct() ? division.quotient() : sheet.trace.word();
    const auto cellAt = [&](std::size_t column) {
        return column < messageEnd ? Cell{message[column - first],
                                          sheet.trace.isProduct() ? Ink::Quotient : Ink::Message, true}
                                   : Cell{division.remainder()[column - messageEnd], Ink::Remainder, true};
    };

    const Grid grid = outcomeColumns(sheet, end);
    const auto scaleOf = [&layout](const Grid& columns) {
        return std::min(1.0, columns.pitch / (layout.glyphWidth() * 1.06));
    };
    const double left = sheet.across.clamp(grid.edge(first) - 3);
    const double right = sheet.across.clamp(grid.edge(end) + 3);
    if (left < right) {
        const QRectF box = boxAround({(left + right) / 2, y}, right - left, layout.lines().pitch);
        sheet.drawing.add(Shape{box, 6, Ink::AccentTint, Ink::None, 0, opacity});
    }
    sheet.write({grid, {first, landed ? end : messageEnd}, y, sheet.across, cellAt, opacity, scaleOf(grid)});
    if (sender && !landed && moment.phase > 0.4) {
        const double part = moment.eased(0.4, 0.9);
        const Grid moving = grid.scaled(std::lerp(layout.columns().origin, grid.origin, part),
                                        std::lerp(layout.columns().pitch, grid.pitch, part));
        sheet.write({moving, Range{messageEnd, length},
                     std::lerp(sheet.lineY(layout.lineAfter(length)), y, part), sheet.across, cellAt, 1,
                     scaleOf(moving)});
    }
    captionBeside(sheet, layout.captions().outcome, grid.edge(end), y, Ink::Text,
                  opacity * moment.linear(0.8, 1));
}

void drawCaptions(DivisionSheet& sheet) {
    const DivisionCaptions& captions = sheet.layout.captions();
    if (sheet.clock.step == 0 && sheet.trace.appendedZeros() > 0) {
        drawPaddingCaption(sheet);
    }
    const QRectF box = movingRemainderBox(sheet);
    if (box.isNull() || holdsInit(sheet)) {
        return;
    }
    const Ink ink = isRejected(sheet) ? Ink::Error : Ink::Remainder;
    const double opacity = startsNewLine(sheet) ? sheet.clock.linear(beat::resultsDone, 1) : 1;
    const bool last = sheet.finished || sheet.verdictDue;
    if (!last && !sheet.layout.style().namesRegister) {
        return;
    }
    const bool lineGoesOn = sheet.layout.lineAfter(sheet.taken) == 0 ||
                            (sheet.layout.style().layout == PaperLayout::Sliding && !last);
    if (last && lineGoesOn) {
        captionBelow(sheet, captions.remainder, box, ink, 1, 0);
    } else if (!last && (lineGoesOn || sheet.trace.form() == SerialForm::Premultiplied)) {
        captionBelow(sheet, captions.registerBelow, box, ink, opacity, 0);
    } else {
        const double right = sheet.layout.columns().edge(sheet.taken);
        captionBeside(sheet, last ? captions.remainder : captions.registerBeside, right, box.center().y(),
                      ink, opacity);
    }
}

}  // namespace crclab
