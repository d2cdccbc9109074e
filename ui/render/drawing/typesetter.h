#pragma once

#include <QFont>
#include <QGlyphRun>
#include <QString>

#include <vector>

#include "ui/render/theme/fonts.h"

namespace crclab {

/// A line of text shaped once and drawn many times. Its origin is the left end of the baseline.
struct TextRun {
    struct Piece {
        QString text;
        QFont font;
        QPointF origin;
        QList<QGlyphRun> glyphs;  ///< positioned from the line's origin
    };

    std::vector<Piece> pieces{};
    double width = 0;
    quint64 serial = 0;  ///< unique to this shaped text
};

/// Cached for each thread. The reference lasts until the next call.
const TextRun& typeset(const QString& text, Face face, int pixelSize, bool bold);

}  // namespace crclab
