#include <QAbstractTextDocumentLayout>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextDocument>
#include <QTextTable>

#include <cmath>
#include <memory>

#include "ui/model/language/tr.h"
#include "ui/render/drawing/painter.h"
#include "ui/render/drawing/paragraph.h"
#include "ui/render/report/report_formats.h"
#include "ui/render/report/report_html.h"

namespace crclab {
namespace {

/// Qt rounds a font to whole pixels, so the document is laid out for a very fine device.
constexpr double dotsPerPoint = 10;

/// A report laid out by QTextDocument. Qt knows nothing of keeping blocks together, and would rasterise the
/// pictures, so this adds the page breaks and paints the pictures itself.
class PagedReport {
public:
    explicit PagedReport(Report report) : report_(std::move(report)) {
        constexpr double pointsPerMetre = 72 / 0.0254;
        device_.setDotsPerMeterX(qRound(dotsPerPoint * pointsPerMetre));
        device_.setDotsPerMeterY(qRound(dotsPerPoint * pointsPerMetre));
        device_.fill(Qt::white);
        QFont font = makeFont(Face::Sans, 1);
        font.setPointSizeF(10.5);
        document_.setUndoRedoEnabled(false);
        document_.setDefaultFont(font);
        document_.setUseDesignMetrics(true);
        document_.setDocumentMargin(0);
        for (std::size_t block = 0; block < report_.blocks.size(); ++block) {
            if (std::holds_alternative<Report::Picture>(report_.blocks[block])) {
                document_.addResource(QTextDocument::ImageResource, pictureName(block), device_);
            }
        }
        document_.setHtml(htmlOf(report_, HtmlReader::Qt));
        document_.documentLayout()->setPaintDevice(&device_);
        document_.setPageSize((pointsOf(report_.paper) - QSizeF(2 * Report::margin, 2 * Report::margin)) *
                              dotsPerPoint);
        pageCount();  // lays it all out
        findBlocks();
    }

    /// Moves to the next page whatever would be cut, or parted from what it introduces.
    void breakPages(const Progress& progress) {
        const double height = document_.pageSize().height();
        for (std::size_t first = 0, last = 0; first < places_.size(); first = ++last) {
            while (report_.introduces(last)) {
                ++last;
            }
            last = std::max(last, endOfShortSection(first).value_or(last));
            if (progress && !progress(first, places_.size())) {
                return;
            }
            const double top = boundsOf(first).top();
            const bool startsPage = first == 0 || std::fmod(top, height) < height / 10;
            if (!startsPage && std::floor(top / height) != std::floor((unbrokenEndOf(last) - 1) / height)) {
                breakBefore(first);
                pageCount();  // lays out the rest again
            }
        }
    }

    int pageCount() const { return document_.pageCount(); }

    void paintPage(QPainter& painter, int page) const {
        paintFooter(painter, page);
        const QRectF area({0, page * document_.pageSize().height()}, document_.pageSize());
        painter.translate(Report::margin, Report::margin);
        painter.scale(1 / dotsPerPoint, 1 / dotsPerPoint);
        painter.translate(-area.topLeft());
        painter.setClipRect(area.adjusted(-2 * dotsPerPoint, 0, 2 * dotsPerPoint, 0));
        QAbstractTextDocumentLayout::PaintContext context;
        context.clip = area.adjusted(0, 1, 0, -1);
        context.palette = QPalette(Qt::white, Qt::white);
        context.palette.setColor(QPalette::Text, Qt::black);
        document_.documentLayout()->draw(&painter, context);
        for (std::size_t block = 0; block < places_.size(); ++block) {
            const auto* picture = std::get_if<Report::Picture>(&report_.blocks[block]);
            if (picture == nullptr) {
                continue;
            }
            const QTextLayout* layout = places_[block].currentBlock().layout();
            const QRectF box = layout->lineAt(0).naturalTextRect().translated(layout->position());
            if (area.contains(box.center())) {
                const double scale = picture->scale * dotsPerPoint;
                painter.save();
                painter.translate(box.center().x() - picture->size.width() * scale / 2, box.top());
                painter.scale(scale, scale);
                paint(painter, picture->drawing, Theme::light(), {}, 1);
                painter.restore();
            }
        }
    }

private:
    /// Qt puts an empty paragraph between two tables, and after the last.
    void findBlocks() {
        for (QTextFrame::iterator place = document_.rootFrame()->begin(); !place.atEnd(); ++place) {
            if (place.currentFrame() != nullptr || !place.currentBlock().text().isEmpty()) {
                places_.push_back(place);
            }
        }
        places_.erase(places_.begin(), places_.end() - static_cast<std::ptrdiff_t>(report_.blocks.size()));
    }

