#include "ui/render/export/figure_pages.h"

#include <algorithm>
#include <cmath>

#include "ui/render/drawing/painter.h"
#include "ui/render/drawing/paragraph.h"

namespace crclab {
namespace {

// In points.
constexpr double pageMargin = 28;
constexpr double headingPitch = 14;
constexpr FontSpec pageHeadingFont{10};

constexpr double tileGap = 24;  // in units of the figure

// In points to a unit of the figure.
constexpr double minPaperScale = 0.5;
constexpr double splitScale = 0.62;

double scaleToFit(QSizeF size, QSizeF room) {
    return std::min({pointsPerPixel, room.width() / size.width(), room.height() / size.height()});
}

QStringList headingLines(const QStringList& texts, QSizeF points) {
    constexpr qsizetype maxLinesEach = 3;
    QStringList lines;
    for (const QString& text : texts) {
        if (!text.isEmpty()) {
            for (const QString& line :
                 wrapped(text, pageHeadingFont, points.width() - 2 * pageMargin).mid(0, maxLinesEach)) {
                lines.append(elided(line, pageHeadingFont, points.width() - 2 * pageMargin));
            }
        }
    }
    return lines;
}

QSizeF roomOn(QSizeF points, const QStringList& heading) {
    return points -
           QSizeF(2 * pageMargin, 2 * pageMargin + headingPitch * static_cast<double>(heading.size()));
}

std::size_t pagesFor(double overhang, double stride) {
    return static_cast<std::size_t>(std::ceil(std::max(0.0, overhang) / stride)) + 1;
}

/// A figure that repeats its header runs down the pages, following its diagonal. Any other is cut in tiles.
FigurePages splitFigure(std::shared_ptr<const Figure> figure, const QStringList& texts,
                        const ExportRequest& request) {
    constexpr QSizeF overlap(300, 60);  // more than a label's size, and the row names that stay in view
    const QSizeF size = figure->size();
    QSizeF points = pointsOf(request.paper);
    if ((points.width() - 2 * pageMargin) / size.width() < minPaperScale) {
        points.transpose();
    }
    FigurePages pages{std::move(figure), headingLines(texts, points), points};
    const QSizeF room = roomOn(points, pages.heading);
    pages.scale = std::clamp(room.width() / size.width(), minPaperScale, splitScale);
    pages.view = room / pages.scale;
    pages.stride = pages.view - overlap;
    double below = size.height() - pages.view.height();
    if (const std::optional<double> repeated = pages.figure->repeatedHeight()) {
        pages.stride.setHeight(pages.view.height() - *repeated);
        below = pages.figure->viewAt(Moment{request.step}, pages.view).top();
    }
    pages.rows = pagesFor(below, pages.stride.height());
    if (!pages.figure->leftFor(0, pages.view)) {
        pages.columns = pagesFor(size.width() - pages.view.width() - 1, pages.stride.width());
    }
    if (pages.rows == 1 && pages.columns > 1) {
        pages.stacked = std::max<std::size_t>(
            1, static_cast<std::size_t>(pages.view.height() / (size.height() + tileGap)));
        pages.view.setHeight(size.height());
    }
    return pages;
}

FigurePages pagesOfFigure(const FigureMaker& maker, QSizeF panel, const QStringList& texts,
                          const ExportRequest& request) {
    const std::shared_ptr<const Figure> figure = maker(panel);
    for (const QSizeF points : {pointsOf(request.paper).transposed(), pointsOf(request.paper)}) {
        const QStringList heading = headingLines(texts, points);
        const QSizeF room = roomOn(points, heading);
        if (const double scale = scaleToFit(figure->size(), room); scale >= minPaperScale) {
            return {figure, heading, points, scale, QSizeF(room.width() / scale, figure->size().height())};
        }
    }
    return splitFigure(figure, texts, request);
}

}  // namespace

double scaleForAnyPaper(QSizeF pixels) {
    const QSizeF common = pointsOf(PaperSize::A4).boundedTo(pointsOf(PaperSize::Letter));
    return std::max(scaleToFit(pixels, common), scaleToFit(pixels, common.transposed()));
}

void FigurePages::paint(QPainter& painter, const ExportRequest& request, std::size_t page) const {
    painter.fillRect(QRectF({}, points), (*request.theme)[Ink::Paper]);
    Drawing lines;
    double y = pageMargin;
    for (const QString& line : heading) {
        lines.add(Label{line, {pageMargin, y}, pageHeadingFont, Ink::Text, Align::Left});
        y += headingPitch;
    }
    crclab::paint(painter, lines, *request.theme, {}, 1);

    painter.translate(pageMargin, y);
    painter.scale(scale, scale);
    for (std::size_t tile = page * stacked; tile < std::min((page + 1) * stacked, rows * columns); ++tile) {
        const std::size_t row = tile / columns;
        const double top = static_cast<double>(row) * stride.height();
        const double left =
            figure->leftFor(top, view).value_or(static_cast<double>(tile % columns) * stride.width());
        const QRectF visible(QPointF(figure->viewAt(QPointF(left, 0), view).left(), top), view);
        painter.setClipRect(QRectF({}, view).adjusted(-8, -8, 8, 8));
        crclab::paint(
            painter, figure->draw({{request.step}, visible}).withoutCutLabels(visible.adjusted(-4, -4, 4, 4)),
            *request.theme, visible.topLeft(), 1);
        painter.translate(0, view.height() + tileGap);
    }
}

std::vector<FigurePages> pagesOnPaper(const ExportRequest& request) {
    constexpr double maxUnsplitHeight = 1100;
    constexpr QSizeF pictureMargins(24, 24);
    if (request.size) {
        return {};
    }
    const ExportSource& source = request.source;
    const std::shared_ptr<const Figure> whole = source.whole(source.naturalPanel);
    if (whole->repeatedHeight() && whole->size().height() > maxUnsplitHeight) {
        return {splitFigure(whole, {}, request)};
    }
    const QSizeF picture = whole->size() + pictureMargins;
    if (scaleForAnyPaper(picture) >= minPaperScale || !isPictureSizeAllowed(picture)) {
        return {};
    }
    if (!source.isPage) {
        return {splitFigure(whole, {}, request)};
    }
    const SheetPlan& plan = source.plan;
    const QSizeF panel = ExportSource().naturalPanel;
    QStringList texts = QStringList{plan.title, plan.caption} + plan.facts << plan.narration(request.step);
    std::vector<FigurePages> parts;
    const auto add = [&](const SheetPlan::Card& card, double height) {
        parts.push_back(pagesOfFigure(card.maker, {panel.width(), height},
                                      std::exchange(texts, {}) << card.title, request));
    };
    if (plan.strip) {
        add(*plan.strip, plan.strip->share);
    }
    for (const SheetPlan::Column& column : plan.columns) {
        for (const SheetPlan::Card& card : column.cards) {
            add(card, panel.height());
        }
    }
    return parts;
}

}  // namespace crclab
