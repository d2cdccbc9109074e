#pragma once

#include <QPromise>

#include "ui/export/exporter.h"

namespace crclab {

/// Reports to a background job in per cent, and stops the work when the job is cancelled.
template <typename T>
Progress progressInto(QPromise<T>& promise) {
    promise.setProgressRange(0, 100);
    return [&promise](std::size_t done, std::size_t total) {
        promise.setProgressValue(static_cast<int>(100 * done / total));
        return !promise.isCanceled();
    };
}

}  // namespace crclab
