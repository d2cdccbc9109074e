#include "ui/figures/word/stage_figure.h"

#include <array>
#include <utility>

#include "core/notation/write.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/model_text.h"
#include "ui/model/text/names.h"
#include "ui/render/drawing/band.h"
#include "ui/render/figure/magnified_figure.h"

namespace crclab {
namespace {

constexpr std::size_t stageCount = 7;
constexpr double stageBoxHeight = 44;
constexpr double upperY = 62;
constexpr double lowerY = 87;
constexpr std::size_t stagesPerRow = 4;
constexpr double stageRowPitch = 62;

/// The first of textFor(maxCount), textFor(maxCount - 1), … that is no wider than `width`.
QString fittingText(std::size_t maxCount, const FontSpec& font, double width,
                    const std::function<QString(std::size_t)>& textFor) {
    while (maxCount > 1 && widthOf(textFor(maxCount), font) > width) {
        --maxCount;
    }
    return textFor(maxCount);
}

QString brief(const Bits& value, bool asBytes, std::size_t budget) {
    return asBytes ? qString(writeHexBytes(value, budget))
                   : qString(writeDigits(value, BitOrder::HighFirst, 4 * budget));
}

/// Every box has room for the longest name beside its switch.
double minStagePitch() {
    double pitch = 156;
    for (std::size_t index = 0; index < stageCount; ++index) {
        pitch = std::max(pitch, widthOf(nameOf(static_cast<ModelStage>(index)), {minFontSize}) + 46);
    }
    return pitch;
}

class StageFigure : public Figure {
public:
    StageFigure(std::shared_ptr<const StagedMessage> staged, std::size_t perRow, QSizeF panel)
        : staged_(std::move(staged)),
          perRow_(perRow),
          width_(std::max(panel.width(), minStagePitch() * static_cast<double>(perRow))) {
        for (std::size_t index = 0; index < stageCount; ++index) {
            values_[index] = staged_->valueAfter(static_cast<ModelStage>(index));
            texts_[index] = boxText(static_cast<ModelStage>(index));
        }
    }

    QSizeF size() const override { return {width_, stageFigureHeight + drop_}; }

    QPointF follow(std::size_t step, QSizeF view) const override {
        return {boxes_.centre(static_cast<std::size_t>(staged_->stageAt(step)) % perRow_) - view.width() / 2,
                0};
    }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        const Band across{std::max(0.0, frame.visible.left()), std::min(width_, frame.visible.right())};
        const Range shown =
            Band{across.low + boxes_.pitch - 8, across.high - boxes_.pitch + 8}.cells(boxes_, {0, perRow_});
        for (std::size_t index = 0; index < stageCount; ++index) {
            if (shown.contains(index % perRow_)) {
                drawBox(drawing, static_cast<ModelStage>(index), frame);
            }
        }
        Drawing bits;
        const ModelStage stage = staged_->stageAt(frame.moment.step);
        if (switchOf(stage) != nullptr) {
            drawChange(bits, stage, frame.moment, across);
        } else {
            drawFields(bits, stage == ModelStage::Wire ? frame.moment.eased(0, 0.6) : 0, across);
        }
        drawing.append(std::move(bits), {0, drop_}, {{}, size()});
        return drawing;
    }

private:
    static constexpr FontSpec valueFont{17, Face::Mono, true};

    double rowTop(std::size_t stage) const {
        const std::size_t row = stage / perRow_;
        return stageRowPitch * static_cast<double>(row);
    }

    const Bits& valueOf(ModelStage stage) const { return values_[static_cast<std::size_t>(stage)]; }

    QString boxText(ModelStage stage) const {
        const double room = boxes_.pitch - 30;
        if (stage <= ModelStage::ReflectIn || stage == ModelStage::Wire) {
            const bool bytes = stage == ModelStage::Wire ? staged_->endsInBytes() : staged_->isBytes;
            return fittingText(8, valueFont, room,
                               [&](std::size_t budget) { return brief(valueOf(stage), bytes, budget); });
        }
        const QString hex = hexText(stage == ModelStage::Init ? staged_->applied().init : valueOf(stage));
        return fittingText(static_cast<std::size_t>(hex.size()), {minFontSize, Face::Mono, true}, room,
                           [&hex](std::size_t count) {
                               return static_cast<qsizetype>(count) < hex.size()
                                          ? hex.left(static_cast<qsizetype>(count)) + u'…'
                                          : hex;
                           });
    }

