#include "ui/guide/guide.h"

#include <QFile>
#include <QRegularExpression>

#include "ui/charts/chart_view.h"
#include "ui/export/subject.h"
#include "ui/figures/painter.h"
#include "ui/lesson/lesson_file.h"
#include "ui/practice/exercise_wording.h"

namespace crclab {
namespace {

QImage blankPicture(QSizeF size, double scale, const Theme& theme) {
    QImage image((size * scale).toSize(), QImage::Format_RGB32);
    image.fill(theme[Ink::Paper]);
    return image;
}

QImage chartPicture(const Lesson& lesson, QSizeF size, double scale, const Theme& theme) {
    QImage image = blankPicture(size, scale, theme);
    QPainter painter(&image);
    painter.scale(scale, scale);
    paintChart(painter, chartOf(lesson.scene().analysis.chart, answerTo(AnalysisQuestion::of(lesson))), theme,
               size);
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

Chapter chapterFor(const QString& page, const Lesson& lesson) {
    if (page == "send" || page == "receive") {
        const Chapter plain = page == "send" ? Chapter::Sending : Chapter::Detection;
        return lesson.model() ? Chapter::RealCrcs : plain;
    }
    if (page == "correct") {
        return Chapter::Correcting;
    }

    return page == "analyse" ? Chapter::Choosing : wordingOf(lesson.scene().practice.code.kind).chapter();
}

std::optional<SavedScene> guideScene(const QUrl& link) {
    static const std::vector<SavedScene> scenes = *readLesson(QStringLiteral(":/guide/scenes.crclab"));
    const auto found = std::ranges::find(scenes, link.path().section(u'/', 0, 0), &SavedScene::name);
    return found != scenes.end() ? std::optional(*found) : std::nullopt;
}

QImage guideFigure(const QUrl& link, double width, double scale, const Theme& theme) {
    const std::optional<SavedScene> saved = guideScene(link);
    if (!saved) {
        return {};
    }
    const Lesson lesson(saved->scene, saved->applyTo({}));
    const QString view = link.path().section(u'/', 1);
    if (view == "chart") {
        return chartPicture(lesson, {width, 330}, scale, theme);
    }
    const std::vector<Subject> subjects = subjectsOf(lesson, saved->page, {});
    const auto subject = std::ranges::find(subjects, view, &Subject::key);
    if (subject == subjects.end()) {
        return {};
    }
    const bool low = view == "circuit" || view == "table";
    const std::unique_ptr<Figure> figure =
        subject->whole({view == "word" ? 440 : width, low ? 180.0 : 370.0});
    const QSizeF size = figure->size();
    if (view == "stages" && size.width() > width) {
        return stagesPicture(*figure, {subject->timeline.last},
                             scale * std::min(1.0, 1.75 * width / size.width()), theme);
    }
    scale *= std::min(1.0, width / size.width());
    QImage image = blankPicture(size, scale, theme);
    QPainter painter(&image);
    paint(painter, figure->draw({{saved->step.value_or(subject->timeline.last)}, {{}, size}}), theme, {},
          scale);
    return image;
}

}  // namespace crclab
