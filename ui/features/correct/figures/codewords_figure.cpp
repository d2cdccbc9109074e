#include "ui/features/correct/figures/codewords_figure.h"

#include <bit>
#include <numeric>

#include "ui/features/correct/model/correct_tr.h"
#include "ui/features/correct/model/cyclic_text.h"
#include "ui/model/text/names.h"
#include "ui/render/drawing/band.h"
#include "ui/render/drawing/paragraph.h"

namespace crclab {
namespace {

/// A table of all codewords. The word being rotated stays at the top, above the table.
class CodewordsFigure : public Figure {
public:
    CodewordsFigure(std::shared_ptr<const CodewordList> list, BitOrder order, QSizeF panel)
        : order_(order),
          list_(std::move(list)),
          headings_{CorrectTr::tr("message"), CorrectTr::tr("codeword"),
                    list_->code.offset.empty()
                        ? /*: Column heading: the number of 1s in a codeword */ CorrectTr::tr("weight")
                        : /*: Column heading: the Hamming distance from the first codeword */ CorrectTr::tr(
                              "distance")},
          width_(panel.width()),
          summary_(wrapped(weightsText(*list_), summaryFont, panel.width() - 2 * margin)) {
        constexpr int maxSize = 24;
        constexpr int scrollSize = 16;
        tableTop_ = wordHeight + summaryPitch * static_cast<double>(summary_.size()) + headingHeight;
        for (int size = maxSize; size >= minFontSize; --size) {
            arrange(size, panel);
            if (fitsWell(panel)) {
                return;
            }
        }
        arrange(scrollSize, panel);
    }

    QSizeF size() const override { return {width_, rows_.edge(rowCount_) + margin / 2}; }
    std::optional<double> repeatedHeight() const override { return rows_.edge(1); }

    QPointF follow(std::size_t step, QSizeF view) const override {
        const std::size_t index =
            indexOf(rotated(list_->own, step)).value_or(indexOf(list_->own).value_or(0));
        return {0, std::floor((boxOf(index).center().y() - (tableTop_ + view.height()) / 2) / rows_.pitch) *
                       rows_.pitch};
    }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        const double top = std::max(0.0, frame.visible.top());
        drawWord(drawing, frame, top);
        for (qsizetype line = 0; line < summary_.size(); ++line) {
            drawing.addVisible(
                {summary_[line],
                 QPointF(width_ / 2, top + wordHeight + summaryPitch * (static_cast<double>(line) + 0.5)),
                 summaryFont},
                frame.visible);
        }
        if (!list_->words.empty()) {
            drawTable(drawing, frame, top + tableTop_);
        }
        return drawing;
    }

private:
    static constexpr double margin = 12;
    static constexpr double wordHeight = 96;
    static constexpr double summaryPitch = 22;
    static constexpr double headingHeight = 30;
    static constexpr double gap = 13;
    static constexpr FontSpec summaryFont{15};

    void arrange(double digitSize, QSizeF panel) {
        digits_ = {digitSize, Face::Mono};
        const double digit = widthOf(digitText(false), digits_);
        widths_[0] = std::max(widthOf(headings_[0], {}), digit * static_cast<double>(list_->code.dataBits));
        widths_[2] = std::max(widthOf(headings_[2], {}), widthOf(QStringLiteral("88 ★"), digits_));
        const double room = width_ - 2 * margin - widths_[0] - widths_[2] - 4 * gap;
        maxDigits_ = static_cast<std::size_t>(std::max(room / digit, 3.0)) - 1;
        widths_[1] = std::max(widthOf(headings_[1], {}),
                              digit * static_cast<double>(std::min(list_->code.wordBits(), maxDigits_ + 1)));
        const double entry = widths_[0] + widths_[1] + widths_[2] + 4 * gap;
        rows_ = {tableTop_, std::round(1.4 * digitSize)};

        // The column count is a power of two, so that a column's messages share their highest bits.
        const std::size_t count = std::max<std::size_t>(list_->words.size(), 1);
        const std::size_t maxColumns =
            std::bit_floor(std::max<std::size_t>(static_cast<std::size_t>((width_ - 2 * margin) / entry), 1));
        const auto fitting =
            static_cast<std::size_t>(std::max((panel.height() - tableTop_ - margin / 2) / rows_.pitch, 1.0));
        columnCount_ = std::clamp<std::size_t>(count / std::bit_floor(fitting), 1, maxColumns);
        rowCount_ = list_->words.size() / columnCount_;
        columns_ = {(width_ - entry * static_cast<double>(columnCount_)) / 2, entry};
    }

