#include "ui/features/inspect/figures/crc_pair_figure.h"

#include <cmath>

#include "core/standard/routine.h"
#include "ui/features/inspect/figures/crc_ink.h"
#include "ui/features/inspect/model/inspect_tr.h"
#include "ui/features/inspect/model/item_text.h"
#include "ui/figures/word/bit_ink.h"
#include "ui/model/text/names.h"
#include "ui/render/drawing/paragraph.h"

namespace crclab {
namespace {

class CrcPairFigure : public Figure {
public:
    CrcPairFigure(SharedDetail detail, std::optional<std::uint64_t> chosen, QSizeF panel)
        : detail_(std::move(detail)),
          chosen_(chosen),
          //: Row label: the CRC stored in the file
          names_{InspectTr::tr("Stored"),
                 //: Row label: the CRC computed from the data
                 InspectTr::tr("Computed"),
                 //: Row label: the stored CRC XOR the computed CRC
                 InspectTr::tr("Difference")} {
        if (chosen_ && !detail_->shown.contains(*chosen_)) {
            chosen_.reset();
        }
        pitch_ = std::clamp((panel.height() - margin) / 3, minRowHeight, maxRowHeight);
        digits_.size = std::floor(
            std::clamp(std::min(pitch_ * 0.7, panel.width() / widthInDigits), minFontSize, maxFontSize));
        labels_.size = std::max(minFontSize, std::floor(digits_.size * 0.72));
        valueX_ = maxWidthOf(names_, labels_) + 2 * margin;
        size_ = {std::max(panel.width(), bitsX() + byteBits * bitPitch() + margin), 3 * pitch_ + margin};
    }

    QSizeF size() const override { return size_; }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        const FileItem& item = detail_->item;
        const QString none = QStringLiteral("–");
        const std::uint32_t difference = item.stored ^ item.computed;
        const auto result = [&](std::uint32_t crc) {
            return detail_->isHidden ? QStringLiteral("?") : crcText(crc);
        };
        const std::array values{item.hasStoredCrc() ? crcText(item.stored) : none,
                                item.isChecked() ? result(item.computed) : none,
                                item.isChecked() ? result(difference) : none};
        const std::array inks{crcInkOf(*detail_).text, Ink::Text,
                              item.hasWrongCrc() && !detail_->isHidden ? Ink::Error : Ink::Muted};
        for (std::size_t row = 0; row < values.size(); ++row) {
            drawing.addVisible({names_[row], {margin, rowY(row)}, labels_, Ink::Muted, Align::Left},
                               frame.visible);
            drawing.addVisible({values[row], {valueX_, rowY(row)}, digits_, inks[row], Align::Left},
                               frame.visible);
        }
        if (item.hasStoredCrc()) {
            addRemark(drawing, 0,
                      item.crcOrder() == ByteOrder::Big ? InspectTr::tr("stored high byte first")
                                                        : InspectTr::tr("stored low byte first"),
                      frame);
        }
        if (chosen_) {
            const double border = bitsX() - 1.5 * margin;
            drawing.add(
                Stroke{{{border, rowY(1) - pitch_ / 2}, {border, rowY(2) + pitch_ / 2}}, Ink::Line, 1});
            drawBits(drawing, frame);
        }
        return drawing;
    }

private:
    static constexpr double margin = 12;
    static constexpr double minRowHeight = 22;
    static constexpr double maxRowHeight = 40;
    static constexpr double maxFontSize = 24;
    static constexpr double widthInDigits = 26;  // of the whole figure

    double rowY(std::size_t row) const { return margin / 2 + (static_cast<double>(row) + 0.5) * pitch_; }
    double bitsX() const { return valueX_ + widthOf(crcText(0), digits_) + 3 * margin; }
    double bitPitch() const { return digits_.size * 1.35; }

    void addRemark(Drawing& drawing, std::size_t row, const QString& text, const Frame& frame) const {
        drawing.addVisible({elided(text, labels_, size_.width() - bitsX() - margin),
                            QPointF(bitsX(), rowY(row)), labels_, Ink::Muted, Align::Left},
                           frame.visible);
    }

    void drawBits(Drawing& drawing, const Frame& frame) const {
        const FileItem& item = detail_->item;
        const ItemField* field = detail_->fieldAt(*chosen_);
        addRemark(drawing, 1,
                  //: %1 is the byte's offset
                  listOfFacts({InspectTr::tr("Byte %1").arg(*chosen_ - item.bytes.offset),
                               field != nullptr ? nameOf(field->name, item) : QString(),
                               detail_->canFlip ? InspectTr::tr("click a bit to flip it") : QString()}),
                  frame);
        for (std::size_t index = 0; index < byteBits; ++index) {
            const BitPosition place{*chosen_, static_cast<unsigned>(byteBits - 1 - index)};
            const bool isWrong = detail_->isMarked(place);
            const QPointF centre(bitsX() + (static_cast<double>(index) + 0.5) * bitPitch(), rowY(2));
            const QRectF box = boxAround(centre, bitPitch() - 3, pitch_ - 2);
            if (detail_->canFlip) {
                drawing.add(Shape{box, 5, frame.pointed == Target::bit(index) ? Ink::Highlight : Ink::Paper,
                                  isWrong ? Ink::Error : Ink::Line, 1});
                drawing.hitRegions.push_back({box, Target::bit(index)});
            }
            drawing.addVisible({digitText((detail_->byteAt(*chosen_) >> place.bit & 1) != 0), centre, digits_,
                                isWrong ? Ink::Error : Ink::Message},
                               frame.visible);
            if (isWrong) {
                drawing.add(flipMark(centre, digits_.size));
            }
        }
    }

    SharedDetail detail_;
    std::optional<std::uint64_t> chosen_;
    std::array<QString, 3> names_;
    FontSpec digits_{minFontSize, Face::Mono};
    FontSpec labels_;
    double pitch_ = 0;
    double valueX_ = 0;
    QSizeF size_;
};

}  // namespace

FigureMaker crcPairFigure(SharedDetail detail, std::optional<std::uint64_t> chosen) {
    return figureMaker<CrcPairFigure>(std::move(detail), chosen);
}

}  // namespace crclab
