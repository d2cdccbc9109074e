#pragma once

#include <memory>

#include "core/notation/bit_order.h"
#include "core/receive/reception.h"
#include "ui/render/drawing/band.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// The word that was sent above the word that arrived, whose bits can be flipped.
class WordFigure : public Figure {
public:
    static constexpr double height = 62;

    WordFigure(std::shared_ptr<const Reception> reception, std::size_t checkBits, BitOrder order,
               QSizeF panel);

    QSizeF size() const override { return {width_, height}; }
    Drawing draw(const Frame& frame) const override;
    /// Scrolls to the first flipped bit.
    QPointF follow(std::size_t step, QSizeF view) const override;
    std::optional<QRectF> boundsOf(Target target) const override;
    bool isMirrored() const override { return mirrored_; }

private:
    /// Converts a place (counted from the left) to an index (from the highest power), or back.
    std::size_t reordered(std::size_t place) const;
    double centreOf(std::size_t index) const;
    void drawBit(Drawing& drawing, std::size_t index, double opacity, bool pointed) const;

    std::shared_ptr<const Reception> reception_;
    std::size_t messageBits_;
    bool mirrored_;
    double gap_;  // between the message and the check bits
    QString originalName_;
    QString receivedName_;
    Grid cells_;
    double width_;
};

inline FigureMaker wordFigure(const std::shared_ptr<const Reception>& reception, std::size_t checkBits,
                              BitOrder order) {
    return figureMaker<WordFigure>(reception, checkBits, order);
}

}  // namespace crclab