    std::optional<std::size_t> indexOf(const Bits& word) const {
        if (list_->words.empty() || !list_->remainderOf(word).isZero()) {
            return std::nullopt;
        }
        return static_cast<std::size_t>(list_->messageOf(word).number());
    }

    QRectF boxOf(std::size_t index) const {
        const std::size_t rows = std::max<std::size_t>(rowCount_, 1);
        return {columns_.edge(index / rows) + gap / 2, rows_.edge(index % rows), columns_.pitch - gap,
                rows_.pitch};
    }

    double centreOf(std::size_t column, std::size_t field) const {
        return columns_.edge(column) + gap * static_cast<double>(field + 1) +
               std::accumulate(widths_.begin(), widths_.begin() + static_cast<std::ptrdiff_t>(field), 0.0) +
               widths_[field] / 2;
    }

    void drawTable(Drawing& drawing, const Frame& frame, double top) const {
        QRectF room = frame.visible;
        room.setTop(top);
        const Band down{room.top(), room.bottom()};
        const Range shown = down.cells(rows_, {0, rowCount_});
        const std::optional<std::size_t> own = indexOf(list_->own);
        const std::optional<std::size_t> reached =
            indexOf(rotated(list_->own, frame.moment.step - (frame.moment.phase < 0.8 ? 1 : 0)));
        for (std::size_t column = 0; column < columnCount_; ++column) {
            for (std::size_t field = 0; field < headings_.size(); ++field) {
                drawing.addVisible({headings_[field], {centreOf(column, field), top - 13}, {}, Ink::Muted},
                                   frame.visible);
            }
            drawing.add(Stroke{QPolygonF{{columns_.edge(column) + gap / 2, top - 2},
                                         {columns_.edge(column + 1) - gap / 2, top - 2}},
                               Ink::Border, 1});
            for (std::size_t row = shown.begin; row < shown.end; ++row) {
                const std::size_t index = column * rowCount_ + row;
                const QRectF box = boxOf(index);
                const Ink tint = index == reached ? Ink::AccentTint : Ink::None;
                const Ink fill = frame.pointed == Target::word(index) ? Ink::Highlight : tint;
                if (fill != Ink::None || index == own) {
                    drawing.add(Shape{box, 5, fill, index == own ? Ink::Accent : Ink::None, 1.5,
                                      down.opacity(box.center().y(), digits_.size)});
                }
                drawing.hitRegions.push_back({box.intersected(room), Target::word(index)});
                drawEntry(drawing, room, index);
            }
        }
    }

    void drawEntry(Drawing& drawing, const QRectF& room, std::size_t index) const {
        const std::size_t column = index / rowCount_;
        const double y = boxOf(index).center().y();
        const Bits& word = list_->words[index];
        const bool isMinWeight = list_->weightOf(word) == list_->minWeight();
        drawing.addVisible(
            {digitsText(list_->messageAt(index), order_), {centreOf(column, 0), y}, digits_, Ink::Message},
            room);
        drawing.addVisible({digitsText(word, order_, maxDigits_), {centreOf(column, 1), y}, digits_}, room);
        drawing.addVisible(
            {QString::number(list_->weightOf(word)), QPointF(centreOf(column, 2), y),
             digits_.withBold(isMinWeight), isMinWeight ? Ink::Generator : Ink::Soft, Align::Right},
            room);
        drawing.addVisible({QStringLiteral("★"), QPointF(centreOf(column, 2) + 5, y),
                            FontSpec{std::max(minFontSize, digits_.size - 5)}, Ink::Generator, Align::Left,
                            isMinWeight ? 1.0 : 0.0},
                           room);
    }

