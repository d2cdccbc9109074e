#pragma once

#include <QImage>
#include <QObject>

#include <list>
#include <map>
#include <variant>

#include "ui/model/jobs/job.h"
#include "ui/model/language/language.h"
#include "ui/model/scene/saved_scene.h"
#include "ui/render/export/export_source.h"
#include "ui/render/theme/theme.h"

namespace crclab {

/// Small pictures of scenes, painted one at a time in the background.
class Thumbnails : public QObject {
    Q_OBJECT

public:
    static constexpr QSize size{136, 76};

    Thumbnails();

    /// The latest thumbnail of the scene with this id; null at first. An outdated one is repainted in the
    /// background.
    QImage of(int id, const SavedScene& scene, const ViewOptions& userView, double density);

signals:
    void painted();

private:
    /// Everything that a thumbnail depends on.
    struct ThumbnailKey {
        SavedScene scene;
        ViewOptions userView;
        const Language* language = nullptr;
        const Theme* theme = nullptr;
        double density = 1;

        bool operator==(const ThumbnailKey&) const = default;
    };
    struct Entry {
        ThumbnailKey key;
        QImage image;
    };

    /// A finished image, or the source of a chart whose search must run first.
    using Outcome = std::variant<QImage, ExportSource>;

    void searchNextChart();
    void paintChart();

    std::map<int, Entry> entries_;
    int painting_ = 0;
    Job<Outcome> job_;
    // A chart's search can take seconds, so charts have a queue of their own and delay no other picture.
    std::list<std::pair<int, ExportSource>> charts_;
    Job<bool> chartSearch_;
    Job<QImage> chartPainting_;
};

}  // namespace crclab
