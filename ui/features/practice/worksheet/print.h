#pragma once

#include <QPainter>

#include <vector>

#include "ui/render/export/paper.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// The size of a figure unit on paper, chosen so that ordinary text is 10 points high.
inline constexpr double pointsPerUnit = 0.72;

/// A printed page, or part of one, that grows downwards as content is added.
struct PrintBlock {
    struct Piece {
        Drawing drawing;
        QPointF origin;
        double scale = 1;
    };

    /// Adds text, wrapped to the width.
    void write(const QString& text, const FontSpec& font, Ink ink = Ink::Text);
    /// Adds a figure, centred and scaled down to fit the width.
    void show(const Figure& figure, Moment moment, double scale);
    /// Adds squared paper, as many squares wide as fit.
    void addSquares(double side, std::size_t rows);
    /// Adds a caption, followed by a line to write on.
    void addBlank(const QString& caption);
    void add(PrintBlock other, QPointF origin);
    void add(Drawing drawing) { pieces.push_back({std::move(drawing), {}}); }

    double width = 0;
    double height = 0;
    std::vector<Piece> pieces{};
};

std::vector<PrintedPage> printedPages(std::vector<PrintBlock> pages);

}  // namespace crclab
