#include "ui/render/drawing/typesetter.h"

#include <QHash>
#include <QRawFont>
#include <QTextLayout>
#include <QThreadStorage>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <optional>

#include "core/text/unicode.h"

namespace crclab {
namespace {

constexpr qsizetype maxCachedTexts = 4096;

enum class Level { Base, Raised, Lowered };

/// A font's superscript digits are too small for a projector, so normal ones are raised or lowered.
std::pair<Level, QChar> levelOf(QChar character) {
    if (character == u'⁻') {
        return {Level::Raised, u'−'};
    }
    for (const auto& [level, digits] :
         {std::pair(Level::Raised, superscriptDigits), std::pair(Level::Lowered, subscriptDigits)}) {
        if (const std::size_t digit = digits.find(character.unicode()); digit != std::u32string_view::npos) {
            return {level, QChar(u'0' + static_cast<int>(digit))};
        }
    }
    return {Level::Base, character};
}

void appendPiece(TextRun& line, const QString& text, const QFont& font, double drop) {
    QTextLayout layout(text, font);
    QTextOption option;
    option.setUseDesignMetrics(true);
    option.setFlags(QTextOption::IncludeTrailingSpaces);
    layout.setTextOption(option);
    layout.beginLayout();
    QTextLine row = layout.createLine();
    row.setNumColumns(static_cast<int>(text.size()));
    row.setPosition({line.width, drop - row.ascent()});
    layout.endLayout();
    line.pieces.push_back({text, font, {line.width, drop}, layout.glyphRuns()});
    line.width += row.horizontalAdvance();
}

int keyOf(Face face, int pixelSize, bool bold) {
    return (fontGeneration() << 20) + pixelSize * 4 + (face == Face::Mono ? 2 : 0) + (bold ? 1 : 0);
}

/// Cached, because finding a font takes longer than shaping a word in it.
const std::pair<QFont, QRawFont>& loadedFont(Face face, int pixelSize, bool bold) {
    static QThreadStorage<QHash<int, std::pair<QFont, QRawFont>>> fonts;
    auto& loaded = fonts.localData()[keyOf(face, pixelSize, bold)];
    if (!loaded.second.isValid()) {
        loaded.first = makeFont(face, pixelSize, bold);
        loaded.second = QRawFont::fromFont(loaded.first);
    }
    return loaded;
}

/// A fast path for numbers and code, which are too many to stay cached and need no shaping. Returns nullopt
/// for any other text.
std::optional<TextRun> shapeSimple(const QString& text, Face face, int pixelSize, bool bold) {
    const auto isPlain = [face](QChar one) {
        return face == Face::Mono ? one >= u' ' && one <= u'~' : one >= u'0' && one <= u'9';
    };
    if (text.isEmpty() || !std::ranges::all_of(text, isPlain)) {
        return std::nullopt;
    }
    const auto& [font, raw] = loadedFont(face, pixelSize, bold);
    const QList<quint32> indexes = raw.glyphIndexesForString(text);
    if (indexes.isEmpty() || indexes.contains(0)) {
        return std::nullopt;
    }
    TextRun line;
    QList<QPointF> positions = raw.advancesForGlyphIndexes(indexes, QRawFont::UseDesignMetrics);
    for (QPointF& position : positions) {
        line.width += std::exchange(position, {line.width, 0}).x();
    }
    QGlyphRun glyphs;
    glyphs.setRawFont(raw);
    glyphs.setGlyphIndexes(indexes);
    glyphs.setPositions(positions);
    line.pieces.push_back({text, font, {}, {glyphs}});
    return line;
}

TextRun shape(const QString& text, Face face, int pixelSize, bool bold) {
    if (std::optional<TextRun> row = shapeSimple(text, face, pixelSize, bold)) {
        return std::move(*row);
    }
    TextRun line;
    for (qsizetype at = 0; at < text.size();) {
        const Level level = levelOf(text[at]).first;
        QString piece;
        for (; at < text.size() && levelOf(text[at]).first == level; ++at) {
            piece += levelOf(text[at]).second;
        }
        if (level == Level::Base) {
            appendPiece(line, piece, loadedFont(face, pixelSize, bold).first, 0);
        } else {
            const int size = static_cast<int>(std::lround(pixelSize * 0.78));
            appendPiece(line, piece, loadedFont(face, size, bold).first,
                        std::round(pixelSize * (level == Level::Raised ? -0.32 : 0.2)));
        }
    }
    return line;
}

}  // namespace

const TextRun& typeset(const QString& text, Face face, int pixelSize, bool bold) {
    // Unlike thread_local, QThreadStorage is emptied while Qt's font engines still exist.
    static QThreadStorage<QHash<std::pair<QString, int>, TextRun>> caches;
    auto& cache = caches.localData();
    const std::pair key(text, keyOf(face, pixelSize, bold));
    if (const auto found = cache.constFind(key); found != cache.cend()) {
        return *found;
    }
    if (cache.size() >= maxCachedTexts) {
        cache.clear();
    }
    static std::atomic<quint64> shaped = 0;
    TextRun& line = *cache.insert(key, shape(text, face, pixelSize, bold));
    line.serial = ++shaped;
    return line;
}

}  // namespace crclab
