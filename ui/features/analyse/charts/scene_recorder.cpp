#include "ui/features/analyse/charts/scene_recorder.h"

#include <QGraphicsTextItem>
#include <QPaintEngine>
#include <QPainter>

#include <algorithm>
#include <optional>
#include <span>

#include "ui/render/drawing/plain_paint_device.h"

namespace crclab {
namespace {

Ink inkOf(const QColor& placeholder) {
    const auto ink = static_cast<Ink>(std::min(placeholder.red(), static_cast<int>(Ink::Count) - 1));
    return placeholderColour(ink) == placeholder ? ink : Ink::Line;
}

/// The part of `line` inside `box`, by Liang and Barsky's method.
std::optional<QLineF> clipped(const QLineF& line, const QRectF& box) {
    double from = 0;
    double to = 1;
    for (const auto& [towards, distance] : {std::pair(-line.dx(), line.x1() - box.left()),
                                            {line.dx(), box.right() - line.x1()},
                                            {-line.dy(), line.y1() - box.top()},
                                            {line.dy(), box.bottom() - line.y1()}}) {
        if (towards < 0) {
            from = std::max(from, distance / towards);
        } else if (towards > 0) {
            to = std::min(to, distance / towards);
        } else if (distance < 0) {
            return std::nullopt;
        }
    }
    return from < to ? std::optional(QLineF(line.pointAt(from), line.pointAt(to))) : std::nullopt;
}

/// Records the lines and small shapes of a chart. Lines are clipped; shapes are markers, and stay whole at
/// the plot's edge.
class RecordingEngine : public QPaintEngine {
public:
    RecordingEngine() : QPaintEngine(AllFeatures) {}

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    // Nothing to do: state comes from the painter, text from the scene's items, and there are no pixmaps.
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawTextItem(const QPointF& /*start*/, const QTextItem& /*text*/) override {}
    void drawPixmap(const QRectF& /*target*/, const QPixmap& /*picture*/, const QRectF& /*source*/) override {
    }

    using QPaintEngine::drawEllipse;
    using QPaintEngine::drawLines;
    using QPaintEngine::drawPolygon;
    using QPaintEngine::drawRects;

    void drawLines(const QLineF* lines, int count) override {
        for (const QLineF& line : std::span(lines, static_cast<std::size_t>(count))) {
            addLine({line.p1(), line.p2()});
        }
    }

    void drawPath(const QPainterPath& path) override {
        for (const QPolygonF& part : path.toSubpathPolygons()) {
            addLine(part);
        }
    }

    void drawEllipse(const QRectF& box) override { addShape(box, box.width() / 2); }

    void drawRects(const QRectF* boxes, int count) override {
        for (const QRectF& box : std::span(boxes, static_cast<std::size_t>(count))) {
            addShape(box, 0);
        }
    }

    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        QPolygonF corners(QList<QPointF>(points, points + count));
        if (mode == PolylineMode) {
            addLine(corners);
        } else if (count > 0) {
            corners.append(points[0]);
            drawing.add(Stroke{.points = painter()->transform().map(corners),
                               .ink = penInk(),
                               .width = painter()->pen().widthF(),
                               .style = StrokeStyle::Smooth,
                               .fill = brushInk()});
        }
    }

    Drawing drawing;

private:
    Ink penInk() const {
        return painter()->pen().style() == Qt::NoPen ? Ink::None : inkOf(painter()->pen().color());
    }
    Ink brushInk() const {
        return painter()->brush().style() == Qt::NoBrush ? Ink::None : inkOf(painter()->brush().color());
    }

    void addShape(const QRectF& box, double radius) {
        if (penInk() != Ink::None || brushInk() != Ink::None) {
            drawing.add(Shape{painter()->transform().mapRect(box), radius, brushInk(), penInk(),
                              painter()->pen().widthF()});
        }
    }

    void addLine(const QPolygonF& points) {
        const QTransform transform = painter()->transform();
        const bool clips = painter()->hasClipping();
        const QRectF clip = transform.mapRect(painter()->clipBoundingRect()).adjusted(-0.5, -0.5, 0.5, 0.5);
        for (qsizetype index = 1; index < points.size() && penInk() != Ink::None; ++index) {
            const QLineF line = transform.map(QLineF(points[index - 1], points[index]));
            if (const auto inside = clips ? clipped(line, clip) : line) {
                addSegment(*inside);
            }
        }
    }

    /// Qt Charts paints a solid curve piece by piece, and the pieces are joined again here.
    void addSegment(const QLineF& line) {
        const QPen& pen = painter()->pen();
        const StrokeStyle broken = pen.style() == Qt::DotLine ? StrokeStyle::Dotted : StrokeStyle::Dashed;
        const StrokeStyle style = pen.style() == Qt::SolidLine ? StrokeStyle::Crisp : broken;
        Stroke* last = drawing.marks.empty() ? nullptr : std::get_if<Stroke>(&drawing.marks.back());
        const bool continues = last != nullptr && last->ink == penInk() && last->width == pen.widthF() &&
                               last->fill == Ink::None && isSolid(last->style) == isSolid(style) &&
                               (last->points.back() - line.p1()).manhattanLength() < 1e-6;
        if (!continues) {
            drawing.add(
                Stroke{.points = {line.p1()}, .ink = penInk(), .width = pen.widthF(), .style = style});
            last = &std::get<Stroke>(drawing.marks.back());
        }
        const bool isVertical = std::abs(line.dx()) < 1e-6;
        const bool isHorizontal = std::abs(line.dy()) < 1e-6;
        const QPointF from = last->points.back();
        last->points.append({isVertical ? from.x() : line.x2(), isHorizontal ? from.y() : line.y2()});
        if (!isVertical && !isHorizontal && style == StrokeStyle::Crisp) {
            last->style = StrokeStyle::Smooth;
        }
    }

    static bool isSolid(StrokeStyle style) {
        return style == StrokeStyle::Crisp || style == StrokeStyle::Smooth;
    }
};

class RecordingDevice : public PlainPaintDevice {
public:
    RecordingDevice(QSize size, RecordingEngine& engine) : PlainPaintDevice(size), engine_(engine) {}

    QPaintEngine* paintEngine() const override { return &engine_; }

private:
    RecordingEngine& engine_;
};

}  // namespace

QColor placeholderColour(Ink ink) {
    return {static_cast<int>(ink), 0x5A, 0xA5};
}

Drawing recordScene(QGraphicsScene& scene) {
    const QRectF area = scene.sceneRect();
    RecordingEngine engine;
    RecordingDevice device(area.size().toSize(), engine);
    QPainter painter(&device);
    scene.render(&painter, area, area);
    painter.end();
    for (const QGraphicsItem* item : scene.items(Qt::AscendingOrder)) {
        const auto* text = qgraphicsitem_cast<const QGraphicsTextItem*>(item);
        if (text != nullptr && text->isVisible() && !text->toPlainText().isEmpty()) {
            engine.drawing.add(Label{text->toPlainText(), text->sceneBoundingRect().center(),
                                     FontSpec{static_cast<double>(text->font().pixelSize())},
                                     inkOf(text->defaultTextColor())});
        }
    }
    return std::move(engine.drawing);
}

}  // namespace crclab
