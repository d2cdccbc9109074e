#include "ui/figures/table/table_figure.h"

#include <array>
#include <utility>

#include "core/notation/write.h"
#include "ui/figures/division/division_layout.h"
#include "ui/figures/word/bit_ink.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"
#include "ui/render/drawing/band.h"
#include "ui/render/playback/beat.h"

namespace crclab {
namespace {

constexpr double tableMargin = 8;
constexpr double minTableRowHeight = 18;

/// What both orientations share: which clocks are filled in, and in which colours.
class ClockTable : public Figure {
protected:
    ClockTable(std::shared_ptr<const Trace> source, Bits flipped)
        : trace(std::move(source)), flips(std::move(flipped)) {}

    struct Entry {
        std::size_t clock;
        const ClockRecord* record;  // null for a clock that is still to come
        bool current;
        double opacity;
    };

    /// `clocks` counts from 0.
    template <typename Visit>
    void forEach(Range clocks, Moment moment, Visit visit) const {
        const std::size_t current = std::min(moment.step, trace->clockCount());
        const std::size_t known = std::min(clocks.end, current);
        const std::vector<ClockRecord> records =
            known > clocks.begin ? trace->run().records(clocks.begin + 1, known - clocks.begin)
                                 : std::vector<ClockRecord>();
        for (std::size_t index = clocks.begin; index < clocks.end; ++index) {
            visit(Entry{index + 1, index < known ? &records[index - clocks.begin] : nullptr,
                        index + 1 == current,
                        index + 1 == moment.step ? moment.linear(beat::divisorIn, beat::resultsDone) : 1});
        }
    }

    /// The current clock's position, sliding from the previous one; negative at the start.
    double currentPlace(Moment moment) const {
        return moment.step > trace->clockCount()
                   ? static_cast<double>(trace->clockCount()) - 1
                   : static_cast<double>(moment.step) -
                         (moment.step > 1 ? 2 - moment.eased(0, beat::bitDown) : 1);
    }

    void addEnds(Drawing& drawing, const Entry& entry, QPointF input, QPointF output, double opacity) const {
        const Ink ink = inputInk(*trace, flips, entry.clock - 1);
        const FontSpec font = digits.withBold(entry.current);
        drawing.add(Label{digitText(entry.record->input), input, font, ink, Align::Centre, opacity});
        if (ink == Ink::Error) {
            drawing.add(flipMark(input, font.size, opacity));
        }
        drawing.add(Label{digitText(entry.record->output), output, font,
                          entry.clock > trace->fillClocks() ? Ink::Quotient : Ink::Muted, Align::Centre,
                          opacity});
    }

    /// In a free run, the register is highlighted whenever it returns to its initial value.
    Ink inkOf(const Entry& entry) const {
        if (trace->freeRun() && entry.record->contents == trace->preset()) {
            return Ink::Accent;
        }
        return entry.current ? Ink::Remainder : Ink::Soft;
    }

    double numberWidth() const {
        return widthOf(QString(QString::number(trace->clockCount()).size(), u'8'), labels);
    }

    std::shared_ptr<const Trace> trace;
    Bits flips;
    FontSpec digits{16, Face::Mono};
    FontSpec labels{minFontSize};
};

class ColumnTable : public ClockTable {
public:
    ColumnTable(std::shared_ptr<const Trace> source, Bits flipped, QSizeF panel, BitOrder order)
        : ClockTable(std::move(source), std::move(flipped)), order_(order) {
        for (std::size_t row = 0; row < trace->degree(); ++row) {
            const std::size_t power = isLowFirst(order) ? row : trace->degree() - 1 - row;
            names_.append(qString(writeSubscript(power)).prepend(u'r'));
        }
        //: Short table heading: the output bit
        names_.append(Tr::tr("out"));
        rows_ = {2, std::min((panel.height() - 4 - tableMargin) / static_cast<double>(names_.size()), 36.0)};
        digits.size = std::clamp(std::floor(rows_.pitch * 0.72), 14.0, 21.0);
        labels.size = digits.size > 17 ? 14 : minFontSize;
        columns_.origin = maxWidthOf(names_, labels) + 2 * tableMargin;
        const double even =
            (panel.width() - columns_.origin - tableMargin) / static_cast<double>(trace->clockCount());
        columns_.pitch = std::max(std::min(even, 58.0), std::max(numberWidth(), digits.size * 0.6) + 11);
    }

