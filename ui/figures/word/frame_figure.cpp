#include "ui/figures/word/frame_figure.h"

#include <algorithm>
#include <cmath>

#include "ui/model/language/language.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/model_text.h"
#include "ui/render/drawing/paragraph.h"

namespace crclab {
namespace {

class FrameFigure : public Figure {
public:
    FrameFigure(ByteFrame frame, std::size_t chosen, QSizeF panel) : frame_(std::move(frame)) {
        const double width = panel.width() - 2 * margin;
        const double height = panel.height() - margin;
        columns_ =
            std::min<std::size_t>(frame_.size(), width >= 16 * minPitch && frame_.size() > 16 ? 16 : 8);
        const auto fittingLines =
            static_cast<std::size_t>(std::max(2.0, height / (nameHeight + minPitch * flatness)));
        chooseBytes(std::max(fittingLines * columns_, frame_.model().width() / 8 + 4), chosen);
        const double lines = std::ceil(static_cast<double>(bytes_.size()) / static_cast<double>(columns_));
        pitch_ = std::clamp(
            std::min(width / static_cast<double>(columns_), (height / lines - nameHeight) / flatness),
            minPitch, maxPitch);
        size_ = {pitch_ * static_cast<double>(columns_) + 2 * margin,
                 lines * (nameHeight + pitch_ * flatness) + margin};
    }

    QSizeF size() const override { return size_; }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        for (std::size_t place = 0; place < bytes_.size(); ++place) {
            if (const std::optional<std::size_t> byte = bytes_[place]) {
                drawByte(drawing, *byte, boxOf(place), frame);
                drawName(drawing, place, frame.visible);
            } else {
                drawing.addVisible({QStringLiteral("…"), boxOf(place).center(), {18}, Ink::Muted},
                                   frame.visible);
            }
        }
        return drawing;
    }

private:
    static constexpr double margin = 8;
    static constexpr double minPitch = 38;
    static constexpr double maxPitch = 76;
    static constexpr double flatness = 0.86;  // a cell's height over its width
    static constexpr double nameHeight = 22;
    static constexpr FontSpec nameFont{14};

    void chooseBytes(std::size_t capacity, std::size_t chosen) {
        const std::size_t data = frame_.size() - frame_.model().width() / 8;
        // Two places are kept for the signs of what is left out.
        const std::size_t run = frame_.size() <= capacity ? data : capacity - (frame_.size() - data) - 2;
        const std::size_t first = chosen < data ? std::min(chosen / run * run, data - run) : 0;
        if (first > 0) {
            bytes_.emplace_back();
        }
        for (std::size_t byte = first; byte < first + run; ++byte) {
            bytes_.emplace_back(byte);
        }
        if (first + run < data) {
            bytes_.emplace_back();
        }
        for (std::size_t byte = data; byte < frame_.size(); ++byte) {
            bytes_.emplace_back(byte);
        }
    }

    QRectF boxOf(std::size_t place) const {
        const std::size_t line = place / columns_;
        return QRectF(margin + pitch_ * static_cast<double>(place % columns_),
                      nameHeight + static_cast<double>(line) * (nameHeight + pitch_ * flatness), pitch_,
                      pitch_ * flatness)
            .adjusted(2, 2, -2, -2);
    }

    QString fieldOf(std::size_t byte) const {
        if (frame_.isCrc(byte)) {
            return QStringLiteral("CRC");
        }
        std::size_t end = 0;
        for (const FrameField& field : frame_.fields) {
            end += field.bits;
            if (8 * byte < end) {
                return field.name;
            }
        }
        //: Label over the bytes of a frame that its CRC covers
        return Tr::tr("data");
    }

    /// A field is named over its first byte in each line.
    void drawName(Drawing& drawing, std::size_t place, const QRectF& visible) const {
        const QString name = fieldOf(bytes_[place].value_or(0));
        const auto isOfField = [&](std::size_t other) {
            return other < bytes_.size() && other / columns_ == place / columns_ && bytes_[other] &&
                   fieldOf(bytes_[other].value_or(0)) == name;
        };
        if (place > 0 && isOfField(place - 1)) {
            return;
        }
        std::size_t last = place;
        while (isOfField(last + 1)) {
            ++last;
        }
        const QRectF run = boxOf(place).united(boxOf(last));
        const Ink ink = frame_.isCrc(bytes_[place].value_or(0)) ? Ink::Remainder : Ink::Muted;
        drawing.addVisible(
            {elided(name, nameFont, run.width()), {run.left(), run.top() - 12}, nameFont, ink, Align::Left},
            visible);
    }

    void drawByte(Drawing& drawing, std::size_t byte, const QRectF& box, const Frame& frame) const {
        const bool damaged = frame_.isDamaged(byte);
        const bool pointed =
            frame.pointed && frame.pointed->kind == Target::Kind::Bit && frame.pointed->index / 8 == byte;
        const bool entering = frame.moment.step > 0 && (frame.moment.step - 1) / 8 == byte;
        const Ink ink = frame_.isCrc(byte) ? Ink::Remainder : Ink::Message;
        const Ink tint = frame_.isCrc(byte) ? Ink::RemainderTint : Ink::None;
        drawing.add(Shape{box, 6, damaged ? Ink::Error : tint, Ink::Border, 1});
        if (pointed || entering) {
            drawing.add(Shape{box.adjusted(-1, -1, 1, 1), 6, Ink::None, Ink::Accent, 3});
        }
        drawing.addVisible(
            {hexText(frame_.valueOf(byte)), box.center(),
             FontSpec{std::floor(pitch_ * 0.44), Face::Mono, damaged}, damaged ? Ink::Paper : ink},
            frame.visible);
        drawing.hitRegions.push_back({box, Target::bit(8 * byte)});
    }

    ByteFrame frame_;
    std::vector<std::optional<std::size_t>> bytes_;  // unset where some are left out
    std::size_t columns_ = 1;
    double pitch_ = minPitch;
    QSizeF size_;
};

}  // namespace

FigureMaker frameFigure(ByteFrame frame, std::size_t chosen) {
    return figureMaker<FrameFigure>(std::move(frame), chosen);
}

}  // namespace crclab
