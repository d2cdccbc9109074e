#include "ui/features/receive/figures/byte_figure.h"

#include <algorithm>

#include "ui/features/receive/figures/word_figure.h"
#include "ui/features/receive/model/receive_tr.h"
#include "ui/model/text/model_text.h"
#include "ui/render/drawing/paragraph.h"

namespace crclab {
namespace {

class ByteFigure : public Figure {
public:
    ByteFigure(ByteFrame frame, std::size_t chosen, QSizeF panel)
        : frame_(std::move(frame)),
          chosen_(chosen),
          width_(panel.width()),
          pitch_(std::clamp((width_ - minNameWidth) / 8, 22.0, 36.0)) {}

    QSizeF size() const override { return {width_, WordFigure::height}; }

    Drawing draw(const Frame& frame) const override {
        const bool points = frame.pointed && frame.pointed->kind == Target::Kind::Bit;
        const std::size_t byte = std::min(points ? frame.pointed->index / 8 : chosen_, frame_.size() - 1);
        const Reception& reception = frame_.receiver->reception;
        const Bits value = frame_.valueOf(byte);
        const Ink ink = frame_.isCrc(byte) ? Ink::Remainder : Ink::Message;
        const double left = std::min(maxNameWidth, width_ - 8 * pitch_);
        Drawing drawing;
        //: %1 is the byte's number, %2 its value in hex; its bits follow
        const QString written = ReceiveTr::tr("Byte %1, hex %2").arg(byte + 1).arg(hexText(value));
        //: Row label: the order in which a byte's bits are sent
        const QString sent = frame_.isSentLowFirst(byte)
                                 ? ReceiveTr::tr("Sent backwards")
                                 : /*: Row label: the order in which a byte's bits are sent */ ReceiveTr::tr(
                                       "Sent in that order");
        drawing.add(Label{elided(written, {}, left - 6), {3, writtenY}, {}, Ink::Muted, Align::Left});
        drawing.add(Label{elided(sent, {}, left - 6), {3, sentY}, {}, Ink::Muted, Align::Left});
        for (std::size_t place = 0; place < 8; ++place) {
            const std::size_t index = 8 * byte + place;
            const bool flipped = reception.error[index];
            const bool pointed = frame.pointed == Target::bit(index);
            const QRectF box =
                boxAround({left + pitch_ * (static_cast<double>(place) + 0.5), sentY}, pitch_ - 4, 30);
            drawing.add(Label{digitText(value[place]), {box.center().x(), writtenY}, {17, Face::Mono}, ink});
            drawing.add(Shape{box, 5, flipped ? Ink::Error : Ink::None, pointed ? Ink::Accent : Ink::Border,
                              pointed ? 2.5 : 1.0});
            drawing.add(Label{digitText(reception.received[index]), box.center(),
                              FontSpec{21, Face::Mono, flipped}, flipped ? Ink::Paper : ink});
            drawing.hitRegions.push_back({box.adjusted(-2, -4, 2, 4), Target::bit(index)});
        }
        return drawing;
    }

private:
    static constexpr double minNameWidth = 130;
    static constexpr double maxNameWidth = 190;
    static constexpr double writtenY = 11;
    static constexpr double sentY = 40;

    ByteFrame frame_;
    std::size_t chosen_;
    double width_;
    double pitch_;
};

}  // namespace

FigureMaker byteFigure(ByteFrame frame, std::size_t chosen) {
    return figureMaker<ByteFigure>(std::move(frame), chosen);
}

}  // namespace crclab
