#include "ui/figures/division/multiplication_figure.h"

#include "core/notation/write.h"
#include "ui/figures/division/division_sheet.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"
#include "ui/render/drawing/band.h"
#include "ui/render/drawing/symbols.h"
#include "ui/render/playback/beat.h"

namespace crclab {
namespace {

/// Line 0 is the generator and line 1 the message. The rows follow, and then the sum.
struct MultiplicationLayout {
    static constexpr double margin = 8;
    static constexpr std::size_t headerLines = 2;
    static constexpr double bottomRoom = 26;
    static constexpr FontSpec captionFont{};

    MultiplicationLayout(const Trace& trace, DivisionStyle style, QSizeF panel)
        : outcomeCaption(equalsCaption(Tr::tr("codeword"), style.order)),
          paper(trace.division(), PaperLayout::Bracket, style.zeroRows),
          digits{1, style.powers ? Face::Sans : Face::Mono} {
        constexpr double maxSize = 34;
        constexpr double minWholeSize = 15;
        constexpr double scrollSize = 21;
        constexpr double lineRatio = 1.4;
        const std::size_t length = trace.clockCount();
        glyphRatio = widthOf(
            style.powers ? QString(QString::number(length - 1).size(), u'⁸').prepend(u'x') : digitText(false),
            digits.withBold());
        const double columnRatio = glyphRatio + (style.powers ? 0.9 : 0.4);
        const QStringList names{generatorCaption, messageCaption, outcomeCaption};
        const double captions = maxWidthOf(names, captionFont) + 2 * margin;
        const double across = static_cast<double>(length + 1) * columnRatio;
        const double down = static_cast<double>(sumLine() + 1) * lineRatio;
        const double fitting = std::min((panel.width() - captions - 2 * margin) / across,
                                        (panel.height() - bottomRoom - margin) / down);
        whole = fitting >= minWholeSize;
        digits.size = std::floor(whole ? std::min(fitting, maxSize) : scrollSize);
        columns = {margin + columnRatio * digits.size, columnRatio * digits.size};
        lines = {margin, lineRatio * digits.size};
        size = {columns.edge(length) + captions + margin, lines.edge(sumLine() + 1) + bottomRoom};
    }

    std::size_t sumLine() const { return headerLines + std::max<std::size_t>(paper.subtractionCount(), 1); }

    QString generatorCaption = Tr::tr("generator");
    QString messageCaption = Tr::tr("message");
    QString outcomeCaption;
    Paper paper;
    FontSpec digits;
    double glyphRatio = 0;
    bool whole = false;
    Grid columns;
    Grid lines;
    QSizeF size;
};

/// Draws one frame of a multiplication.
class MultiplicationDrawer {
public:
    MultiplicationDrawer(const Trace& trace, const MultiplicationLayout& layout, bool powers,
                         const Frame& frame)
        : trace_(trace), layout_(layout), frame_(frame), powers_(powers) {}

    Drawing draw() {
        drawFactors();
        drawRows();
        drawSum();
        return std::move(drawing_);
    }

private:
    std::size_t length() const { return trace_.clockCount(); }
    std::size_t messageBits() const { return trace_.word().size(); }
    const Bits& generator() const { return trace_.division().generator().bits(); }

    template <typename DigitAt>
    void write(Range columns, double y, const DigitAt& digitAt) {
        const Range shown = across_.cells(layout_.columns, columns);
        bool written = false;
        for (std::size_t column = shown.begin; column < shown.end; ++column) {
            const Cell digit = digitAt(column);
            const bool onlyZero = !written && column + 1 == columns.end;
            if (powers_ && !digit.bit && !onlyZero) {
                continue;
            }
            const QPointF centre(layout_.columns.centre(column), y);
            const QRectF box = boxAround(centre, layout_.columns.pitch, layout_.lines.pitch - 4);
            if (digit.target) {
                drawing_.hitRegions.push_back({box, *digit.target});
                drawing_.add(
                    Shape{box, 4, Ink::Highlight, digit.ink, 1, digit.target == frame_.pointed ? 1.0 : 0.0});
            }
            if (powers_ && std::exchange(written, true)) {
                put({QStringLiteral("+"), QPointF(box.left(), y), layout_.digits, digit.ink, Align::Centre,
                     digit.opacity});
            }
            put({powers_ && digit.bit ? qString(writeTerm(length() - 1 - column)) : digitText(digit.bit),
                 centre, layout_.digits.withBold(digit.bold), digit.ink, Align::Centre, digit.opacity});
        }
    }

