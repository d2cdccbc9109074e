#include "ui/render/export/svg_canvas.h"

#include <QPaintEngine>
#include <QPainter>
#include <QRegularExpression>

#include "ui/render/drawing/painter.h"

namespace crclab {

class SvgCanvas::Engine : public QPaintEngine, public TextEngine {
public:
    struct Words {
        QString text;
        QPointF start;
        int size;
        double width;
    };

    explicit Engine(SvgShapes& shapes) : QPaintEngine(AllFeatures), shapes_(shapes) {}

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    // The pen and the brush are read from the painter, and figures hold no pictures.
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPixmap(const QRectF& /*target*/, const QPixmap& /*picture*/, const QRectF& /*source*/) override {
    }

    void drawPath(const QPainterPath& path) override { add(path, painter()->brush()); }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        QPainterPath path;
        path.addPolygon(QList<QPointF>(points, points + count));
        add(path, mode == PolylineMode ? QBrush() : painter()->brush());
    }

    void writeLabel(const QString& text, const TextRun& shaped, QPointF start, const QColor& ink) override {
        if (!shaped.pieces.empty()) {
            marks.push_back({shapes_.ofText(shaped, ink), start});
            words.push_back({text, start, shaped.pieces.front().font.pixelSize(), shaped.width});
        }
    }

    std::vector<Placed> marks;
    std::vector<Words> words;

private:
    void add(const QPainterPath& path, const QBrush& brush) {
        if (!path.isEmpty()) {
            const QPointF start = path.elementAt(0);
            marks.push_back({shapes_.ofPath(path.translated(-start), painter()->pen(), brush), start});
        }
    }

    SvgShapes& shapes_;
};

SvgCanvas::SvgCanvas(SvgShapes& shapes, QSize size)
    : PlainPaintDevice(size), shapes_(shapes), engine_(std::make_unique<Engine>(shapes)) {}

SvgCanvas::~SvgCanvas() = default;

QPaintEngine* SvgCanvas::paintEngine() const {
    return engine_.get();
}

const std::vector<SvgCanvas::Placed>& SvgCanvas::marks() const {
    return engine_->marks;
}

QByteArray SvgCanvas::document() const {
    static const QRegularExpression notInXml(QStringLiteral("[\\x00-\\x1F\\x{FFFE}\\x{FFFF}]"));
    QString svg = QStringLiteral(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="%1" height="%2" viewBox="0 0 %1 %2">
<title>CRC Lab</title>
)")
                      .arg(size().width())
                      .arg(size().height());
    svg += shapes_.definitions();
    for (const auto& [shape, place] : marks()) {
        svg += QStringLiteral("<use xlink:href=\"#s%1\" x=\"%2\" y=\"%3\"/>\n")
                   .arg(shape)
                   .arg(svgNumber(place.x()), svgNumber(place.y()));
    }
    svg += "<g font-family=\"sans-serif\" fill-opacity=\"0\">\n";
    for (const auto& [text, start, size, width] : engine_->words) {
        svg += QStringLiteral(R"(<text x="%1" y="%2" font-size="%3" textLength="%4">)")
                   .arg(svgNumber(start.x()), svgNumber(start.y()), svgNumber(size), svgNumber(width));
        svg += text.toHtmlEscaped().replace(notInXml, QStringLiteral(" ")) + "</text>\n";
    }
    return (svg + "</g>\n</svg>\n").toUtf8();
}

}  // namespace crclab
