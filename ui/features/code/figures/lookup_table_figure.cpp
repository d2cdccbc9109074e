#include "ui/features/code/figures/lookup_table_figure.h"

#include <cmath>

#include "ui/model/language/tr.h"
#include "ui/render/drawing/band.h"

namespace crclab {
namespace {

class LookupFigure : public Figure {
public:
    LookupFigure(SharedWalk walk, QSizeF panel) : walk_(std::move(walk)) {
        for (const std::uint64_t entry : walk_->run.table()) {
            texts_.append(qString(Bits::fromNumber(entry, walk_->run.routine().bits()).hex()));
        }
        const double letter = widthOf(digitText(false), {1, Face::Mono});
        const auto cell = (static_cast<double>(texts_.first().size()) + minGap) * letter;
        const double index = (2 + 1.5) * letter;
        const auto sizeFor = [&](std::size_t count) {
            return (panel.width() - 2 * margin) / (index + static_cast<double>(count) * cell);
        };
        while (perRow_ > 1 && sizeFor(perRow_) < minFontSize) {
            perRow_ /= 2;
        }
        const double lineCount = static_cast<double>(rowCount()) + 1;
        const double byHeight = (panel.height() - margin) / (lineCount * minLinePitch);
        // A table that must scroll anyway keeps a readable font size.
        const double wanted = byHeight >= minFontSize ? byHeight : scrollFontSize;
        font_.size = std::clamp(std::floor(std::min(sizeFor(perRow_), wanted)), minFontSize, maxFontSize);
        const double left = margin + index * font_.size;
        columns_ = {left, std::clamp((panel.width() - left - margin) / static_cast<double>(perRow_),
                                     cell * font_.size, 1.8 * cell * font_.size)};
        const double pitch = std::clamp((panel.height() - margin) / lineCount, font_.size * minLinePitch,
                                        font_.size * maxLinePitch);
        lines_ = {margin / 2 + pitch, pitch};
    }

    QSizeF size() const override {
        return {columns_.edge(perRow_) + margin, lines_.edge(rowCount()) + margin / 2};
    }
    bool fitsWell(QSizeF panel) const override { return perRow_ == maxPerRow && Figure::fitsWell(panel); }

    QPointF follow(std::size_t step, QSizeF view) const override {
        const std::size_t row = walk_->run.entryOf(walk_->run.placeOf(step).turn) / perRow_;
        return {0, std::round((lines_.centre(row) - view.height() / 2) / lines_.pitch) * lines_.pitch};
    }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        const RunPosition place = walk_->run.placeOf(frame.moment.step);
        const QRectF& view = frame.visible;
        const double top = std::max(0.0, view.top()) + lines_.origin;
        const QRectF under(view.left(), top - 2, view.width(), view.bottom() - top + 2);
        for (std::size_t column = 0; column < perRow_; ++column) {
            const QString offset =
                QString::number(column, hexRadix).toUpper().prepend(perRow_ == maxPerRow ? "" : "+");
            drawing.addVisible({offset, {columns_.centre(column), top - lines_.pitch / 2}, font_, Ink::Muted},
                               view);
        }
        const std::size_t active = place.line > 0 ? walk_->run.entryOf(place.turn) : SIZE_MAX;
        const Range rows = Band{top, view.bottom()}.cells(lines_, {0, rowCount()});
        for (std::size_t entry = rows.begin * perRow_; entry < rows.end * perRow_; ++entry) {
            if (entry % perRow_ == 0) {
                drawing.addVisible(
                    {qString(Bits::fromNumber(entry, byteBits).hex()),
                     QPointF(margin, lines_.centre(entry / perRow_)), font_, Ink::Muted, Align::Left},
                    under);
            }
            drawEntry(drawing, entry, entry == active, place, frame, under);
        }
        return drawing;
    }

private:
    static constexpr std::size_t maxPerRow = 16;
    static constexpr int hexRadix = 16;
    static constexpr double margin = 8;
    static constexpr double scrollFontSize = 15;
    static constexpr double maxFontSize = 24;
    static constexpr double minGap = 0.7;  // in character widths
    // In multiples of the font size.
    static constexpr double minLinePitch = 1.25;
    static constexpr double maxLinePitch = 1.8;

    std::size_t rowCount() const { return byteValues / perRow_; }

    void drawEntry(Drawing& drawing, std::size_t entry, bool isActive, RunPosition place, const Frame& frame,
                   const QRectF& room) const {
        const QPointF centre(columns_.centre(entry % perRow_), lines_.centre(entry / perRow_));
        const QRectF box = boxAround(centre, columns_.pitch - 1, lines_.pitch - 1);
        const double edgeFade = Band{room.top(), room.bottom()}.opacity(centre.y(), font_.size);
        if (edgeFade > 0) {
            drawing.hitRegions.push_back({box, Target::word(entry)});
        }
        Label label{texts_[static_cast<qsizetype>(entry)], centre, font_, Ink::Soft};
        const bool builds = walk_->run.part() == CodePart::Table;
        if (isActive) {
            const bool isTaken = place.line == walk_->run.stepsPerTurn();
            drawing.add(
                Shape{box, 4, isTaken ? Ink::Generator : Ink::GeneratorTint, Ink::Generator, 1, edgeFade});
            label.ink = isTaken ? Ink::Paper : Ink::Generator;
            label.font.bold = true;
            if (builds && !isTaken) {
                label.text = u'?';
            }
        } else if (frame.pointed == Target::word(entry)) {
            drawing.add(Shape{box, 4, Ink::Highlight, Ink::None, 0, edgeFade});
        } else if (builds) {
            label.ink = entry < place.turn ? Ink::Generator : Ink::Muted;
        }
        drawing.addVisible(std::move(label), room);
    }

    SharedWalk walk_;
    QStringList texts_;
    std::size_t perRow_ = maxPerRow;
    FontSpec font_{minFontSize, Face::Mono};
    Grid columns_;
    Grid lines_;
};

}  // namespace

FigureMaker lookupFigure(SharedWalk walk) {
    return figureMaker<LookupFigure>(std::move(walk));
}

}  // namespace crclab
