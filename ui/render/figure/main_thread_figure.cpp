#include "ui/render/figure/main_thread_figure.h"

#include <QCoreApplication>
#include <QThread>

#include <map>
#include <mutex>
#include <stdexcept>

namespace crclab {
namespace {

struct CachedDrawing {
    QSizeF size;
    Drawing drawing;
};

class CachedFigure : public Figure {
public:
    explicit CachedFigure(CachedDrawing cached) : cache_(std::move(cached)) {}

    QSizeF size() const override { return cache_.size; }
    Drawing draw(const Frame& frame) const override { return cache_.drawing.withoutCutLabels(frame.visible); }

private:
    CachedDrawing cache_;
};

class DrawingCache {
public:
    explicit DrawingCache(FigureMaker maker) : maker_(std::move(maker)) {}

    CachedDrawing of(QSizeF panel) {
        const std::pair key(panel.width(), panel.height());
        if (const std::scoped_lock lock(mutex_); byPanel_.contains(key)) {
            return byPanel_.at(key);
        }
        if (QThread::currentThread() != QCoreApplication::instance()->thread()) {
            throw std::logic_error("a figure was not laid out on the main thread");
        }
        const std::unique_ptr<Figure> figure = maker_(panel);
        const CachedDrawing cached{figure->size(), figure->draw({{}, {{}, figure->size()}})};
        const std::scoped_lock lock(mutex_);
        return byPanel_[key] = cached;
    }

private:
    FigureMaker maker_;
    std::mutex mutex_;
    std::map<std::pair<double, double>, CachedDrawing> byPanel_;
};

}  // namespace

FigureMaker cachedOnMainThread(FigureMaker maker) {
    return [cached = std::make_shared<DrawingCache>(std::move(maker))](QSizeF panel) {
        return std::make_unique<CachedFigure>(cached->of(panel));
    };
}

}  // namespace crclab
