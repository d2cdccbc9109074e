#include "ui/render/figure/sheet_figure.h"

#include <utility>

#include "ui/render/drawing/paragraph.h"

namespace crclab {
namespace {

constexpr double sheetGap = 10;
constexpr double cardHeader = 28;
constexpr double narrationHeight = 56;
constexpr double titlePitch = 34;
constexpr double captionPitch = 25;
constexpr double factPitch = 22;
constexpr FontSpec titleFont{24, Face::Sans, true};
constexpr FontSpec captionFont{19};

class SheetFigure : public Figure {
public:
    SheetFigure(SheetPlan plan, SheetFit fit, QSizeF panel)
        : plan_(std::move(plan)), whole_(fit == SheetFit::Whole) {
        const double width = panel.width() - sheetGap;
        if (!plan_.caption.isEmpty()) {
            caption_ = wrapped(plan_.caption, captionFont, width - 2 * sheetGap);
        }
        double top = sheetGap + (plan_.title.isEmpty() ? 0 : titlePitch) +
                     captionPitch * static_cast<double>(caption_.size()) +
                     factPitch * static_cast<double>(plan_.facts.size());
        if (plan_.closeUp && !whole_) {
            place(*plan_.closeUp, {sheetGap, top, width - sheetGap, panel.height() - top - narrationHeight});
            closeUp_.swap(cards_);
        }
        double right = 0;
        if (plan_.strip) {
            const QRectF box =
                place(*plan_.strip, {sheetGap, top, width - sheetGap, plan_.strip->share + cardHeader});
            top = box.bottom() + sheetGap;
            right = box.right();
        }
        const double height = panel.height() - top - narrationHeight + sheetGap;
        double left = sheetGap;
        double bottom = 0;
        for (const auto& column : plan_.columnsIn({0, 0, width, height})) {
            double y = top;
            double columnRight = 0;
            const std::size_t first = cards_.size();
            for (const auto& [card, share] : column) {
                const QRectF box =
                    place(card, {left, y, share.width() - sheetGap, share.height() - sheetGap});
                y = box.bottom() + sheetGap;
                columnRight = std::max(columnRight, box.right());
            }
            for (std::size_t card = first; card < cards_.size(); ++card) {
                cards_[card].box.setRight(columnRight);
            }
            left = columnRight + sheetGap;
            bottom = std::max(bottom, y - sheetGap);
        }
        size_ = {std::max(left, right + sheetGap), bottom + narrationHeight};
    }

    QSizeF size() const override { return size_; }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        const double room = size_.width() - 2 * sheetGap - 8;
        double y = sheetGap;
        const auto line = [&](const QString& text, const FontSpec& font, double pitch) {
            drawing.add(Label{
                elided(text, font, room), {sheetGap + 4, y + font.size / 2}, font, Ink::Text, Align::Left});
            y += pitch;
        };
        if (!plan_.title.isEmpty()) {
            const Label number{plan_.place, QPointF(sheetGap + room, y + titleFont.size / 2), captionFont,
                               Ink::Muted, Align::Right};
            if (!plan_.place.isEmpty()) {
                drawing.add(number);
            }
            line(elided(plan_.title, titleFont, number.bounds().left() - 3 * sheetGap), titleFont,
                 titlePitch);
        }
        for (const QString& text : caption_) {
            line(text, captionFont, captionPitch);
        }
        for (const QString& fact : plan_.facts) {
            line(fact, {15}, factPitch);
        }
        for (const Placed& card :
             !closeUp_.empty() && plan_.isCloseUp(frame.moment.step) ? closeUp_ : cards_) {
            drawing.add(Shape{card.box, 8, Ink::None, Ink::Border, 1});
            drawing.add(Label{card.title, card.box.topLeft() + QPointF(12, 16),
                              FontSpec{14, Face::Sans, true}, Ink::Text, Align::Left});
            const QRectF body = bodyOf(card.box);
            const QRectF visible = card.figure->viewAt(frame.moment, body.size());
            drawing.append(card.figure->draw({frame.moment, visible}), body.topLeft() - visible.topLeft(),
                           body);
        }
        const QString sentence = plan_.narration(frame.moment.step);
        FontSpec font{19};
        while (font.size > minFontSize && wrapped(sentence, font, room).size() > 2) {
            --font.size;
        }
        const QStringList lines = wrapped(sentence, font, room);
        y = size_.height() - narrationHeight / 2 - 0.6 * font.size * static_cast<double>(lines.size() - 1);
        for (const QString& text : lines) {
            drawing.add(Label{text, {size_.width() / 2, y}, font});
            y += 1.2 * font.size;
        }
        return drawing;
    }

private:
    struct Placed {
        QString title;
        std::unique_ptr<Figure> figure;
        QRectF box;
    };

    static QRectF bodyOf(const QRectF& box) { return box.adjusted(3, cardHeader, -3, -3); }

    QRectF place(const SheetPlan::Card& card, QRectF box) {
        const QSizeF body = bodyOf(box).size();
        std::unique_ptr<Figure> figure = card.maker(body);
        if (whole_) {
            box.setSize(box.size() + figure->size().expandedTo(body) - body);
        }
        cards_.push_back({card.title, std::move(figure), box});
        return box;
    }

    SheetPlan plan_;
    bool whole_;
    std::vector<Placed> cards_;
    std::vector<Placed> closeUp_;  // one card, or none
    QStringList caption_;
    QSizeF size_;
};

}  // namespace

std::vector<std::vector<SheetPlan::PlacedCard>> SheetPlan::columnsIn(const QRectF& room) const {
    std::vector<std::vector<PlacedCard>> placed;
    QRectF box(room.topLeft(), QSizeF(0, 0));
    for (const Column& column : columns) {
        box = {box.right(), room.top(), room.width() * column.share, 0};
        placed.emplace_back();
        for (const Card& card : column.cards) {
            box = {box.left(), box.bottom(), box.width(), room.height() * card.share};
            placed.back().push_back({card, box});
        }
    }
    return placed;
}

FigureMaker sheetFigure(SheetPlan plan, SheetFit fit) {
    return figureMaker<SheetFigure>(std::move(plan), fit);
}

}  // namespace crclab
