#include "ui/figures/word/cell_figure.h"

#include <algorithm>
#include <cmath>

#include "ui/render/drawing/paragraph.h"

namespace crclab {
namespace {

class CellFigure : public Figure {
public:
    CellFigure(std::vector<CellRow> rows, QSizeF panel)
        : rows_(std::move(rows)), words_{panel.width() < phoneWidth ? 15.0 : 19.0} {
        std::size_t count = 1;
        qsizetype letters = 1;
        double nameWidth = 0;
        bool hasNotes = false;
        for (const CellRow& row : rows_) {
            count = std::max(count, row.cells.size());
            nameWidth = std::max(nameWidth, row.name.isEmpty() ? 0 : widthOf(row.name, words_) + margin);
            hasNotes = hasNotes || !row.note.isEmpty();
            for (const BoxedCell& cell : row.cells) {
                letters = std::max(letters, cell.text.size());
            }
        }
        const double shape = 0.5 + 0.36 * static_cast<double>(letters);  // a cell's width over its height
        noteWidth_ = hasNotes ? std::clamp(panel.width() * 0.3, minNoteWidth, maxNoteWidth) : 0;
        stacked_ = nameWidth + static_cast<double>(count) * goodSide * shape + noteWidth_ + 3 * margin >
                   panel.width();
        left_ += stacked_ ? 0 : nameWidth;
        noteWidth_ = stacked_ && hasNotes ? panel.width() - 2 * margin : noteWidth_;
        const double beside = stacked_ || noteWidth_ == 0 ? 0 : noteWidth_ + margin;
        const double room = panel.width() - left_ - beside - margin;
        perLine_ = std::clamp<std::size_t>(static_cast<std::size_t>(std::max(0.0, room) / (minSide * shape)),
                                           1, count);
        for (side_ = std::clamp(std::floor(room / static_cast<double>(perLine_) / shape), minSide, maxSide);
             side_ > minSide && topOf(rows_.size()) > panel.height();) {
            --side_;
        }
        pitch_ = side_ * shape;
        const double cells = left_ + pitch_ * static_cast<double>(perLine_);
        size_ = {
            stacked_ ? std::max({cells, noteWidth_ + margin, nameWidth}) + margin : cells + beside + margin,
            topOf(rows_.size())};
    }

    QSizeF size() const override { return size_; }

    bool isMirrored() const override {
        return std::ranges::any_of(rows_, [](const CellRow& row) {
            return row.cells.size() > 1 && row.cells[0].target && row.cells[1].target &&
                   row.cells[0].target->index > row.cells[1].target->index;
        });
    }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        for (std::size_t index = 0; index < rows_.size(); ++index) {
            const CellRow& row = rows_[index];
            const double top = topOf(index) + (stacked_ && !row.name.isEmpty() ? linePitch() : 0);
            for (std::size_t place = 0; place < row.cells.size(); ++place) {
                drawCell(drawing, row.cells[place], boxOf(row, top, place), frame);
            }
            const QRectF first = boxOf(row, top, 0);
            if (row.isResult) {
                const double y = topOf(index) - rowGap() / 2;
                drawing.add(
                    Stroke{{{left_, y}, {left_ + pitch_ * static_cast<double>(perLine_), y}}, Ink::Line, 2});
            }
            if (!row.name.isEmpty()) {
                drawing.addVisible({row.name,
                                    {margin, stacked_ ? top - linePitch() / 2 : first.center().y()},
                                    words_,
                                    Ink::Muted,
                                    Align::Left},
                                   frame.visible);
            }
            drawNote(drawing, row, stacked_ ? top + linesOf(row) * heightOfLine(row) : first.center().y(),
                     frame.visible);
        }
        return drawing;
    }

private:
    static constexpr double phoneWidth = 440;
    static constexpr double margin = 10;
    static constexpr double minSide = 36;
    static constexpr double goodSide = 50;
    static constexpr double maxSide = 76;
    static constexpr double minNoteWidth = 190;
    static constexpr double maxNoteWidth = 310;
    static constexpr double labelHeight = 26;

