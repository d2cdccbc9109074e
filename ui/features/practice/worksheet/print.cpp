#include "ui/features/practice/worksheet/print.h"

#include <algorithm>
#include <cmath>

#include "ui/render/drawing/painter.h"
#include "ui/render/drawing/paragraph.h"

namespace crclab {

void PrintBlock::write(const QString& text, const FontSpec& font, Ink ink) {
    Drawing drawing;
    for (const QString& line : wrapped(text, font, width)) {
        drawing.add(Label{line, {0, height + 0.7 * font.size}, font, ink, Align::Left});
        height += 1.4 * font.size;
    }
    add(std::move(drawing));
}

void PrintBlock::show(const Figure& figure, Moment moment, double scale) {
    const QSizeF size = figure.size();
    scale = std::min(scale, width / size.width());
    pieces.push_back(
        {figure.draw({moment, {{}, size}}), {(width - size.width() * scale) / 2, height + 5}, scale});
    height += size.height() * scale + 10;
}

void PrintBlock::addSquares(double side, std::size_t rows) {
    const auto columns = static_cast<std::size_t>(width / side + 0.01);
    const QRectF box(0, height + 6, side * static_cast<double>(columns), side * static_cast<double>(rows));
    Drawing drawing;
    for (std::size_t line = 0; line <= std::max(columns, rows); ++line) {
        const double along = side * static_cast<double>(line);
        if (line <= columns) {
            drawing.add(Stroke{{{along, box.top()}, {along, box.bottom()}}, Ink::Border, 0.7});
        }
        if (line <= rows) {
            drawing.add(Stroke{{{0, box.top() + along}, {box.right(), box.top() + along}}, Ink::Border, 0.7});
        }
    }
    add(std::move(drawing));
    height = box.bottom();
}

void PrintBlock::addBlank(const QString& caption) {
    height += 14;
    write(caption, {14});
    const double left = widthOf(caption, {14}) + 8;
    add({{Stroke{{{left, height - 3}, {std::min(width, left + 420), height - 3}}, Ink::Line, 0.8}}, {}});
}

void PrintBlock::add(PrintBlock other, QPointF origin) {
    for (Piece& piece : other.pieces) {
        piece.origin += origin;
        pieces.push_back(std::move(piece));
    }
    height = std::max(height, origin.y() + other.height);
}

std::vector<PrintedPage> printedPages(std::vector<PrintBlock> pages) {
    std::vector<PrintedPage> printed;
    printed.reserve(pages.size());
    for (PrintBlock& page : pages) {
        printed.emplace_back([pieces = std::move(page.pieces)](QPainter& painter) {
            for (const PrintBlock::Piece& piece : pieces) {
                painter.save();
                painter.translate(piece.origin * pointsPerUnit);
                painter.scale(piece.scale * pointsPerUnit, piece.scale * pointsPerUnit);
                paint(painter, piece.drawing, Theme::light(), {}, 1);
                painter.restore();
            }
        });
    }
    return printed;
}

}  // namespace crclab
