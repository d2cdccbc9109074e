#include <cmath>

#include "ui/features/code/figures/code_figures.h"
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
        const auto cell = (static_cast<double>(texts_.first().size()) + leastGap) * letter;
        const double index = (2 + 1.5) * letter;
        const auto sizeFor = [&](std::size_t count) {
            return (panel.width() - 2 * margin) / (index + static_cast<double>(count) * cell);
        };
        while (inARow_ > 1 && sizeFor(inARow_) < smallestType) {
            inARow_ /= 2;
        }
        const double lineCount = static_cast<double>(rowCount()) + 1;
        const double byHeight = (panel.height() - margin) / (lineCount * closestLines);
        // A table that must scroll anyway keeps a readable font size.
        const double wanted = byHeight >= smallestType ? byHeight : scrolledType;
        type_.size = std::clamp(std::floor(std::min(sizeFor(inARow_), wanted)), smallestType, largestType);
        const double left = margin + index * type_.size;
        columns_ = {left, std::clamp((panel.width() - left - margin) / static_cast<double>(inARow_),
                                     cell * type_.size, 1.8 * cell * type_.size)};
        const double pitch = std::clamp((panel.height() - margin) / lineCount, type_.size * closestLines,
                                        type_.size * widestLines);
        lines_ = {margin / 2 + pitch, pitch};
    }

    QSizeF size() const override {
        return {columns_.edge(inARow_) + margin, lines_.edge(rowCount()) + margin / 2};
    }
    bool suits(QSizeF panel) const override { return inARow_ == widestRow && Figure::suits(panel); }

    QPointF follow(std::size_t step, QSizeF view) const override {
        const std::size_t row = walk_->run.entryOf(walk_->run.placeOf(step).turn) / inARow_;
        return {0, std::round((lines_.centre(row) - view.height() / 2) / lines_.pitch) * lines_.pitch};
    }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        const RunPlace place = walk_->run.placeOf(frame.moment.step);
        const QRectF& view = frame.visible;
        const double top = std::max(0.0, view.top()) + lines_.origin;
        const QRectF under(view.left(), top - 2, view.width(), view.bottom() - top + 2);
        for (std::size_t column = 0; column < inARow_; ++column) {
            const QString offset =
                QString::number(column, hexRadix).toUpper().prepend(inARow_ == widestRow ? "" : "+");
            drawing.addInSight({offset, {columns_.centre(column), top - lines_.pitch / 2}, type_, Ink::Muted},
                               view);
        }
        const std::optional<std::size_t> active =
            place.line > 0 ? std::optional(walk_->run.entryOf(place.turn)) : std::nullopt;
        const Range rows = Band{top, view.bottom()}.cells(lines_, {0, rowCount()});
        for (std::size_t entry = rows.begin * inARow_; entry < rows.end * inARow_; ++entry) {
            if (entry % inARow_ == 0) {
                drawing.addInSight({qString(Bits::fromNumber(entry, byteBits).hex()),
                                    {margin, lines_.centre(entry / inARow_)},
                                    type_,
                                    Ink::Muted,
                                    Align::Left},
                                   under);
            }
            drawEntry(drawing, entry, entry == active, place, frame, under);
        }
        return drawing;
    }

private:
    static constexpr std::size_t widestRow = 16;
    static constexpr int hexRadix = 16;
    static constexpr double margin = 8;
    static constexpr double scrolledType = 15;
    static constexpr double largestType = 24;
    static constexpr double leastGap = 0.7;  // in character widths
    // In multiples of the font size.
    static constexpr double closestLines = 1.25;
    static constexpr double widestLines = 1.8;

    std::size_t rowCount() const { return byteValues / inARow_; }

    void drawEntry(Drawing& drawing, std::size_t entry, bool isActive, RunPlace place, const Frame& frame,
                   const QRectF& room) const {
        const QPointF centre(columns_.centre(entry % inARow_), lines_.centre(entry / inARow_));
        const QRectF box = boxAround(centre, columns_.pitch - 1, lines_.pitch - 1);
        const double inSight = Band{room.top(), room.bottom()}.opacity(centre.y(), type_.size);
        if (inSight > 0) {
            drawing.spots.push_back({box, Target::word(entry)});
        }
        Label label{texts_[static_cast<qsizetype>(entry)], centre, type_, Ink::Soft};
        const bool builds = walk_->run.part() == CodePart::Table;
        if (isActive) {
            const bool isTaken = place.line == walk_->run.stepsInATurn();
            drawing.add(
                Shape{box, 4, isTaken ? Ink::Generator : Ink::GeneratorTint, Ink::Generator, 1, inSight});
            label.ink = isTaken ? Ink::Paper : Ink::Generator;
            label.type.bold = true;
            if (builds && !isTaken) {
                label.text = u'?';
            }
        } else if (frame.pointed == Target::word(entry)) {
            drawing.add(Shape{box, 4, Ink::Highlight, Ink::None, 0, inSight});
        } else if (builds) {
            label.ink = entry < place.turn ? Ink::Generator : Ink::Muted;
        }
        drawing.addInSight(std::move(label), room);
    }

    SharedWalk walk_;
    QStringList texts_;
    std::size_t inARow_ = widestRow;
    Type type_{smallestType, Face::Mono};
    Grid columns_;
    Grid lines_;
};

}  // namespace

FigureMaker lookupFigure(SharedWalk walk) {
    return [walk = std::move(walk)](QSizeF panel) { return std::make_unique<LookupFigure>(walk, panel); };
}

}  // namespace crclab
