#include "ui/render/drawing/painter.h"

#include <QLineF>
#include <QPaintEngine>

#include <algorithm>
#include <cmath>

#include "ui/render/drawing/stamp.h"

namespace crclab {
namespace {

constexpr double digitHeight = 0.73;  // of the font size

bool isSymbol(const QString& text) {
    if (text.isEmpty()) {
        return false;
    }
    return text.size() == 1 ? text[0].isDigit()
                            : text.size() <= 4 && text.back().category() == QChar::Number_Other;
}

class MarkPainter {
public:
    MarkPainter(QPainter& painter, const Theme& theme, QPointF origin, double scale)
        : painter_(painter), stamper_(painter), theme_(theme), origin_(origin), scale_(scale) {}

    void operator()(const Label& label) {
        const int size = std::max(1, static_cast<int>(label.font.size * scale_ + 0.25));
        const TextRun& text = typeset(label.text, label.font.face, size, label.font.bold);
        const QPointF anchor = map(label.anchor);
        const QPointF start(snap(anchor.x() - text.width * static_cast<int>(label.align) / 2),
                            snap(anchor.y() + size * digitHeight / 2));
        const QColor ink = colour(label.ink, label.opacity);
        if (textEngine_ != nullptr) {
            textEngine_->writeLabel(label.text, text, start, ink);
            return;
        }
        const auto write = [&](QPainter& painter) {
            painter.setPen(ink);
            for (const TextRun::Piece& piece : text.pieces) {
                if (!raster_) {  // a document keeps text that can be searched and edited
                    painter.setFont(piece.font);
                    painter.drawText(start + piece.origin, piece.text);
                    continue;
                }
                for (const QGlyphRun& glyphs : piece.glyphs) {
                    painter.drawGlyphRun(start, glyphs);
                }
            }
        };
        // Cache digits and terms, which repeat often. Neither descends further than a subscript.
        if (label.opacity >= 1 && isSymbol(label.text)) {
            const QRectF bounds(start.x(), start.y() - size * (label.text.size() == 1 ? 0.8 : 1),
                                std::ceil(text.width), size * (label.text.size() == 1 ? 0.85 : 1.3));
            stamper_.stamp(bounds, {3, static_cast<double>(text.serial), code(ink)}, std::cref(write));
        } else {
            write(painter_);
        }
    }

    void operator()(const Stroke& stroke) {
        if (stroke.style != StrokeStyle::Crisp) {
            paintCurve(stroke);
            return;
        }
        const QColor ink = colour(stroke.ink, stroke.opacity);
        const double width = lineWidth(stroke.width);
        QPolygonF points;
        for (const QPointF point : stroke.points) {
            points.append(snapLine(map(point), width));
        }
        if (stroke.arrow > 0 && points.size() > 1) {
            points.back() = paintHead({points.back(), points[points.size() - 2]}, stroke.arrow * scale_, ink);
        }
        for (qsizetype point = 1; point < points.size(); ++point) {
            paintSegment({points[point - 1], points[point]}, width, ink);
        }
    }

    void operator()(const Shape& shape) {
        const double width = shape.outline == Ink::None ? 0 : lineWidth(shape.width);
        const QRectF box(snapLine(map(shape.box.topLeft()), width),
                         QSizeF(snap(shape.box.width() * scale_), snap(shape.box.height() * scale_)));
        const QColor fill = colour(shape.fill, shape.opacity);
        const QColor outline = colour(shape.outline, shape.opacity);
        const double radius = shape.radius * scale_;
        const StampKey key{0,     box.width(), box.height(),  radius,
                           width, code(fill),  code(outline), shape.dashed ? 1.0 : 0.0};
        stamper_.stamp(box.adjusted(-width, -width, width, width), key, [&](QPainter& painter) {
            painter.setPen(width == 0 ? QPen(Qt::NoPen)
                                      : QPen(outline, width, shape.dashed ? Qt::DotLine : Qt::SolidLine));
            painter.setBrush(shape.fill == Ink::None ? QBrush() : QBrush(fill));
            painter.drawRoundedRect(box, radius, radius);
        });
    }

private:
    static double code(const QColor& colour) { return colour.rgba(); }
    QPointF map(QPointF point) const { return (point - origin_) * scale_; }
    double snap(double value) const { return std::floor(value * density_ + 0.5) / density_; }
    double lineWidth(double width) const { return std::max(1 / density_, snap(width * scale_ - 0.01)); }

    /// Puts both edges of a line of this width on pixel boundaries, so that it is sharp.
    QPointF snapLine(QPointF point, double width) const {
        return {snap(point.x() - width / 2) + width / 2, snap(point.y() - width / 2) + width / 2};
    }

