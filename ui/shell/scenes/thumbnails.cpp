#include "ui/shell/scenes/thumbnails.h"

#include <QPainter>

#include "ui/render/drawing/painter.h"
#include "ui/shell/pages/slides.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

/// Thumbnails are painted large and scaled down, since pixel snapping would lose thin lines.
constexpr QSize enlargedThumbnail = Thumbnails::size * 5;

struct DrawnCard {
    QRectF box;
    QPointF origin;
    Drawing drawing;
};

/// Draws the figures, without titles or text, at the last step, where scenes differ the most.
std::vector<DrawnCard> drawCards(const Subject& subject) {
    const Moment moment{subject.timeline.lastStop()};
    const SheetPlan& plan = subject.plan;
    const QSizeF whole = enlargedThumbnail;
    std::vector<DrawnCard> cards;
    const auto draw = [&](const SheetPlan::Card& card, const QRectF& box) {
        const std::unique_ptr<Figure> figure = card.maker(box.size());
        const QRectF visible = figure->viewAt(moment, box.size());
        cards.push_back({box, visible.topLeft() - box.topLeft(), figure->draw({moment, visible})});
    };
    if (plan.closeUp && plan.isCloseUp(moment.step)) {
        draw(*plan.closeUp, {{}, whole});
        return cards;
    }
    const double top = plan.strip && !plan.closeUp ? plan.strip->share : 0;
    if (top > 0) {
        draw(*plan.strip, QRectF(0, 0, whole.width(), top));
    }
    QRectF box;
    for (const SheetPlan::Column& column : plan.columns) {
        box = {box.right(), top, whole.width() * column.share, 0};
        for (const SheetPlan::Card& card : column.cards) {
            box = {box.left(), box.bottom(), box.width(), (whole.height() - top) * card.share};
            draw(card, box);
        }
    }
    return cards;
}

QImage paintCards(const std::vector<DrawnCard>& cards, const Theme& theme, double density) {
    QImage image(enlargedThumbnail, QImage::Format_RGB32);
    image.fill(theme[Ink::Paper]);
    QPainter painter(&image);
    for (const DrawnCard& card : cards) {
        painter.setClipRect(card.box);
        paint(painter, card.drawing, theme, card.origin, 1);
    }
    painter.end();
    return image.scaled(Thumbnails::size * density, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

}  // namespace

Thumbnails::Thumbnails() {
    connect(&job_, &JobSignals::finished, this, [this] {
        const Outcome outcome = job_.result();
        if (const auto* image = std::get_if<QImage>(&outcome)) {
            entries_[painting_].image = *image;
        } else {
            charts_.emplace_back(painting_, std::get<Subject>(outcome));
            searchNextChart();
        }
        emit painted();
    });
    connect(&chartSearch_, &JobSignals::finished, this, &Thumbnails::paintChart);
    connect(&chartPainting_, &JobSignals::finished, this, [this] {
        entries_[charts_.front().first].image = chartPainting_.result();
        charts_.pop_front();
        searchNextChart();
        emit painted();
    });
}

QImage Thumbnails::of(int id, const SavedScene& scene, const ViewOptions& own, double density) {
    constexpr std::size_t mostKept = 100;
    Sitter sitter{{{}, scene.scene, scene.look},
                  {.chosenLayout = own.chosenLayout, .chosenZeroRows = own.chosenZeroRows},
                  &activeLanguage(),
                  &activeTheme(),
                  density};
    sitter.scene.look.step.reset();
    sitter.scene.scene.staging.caption.clear();
    if (entries_.size() > mostKept && !job_.isRunning() && charts_.empty()) {
        entries_.clear();
    }
    Entry& entry = entries_[id];
    // While a job is running, the request is dropped: the caller asks again on painted().
    if (entry.sitter == sitter || job_.isRunning()) {
        return entry.image;
    }
    if (!charts_.empty() && charts_.front().first == id) {
        chartSearch_.cancel();
        chartPainting_.cancel();
    }
    std::erase_if(charts_, [id](const auto& chart) { return chart.first == id; });
    searchNextChart();

    entry.sitter = sitter;
    painting_ = id;
    job_.start([sitter](const JobReporter<Outcome>& /*reporter*/) -> Outcome {
        const SpokenHere spoken(*sitter.language);
        const MadeSubject subject = slideOf(sitter.scene, sitter.own, {});
        if (subject && subject->search) {
            return *subject;
        }
        return subject ? paintCards(drawCards(*subject), *sitter.theme, sitter.density) : QImage();
    });
    return entry.image;
}

void Thumbnails::searchNextChart() {
    if (!charts_.empty() && !chartSearch_.isRunning() && !chartPainting_.isRunning()) {
        chartSearch_.start([search = charts_.front().second.search](const JobReporter<bool>& reporter) {
            search([&reporter] { return reporter.isCancelled(); });
            return true;
        });
    }
}

void Thumbnails::paintChart() {
    const auto& [id, subject] = charts_.front();
    const Sitter& sitter = entries_[id].sitter;
    chartPainting_.start([cards = drawCards(subject), theme = sitter.theme,
                          density = sitter.density](const JobReporter<QImage>& /*reporter*/) {
        return paintCards(cards, *theme, density);
    });
}

}  // namespace crclab