    QSizeF size() const override {
        return {columns_.edge(trace->clockCount()) + tableMargin, rows_.edge(names_.size()) + 2};
    }

    QPointF follow(std::size_t step, QSizeF view) const override {
        const double needed = columns_.edge(step + 2) - view.width();
        return {std::ceil(needed / columns_.pitch) * columns_.pitch, 0};
    }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        const Band across{columns_.origin + std::max(0.0, frame.visible.left()), frame.visible.right()};
        const double place = currentPlace(frame.moment);
        const double x = columns_.origin + (place + 0.5) * columns_.pitch;
        drawing.add(Shape{boxAround({x, size().height() / 2}, std::min(columns_.pitch, numberWidth() + 32),
                                    size().height() - 2),
                          6, Ink::RemainderTint, Ink::None, 0,
                          place < 0 ? 0 : across.opacity(x, numberWidth())});
        for (qsizetype row = 0; row < names_.size(); ++row) {
            drawing.add(Label{names_[row], QPointF(across.low - tableMargin, rows_.centre(row)), labels,
                              Ink::Muted, Align::Right});
        }
        for (const qsizetype row : {qsizetype{1}, qsizetype{2}, names_.size() - 1}) {
            const double right = across.clamp(columns_.edge(trace->clockCount()));
            drawing.add(Stroke{{{across.low, rows_.edge(row)}, {right, rows_.edge(row)}}, Ink::Border, 1});
        }
        forEach(across.cells(columns_, {0, trace->clockCount()}), frame.moment,
                [&](const Entry& entry) { addColumn(drawing, entry, across); });
        return drawing;
    }

private:
    void addColumn(Drawing& drawing, const Entry& entry, const Band& across) const {
        const double x = columns_.centre(entry.clock - 1);
        const double edgeFade = across.opacity(x, std::max(numberWidth(), digits.size * 0.6));
        drawing.add(Label{
            QString::number(entry.clock), {x, rows_.centre(0)}, labels, Ink::Muted, Align::Centre, edgeFade});
        if (edgeFade > 0) {
            drawing.hitRegions.push_back(
                {boxAround({x, rows_.centre(0)}, columns_.pitch, rows_.pitch), Target::clock(entry.clock)});
        }
        if (entry.record == nullptr) {
            return;
        }
        const double opacity = edgeFade * entry.opacity;
        addEnds(drawing, entry, {x, rows_.centre(1)}, {x, rows_.centre(names_.size() - 1)}, opacity);
        const Bits contents = asWritten(entry.record->contents, order_);
        for (std::size_t bit = 0; bit < trace->degree(); ++bit) {
            drawing.add(Label{digitText(contents[bit]), QPointF(x, rows_.centre(bit + 2)),
                              digits.withBold(entry.current), inkOf(entry), Align::Centre, opacity});
        }
    }

    BitOrder order_;
    QStringList names_{Tr::tr("clock"), Tr::tr("in")};
    Grid columns_;
    Grid rows_;
};

class RowTable : public ClockTable {
public:
    RowTable(std::shared_ptr<const Trace> source, Bits flipped, QSizeF panel, BitOrder order)
        : ClockTable(std::move(source), std::move(flipped)), order_(order) {
        std::array<double, 4> widths{std::max(numberWidth(), widthOf(names_[0], labels)),
                                     widthOf(names_[1], labels), 0, widthOf(names_[3], labels)};
        const double room = panel.width() - widths[0] - widths[1] - widths[3] - 7 * tableMargin;
        hex_ = room / (static_cast<double>(groupedDigits(Bits(trace->degree()), order).size()) * 0.6) < 14 &&
               isWide(trace->degree());
        if (hex_) {
            names_[2] = Tr::tr("register, hex");
        }
        const auto count = static_cast<double>(registerText(Bits(trace->degree())).size());
        digits.size = std::clamp(std::floor(room / (count * 0.6)), minFontSize, 18.0);
        widths[2] = std::max(widthOf(names_[2], labels), count * widthOf(digitText(false), digits));
        const double gap = std::clamp((room - widths[2]) / 4 + tableMargin, tableMargin, 40.0);
        width_ = tableMargin;
        for (std::size_t column = 0; column < widths.size(); ++column) {
            centres_[column] = width_ + (widths[column] + gap) / 2;
            widths_[column] = widths[column];
            width_ += widths[column] + gap;
        }
        width_ += tableMargin;
        rows_ = {labels.size + 10, std::round(digits.size * 1.36)};
    }