    QColor colour(Ink ink, double opacity) const {
        QColor mixed = theme_[ink];
        opacity = ink == Ink::None ? 0 : opacity;
        if (opacity < 1) {
            mixed.setAlphaF(static_cast<float>(opacity));
        }
        return mixed;
    }

    void paintCurve(const Stroke& stroke) {
        QPen pen(colour(stroke.ink, stroke.opacity), stroke.width * scale_, Qt::SolidLine, Qt::RoundCap,
                 Qt::RoundJoin);
        if (stroke.style != StrokeStyle::Smooth) {
            pen.setDashPattern(stroke.style == StrokeStyle::Dashed ? QList{3.4, 1.8} : QList{1.4, 1.8});
            pen.setCapStyle(Qt::FlatCap);  // hundreds of round ends are slow to paint
            pen.setJoinStyle(Qt::BevelJoin);
        }
        QPolygonF points;
        for (const QPointF point : stroke.points) {
            points.append(map(point));
        }
        painter_.setPen(pen);
        if (stroke.fill != Ink::None) {
            painter_.setBrush(colour(stroke.fill, stroke.opacity));
            painter_.drawPolygon(points);
        } else if (raster_ && stroke.opacity >= 1) {
            paintInPieces(points, pen);
        } else {
            painter_.drawPolyline(points);
        }
    }

    /// Qt's time for an antialiased line grows with the square of its length within one row of pixels.
    void paintInPieces(const QPolygonF& points, QPen pen) {
        constexpr double pieceLength = 80;
        QPolygonF piece = points.mid(0, 1);
        double painted = 0;
        double room = pieceLength;
        const auto flush = [&] {
            if (pen.style() != Qt::SolidLine) {
                pen.setDashOffset(painted / pen.widthF());
                painter_.setPen(pen);
            }
            painter_.drawPolyline(piece);
            piece = {piece.back()};
            painted += pieceLength;
            room = pieceLength;
        };
        for (const QPointF point : points.mid(1)) {
            QLineF rest(piece.back(), point);
            while (rest.length() > room) {
                rest.setP1(rest.pointAt(room / rest.length()));
                piece.append(rest.p1());
                flush();
            }
            room -= rest.length();
            piece.append(point);
        }
        if (piece.size() > 1) {
            flush();
        }
    }

    /// `back` runs from the tip along the line. Returns where the line should now end.
    QPointF paintHead(const QLineF& back, double length, const QColor& ink) {
        if (back.length() == 0) {
            return back.p1();
        }
        const QPointF along = (back.p2() - back.p1()) * (std::min(length, back.length()) / back.length());
        const QPointF across(-along.y() * 0.52, along.x() * 0.52);
        const QPolygonF head{back.p1(), back.p1() + along + across, back.p1() + along - across};
        stamper_.stamp(head.boundingRect(), {1, along.x(), along.y(), code(ink)}, [&](QPainter& painter) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(ink);
            painter.drawConvexPolygon(head);
        });
        return back.p1() + along * 0.9;
    }

    void paintSegment(const QLineF& line, double width, const QColor& ink) {
        const double half = width / 2;
        const QRectF bounds = QRectF(line.p1(), line.p2()).normalized().adjusted(-half, -half, half, half);
        if (line.dx() == 0 || line.dy() == 0) {
            // A horizontal or vertical line has its edges on pixel boundaries, so a plain fill is enough.
            painter_.setRenderHint(QPainter::Antialiasing, false);
            painter_.fillRect(bounds, ink);
            painter_.setRenderHint(QPainter::Antialiasing);
            return;
        }
        stamper_.stamp(bounds, {2, line.dx(), line.dy(), width, code(ink)}, [&](QPainter& painter) {
            painter.setPen(QPen(ink, width, Qt::SolidLine, Qt::RoundCap));
            painter.drawLine(line);
        });
    }

    QPainter& painter_;
    Stamper stamper_;
    const Theme& theme_;
    QPointF origin_;
    double scale_;
    TextEngine* textEngine_ = dynamic_cast<TextEngine*>(painter_.paintEngine());
    bool raster_ = painter_.paintEngine()->type() == QPaintEngine::Raster;
    double density_ = raster_ ? painter_.deviceTransform().m11() : 20;  // device pixels per painter unit
};

}  // namespace

void paint(QPainter& painter, const Drawing& drawing, const Theme& theme, QPointF origin, double scale) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    MarkPainter markPainter(painter, theme, origin, scale);
    for (const Drawing::Mark& mark : drawing.marks) {
        std::visit(markPainter, mark);
    }
    painter.restore();
}

}  // namespace crclab
