#include "ui/render/export/export_job.h"

#include <exception>

namespace crclab {

ExportJob::ExportJob() {
    connect(&searching_, &JobSignals::finished, this, [this] {
        request_->source = searching_.result();
        layingOut_.start();
    });
    connect(&layingOut_, &QTimer::timeout, this, &ExportJob::layOutNextSlide);
    connect(&writing_, &JobSignals::progressed, this, &ExportJob::progressed);
    connect(&writing_, &JobSignals::finished, this, [this] {
        request_.reset();
        emit finished(writing_.result());
    });
}

void ExportJob::start(ExportRequest request) {
    cancel();
    request_ = std::move(request);
    nextSlide_ = 0;
    searching_.start([source = request_->source](const JobReporter<ExportSource>& reporter) {
        ExportSource whole = source.complete ? source.complete(reporter.progress()) : source;
        searchSlides(whole, [&reporter](std::size_t /*done*/, std::size_t /*total*/) {
            return !reporter.isCancelled();
        });
        return whole;
    });
}

void ExportJob::cancel() {
    searching_.cancel();
    layingOut_.stop();
    writing_.cancel();
    request_.reset();
}

void ExportJob::layOutNextSlide() {
    const std::span<const ExportSource> slides = request_->source.slides();
    while (nextSlide_ < slides.size()) {
        if (const ExportSource& slide = slides[nextSlide_++]; slide.search) {
            layOutSlide(*request_, slide);
            return;
        }
    }
    layingOut_.stop();
    writing_.start([request = *request_](const JobReporter<ExportResult>& reporter) -> ExportResult {
        try {
            return makeExport(request, reporter.progress());
        } catch (const std::exception& error) {
            return FileError{QString::fromLocal8Bit(error.what())};
        }
    });
}

}  // namespace crclab