    std::optional<double> repeatedHeight() const override { return rows_.edge(1); }
    bool fitsWell(QSizeF panel) const override { return width_ <= panel.width(); }
    QSizeF size() const override { return {width_, rows_.edge(trace->clockCount()) + 4}; }

    QPointF follow(std::size_t step, QSizeF view) const override {
        return {0, std::ceil((rows_.edge(step) + 4 - view.height()) / rows_.pitch) * rows_.pitch};
    }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        const Band down{rows_.origin + std::max(0.0, frame.visible.top()), frame.visible.bottom()};
        const Band across{frame.visible.left(), frame.visible.right()};
        const auto edgeFade = [&](std::size_t column) {
            return across.opacity(centres_[column], widths_[column]);
        };
        const double place = currentPlace(frame.moment);
        const double y = rows_.origin + (place + 0.5) * rows_.pitch;
        drawing.add(Shape{boxAround({width_ / 2, y}, width_ - tableMargin, rows_.pitch), 6,
                          Ink::RemainderTint, Ink::None, 0, place < 0 ? 0 : down.opacity(y, digits.size)});
        for (std::size_t column = 0; column < names_.size(); ++column) {
            drawing.add(Label{names_[column], QPointF(centres_[column], down.low - labels.size + 1), labels,
                              Ink::Muted, Align::Centre, edgeFade(column)});
        }
        drawing.add(
            Stroke{{{tableMargin, down.low - 1}, {width_ - tableMargin, down.low - 1}}, Ink::Border, 1});
        forEach(down.cells(rows_, {0, trace->clockCount()}), frame.moment, [&](const Entry& entry) {
            const double rowY = rows_.centre(entry.clock - 1);
            const double opacity = down.opacity(rowY, digits.size);
            drawing.add(Label{QString::number(entry.clock), QPointF(centres_[0], rowY), labels, Ink::Muted,
                              Align::Centre, opacity * edgeFade(0)});
            if (opacity * edgeFade(0) > 0) {
                drawing.hitRegions.push_back(
                    {boxAround({centres_[0], rowY}, widths_[0], rows_.pitch), Target::clock(entry.clock)});
            }
            if (entry.record != nullptr) {
                const Bits& contents = entry.record->contents;
                addEnds(drawing, entry, {centres_[1], rowY}, {centres_[3], rowY},
                        opacity * entry.opacity * edgeFade(1) * edgeFade(3));
                drawing.add(Label{registerText(contents), QPointF(centres_[2], rowY),
                                  digits.withBold(entry.current), inkOf(entry), Align::Centre,
                                  opacity * entry.opacity});
            }
        });
        return drawing;
    }

private:
    QString registerText(const Bits& contents) const {
        if (hex_) {
            return qString(contents.hex());
        }
        return isWide(contents.size()) ? groupedDigits(contents, order_) : digitsText(contents, order_);
    }

    BitOrder order_;
    std::array<QString, 4> names_{Tr::tr("clock"), Tr::tr("in"), Tr::tr("register"), Tr::tr("out")};
    std::array<double, 4> centres_{};
    std::array<double, 4> widths_{};
    bool hex_ = false;
    double width_ = 0;
    Grid rows_;
};

}  // namespace

std::unique_ptr<Figure> makeTableFigure(std::shared_ptr<const Trace> trace, Bits flips, QSizeF panel,
                                        BitOrder order) {
    if (static_cast<double>(trace->degree() + 3) * minTableRowHeight + 4 + tableMargin <= panel.height()) {
        return std::make_unique<ColumnTable>(std::move(trace), std::move(flips), panel, order);
    }
    return makeRowTable(std::move(trace), std::move(flips), panel, order);
}

std::unique_ptr<Figure> makeRowTable(std::shared_ptr<const Trace> trace, Bits flips, QSizeF panel,
                                     BitOrder order) {
    return std::make_unique<RowTable>(std::move(trace), std::move(flips), panel, order);
}

}  // namespace crclab
