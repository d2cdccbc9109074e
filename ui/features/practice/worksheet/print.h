#pragma once

#include <QPainter>

#include <vector>

#include "ui/render/figure/figure.h"

namespace crclab {

/// A unit of a figure on paper, so that ordinary text is 10 points high.
inline constexpr double pointsPerUnit = 0.72;

/// Part of a printed page, or all of one, that grows downwards as things are put on it.
struct Print {
    struct Piece {
        Drawing drawing;
        QPointF origin;
        double scale = 1;
    };

    /// Wrapped to the width.
    void write(const QString& text, const Type& type, Ink ink = Ink::Text);
    /// Centred, and no wider than the print.
    void show(const Figure& figure, Moment moment, double scale);
    /// Squared paper, as wide as fits.
    void addSquares(double side, std::size_t rows);
    /// A caption, and a line to write on up to the right edge.
    void addBlank(const QString& caption);
    void add(Print other, QPointF origin);
    void add(Drawing drawing) { pieces.push_back({std::move(drawing), {}}); }

    double width = 0;
    double height = 0;
    std::vector<Piece> pieces{};
};

/// `painter` works in points.
void paintPrint(QPainter& painter, const Print& print);

}  // namespace crclab
