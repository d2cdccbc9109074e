#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

#include <map>

#include "ui/model/language/language.h"
#include "ui/model/language/tr.h"
#include "ui/render/drawing/painter.h"
#include "ui/render/export/svg_canvas.h"
#include "ui/render/export/writers.h"

namespace crclab {
namespace {

/// The size for which a scene's figures are laid out. The browser scales them from there.
constexpr QSizeF desktopPanel(1100, 500);
constexpr double phoneWidth = 440;
constexpr double phoneWidthForLongRows = 520;
constexpr double minPhoneHeight = 260;
constexpr double maxPhoneHeight = 440;

/// A figure in one of the page's two layouts.
struct WebCard {
    QString title;
    std::unique_ptr<Figure> figure;
    QSizeF view;
};

WebCard webCardOf(const SheetPlan::Card& card, QSizeF panel) {
    constexpr double maxScrolledWidth = 1400;
    std::unique_ptr<Figure> figure = card.maker(panel);
    // A division follows its active row. Any other figure that is too wide is scrolled by the reader.
    const double maxWidth = figure->repeatedHeight() ? panel.width() : maxScrolledWidth;
    const QSizeF view = figure->size().boundedTo({maxWidth, panel.height()});
    return {card.title, std::move(figure), view};
}

/// Collects the pictures of all steps. Most marks recur, so each is stored once.
class WebWriter {
public:
    explicit WebWriter(const Theme& theme) : theme_(theme) {}

    QJsonObject sceneOf(const ExportSource& source, const std::function<bool()>& keepGoing) {
        const SheetPlan& plan = source.plan;
        std::vector<std::size_t> steps;
        QJsonArray sentences;
        for (std::size_t stop = 0; stop < source.timeline.stopCount(); ++stop) {
            steps.push_back(source.timeline.stopAt(stop));
            sentences.append(plan.narration(steps.back()));
        }
        const bool longRows = source.hasLongRows;
        const auto cardOf = [&](const SheetPlan::Card& card, QSizeF panel, bool closeUp) {
            const auto isShown = [&](std::size_t step) {
                return closeUp == (plan.closeUp && plan.isCloseUp(step)) && keepGoing();
            };
            const double minHeight =
                longRows && panel.height() > minPhoneHeight / 2 ? maxPhoneHeight : minPhoneHeight;
            const QSizeF portrait(longRows && !closeUp ? phoneWidthForLongRows : phoneWidth,
                                  std::clamp(panel.height(), minHeight, maxPhoneHeight));
            return QJsonObject{{"title", card.title},
                               {"wide", picturesOf(webCardOf(card, panel), steps, isShown)},
                               {"narrow", picturesOf(webCardOf(card, portrait), steps, isShown)}};
        };

        QJsonArray across;
        if (plan.closeUp) {
            across.append(cardOf(*plan.closeUp, desktopPanel, true));
        } else if (plan.strip) {
            across.append(cardOf(*plan.strip, {desktopPanel.width(), plan.strip->share}, false));
        }
        QJsonArray columns;
        for (const auto& column : plan.columnsIn({{}, desktopPanel})) {
            QJsonArray cards;
            for (const auto& [card, box] : column) {
                cards.append(cardOf(card, box.size(), false));
            }
            columns.append(QJsonObject{
                {"share", plan.columns[static_cast<std::size_t>(columns.size())].share}, {"cards", cards}});
        }
        return {{"title", plan.title.isEmpty() ? QStringLiteral("CRC Lab") : plan.title},
                {"caption", plan.caption},
                {"facts", QJsonArray::fromStringList(plan.facts)},
                {"sentences", sentences},
                {"across", across},
                {"columns", columns}};
    }

    const QJsonArray& marks() const { return marks_; }
    const SvgShapes& shapes() const { return shapes_; }

private:
    QJsonObject picturesOf(const WebCard& card, const std::vector<std::size_t>& steps,
                           const std::function<bool(std::size_t)>& isShown) {
        QJsonArray pictures;
        for (const std::size_t step : steps) {
            pictures.append(isShown(step) ? QJsonValue(pictureOf(card, step)) : QJsonValue());
        }
        return {{"width", qRound(card.view.width())},
                {"height", qRound(card.view.height())},
                {"pictures", pictures}};
    }

