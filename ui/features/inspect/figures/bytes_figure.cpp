#include "ui/features/inspect/figures/bytes_figure.h"

#include <cmath>

#include "ui/features/inspect/figures/crc_ink.h"
#include "ui/features/inspect/model/item_text.h"
#include "ui/render/drawing/band.h"
#include "ui/render/drawing/paragraph.h"

namespace crclab {
namespace {

class BytesFigure : public Figure {
public:
    BytesFigure(SharedDetail detail, std::optional<std::uint64_t> chosen, QSizeF panel)
        : detail_(std::move(detail)), chosen_(chosen) {
        const auto sizeFor = [&](std::size_t count) {
            return (panel.width() - 2 * margin - offsetRoom()) /
                   (static_cast<double>(count) * (cellWidth + letterWidth) + 1);
        };
        perRow_ = sizeFor(maxPerRow) >= minFontSize ? maxPerRow : maxPerRow / 2;
        const double byHeight =
            ((panel.height() - margin) / static_cast<double>(rowCount()) - nameRoom) / cellHeight;
        digits_.size = std::clamp(std::floor(std::min(sizeFor(perRow_), std::max(byHeight, scrollFontSize))),
                                  minFontSize, maxFontSize);
        columns_ = {margin + offsetRoom(), digits_.size * cellWidth};
        lines_ = {margin / 2, digits_.size * cellHeight + nameRoom};
    }

    QSizeF size() const override { return {letterX(perRow_) + margin, lines_.edge(rowCount()) + margin / 2}; }
    bool fitsWell(QSizeF panel) const override {
        return perRow_ == maxPerRow && size().width() <= panel.width() + 1;
    }

    QPointF follow(std::size_t /*step*/, QSizeF view) const override {
        const bool isShown = chosen_ && detail_->shown.contains(*chosen_);
        const double bottom =
            isShown ? lines_.edge(static_cast<std::size_t>(*chosen_ - detail_->shown.offset) / perRow_ + 1)
                    : 0;
        return {0, bottom <= view.height()
                       ? 0
                       : std::floor((bottom - view.height() / 2) / lines_.pitch) * lines_.pitch};
    }

    std::optional<QRectF> boundsOf(Target target) const override { return cellOf(target.index); }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        const Range rows = Band{frame.visible.top(), frame.visible.bottom()}.cells(lines_, {0, rowCount()});
        for (std::size_t index = rows.begin * perRow_;
             index < std::min(rows.end * perRow_, detail_->bytes.size()); ++index) {
            if (index % perRow_ == 0) {
                drawing.addVisible({offsetText(index), QPointF(margin, cellOf(index).center().y()),
                                    offsetFont, Ink::Muted, Align::Left},
                                   frame.visible);
            }
            drawByte(drawing, index, frame);
        }
        if (detail_->bytes.empty()) {
            drawing.addVisible({QStringLiteral("–"), cellOf(0).center(), digits_, Ink::Muted}, frame.visible);
        }
        return drawing;
    }

private:
    static constexpr std::size_t maxPerRow = 16;
    static constexpr double margin = 12;
    static constexpr double nameRoom = 19;
    static constexpr double scrollFontSize = 17;
    static constexpr double maxFontSize = 24;
    static constexpr FontSpec offsetFont{14, Face::Mono};
    static constexpr FontSpec nameFont{minFontSize};
    // In multiples of the digits' font size.
    static constexpr double cellWidth = 1.95;
    static constexpr double cellHeight = 1.4;
    static constexpr double letterWidth = 0.62;

    std::size_t rowCount() const {
        return std::max<std::size_t>(1, (detail_->bytes.size() + perRow_ - 1) / perRow_);
    }
    QString offsetText(std::size_t index) const {
        return QString::number(detail_->shown.offset - detail_->item.bytes.offset + index);
    }
    double offsetRoom() const { return widthOf(offsetText(detail_->bytes.size()) + u'0', offsetFont); }
    double letterX(std::size_t column) const {
        return columns_.edge(perRow_) + digits_.size * (1 + static_cast<double>(column) * letterWidth);
    }

    QRectF cellOf(std::size_t index) const {
        return {columns_.edge(index % perRow_), lines_.edge(index / perRow_) + nameRoom, columns_.pitch - 1,
                lines_.pitch - nameRoom};
    }

    void drawByte(Drawing& drawing, std::size_t index, const Frame& frame) const {
        const std::uint64_t place = detail_->shown.offset + index;
        const ItemField* field = detail_->fieldAt(place);
        const bool isCrc = field != nullptr && field->name == FieldName::Crc;
        const bool isWrong = detail_->isMarked(place);
        const QRectF cell = cellOf(index);
        Ink ink = detail_->isCovered(place) ? Ink::Message : Ink::Muted;
        Ink fill = detail_->isCovered(place) ? Ink::AccentTint : Ink::Window;
        if (isCrc) {
            ink = crcInkOf(*detail_).text;
            fill = crcInkOf(*detail_).fill;
        }
        const bool isOutlined = chosen_ == place || frame.pointed == Target::bit(index);
        drawing.add(Shape{cell, 3, isWrong ? Ink::Error : fill, isOutlined ? Ink::Text : Ink::None,
                          chosen_ == place ? 2.0 : 1.0});
        drawing.hitRegions.push_back({cell, Target::bit(index)});
        const unsigned char byte = detail_->byteAt(place);
        drawing.addVisible({QString::number(byte, 16).toUpper().rightJustified(2, u'0'), cell.center(),
                            digits_.withBold(isWrong), isWrong ? Ink::Paper : ink},
                           frame.visible);
        const QChar letter = byte >= ' ' && byte <= '~' ? QChar(byte) : QChar(u'·');
        const FontSpec letters{std::max(minFontSize, digits_.size - 3), Face::Mono, isWrong};
        drawing.addVisible({letter, QPointF(letterX(index % perRow_), cell.center().y()), letters,
                            isWrong ? Ink::Error : Ink::Muted, Align::Left},
                           frame.visible);
        if (field != nullptr && field->bytes.offset == place) {
            drawFieldName(drawing, *field, index, isCrc ? ink : Ink::Muted, frame.visible);
        }
    }

    /// The last field name of a row may extend over the ASCII column.
    void drawFieldName(Drawing& drawing, const ItemField& field, std::size_t index, Ink ink,
                       const QRectF& visible) const {
        const QRectF cell = cellOf(index);
        const bool endsRow =
            index % perRow_ + field.bytes.length >= perRow_ || field.bytes.end() == detail_->shown.end();
        const double room = (endsRow ? letterX(perRow_) - cell.left()
                                     : static_cast<double>(field.bytes.length) * columns_.pitch) -
                            6;
        drawing.add(Stroke{
            QPolygonF{cell.topLeft() - QPointF(0.5, nameRoom - 5), cell.bottomLeft() - QPointF(0.5, 0)},
            Ink::Line, 1});
        drawing.addVisible({elided(nameOf(field.name, detail_->item), nameFont, room),
                            cell.topLeft() + QPointF(3, 1 - nameRoom / 2), nameFont, ink, Align::Left},
                           visible);
    }

    SharedDetail detail_;
    std::optional<std::uint64_t> chosen_;
    std::size_t perRow_ = maxPerRow;
    FontSpec digits_{minFontSize, Face::Mono};
    Grid columns_;
    Grid lines_;
};

}  // namespace

FigureMaker bytesFigure(SharedDetail detail, std::optional<std::uint64_t> chosen) {
    return figureMaker<BytesFigure>(std::move(detail), chosen);
}

}  // namespace crclab
