#pragma once

#include <QStringList>

#include <variant>
#include <vector>

#include "ui/render/drawing/drawing.h"
#include "ui/render/export/paper.h"

namespace crclab {

/// A document as plain data, from which every format is written. All its strings are plain text, in which
/// Unicode superscript and subscript digits are set as true ones.
struct Report {
    /// In points: what is left of A4 between margins of 2 cm. Letter is wider.
    static constexpr double textWidth = 480;
    static constexpr double margin = 56.7;
    static constexpr double nameWidth = 115;        ///< of the first column in a list of values
    static constexpr double characterWidth = 0.61;  ///< in a fixed pitch, as a share of the font's size
    static constexpr qsizetype maxTitleLength = 120;

    struct Span {
        QString text;
        Face face = Face::Sans;
        Ink ink = Ink::Text;
        bool bold = false;
        bool underlined = false;
    };
    using Line = std::vector<Span>;

    struct Heading {
        QString text;
    };
    struct Paragraph {
        Line text;
    };
    /// Without a header, it lists names and their values. A row of one cell spans the table.
    struct Table {
        QStringList header;
        std::vector<std::vector<Line>> rows{};

        bool isRuled() const { return !header.isEmpty(); }
        /// Whether it may run on to another page.
        bool isLong() const { return rows.size() > 16; }
        double monoPoints() const { return isRuled() ? 9 : 10; }
        /// In points. Where the cells would not fit side by side, the widest columns wrap.
        std::vector<double> columnWidths() const;
    };
    /// Lines of ASCII in a fixed pitch, which stay on one page.
    struct Working {
        std::vector<Line> lines;
        double points = 10;
        QString result{};  ///< names the last line, beside it

        /// In points: a narrow working stands under the values of a table.
        double indent() const;
    };
    struct Picture {
        Drawing drawing;
        QSizeF size;
        double scale = 1;  ///< points to a unit of the drawing
        QString description;
    };
    using Block = std::variant<Heading, Paragraph, Table, Working, Picture>;

    void addHeading(const QString& text) { blocks.emplace_back(Heading{text}); }
    /// One paragraph of the sentences that are not empty, after `lead` in bold.
    void addText(const QStringList& sentences, const QString& lead = {});
    /// Whether the block must not end a page, since it introduces the next one.
    bool introduces(std::size_t block) const;

    QString title;
    QString subtitle{};
    QString footer{};  ///< opposite the page's number
    PaperSize paper = PaperSize::A4;
    std::vector<Block> blocks{};
};

QString textOf(const Report::Line& line);
/// What follows a working's last line; empty if it has no result, or no room for its name.
QString resultLabel(const Report::Working& working);

/// A run of a text that is on one level, with superscripts and subscripts as ordinary characters.
struct TextLevel {
    enum Kind { Base, Raised, Lowered };

    QString text;
    Kind kind = Base;
};
std::vector<TextLevel> levelsOf(const QString& text);

/// A title that the user typed, on one line and without the characters that XML or a font cannot hold.
QString printableTitle(QString title);

QImage imageOf(const Report::Picture& picture);

}  // namespace crclab