    void drawBox(Drawing& drawing, ModelStage stage, const Frame& frame) const {
        const auto index = static_cast<std::size_t>(stage);
        const QRectF box(boxes_.edge(index % perRow_) + 8, 2 + rowTop(index), boxes_.pitch - 16,
                         stageBoxHeight);
        const bool current = staged_->stageAt(frame.moment.step) == stage;
        const bool switchable = switchOf(stage) != nullptr && staged_->has(stage);
        const bool applied = staged_->applies(stage);
        const Ink rest = current ? Ink::AccentTint : Ink::None;
        drawing.add(Shape{box, 6, frame.pointed == Target::word(index) ? Ink::Highlight : rest,
                          current ? Ink::Accent : Ink::Line, current ? 2.0 : 1.0, 1, !applied});
        if (index % perRow_ > 0) {
            drawing.add(
                Stroke{QPolygonF{{box.left() - 15, box.center().y()}, {box.left() - 1, box.center().y()}},
                       Ink::Line, 1.4, 7});
        }

        const Label name{nameOf(stage), QPointF(box.center().x() + (switchable ? 10 : 0), box.top() + 12),
                         FontSpec{minFontSize}, applied ? Ink::Text : Ink::Muted};
        if (switchable) {
            const QRectF tick = boxAround({name.bounds().left() - 13, name.anchor.y()}, 13, 13);
            drawing.add(
                Shape{tick, 3, applied ? Ink::Accent : Ink::None, applied ? Ink::Accent : Ink::Line, 1.4});
            drawing.add(Stroke{QPolygonF{tick.center() + QPointF(-3.5, 0), tick.center() + QPointF(-1, 3),
                                         tick.center() + QPointF(3.5, -3)},
                               Ink::Paper, 2, 0, applied ? 1.0 : 0.0});
            drawing.hitRegions.push_back({box, Target::word(index)});
        }
        drawing.add(name);

        const std::size_t done = frame.moment.step - (frame.moment.atRest() ? 0 : 1);
        const QString text = done < staged_->stepOf(stage) ? QStringLiteral("?") : texts_[index];
        FontSpec font = valueFont.withBold(applied);
        font.size = std::clamp(std::floor((box.width() - 10) / widthOf(text, {1, Face::Mono})), minFontSize,
                               font.size);
        const Ink ink = stage <= ModelStage::ReflectIn ? Ink::Message : Ink::Remainder;
        drawing.add(Label{text, {box.center().x(), box.top() + 32}, font, applied ? ink : Ink::Muted});
    }

    /// The bits before the stage, above the bits after it. Reflected bits move to their new places.
    void drawChange(Drawing& drawing, ModelStage stage, Moment moment, const Band& across) const {
        constexpr double byteGap = 9;
        const Bits& after = valueOf(stage);
        const Bits& before = valueOf(static_cast<ModelStage>(static_cast<int>(stage) - 1));
        const bool mirrored =
            staged_->applies(stage) && (stage == ModelStage::ReflectIn || stage == ModelStage::ReflectOut);
        //: Row label: the bits before this stage
        const double names =
            std::max(widthOf(Tr::tr("before"), {}), widthOf(
                                                        //: Row label: the bits after this stage
                                                        Tr::tr("after"), {})) +
            22;
        const double room = across.high - across.low - names - 24;
        const double pitch = std::clamp(room / static_cast<double>(after.size()) - byteGap / 8,
                                        stage < ModelStage::Division ? 13 : 8.5, 18.0);
        const std::size_t count =
            std::min(after.size(), static_cast<std::size_t>(room / (8 * pitch + byteGap) + 0.01) * 8 +
                                       (stage < ModelStage::Division ? 0 : 7));
        const auto offsetOf = [&](std::size_t index) {
            const std::size_t bytes = index / 8;
            return (static_cast<double>(index) + 0.5) * pitch + static_cast<double>(bytes) * byteGap;
        };
        const double left = across.low + names + std::max(0.0, room - offsetOf(count)) / 2;
        const FontSpec font{std::clamp(std::floor(pitch * 1.45), minFontSize, 19.0), Face::Mono};
        const Ink ink = stage < ModelStage::Division ? Ink::Message : Ink::Remainder;
        drawing.add(Label{Tr::tr("before"), {left - 12, upperY}, {}, Ink::Muted, Align::Right});
        drawing.add(Label{Tr::tr("after"), {left - 12, lowerY}, {}, Ink::Muted, Align::Right});
        const double part = moment.eased(0.1, 0.9);
        for (std::size_t index = 0; index < count; ++index) {
            const bool was = index < before.size() && before[index];
            const std::size_t mirror = stage == ModelStage::ReflectIn ? index ^ 7 : after.size() - 1 - index;
            const QPointF to(left + offsetOf(index), lowerY);
            const QPointF from(left + offsetOf(mirrored ? std::min(mirror, count - 1) : index), upperY);
            const bool inverted = !mirrored && was != after[index] && part > 0.5;
            drawing.add(Label{digitText(was), {to.x(), upperY}, font, Ink::Muted});
            drawing.add(Label{digitText(mirrored || part > 0.5 ? after[index] : was), between(from, to, part),
                              font.withBold(mirrored || inverted), ink, Align::Centre, 4 * part});
            if (inverted && moment.atRest()) {
                drawing.add(
                    Stroke{{to + QPointF(-pitch * 0.3, 11), to + QPointF(pitch * 0.3, 11)}, ink, 1.5});
            }
        }
        if (count < after.size()) {
            drawing.add(Label{QStringLiteral("…"), {left + offsetOf(count), lowerY}, font, Ink::Muted});
        }
    }

