#include "ui/render/report/report.h"

#include <algorithm>
#include <numeric>

#include "ui/model/text/names.h"
#include "ui/render/drawing/painter.h"

namespace crclab {

std::vector<double> Report::Table::columnWidths() const {
    constexpr double padding = 16;
    constexpr double points = 10;
    if (!isRuled()) {
        return {nameWidth, textWidth - nameWidth};
    }
    std::vector<double> widths;
    for (const QString& name : header) {
        widths.push_back(padding + 1.1 * widthOf(name, {points, Face::Sans, true}));
    }
    for (const std::vector<Line>& row : rows) {
        for (std::size_t column = 0; column < row.size() && row.size() > 1; ++column) {
            const QString text = textOf(row[column]);
            const double width = row[column].front().face == Face::Mono
                                     ? static_cast<double>(text.size()) * characterWidth * monoPoints()
                                     : 1.1 * widthOf(text, {points});
            widths[column] = std::max(widths[column], padding + width);
        }
    }
    for (double limit = textWidth; std::reduce(widths.begin(), widths.end()) > textWidth; --limit) {
        std::ranges::replace_if(widths, [limit](double width) { return width > limit; }, limit);
    }
    return widths;
}

double Report::Working::indent() const {
    qsizetype columns = 0;
    for (const Line& line : lines) {
        columns = std::max(columns, textOf(line).size());
    }
    const double spare = textWidth - static_cast<double>(columns) * characterWidth * points;
    return spare >= 2 * nameWidth ? nameWidth : 0;
}

QString textOf(const Report::Line& line) {
    return stringListOf(line, [](const Report::Span& span) { return span.text; }).join(QString());
}

QString resultLabel(const Report::Working& working) {
    constexpr double labelWidth = 90;
    const double end = working.indent() + static_cast<double>(textOf(working.lines.back()).size()) *
                                              Report::characterWidth * working.points;
    return working.result.isEmpty() || end + labelWidth > Report::textWidth
               ? QString()
               : "\u00A0\u00A0←\u00A0" + working.result;
}

std::vector<TextLevel> levelsOf(const QString& text) {
    std::vector<TextLevel> levels;
    for (const QChar character : text) {
        TextLevel::Kind kind = TextLevel::Base;
        if (character.category() == QChar::Number_Other && character.decompositionTag() == QChar::Super) {
            kind = TextLevel::Raised;
        } else if (character.category() == QChar::Number_Other &&
                   character.decompositionTag() == QChar::Sub) {
            kind = TextLevel::Lowered;
        }
        if (levels.empty() || levels.back().kind != kind) {
            levels.push_back({{}, kind});
        }
        levels.back().text += kind == TextLevel::Base ? QString(character) : character.decomposition();
    }
    return levels;
}

void Report::addText(const QStringList& sentences, const QString& lead) {
    Paragraph paragraph{{{paragraphOf(QStringList{lead} + sentences).mid(lead.size())}}};
    if (!lead.isEmpty()) {
        paragraph.text.insert(paragraph.text.begin(), {.text = lead, .bold = true});
    }
    blocks.emplace_back(std::move(paragraph));
}

bool Report::introduces(std::size_t block) const {
    if (block + 1 >= blocks.size()) {
        return false;
    }
    const auto isText = [this](std::size_t index) {
        return std::holds_alternative<Paragraph>(blocks[index]) ||
               std::holds_alternative<Heading>(blocks[index]);
    };
    if (std::holds_alternative<Working>(blocks[block])) {  // its result follows, unless its next part does
        const bool continues =
            block + 2 < blocks.size() && std::holds_alternative<Working>(blocks[block + 2]);
        return std::holds_alternative<Paragraph>(blocks[block + 1]) && !continues;
    }
    return std::holds_alternative<Heading>(blocks[block]) || (isText(block) && !isText(block + 1));
}

QString printableTitle(QString title) {
    std::ranges::replace_if(
        title, [](QChar one) { return one.category() == QChar::Other_Control || one.unicode() >= 0xFFFC; },
        u' ');
    return title.simplified();
}

QImage imageOf(const Report::Picture& picture) {
    constexpr double pixelsPerPoint = 3;
    const double scale = picture.scale * pixelsPerPoint;
    QImage image((picture.size * scale).toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    paint(painter, picture.drawing, Theme::light(), {}, scale);
    painter.end();
    return image;
}

}  // namespace crclab
