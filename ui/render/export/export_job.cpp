#include "ui/render/export/export_job.h"

#include <exception>

namespace crclab {

ExportJob::ExportJob() {
    connect(&searching_, &JobSignals::finished, &layingOut_, qOverload<>(&QTimer::start));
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
    searching_.start([subject = request_->subject](const JobReporter<bool>& reporter) {
        return searchSlides(subject, reporter.progress());
    });
}

void ExportJob::cancel() {
    searching_.cancel();
    layingOut_.stop();
    writing_.cancel();
    request_.reset();
}

void ExportJob::layOutNextSlide() {
    const std::span<const Subject> slides = request_->subject.slides();
    while (nextSlide_ < slides.size()) {
        if (const Subject& slide = slides[nextSlide_++]; slide.search) {
            layOutSlide(*request_, slide);
            return;
        }
    }
    layingOut_.stop();
    writing_.start([request = *request_](const JobReporter<Written>& reporter) -> Written {
        try {
            return makeExport(request, reporter.progress());
        } catch (const std::exception& fault) {
            return FileError{QString::fromLocal8Bit(fault.what())};
        }
    });
}

}  // namespace crclab
