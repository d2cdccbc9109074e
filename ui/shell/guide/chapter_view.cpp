#include "ui/shell/guide/chapter_view.h"

#include <QAbstractTextDocumentLayout>
#include <QFontDatabase>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

#include <algorithm>
#include <array>
#include <utility>

#include "ui/render/theme/fonts.h"
#include "ui/shell/guide/guide.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

constexpr double maxTextWidth = 860;

bool hasHan(const QString& text) {
    return std::ranges::any_of(text, [](QChar character) { return character.script() == QChar::Script_Han; });
}

void styleBlockText(const QTextBlock& block, int size, bool caption) {
    const int heading = block.blockFormat().headingLevel();
    constexpr std::array byHeading{1.0, 1.6, 1.15};
    const double factor = caption ? 0.88 : byHeading[static_cast<std::size_t>(std::min(heading, 2))];
    const Ink ink = caption ? Ink::Muted : Ink::Text;
    for (const QTextLayout::FormatRange& range : block.textFormats()) {
        QTextCharFormat format = range.format;
        const bool code =
            format.fontFixedPitch() || format.fontFamilies().toStringList().contains(
                                           QFontDatabase::systemFont(QFontDatabase::FixedFont).family());
        format.clearProperty(QTextFormat::FontSizeAdjustment);
        format.clearProperty(QTextFormat::FontPointSize);
        format.setFont(makeFont(code ? Face::Mono : Face::Sans, qRound(size * factor),
                                heading > 0 || format.fontWeight() > QFont::Normal));
        format.setFontUnderline(format.isAnchor());
        format.setForeground(activeTheme()[format.isAnchor() ? Ink::Accent : ink]);
        // Many Chinese fonts have one weight, thickened only for QFont::Bold. Terms are also highlighted.
        if (format.fontWeight() > QFont::Normal && hasHan(block.text())) {
            format.setFontWeight(QFont::Bold);
            if (heading == 0 && QTextCursor(block).currentTable() == nullptr) {
                format.setBackground(activeTheme()[Ink::Highlight]);
            }
        }
        QTextCursor cursor(block);
        cursor.setPosition(block.position() + range.start);
        cursor.setPosition(block.position() + range.start + range.length, QTextCursor::KeepAnchor);
        cursor.setCharFormat(format);
    }
}

void styleCell(QTextTable* table, QTextTableCell cell, int size) {
    QTextTableFormat whole = table->format();
    whole.setBorder(0);
    whole.setBorderCollapse(true);
    whole.setCellSpacing(0);
    whole.setAlignment(Qt::AlignHCenter);
    whole.setBottomMargin(size);
    table->setFormat(whole);
    QTextTableCellFormat format = cell.format().toTableCellFormat();
    format.setPadding(size * 0.3);
    format.setLeftPadding(size * 0.6);
    format.setRightPadding(size * 0.6);
    format.setBottomBorder(1);
    format.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
    format.setBottomBorderBrush(activeTheme()[cell.row() == 0 ? Ink::Line : Ink::Border]);
    cell.setFormat(format);
}

/// Sets the fonts, colours and spacing of a document that was parsed from Markdown.
void styleDocument(QTextDocument* document, int size) {
    bool caption = false;
    for (QTextBlock block = document->begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        const bool picture = block.text().contains(QChar::ObjectReplacementCharacter);
        QTextBlockFormat format = block.blockFormat();
        if (QTextTable* table = cursor.currentTable()) {
            styleCell(table, table->cellAt(cursor), size);
        } else {
            format.setTopMargin(format.headingLevel() > 1 ? size : 0);
            format.setBottomMargin(size * (picture || block.next().textList() != nullptr ? 0.3 : 0.7));
            format.setLineHeight(picture ? 100 : 120, QTextBlockFormat::ProportionalHeight);
            format.setAlignment(picture || caption ? Qt::AlignHCenter : Qt::AlignLeft);
        }
        cursor.setBlockFormat(format);
        styleBlockText(block, size, std::exchange(caption, picture));
    }
}

}  // namespace

ChapterView::ChapterView() {
    setObjectName("chapter");
    setFrameShape(QFrame::NoFrame);
    setOpenLinks(false);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
}

double ChapterView::fontScale() const {
    return activeTextScale() * std::clamp(height() / 720.0, 1.0, 2.0);
}

void ChapterView::present(const QString& markdown) {
    // Repeat each picture's alt text as a caption, where a screen reader finds it.
    static const QRegularExpression picture(QStringLiteral(R"(^!\[(.*)\]\(.*\)$)"),
                                            QRegularExpression::MultilineOption);
    markdown_.clear();
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : picture.globalMatch(markdown)) {
        markdown_ += markdown.mid(copied, match.capturedEnd() - copied) + "\n\n" + match.captured(1);
        copied = match.capturedEnd();
    }
    markdown_ += markdown.mid(copied);
    static const QRegularExpression sign(QStringLiteral(" ([+−=⊕]) "));
    markdown_.replace(sign, QStringLiteral("\u00A0\\1\u00A0"));  // keeps a formula on one line
    verticalScrollBar()->setValue(0);
    relayout();
}

void ChapterView::scrollToSection(int section) {
    int top = 0;
    for (QTextBlock block = document()->begin(); block.isValid() && section > 0; block = block.next()) {
        if (block.blockFormat().headingLevel() > 1) {
            top = qRound(document()->documentLayout()->blockBoundingRect(block).top() -
                         block.blockFormat().topMargin());
            --section;
        }
    }
    verticalScrollBar()->setValue(top);
}

void ChapterView::relayout() {
    stale_ = !isVisible();
    if (stale_) {
        return;
    }
    const int place = verticalScrollBar()->value();
    const int size = qRound(16 * fontScale());
    column_ = std::min(viewport()->width() - 3 * size, qRound(maxTextWidth * fontScale()));
    document()->clear();
    document()->setDefaultFont(makeFont(Face::Sans, size));
    document()->setMarkdown(markdown_, QTextDocument::MarkdownFeatures(QTextDocument::MarkdownDialectGitHub |
                                                                       QTextDocument::MarkdownNoHTML));
    QTextCursor edit(document());
    edit.beginEditBlock();
    styleDocument(document(), size);
    QTextFrameFormat margins = document()->rootFrame()->frameFormat();
    margins.setMargin(size);
    margins.setLeftMargin((viewport()->width() - column_) / 2.0);
    margins.setRightMargin((viewport()->width() - column_) / 2.0);
    document()->rootFrame()->setFrameFormat(margins);
    edit.endEditBlock();
    moveCursor(QTextCursor::Start);
    document()->size();  // forces the layout, so that the scroll bar has its range
    verticalScrollBar()->setValue(place);
}

QVariant ChapterView::loadResource(int /*type*/, const QUrl& name) {
    QImage image = guideFigure(name, std::max(column_ - 4, 200) / fontScale(),
                               fontScale() * devicePixelRatio(), activeTheme());
    image.setDevicePixelRatio(devicePixelRatio());
    return image;
}

void ChapterView::resizeEvent(QResizeEvent* event) {
    QTextBrowser::resizeEvent(event);
    relayout();
}

void ChapterView::showEvent(QShowEvent* event) {
    QTextBrowser::showEvent(event);
    if (stale_) {
        relayout();
    }
}

void ChapterView::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::StyleChange) {
        relayout();
    }
}

}  // namespace crclab