    void put(Label label) { drawing_.addVisible(std::move(label), frame_.visible); }

    void caption(const QString& text, double y, Ink ink, double opacity = 1) {
        put({text, QPointF(layout_.columns.edge(length()) + 12, y), MultiplicationLayout::captionFont, ink,
             Align::Left, opacity});
    }

    void rule(double y) {
        drawing_.add(Stroke{QPolygonF{{across_.clamp(MultiplicationLayout::margin), y},
                                      {across_.clamp(layout_.columns.edge(length())), y}},
                            Ink::Text, 2});
    }

    QRectF boxOf(Range columns, double y) const {
        const double left = across_.clamp(layout_.columns.edge(columns.begin));
        const double height = layout_.lines.pitch - 5;
        return {left, y - height / 2, across_.clamp(layout_.columns.edge(columns.end)) - left, height};
    }

    void tint(Range columns, double y, Ink fill, Ink outline, double opacity) {
        if (const QRectF box = boxOf(columns, y); !box.isEmpty()) {
            drawing_.add(Shape{box, 5, fill, outline, 1.5, opacity});
        }
    }

    bool isActive(std::size_t row) const { return !finished_ && row + 1 == clock_.step; }

    /// Each bit of the message stands above the end of its row.
    void drawFactors() {
        const double top = layout_.lines.centre(0) + scroll_;
        const double second = top + layout_.lines.pitch;
        write({messageBits() - 1, length()}, top, [&](std::size_t column) {
            const std::size_t power = length() - 1 - column;
            return Cell{
                .bit = generator().hasPower(power), .ink = Ink::Generator, .target = Target::term(power)};
        });
        const std::size_t first = trace_.degree();
        if (clock_.step > 0 && clock_.step <= messageBits()) {
            tint({first + clock_.step - 1, first + clock_.step}, second, Ink::AccentTint, Ink::None, 1);
        }
        write({first, length()}, second, [&](std::size_t column) {
            return Cell{trace_.word()[column - first], Ink::Message, isActive(column - first)};
        });
        put({QStringLiteral("×"), QPointF(layout_.columns.origin - layout_.columns.pitch / 2, second),
             layout_.digits});
        caption(layout_.generatorCaption, top, Ink::Muted);
        caption(layout_.messageCaption, second, Ink::Muted);
        rule(second + layout_.lines.pitch / 2);
    }

    void drawRows() {
        const Grid rows = layout_.lines.from(MultiplicationLayout::headerLines);
        const Band down{rows.origin + scroll_, sumY_ - rows.pitch / 2};
        const Range shown =
            down.cells(rows, {0, layout_.paper.subtractionsBefore(std::min(clock_.step, messageBits()))});
        for (std::size_t line = shown.begin; line < shown.end; ++line) {
            const std::size_t row = layout_.paper.rowOf(line);
            const bool added = trace_.word()[row];
            const double y = rows.centre(line);
            const double opacity = down.opacity(y, layout_.digits.size) *
                                   (isActive(row) ? clock_.eased(beat::inputIn, beat::divisorIn) : 1);
            const Range columns{row, row + generator().size()};
            tint(columns, y, Ink::GeneratorTint, Ink::None, isActive(row) ? opacity : 0);
            write(columns, y, [&](std::size_t column) {
                return Cell{added && generator()[column - row], added ? Ink::Generator : Ink::Muted, false,
                            opacity};
            });
            const double side = 2 * std::round(layout_.digits.size * 0.26);
            const QPointF sign(layout_.columns.edge(row) - side / 2 - 4, y);
            addXorSymbol(drawing_, boxAround(sign, side, side), Ink::Line, Ink::None, 1,
                         line > 0 ? opacity * across_.opacity(sign.x(), side) : 0);
        }
    }

