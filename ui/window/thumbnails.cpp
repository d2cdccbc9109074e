#include "ui/window/thumbnails.h"

#include <QElapsedTimer>
#include <QPainter>

#include "ui/figures/painter.h"
#include "ui/pages/slides.h"
#include "ui/widgets/style.h"

namespace crclab {

Thumbnails::Thumbnails() {
    connect(&job_, &JobSignals::finished, this, [this] {
        entries_[painting_].image = job_.result();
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
    if (entries_.size() > mostKept && !job_.isRunning()) {
        entries_.clear();
    }
    Entry& entry = entries_[id];
    // Whoever asked while another was being painted asks again on painted().
    if (entry.sitter != sitter && !job_.isRunning()) {
        entry.sitter = sitter;
        painting_ = id;
        job_.start([sitter](const JobReporter<QImage>& reporter) { return paintSitter(sitter, reporter); });
    }
    return entry.image;
}

/// The figures at the scene's last step, where scenes differ the most, without their titles and text.
QImage Thumbnails::paintSitter(const Sitter& sitter, const JobReporter<QImage>& reporter) {
    constexpr int searchMilliseconds = 400;
    constexpr double enlarged = 5;  // painted large and shrunk, as thin lines would be snapped away
    const SpokenHere spoken(*sitter.language);
    const MadeSubject subject = slideOf(sitter.scene, sitter.own, {});
    if (!subject) {
        return {};
    }
    QElapsedTimer time;
    time.start();
    if (subject->prepare) {
        subject->prepare([&] { return reporter.isCancelled() || time.hasExpired(searchMilliseconds); });
    }
    QImage image(size * enlarged, QImage::Format_RGB32);
    image.fill((*sitter.theme)[Ink::Paper]);
    const Moment moment{subject->timeline.lastStop()};
    const SheetPlan& plan = subject->plan;
    QPainter painter(&image);
    const auto paintCard = [&](const SheetPlan::Card& card, const QRectF& box) {
        const std::unique_ptr<Figure> figure = card.maker(box.size());
        const QRectF visible = figure->viewAt(moment, box.size());
        painter.setClipRect(box);
        paint(painter, figure->draw({moment, visible}), *sitter.theme, visible.topLeft() - box.topLeft(), 1);
    };
    if (plan.closeUp && plan.isCloseUp(moment.step)) {
        paintCard(*plan.closeUp, image.rect());
    } else {
        const double top = plan.strip && !plan.closeUp ? plan.strip->share : 0;
        if (top > 0) {
            paintCard(*plan.strip, QRectF(0, 0, image.width(), top));
        }
        QRectF box;
        for (const SheetPlan::Column& column : plan.columns) {
            box = {box.right(), top, image.width() * column.share, 0};
            for (const SheetPlan::Card& card : column.cards) {
                box = {box.left(), box.bottom(), box.width(), (image.height() - top) * card.share};
                paintCard(card, box);
            }
        }
    }
    painter.end();
    return image.scaled(size * sitter.density, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

}  // namespace crclab
