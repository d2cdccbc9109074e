#include "ui/render/drawing/paragraph.h"

#include <QTextBoundaryFinder>

#include <algorithm>

namespace crclab {

QStringList wrapped(const QString& text, const FontSpec& font, double width) {
    QStringList lines{QString()};
    QTextBoundaryFinder breaks(QTextBoundaryFinder::Line, text);
    for (qsizetype from = 0; breaks.toNextBoundary() > 0; from = breaks.position()) {
        const QString word = text.mid(from, breaks.position() - from);
        if (!lines.last().isEmpty() && widthOf((lines.last() + word).trimmed(), font) > width) {
            lines.last() = lines.last().trimmed();
            lines.append(QString());
        }
        lines.last() += word;
    }
    return lines;
}

QString elided(QString text, const FontSpec& font, double width) {
    constexpr qsizetype maxLength = 400;
    text = text.simplified();
    const qsizetype whole = text.size();
    text.truncate(maxLength);
    if (text.size() == whole && widthOf(text, font) <= width) {
        return text;
    }
    while (widthOf(text + u'…', font) > width && !text.isEmpty()) {
        text.chop(std::max<qsizetype>(1, text.size() / 20));
    }
    text.chop(!text.isEmpty() && text.back().isHighSurrogate() ? 1 : 0);
    return text.size() < whole ? text + u'…' : text;
}

}  // namespace crclab