    /// The digits that have left the circuit are final; the register holds the partial sum of the next
    /// digits.
    void drawSum() {
        rule(sumY_ - layout_.lines.pitch / 2);
        const std::size_t done = clock_.phase < beat::resultsDone ? clock_.step - 1 : clock_.step;
        const Bits contents = trace_.run().registerAfter(done);
        const Range held{done, std::min(done + trace_.degree(), length())};
        tint(held, sumY_, Ink::RemainderTint, Ink::Remainder, 1);
        const double outcome = finished_ ? frame_.moment.eased(0.1, 0.6) : 0;
        tint({0, length()}, sumY_, Ink::AccentTint, Ink::None, outcome);
        write({0, held.end}, sumY_, [&](std::size_t column) {
            return held.contains(column)
                       ? Cell{contents[column - done], Ink::Remainder, true}
                       : Cell{trace_.division().dividend()[column], Ink::Quotient, finished_};
        });
        caption(layout_.outcomeCaption, sumY_, Ink::Text, outcome);
        if (const QRectF box = boxOf(held, sumY_); !box.isEmpty()) {
            Label label{Tr::tr("in the register"), QPointF(0, box.bottom() + 13),
                        MultiplicationLayout::captionFont, Ink::Remainder};
            const double half = label.bounds().width() / 2 + 3;
            label.anchor.setX(
                Band{std::max(across_.low, 0.0) + half, across_.high - half}.clamp(box.center().x()));
            put(std::move(label));
        }
    }

    const Trace& trace_;
    const MultiplicationLayout& layout_;
    const Frame& frame_;
    bool powers_;
    bool finished_ = frame_.moment.step > trace_.clockCount();
    Moment clock_ = finished_ ? Moment{trace_.clockCount()} : frame_.moment;
    Band across_{frame_.visible.left(), frame_.visible.right()};
    double scroll_ = std::max(0.0, frame_.visible.top());
    double sumY_ =
        std::min(layout_.lines.centre(layout_.sumLine()),
                 frame_.visible.bottom() - MultiplicationLayout::bottomRoom - layout_.lines.pitch / 2);
    Drawing drawing_;
};

class MultiplicationFigure : public Figure {
public:
    MultiplicationFigure(std::shared_ptr<const Trace> trace, DivisionStyle style, QSizeF panel)
        : trace_(std::move(trace)), layout_(*trace_, style, panel), powers_(style.powers) {}

    QSizeF size() const override { return layout_.size; }
    Drawing draw(const Frame& frame) const override {
        return MultiplicationDrawer(*trace_, layout_, powers_, frame).draw();
    }

    QPointF follow(std::size_t step, QSizeF view) const override {
        const std::size_t rows = layout_.paper.subtractionsBefore(std::min(step, trace_->word().size()));
        const double bottom = layout_.lines.edge(MultiplicationLayout::headerLines + rows + 1) +
                              MultiplicationLayout::bottomRoom;
        return {leftShowing(step, view), bottom - view.height()};
    }

    std::optional<double> leftFor(double top, QSizeF view) const override {
        const std::size_t rows = layout_.paper.subtractionCount();
        const double line = std::max(0.0, (top + view.height() / 2) / layout_.lines.pitch);
        return rows == 0 ? 0
                         : leftShowing(
                               layout_.paper.rowOf(std::min(static_cast<std::size_t>(line), rows - 1)), view);
    }

    std::optional<double> repeatedHeight() const override {
        return layout_.lines.edge(MultiplicationLayout::headerLines + 2) + MultiplicationLayout::bottomRoom;
    }

private:
    double leftShowing(std::size_t clock, QSizeF view) const {
        const double left = layout_.columns.edge(clock) - 3 * layout_.columns.pitch;
        return clock > trace_->clockCount()
                   ? size().width()
                   : std::min(left, layout_.columns.edge(clock + trace_->degree() + 3) - view.width());
    }

    std::shared_ptr<const Trace> trace_;
    MultiplicationLayout layout_;
    bool powers_;
};

}  // namespace

FigureMaker multiplicationFigure(std::shared_ptr<const Trace> trace, DivisionStyle style) {
    return figureMaker<MultiplicationFigure>(std::move(trace), style);
}

std::optional<double> digitSizeOfWholeMultiplication(const Trace& trace, DivisionStyle style, QSizeF panel) {
    const MultiplicationLayout layout(trace, style, panel);
    return layout.whole ? std::optional(layout.digits.size) : std::nullopt;
}

}  // namespace crclab