    double linePitch() const { return 1.35 * words_.size; }
    double rowGap() const { return stacked_ ? 6 : side_ * 0.25; }
    double linesOf(const CellRow& row) const {
        return std::ceil(static_cast<double>(row.cells.size()) / static_cast<double>(perLine_));
    }
    double heightOfLine(const CellRow& row) const {
        return side_ + (row.cells.empty() || row.cells.front().label.isEmpty() ? 0 : labelHeight);
    }

    double topOf(std::size_t index) const {
        double top = margin / 2;
        for (std::size_t earlier = 0; earlier < index; ++earlier) {
            const CellRow& row = rows_[earlier];
            const int textLines = (row.name.isEmpty() ? 0 : 1) + (noteWidth_ > 0 ? 1 : 0);
            top += linesOf(row) * heightOfLine(row) + rowGap() + (stacked_ ? textLines * linePitch() : 0);
        }
        return top;
    }

    QRectF boxOf(const CellRow& row, double top, std::size_t place) const {
        const std::size_t line = place / perLine_;
        const double inset = side_ * 0.05;
        return QRectF(left_ + pitch_ * static_cast<double>(place % perLine_),
                      top + static_cast<double>(line + 1) * heightOfLine(row) - side_, pitch_, side_)
            .adjusted(inset, inset, -inset, -inset);
    }

    void drawCell(Drawing& drawing, const BoxedCell& cell, const QRectF& box, const Frame& frame) const {
        const bool pointed = cell.target && frame.pointed == cell.target;
        const Ink edge = cell.target ? Ink::Line : Ink::Border;
        drawing.add(Shape{box, side_ * 0.13, cell.marked ? Ink::Error : Ink::None, edge, 1.3});
        if (pointed) {
            drawing.add(Shape{box.adjusted(-1, -1, 1, 1), side_ * 0.13, Ink::None, Ink::Accent, 3});
        }
        drawing.addVisible(
            {cell.text, box.center(), FontSpec{std::floor(side_ * 0.52), Face::Mono, cell.marked},
             cell.marked ? Ink::Paper : cell.ink},
            frame.visible);
        if (!cell.label.isEmpty()) {
            drawing.addVisible({cell.label,
                                {box.center().x(), box.top() - labelHeight / 2},
                                {std::clamp(std::floor(side_ * 0.34), minFontSize, 20.0)},
                                Ink::Muted},
                               frame.visible);
        }
        if (cell.target) {
            drawing.hitRegions.push_back({box.adjusted(-2, -2, 2, 2), *cell.target});
        }
    }

    /// A note beside the cells is centred on `y`, and one under them starts there.
    void drawNote(Drawing& drawing, const CellRow& row, double y, const QRectF& visible) const {
        if (row.note.isEmpty()) {
            return;
        }
        const FontSpec font = words_.withBold(row.noteInk != Ink::Muted);
        const QStringList lines =
            stacked_ ? QStringList{elided(row.note, font, noteWidth_)} : wrapped(row.note, font, noteWidth_);
        y += linePitch() * (stacked_ ? 0.5 : -0.5 * static_cast<double>(lines.size() - 1));
        for (const QString& line : lines) {
            drawing.addVisible({line,
                                {stacked_ ? margin : size_.width() - noteWidth_ - margin, y},
                                font,
                                row.noteInk,
                                Align::Left},
                               visible);
            y += linePitch();
        }
    }

    std::vector<CellRow> rows_;
    bool stacked_ = false;  // each name is above its cells, and each note below
    FontSpec words_;
    double left_ = margin;
    double noteWidth_ = 0;
    std::size_t perLine_ = 1;
    double side_ = minSide;
    double pitch_ = minSide;
    QSizeF size_;
};

}  // namespace

std::vector<BoxedCell> bitCells(const Bits& bits, BitOrder order,
                                const std::function<void(BoxedCell& cell, std::size_t index)>& decorate) {
    std::vector<BoxedCell> cells;
    for (std::size_t index = 0; index < bits.size(); ++index) {
        decorate(cells.emplace_back(BoxedCell{digitText(bits[index])}), index);
    }
    if (isLowFirst(order)) {
        std::ranges::reverse(cells);
    }
    return cells;
}

FigureMaker cellFigure(std::vector<CellRow> rows) {
    return figureMaker<CellFigure>(std::move(rows));
}

}  // namespace crclab