    /// The picture at `step`, as the indices of its marks in base 36, separated by spaces.
    QString pictureOf(const WebCard& card, std::size_t step) {
        const QRectF visible = card.figure->viewAt(Moment{step}, card.view);
        SvgCanvas canvas(shapes_, card.view.toSize());
        QPainter painter(&canvas);
        paint(painter, card.figure->draw({{step}, visible}), theme_, visible.topLeft(), 1);
        painter.end();
        QString numbers;
        for (const auto& [shape, place] : canvas.marks()) {
            const QPoint tenths = (place * 10).toPoint();
            const auto [found, fresh] =
                numberOfMark_.try_emplace({shape, tenths.x(), tenths.y()}, numberOfMark_.size());
            if (fresh) {
                marks_.append(QJsonArray{static_cast<qint64>(shape), tenths.x(), tenths.y()});
            }
            numbers += QString::number(found->second, 36) + u' ';
        }
        return numbers;
    }

    const Theme& theme_;
    SvgShapes shapes_;
    QJsonArray marks_;
    std::map<std::tuple<qsizetype, int, int>, std::size_t> numberOfMark_;
};

QString webResource(const char* name) {
    QFile file(QStringLiteral(":/web/") + name);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

/// Replaces each {{name}} in one pass, so that text inside a value is never taken for a placeholder.
QString filledIn(const QString& page, const std::map<QString, QString>& values) {
    static const QRegularExpression name(QStringLiteral(R"(\{\{(\w+)\}\})"));
    QString filled;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : name.globalMatch(page)) {
        filled += page.mid(copied, match.capturedStart() - copied) + values.at(match.captured(1));
        copied = match.capturedEnd();
    }
    return filled + page.mid(copied);
}

QString colourRules(const Theme& theme) {
    QString rules;
    for (const auto& [name, ink] : {std::pair("window", Ink::Window),
                                    {"paper", Ink::Paper},
                                    {"border", Ink::Border},
                                    {"text", Ink::Text},
                                    {"muted", Ink::Muted},
                                    {"accent", Ink::Accent}}) {
        rules += QStringLiteral("--%1: %2; ").arg(name, theme[ink].name());
    }
    return rules;
}

}  // namespace

void layOutWebScene(const ExportSource& slide) {
    WebWriter(Theme::light()).sceneOf(slide, [] { return false; });
}

ExportResult writeWebPage(const ExportRequest& request, const Progress& progress) {
    WebWriter writer(*request.theme);
    const std::span<const ExportSource> slides = request.source.slides();
    QJsonArray scenes;
    for (const ExportSource& slide : slides) {
        const auto done = static_cast<std::size_t>(scenes.size());
        scenes.append(writer.sceneOf(slide, [&] { return progress(done, slides.size()); }));
    }
    // Inside a script element, only a "<" could end the data early.
    QByteArray data = QJsonDocument(QJsonObject{{"scenes", scenes}, {"marks", writer.marks()}})
                          .toJson(QJsonDocument::Compact);
    data.replace('<', "\\u003c");
    const QString& name = request.source.sceneName;
    std::map<QString, QString> values{
        {"language", QString(activeLanguage().code).replace(u'_', u'-')},
        {"title", name.isEmpty() ? QStringLiteral("CRC Lab") : name},
        //: Noun: one slide of a lesson
        {"scene", Tr::tr("Scene")},
        {"back", Tr::tr("Step back")},
        {"play", Tr::tr("Play or pause")},
        {"forward", Tr::tr("Step forward")},
        //: Name of the slider that moves through the steps
        {"timeline", Tr::tr("Timeline")},
        {"needsScripts", Tr::tr("This page needs JavaScript to show its steps.")}};
    for (auto& [key, text] : values) {
        text = text.toHtmlEscaped();
    }
    values.insert({{"colours", colourRules(*request.theme)},
                   {"style", webResource("page.css")},
                   {"script", webResource("page.js")},
                   {"shapes", writer.shapes().definitions()},
                   {"data", QString::fromUtf8(data)}});
    return filledIn(webResource("page.html"), values).toUtf8();
}

}  // namespace crclab
