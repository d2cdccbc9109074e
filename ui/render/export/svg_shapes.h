#pragma once

#include <QHash>
#include <QPainterPath>
#include <QPen>
#include <QStringList>

#include "ui/render/drawing/typesetter.h"

namespace crclab {

/// The shapes and lines of text of any number of SVG pictures, each defined once. Text is outlines, so it
/// looks the same where its fonts are missing. Shape n has the id "sn".
class SvgShapes {
public:
    qsizetype ofPath(const QPainterPath& path, const QPen& pen, const QBrush& brush);
    /// The shape's origin is the left end of the text's baseline.
    qsizetype ofText(const TextRun& text, const QColor& ink);

    /// The SVG <defs> element.
    QString definitions() const;

private:
    qsizetype define(const QString& element);
    qsizetype ofGlyph(const QRawFont& font, quint32 glyph);

    QStringList elements_;  // each without its "<" and its id
    QHash<QString, qsizetype> byElement_;
    QHash<std::pair<QString, quint32>, qsizetype> byGlyph_;
    QHash<std::pair<quint64, QRgb>, qsizetype> byText_;
};

/// A number for SVG, rounded to two decimals.
QString svgNumber(double value);

}  // namespace crclab