    QRectF boundsOf(std::size_t block) const {
        const QAbstractTextDocumentLayout* layout = document_.documentLayout();
        QTextFrame* frame = places_[block].currentFrame();
        return frame != nullptr ? layout->frameBoundingRect(frame)
                                : layout->blockBoundingRect(places_[block].currentBlock());
    }

    /// The last block of the section that starts at `block`, if that is short enough to keep on one page.
    std::optional<std::size_t> endOfShortSection(std::size_t block) const {
        constexpr double maxShare = 0.62;
        const auto isHeading = [this](std::size_t index) {
            return std::holds_alternative<Report::Heading>(report_.blocks[index]);
        };
        if (!isHeading(block)) {
            return std::nullopt;
        }
        std::size_t last = block;
        for (; last + 1 < places_.size() && !isHeading(last + 1); ++last) {
            if (const auto* table = std::get_if<Report::Table>(&report_.blocks[last + 1]);
                table != nullptr && table->isLong()) {
                return std::nullopt;
            }
        }
        const bool isShort =
            unbrokenEndOf(last) - boundsOf(block).top() <= maxShare * document_.pageSize().height();
        return isShort ? std::optional(last) : std::nullopt;
    }

    /// The bottom of what must stay on one page: all of a block, but only the first rows of a long table.
    double unbrokenEndOf(std::size_t block) const {
        constexpr int minRows = 4;
        const auto* table = qobject_cast<const QTextTable*>(places_[block].currentFrame());
        if (table == nullptr) {
            const QTextLayout* layout = places_[block].currentBlock().layout();
            return layout->position().y() + layout->lineAt(layout->lineCount() - 1).rect().bottom();
        }
        const int row = std::get<Report::Table>(report_.blocks[block]).isLong() ? minRows : table->rows() - 1;
        return document_.documentLayout()
            ->blockBoundingRect(table->cellAt(row, table->columns() - 1).lastCursorPosition().block())
            .bottom();
    }

    void breakBefore(std::size_t block) {
        if (QTextFrame* frame = places_[block].currentFrame()) {
            QTextFrameFormat format = frame->frameFormat();
            format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
            frame->setFrameFormat(format);
            return;
        }
        QTextBlockFormat format;
        format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
        QTextCursor(places_[block].currentBlock()).mergeBlockFormat(format);
    }

    void paintFooter(QPainter& painter, int page) const {
        constexpr FontSpec font{9};
        const QSizeF points = pointsOf(report_.paper);
        const double y = points.height() - Report::margin / 1.6;
        const Label number{Tr::tr("Page %1 of %2").arg(page + 1).arg(pageCount()),
                           {points.width() - Report::margin, y},
                           font,
                           Ink::Muted,
                           Align::Right};
        const Label footer{elided(report_.footer, font, number.bounds().left() - 1.5 * Report::margin),
                           {Report::margin, y},
                           font,
                           Ink::Muted,
                           Align::Left};
        paint(painter, {{footer, number}, {}}, Theme::light(), {}, 1);
    }

    Report report_;
    QImage device_{1, 1, QImage::Format_RGB32};  // also the blank that holds a picture's place
    QTextDocument document_;
    std::vector<QTextFrame::iterator> places_;  // of each of the report's blocks
};

}  // namespace

std::vector<PrintedPage> pagesOf(const Report& report, const Progress& progress) {
    const auto paged = std::make_shared<PagedReport>(report);
    paged->breakPages(progress);
    std::vector<PrintedPage> pages;
    pages.reserve(static_cast<std::size_t>(paged->pageCount()));
    for (int page = 0; page < paged->pageCount(); ++page) {
        pages.emplace_back([paged, page](QPainter& painter) { paged->paintPage(painter, page); });
    }
    return pages;
}

}  // namespace crclab
