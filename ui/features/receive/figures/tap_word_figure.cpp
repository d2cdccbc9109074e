#include "ui/features/receive/figures/tap_word_figure.h"

#include <algorithm>

#include "ui/render/drawing/band.h"

namespace crclab {
namespace {

constexpr double minTapWidth = 32;
constexpr double tapHeight = 42;

class TapWordFigure : public Figure {
public:
    TapWordFigure(std::shared_ptr<const Reception> reception, std::size_t checkBits, BitOrder order,
                  QSizeF panel)
        : reception_(std::move(reception)),
          count_(reception_->received.size()),
          messageBits_(count_ - checkBits),
          mirrored_(isLowFirst(order)) {
        const auto fitting = std::max<std::size_t>(1, static_cast<std::size_t>(panel.width() / minTapWidth));
        perRow_ = count_;
        if (count_ > fitting && count_ <= 2 * fitting) {
            // If it can, the second row starts where the message and the check bits meet.
            const std::size_t first = mirrored_ ? checkBits : messageBits_;
            perRow_ = first <= fitting && 2 * first >= count_ ? first : (count_ + 1) / 2;
        }
        pitch_ = std::clamp(panel.width() / static_cast<double>(perRow_), minTapWidth, tapHeight);
    }

    QSizeF size() const override {
        return {pitch_ * static_cast<double>(perRow_), perRow_ < count_ ? 2 * tapHeight : tapHeight};
    }

    QPointF follow(std::size_t /*step*/, QSizeF view) const override {
        const Bits& error = reception_->error;
        return {error.isZero() ? 0 : cellOf(error.nextOne(0)).center().x() - view.width() / 2, 0};
    }

    std::optional<QRectF> boundsOf(Target target) const override { return cellOf(target.index); }
    bool isMirrored() const override { return mirrored_; }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        const Band band{frame.visible.left() - 1, frame.visible.right() + 1};
        const Range places = perRow_ < count_ ? Range{0, count_} : band.cells({0, pitch_}, {0, count_});
        for (std::size_t place = places.begin; place < places.end; ++place) {
            const std::size_t index = mirrored_ ? count_ - 1 - place : place;
            const QRectF cell = cellOf(index);
            if (const double opacity = band.opacity(cell.center().x(), pitch_ - 4); opacity > 0) {
                drawBit(drawing, index, opacity, frame.pointed == Target::bit(index));
            }
        }
        return drawing;
    }

private:
    QRectF cellOf(std::size_t index) const {
        const std::size_t place = mirrored_ ? count_ - 1 - index : index;
        return {pitch_ * static_cast<double>(place % perRow_), place < perRow_ ? 0 : tapHeight, pitch_,
                tapHeight};
    }

    void drawBit(Drawing& drawing, std::size_t index, double opacity, bool pointed) const {
        const QRectF cell = cellOf(index);
        const bool flipped = reception_->error[index];
        const bool inserted = index < reception_->insertedZeros;
        const Ink fill = inserted ? Ink::ErrorTint : Ink::None;
        const Ink ink = index < messageBits_ ? Ink::Message : Ink::Remainder;
        drawing.hitRegions.push_back({cell, Target::bit(index)});
        drawing.add(Shape{cell.adjusted(2, 2, -2, -2), 7, flipped ? Ink::Error : fill,
                          pointed ? Ink::Accent : Ink::Border, pointed ? 2.0 : 1.0, opacity});
        drawing.add(Label{digitText(reception_->received[index]), cell.center(),
                          FontSpec{21, Face::Mono, flipped}, flipped ? Ink::Paper : ink, Align::Centre,
                          opacity});
    }

    std::shared_ptr<const Reception> reception_;
    std::size_t count_;
    std::size_t messageBits_;
    bool mirrored_;
    std::size_t perRow_ = 1;
    double pitch_ = minTapWidth;
};

}  // namespace

FigureMaker tapWordFigure(const std::shared_ptr<const Reception>& reception, std::size_t checkBits,
                          BitOrder order) {
    return figureMaker<TapWordFigure>(reception, checkBits, order);
}

}  // namespace crclab