    /// The frame as labelled fields. The CRC fades in as `sent` goes from 0 to 1.
    void drawFields(Drawing& drawing, double sent, const Band& across) const {
        constexpr double gap = 16;
        constexpr std::size_t maxUncutBits = 16;  // bits; an ellipsis would save nothing
        constexpr FontSpec nameFont{minFontSize};
        const FontSpec font{16, Face::Mono};
        std::vector<FrameField> fields = staged_->fields;
        // Where the names would leave no room for the CRC, the message is one field.
        double needed = widthOf(brief(valueOf(ModelStage::Wire), staged_->endsInBytes(), 8), font) + gap;
        for (const FrameField& field : fields) {
            needed += std::max(widthOf(field.name, nameFont), widthOf(QStringLiteral("00 …"), font)) + gap;
        }
        if (fields.empty() || needed > across.high - across.low) {
            fields = {{nameOf(ModelStage::Input), staged_->typed.size()}};
        }
        // The label gives the CRC's value only once it is sent, and only if the sent bits differ.
        const Bits& number = valueOf(ModelStage::XorOut);
        const QString crcName =
            number != valueOf(ModelStage::Wire) && sent > 0
                ? /*: %1 is the CRC in hex. Label above the CRC in the order in which it is sent */ Tr::tr(
                      "CRC 0x%1, as sent")
                      .arg(hexText(number))
                : QStringLiteral("CRC");
        std::vector<std::pair<QString, QString>> pieces;
        double width = 0;
        for (std::size_t budget = 40;
             budget >= 1 && (pieces.empty() || width > across.high - across.low - 12); --budget) {
            pieces.clear();
            std::size_t first = 0;
            for (const FrameField& field : fields) {
                const bool bytes = staged_->isBytes && first % 8 == 0 && field.bits % 8 == 0;
                pieces.emplace_back(
                    field.name,
                    brief(staged_->typed.slice(std::exchange(first, first + field.bits), field.bits), bytes,
                          bytes && field.bits <= maxUncutBits ? field.bits / 8 : budget));
            }
            pieces.emplace_back(crcName, brief(valueOf(ModelStage::Wire), staged_->endsInBytes(),
                                               std::max<std::size_t>(budget, 8)));
            width = 0;
            for (const auto& [name, text] : pieces) {
                width += std::max(widthOf(name, nameFont), widthOf(text, font)) + gap;
            }
        }
        double x = std::max(across.low, (across.low + across.high - width) / 2);
        for (const auto& [name, text] : pieces) {
            const bool crc = &name == &pieces.back().first;
            const double extent = std::max(widthOf(name, nameFont), widthOf(text, font)) + gap;
            const double centre = x + extent / 2;
            const double opacity = across.opacity(centre, extent - gap);
            drawing.add(Shape{boxAround({centre, lowerY - 1}, extent - 5, 24), 5,
                              crc ? Ink::RemainderTint : Ink::AccentTint, Ink::None, 0, opacity});
            drawing.add(Label{name, {centre, upperY}, nameFont, Ink::Muted, Align::Centre, opacity});
            drawing.add(Label{text, QPointF(centre, lowerY - 1), font.withBold(crc),
                              crc ? Ink::Remainder : Ink::Message, Align::Centre,
                              opacity * (crc ? sent : 1)});
            x += extent;
        }
    }

    std::shared_ptr<const StagedMessage> staged_;
    std::size_t perRow_;
    // How far extra rows of stages push the bits down.
    double drop_ = perRow_ < stageCount ? rowTop(stageCount - 1) + 10 : 0;

    double width_;
    Grid boxes_{0, width_ / static_cast<double>(perRow_)};
    std::array<Bits, stageCount> values_;
    std::array<QString, stageCount> texts_;
};

}  // namespace

FigureMaker stageFigure(std::shared_ptr<const StagedMessage> staged) {
    return figureMaker<StageFigure>(std::move(staged), stageCount);
}

FigureMaker largeStageFigure(std::shared_ptr<const StagedMessage> staged) {
    const QSizeF needed(minStagePitch() * stagesPerRow, stageFigureHeight + stageRowPitch + 20);
    const auto make = [staged = std::move(staged), needed](QSizeF panel) {
        const bool upright = panel.width() < needed.width() - 1 && panel.height() > 2 * needed.height();
        return std::make_unique<StageFigure>(staged, upright ? 2 : stagesPerRow, panel);
    };
    return magnified(make, needed);
}

}  // namespace crclab
