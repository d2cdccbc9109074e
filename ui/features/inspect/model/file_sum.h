#pragma once

#include <QString>

#include <functional>

#include "core/standard/model.h"
#include "ui/model/files/input_file.h"

namespace crclab {

/// The CRC of a file of any size, in constant memory; "-" is standard input. `progress` is told the
/// bytes done, and stops the work by returning false, after which the result is to be dropped.
Result<Bits, FileError> sumFile(const QString& path, const Model& model,
                                const std::function<bool(qint64)>& progress = {});

}  // namespace crclab
