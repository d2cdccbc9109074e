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
std::vector<DrawnCard> drawCards(const ExportSource& source) {
    const Moment moment{source.timeline.lastStop()};
    const SheetPlan& plan = source.plan;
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
    for (const auto& column : plan.columnsIn({0, top, whole.width(), whole.height() - top})) {
        for (const auto& [card, box] : column) {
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
            charts_.emplace_back(painting_, std::get<ExportSource>(outcome));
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

QImage Thumbnails::of(int id, const SavedScene& scene, const ViewOptions& userView, double density) {
    constexpr std::size_t maxEntries = 100;
    ThumbnailKey key{{{}, scene.scene, scene.viewState},
                     {.chosenLayout = userView.chosenLayout, .chosenZeroRows = userView.chosenZeroRows},
                     &activeLanguage(),
                     &activeTheme(),
                     density};
    key.scene.viewState.step.reset();
    key.scene.scene.slide.caption.clear();
    if (entries_.size() > maxEntries && !job_.isRunning() && charts_.empty()) {
        entries_.clear();
    }
    Entry& entry = entries_[id];
    // While a job is running, the request is dropped: the caller asks again on painted().
    if (entry.key == key || job_.isRunning()) {
        return entry.image;
    }
    if (!charts_.empty() && charts_.front().first == id) {
        chartSearch_.cancel();
        chartPainting_.cancel();
    }
    std::erase_if(charts_, [id](const auto& chart) { return chart.first == id; });
    searchNextChart();

    entry.key = key;
    painting_ = id;
    job_.start([key](const JobReporter<Outcome>& /*reporter*/) -> Outcome {
        const ScopedLanguage inLanguage(*key.language);
        const SourceResult source = slideOf(key.scene, key.userView, {});
        if (source && source->search) {
            return *source;
        }
        return source ? paintCards(drawCards(*source), *key.theme, key.density) : QImage();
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
    const auto& [id, source] = charts_.front();
    const ThumbnailKey& key = entries_[id].key;
    chartPainting_.start([cards = drawCards(source), theme = key.theme,
                          density = key.density](const JobReporter<QImage>& /*reporter*/) {
        return paintCards(cards, *theme, density);
    });
}

}  // namespace crclab
