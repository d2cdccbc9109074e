#include "ui/shell/guide/guide.h"

#include <QFile>
#include <QRegularExpression>

#include "ui/features/analyse/page/analyse_page.h"
#include "ui/features/code/figures/code_panels.h"
#include "ui/features/receive/page/receive_page.h"
#include "ui/features/send/page/send_page.h"
#include "ui/figures/trace/trace_views.h"
#include "ui/render/drawing/painter.h"
#include "ui/shell/pages/page_list.h"

namespace crclab {
namespace {

/// The panel size to lay out a figure for, in a chapter that is `width` wide.
QSizeF panelInGuide(ViewId view, double width) {
    constexpr double wordWidth = 440;
    constexpr double lowHeight = 180;
    constexpr double defaultHeight = 370;
    constexpr double chartHeight = 330;
    if (view == AnalysePage::chartViewId) {
        return {width, chartHeight};
    }
    return {
        view == ReceivePage::wordViewId ? wordWidth : width,
        view == circuitViewId || view == tableViewId || view == workingViewId ? lowHeight : defaultHeight};
}

QImage blankPicture(QSizeF size, double scale, const Theme& theme) {
    QImage image((size * scale).toSize(), QImage::Format_RGB32);
    image.fill(theme[Ink::Paper]);
    return image;
}

/// The strip of seven stages is wider than a page, so its last three go on a second line.
QImage stagesPicture(const Figure& figure, Moment moment, double scale, const Theme& theme) {
    constexpr double firstLine = 50;
    const QSizeF line(figure.size().width() * 4 / 7, figure.size().height());
    QImage image = blankPicture(line + QSizeF(0, firstLine + 6), scale, theme);
    QPainter painter(&image);
    painter.setClipRect(QRectF(0, 0, image.width(), firstLine * scale));
    paint(painter, figure.draw({moment, {{}, line}}), theme, {}, scale);
    painter.setClipping(false);
    paint(painter, figure.draw({moment, {{line.width(), 0}, line}}), theme, {line.width(), -firstLine - 6},
          scale);
    return image;
}

}  // namespace

std::vector<ChapterText> guideChapters() {
    QFile file(QStringLiteral(":/guide/%1.md").arg(QLatin1String(activeLanguage().code)));
    const QString all =
        file.open(QIODevice::ReadOnly | QIODevice::Text) ? QString::fromUtf8(file.readAll()) : QString();
    static const QRegularExpression heading(QStringLiteral("^(?=# )"), QRegularExpression::MultilineOption);
    std::vector<ChapterText> chapters;
    for (const QString& text : all.split(heading, Qt::SkipEmptyParts)) {
        chapters.push_back({text.section(u'\n', 0, 0).mid(2), text});
    }
    return chapters;
}

std::optional<SavedScene> guideScene(const QUrl& link) {
    static const std::vector<SavedScene> scenes =
        *lessonFormat().read(QStringLiteral(":/guide/scenes.crclab"));
    const auto found = std::ranges::find(scenes, link.path().section(u'/', 0, 0), &SavedScene::name);
    return found != scenes.end() ? std::optional(*found) : std::nullopt;
}

QImage guideFigure(const QUrl& link, double width, double scale, const Theme& theme) {
    const std::optional<SavedScene> saved = guideScene(link);
    if (!saved) {
        return {};
    }
    const View* view = pageTypeOf(saved->viewState.page).findView(link.path().section(u'/', 1));
    if (view == nullptr) {
        return {};
    }
    const SourceResult source =
        exportSourceOf(*view, SceneValues(saved->scene, saved->viewState.view.applyTo({})), {});
    if (!source) {
        return {};
    }

    const std::unique_ptr<Figure> figure = source->whole(panelInGuide(view->id, width));
    const QSizeF size = figure->size();
    if (view->id == SendPage::stagesViewId && size.width() > width) {
        return stagesPicture(*figure, {source->timeline.last},
                             scale * std::min(1.0, 1.75 * width / size.width()), theme);
    }
    scale *= std::min(1.0, width / size.width());
    QImage image = blankPicture(size, scale, theme);
    QPainter painter(&image);
    paint(painter, figure->draw({{saved->viewState.step.value_or(source->timeline.last)}, {{}, size}}), theme,
          {}, scale);
    return image;
}

}  // namespace crclab
