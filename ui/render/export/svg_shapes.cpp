#include "ui/render/export/svg_shapes.h"

#include <QRawFont>

#include <array>
#include <cmath>

namespace crclab {
namespace {

/// The font size at which glyph outlines are stored, with integer coordinates.
constexpr double outlineSize = 400;

QString pathData(const QPainterPath& path, bool wholeNumbers) {
    QString data;
    for (int index = 0; index < path.elementCount(); ++index) {
        const QPainterPath::Element element = path.elementAt(index);
        constexpr std::array commands{u'M', u'L', u'C', u' '};
        data += commands[static_cast<std::size_t>(element.type)];
        data += svgNumber(wholeNumbers ? std::round(element.x) : element.x) + u' ' +
                svgNumber(wholeNumbers ? std::round(element.y) : element.y);
    }
    return data;
}

QString paintAttributes(const char* part, const QColor& colour) {
    const QString solid = QStringLiteral(R"( %1="%2")").arg(part, colour.name());
    return colour.alpha() == 255
               ? solid
               : solid + QStringLiteral(R"( %1-opacity="%2")").arg(part, svgNumber(colour.alphaF()));
}

}  // namespace

QString svgNumber(double value) {
    return QString::number(std::round(value * 100) / 100 + 0.0, 'g', 9);
}

qsizetype SvgShapes::define(const QString& element) {
    auto found = byElement_.find(element);
    if (found == byElement_.end()) {
        found = byElement_.insert(element, elements_.size());
        elements_.append(element);
    }
    return *found;
}

qsizetype SvgShapes::ofPath(const QPainterPath& path, const QPen& pen, const QBrush& brush) {
    QString element = "path d=\"" + pathData(path, false) + u'"';
    element += brush.style() == Qt::NoBrush ? QStringLiteral(R"( fill="none")")
                                            : paintAttributes("fill", brush.color());
    if (pen.style() != Qt::NoPen) {
        element += paintAttributes("stroke", pen.color()) +
                   QStringLiteral(R"( stroke-width="%1" stroke-linecap="%2")")
                       .arg(svgNumber(pen.widthF()), pen.capStyle() == Qt::FlatCap ? "butt" : "round");
        if (pen.joinStyle() == Qt::RoundJoin) {
            element += QStringLiteral(R"( stroke-linejoin="round")");
        }
        if (const QList<qreal> dashes = pen.dashPattern(); dashes.size() >= 2) {
            element += QStringLiteral(R"( stroke-dasharray="%1 %2")")
                           .arg(svgNumber(dashes[0] * pen.widthF()), svgNumber(dashes[1] * pen.widthF()));
        }
    }
    return define(element + "/>");
}

qsizetype SvgShapes::ofGlyph(const QRawFont& font, quint32 glyph) {
    const std::pair key(font.familyName() + font.styleName() + QString::number(font.weight()), glyph);
    auto found = byGlyph_.find(key);
    if (found == byGlyph_.end()) {
        const double scale = outlineSize / font.pixelSize();
        const QPainterPath outline = QTransform::fromScale(scale, scale).map(font.pathForGlyph(glyph));
        found = byGlyph_.insert(
            key, outline.isEmpty() ? -1 : define("path d=\"" + pathData(outline, true) + "\"/>"));
    }
    return *found;
}

qsizetype SvgShapes::ofText(const TextRun& text, const QColor& ink) {
    const std::pair key(text.serial, ink.rgba());
    if (const auto found = byText_.constFind(key); found != byText_.cend()) {
        return *found;
    }
    QString element = u'g' + paintAttributes("fill", ink) + u'>';
    for (const TextRun::Piece& piece : text.pieces) {
        for (const QGlyphRun& run : piece.glyphs) {
            const double scale = run.rawFont().pixelSize() / outlineSize;
            const QList<QPointF> places = run.positions();
            const QList<quint32> glyphs = run.glyphIndexes();
            element += QStringLiteral(R"x(<g transform="scale(%1)">)x").arg(scale);
            for (qsizetype index = 0; index < glyphs.size(); ++index) {
                if (const qsizetype shape = ofGlyph(run.rawFont(), glyphs[index]); shape >= 0) {
                    const QPoint place = (places[index] / scale).toPoint();
                    element += QStringLiteral(R"(<use xlink:href="#s%1" x="%2" y="%3"/>)")
                                   .arg(shape)
                                   .arg(place.x())
                                   .arg(place.y());
                }
            }
            element += "</g>";
        }
    }
    return byText_[key] = define(element + "</g>");
}

QString SvgShapes::definitions() const {
    QString all = QStringLiteral("<defs>\n");
    for (qsizetype shape = 0; shape < elements_.size(); ++shape) {
        const QString& element = elements_[shape];
        const qsizetype nameEnd = element.indexOf(u' ');
        all += u'<' + element.left(nameEnd) + QStringLiteral(R"( id="s%1")").arg(shape) +
               element.mid(nameEnd) + u'\n';
    }
    return all + "</defs>\n";
}

}  // namespace crclab
