#include "ui/jobs/job.h"

#include <QThreadPool>

namespace crclab {

void waitForJobs() {
    QThreadPool::globalInstance()->waitForDone();
}

}  // namespace crclab
