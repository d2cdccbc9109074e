#include "ui/features/receive/figures/word_figure.h"

#include <utility>

#include "ui/features/receive/model/receive_tr.h"

namespace crclab {
namespace {

constexpr double checkBitsGap = 10;
constexpr double wordGutter = 16;
constexpr double originalY = 11;
constexpr double receivedY = 39;
constexpr double cellHeight = 29;

}  // namespace

WordFigure::WordFigure(std::shared_ptr<const Reception> reception, std::size_t checkBits, BitOrder order,
                       QSizeF panel)
    : reception_(std::move(reception)),
      messageBits_(reception_->received.size() - checkBits),
      mirrored_(isLowFirst(order)),
      gap_(checkBits > 0 ? checkBitsGap : 0),
      //: Row label: the word that was sent
      originalName_(reception_->fromSender ? ReceiveTr::tr("Sent") :
                                           //: Row label: the word that the user typed
                        ReceiveTr::tr("Typed")),
      //: Row label: the received word
      receivedName_(ReceiveTr::tr("Received")) {
    const auto count = static_cast<double>(reception_->received.size());
    cells_.origin = std::max(widthOf(originalName_, {}), widthOf(receivedName_, {})) + 4 + wordGutter;
    cells_.pitch =
        std::clamp((panel.width() - cells_.origin - checkBitsGap - wordGutter) / count, 19.0, 36.0);
    width_ = std::max(panel.width(), cells_.edge(reception_->received.size()) + checkBitsGap + wordGutter);
}

std::size_t WordFigure::reordered(std::size_t place) const {
    return mirrored_ ? reception_->received.size() - 1 - place : place;
}

double WordFigure::centreOf(std::size_t index) const {
    return cells_.centre(reordered(index)) + ((index >= messageBits_) != mirrored_ ? gap_ : 0);
}

QPointF WordFigure::follow(std::size_t /*step*/, QSizeF view) const {
    const Bits& error = reception_->error;
    return {error.isZero() ? 0 : centreOf(error.nextOne(0)) - view.width() / 2, 0};
}

std::optional<QRectF> WordFigure::boundsOf(Target target) const {
    const double x = centreOf(target.index);
    return QRectF(QPointF(x - cells_.pitch - cells_.origin, 0),
                  QPointF(x + cells_.pitch + wordGutter, height));
}

void WordFigure::drawBit(Drawing& drawing, std::size_t index, double opacity, bool pointed) const {
    const double x = centreOf(index);
    const bool flipped = reception_->error[index];
    const Ink ink = index < messageBits_ ? Ink::Message : Ink::Remainder;
    const FontSpec font{std::clamp(std::floor(cells_.pitch * 0.8), 18.0, 24.0), Face::Mono};
    const QRectF cell = boxAround({x, receivedY}, cells_.pitch - (cells_.pitch < 24 ? 2 : 4), cellHeight);
    drawing.hitRegions.push_back({boxAround({x, height / 2}, cells_.pitch, height), Target::bit(index)});
    const bool inserted = index < reception_->insertedZeros;
    drawing.add(Label{inserted ? QStringLiteral("+") : digitText(reception_->original[index]),
                      QPointF(x, originalY - 1), FontSpec{17, Face::Mono}, inserted ? Ink::Error : ink,
                      Align::Centre, opacity});
    if (pointed) {
        drawing.add(Shape{cell.adjusted(-2, -2, 2, 2), 7, Ink::Highlight, Ink::Accent, 2, opacity});
    }
    if (flipped) {
        drawing.add(Shape{cell, 5, Ink::Error, Ink::None, 0, opacity});
        drawing.add(Stroke{{{x, cell.top() - 5.5}, {x, cell.top()}}, Ink::Error, 1, 6, opacity});
    } else if (!pointed) {
        drawing.add(Shape{cell, 5, inserted ? Ink::ErrorTint : Ink::None, inserted ? Ink::Error : Ink::Border,
                          1, opacity});
    }
    drawing.add(Label{digitText(reception_->received[index]), cell.center(), font.withBold(flipped),
                      flipped ? Ink::Paper : ink, Align::Centre, opacity});
}

Drawing WordFigure::draw(const Frame& frame) const {
    Drawing drawing;
    const double left = std::max(0.0, frame.visible.left());
    drawing.add(Label{originalName_, {left + 3, originalY}, {}, Ink::Muted, Align::Left});
    drawing.add(Label{receivedName_, {left + 3, receivedY}, {}, Ink::Muted, Align::Left});

    const Bits& error = reception_->error;
    const Band band{left + cells_.origin - 2, frame.visible.right() - wordGutter + 2};
    const Range nearby = Band{band.low - checkBitsGap, band.high}.cells(cells_, {0, error.size()});
    Range shown{nearby.end, nearby.begin};
    for (std::size_t place = nearby.begin; place < nearby.end; ++place) {
        const std::size_t index = reordered(place);
        if (const double opacity = band.opacity(centreOf(index), cells_.pitch - 2); opacity > 0) {
            shown = {std::min(shown.begin, place), place + 1};
            drawBit(drawing, index, opacity, frame.pointed == Target::bit(index));
        }
    }
    // An ellipsis stands for the bits out of sight, and turns red when one of them is flipped.
    const auto ellipsis = [&drawing](double x, bool flipped) {
        drawing.add(Label{QStringLiteral("…"), QPointF(x, receivedY), FontSpec{18, Face::Mono, flipped},
                          flipped ? Ink::Error : Ink::Muted});
    };
    const Range indices = mirrored_ ? Range{error.size() - shown.end, error.size() - shown.begin} : shown;
    const bool higherFlipped = error.nextOne(0) < indices.begin;
    const bool lowerFlipped = error.nextOne(indices.end) < error.size();
    if (shown.begin > 0) {
        ellipsis(band.low - wordGutter / 2 + 1, mirrored_ ? lowerFlipped : higherFlipped);
    }
    if (shown.end < error.size()) {
        ellipsis(band.high + wordGutter / 2 - 2, mirrored_ ? higherFlipped : lowerFlipped);
    }
    return drawing;
}

}  // namespace crclab