    QString verdictOn(const Bits& remainder) const {
        if (!list_->code.offset.empty()) {
            return remainder.isZero() ? CorrectTr::tr("✓ a codeword") : CorrectTr::tr("✗ not a codeword");
        }
        return remainder.isZero()
                   ? CorrectTr::tr("✓ a codeword: the remainder is zero")
                   : /*: %1 is a bit string */ CorrectTr::tr("✗ not a codeword: the remainder is %1")
                         .arg(digitsText(remainder, order_, 32));
    }

    /// Animates a rotation: the highest bit wraps round, and the others move up one place.
    void drawWord(Drawing& drawing, const Frame& frame, double top) const {
        constexpr double minPitch = 15;
        const Moment moment = frame.moment;
        const Bits word = rotated(list_->own, moment.step);
        const auto length = static_cast<double>(word.size());
        const double pitch = std::min(34.0, (width_ - 2 * margin) / length);
        const double y = top + 44;
        const Bits remainder = list_->remainderOf(word);
        drawing.addVisible(
            {verdictOn(remainder), QPointF(width_ / 2, y + 33), FontSpec{16, Face::Sans, true},
             remainder.isZero() ? Ink::Remainder : Ink::Error, Align::Centre, moment.linear(0.8, 1)},
            frame.visible);
        if (pitch < minPitch) {
            const FontSpec font{minPitch, Face::Mono};
            drawing.addVisible({digitsText(word, order_,
                                           static_cast<std::size_t>((width_ - 4 * margin) /
                                                                    widthOf(digitText(false), font))),
                                QPointF(width_ / 2, y), font, Ink::Message},
                               frame.visible);
            return;
        }

        const auto centre = [&](double index) {
            return width_ / 2 + (lowFirst_ ? -1 : 1) * (index - (length - 1) / 2) * pitch;
        };
        const QPolygonF way{{centre(0), y - 16},
                            {centre(0), y - 32},
                            {centre(length - 1), y - 32},
                            {centre(length - 1), y - 16}};
        drawing.add(Stroke{way, Ink::Line, 1.5, 8});
        const double moved = moment.eased(0, 0.8);
        for (std::size_t index = 0; index < word.size(); ++index) {
            const auto place = static_cast<double>(index);
            drawing.add(Shape{boxAround({centre(place), y}, pitch - 2, 30), 5, Ink::None, Ink::Line, 1});
            QPointF at(centre(place + 1 - moved), y);
            if (index + 1 == word.size()) {
                const QPolygonF path = QPolygonF{{centre(0), y}} + way + QPolygonF{{centre(place), y}};
                at = startOf(path, lengthOf(path) * moved).back();
            }
            drawing.addVisible(
                {digitText(word[index]), at,
                 FontSpec{std::clamp(std::floor(pitch * 0.7), minPitch, 23.0), Face::Mono, true},
                 Ink::Message},
                frame.visible);
        }
    }

    BitOrder order_;
    std::shared_ptr<const CodewordList> list_;
    std::array<QString, 3> headings_;
    std::array<double, 3> widths_{};
    double width_;
    QStringList summary_;
    bool lowFirst_ = isLowFirst(order_);
    double tableTop_ = 0;
    FontSpec digits_;
    std::size_t maxDigits_ = 0;
    Grid columns_;
    Grid rows_;
    std::size_t columnCount_ = 1;
    std::size_t rowCount_ = 0;
};

}  // namespace

FigureMaker codewordsFigure(std::shared_ptr<const CodewordList> list, BitOrder order) {
    return figureMaker<CodewordsFigure>(std::move(list), order);
}

}  // namespace crclab
