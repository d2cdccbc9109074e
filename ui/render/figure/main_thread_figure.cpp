#include "ui/render/figure/main_thread_figure.h"

#include <QCoreApplication>
#include <QThread>

#include <map>
#include <mutex>
#include <stdexcept>

namespace crclab {
namespace {

struct KeptDrawing {
    QSizeF size;
    Drawing drawing;
};

class KeptFigure : public Figure {
public:
    explicit KeptFigure(KeptDrawing kept) : kept_(std::move(kept)) {}

    QSizeF size() const override { return kept_.size; }
    Drawing draw(const Frame& frame) const override { return kept_.drawing.withoutCutLabels(frame.visible); }

private:
    KeptDrawing kept_;
};

class KeptDrawings {
public:
    explicit KeptDrawings(FigureMaker maker) : maker_(std::move(maker)) {}

    KeptDrawing of(QSizeF panel) {
        const std::pair key(panel.width(), panel.height());
        if (const std::scoped_lock lock(mutex_); byPanel_.contains(key)) {
            return byPanel_.at(key);
        }
        if (QThread::currentThread() != QCoreApplication::instance()->thread()) {
            throw std::logic_error("a figure was not laid out on the main thread");
        }
        const std::unique_ptr<Figure> figure = maker_(panel);
        const KeptDrawing kept{figure->size(), figure->draw({{}, {{}, figure->size()}})};
        const std::scoped_lock lock(mutex_);
        return byPanel_[key] = kept;
    }

private:
    FigureMaker maker_;
    std::mutex mutex_;
    std::map<std::pair<double, double>, KeptDrawing> byPanel_;
};

}  // namespace

FigureMaker keptFromMainThread(FigureMaker maker) {
    return [kept = std::make_shared<KeptDrawings>(std::move(maker))](QSizeF panel) {
        return std::make_unique<KeptFigure>(kept->of(panel));
    };
}

}  // namespace crclab
