#pragma once

#include <QTimer>

#include <optional>

#include "ui/model/jobs/job.h"
#include "ui/render/export/writers.h"

namespace crclab {

/// An export in the background, in three stages of which none waits for another thread. A worker completes
/// the source and runs its searches; the main thread, which alone can use Qt Charts, lays out one chart at a
/// time between its other events; and a worker writes the file.
class ExportJob : public QObject {
    Q_OBJECT

public:
    ExportJob();

    void start(ExportRequest request);
    void cancel();
    bool isRunning() const { return request_.has_value(); }

signals:
    void progressed(int percent);
    void finished(const crclab::ExportResult& file);

private:
    void layOutNextSlide();

    std::optional<ExportRequest> request_;
    std::size_t nextSlide_ = 0;
    Job<ExportSource> searching_;
    QTimer layingOut_;
    Job<ExportResult> writing_;
};

}  // namespace crclab
