#pragma once

#include <QSemaphore>
#include <QThreadPool>

#include <memory>

#include "ui/model/jobs/job.h"

namespace crclab {

/// Occupies every job thread while it exists, as a long search would.
class HeldJobs {
public:
    HeldJobs() {
        waitForJobs();
        for (int thread = 0; thread < jobThreads()->maxThreadCount(); ++thread) {
            jobThreads()->start([gate = gate_] { gate->acquire(); });
        }
    }
    HeldJobs(const HeldJobs&) = delete;
    HeldJobs& operator=(const HeldJobs&) = delete;
    ~HeldJobs() { gate_->release(jobThreads()->maxThreadCount()); }

private:
    std::shared_ptr<QSemaphore> gate_ = std::make_shared<QSemaphore>();
};

}  // namespace crclab
