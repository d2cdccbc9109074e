#pragma once

#include <QString>

#include <memory>

#include "core/inspect/files/repair.h"
#include "ui/model/files/input_file.h"
#include "ui/model/jobs/progress.h"

namespace crclab {

using SharedSource = std::shared_ptr<const ByteSource>;

/// A read-only, thread-safe source for a file, which it does not keep open between reads.
Result<SharedSource, FileError> openSource(const QString& path);

/// A view of a source with some bits flipped. The source and the flips must outlive the view.
class FlippedSource : public ByteSource {
public:
    FlippedSource(const ByteSource& original, const FileFlips& flips) : original_(original), flips_(flips) {}

    std::uint64_t size() const override { return original_.size(); }
    std::size_t read(std::uint64_t offset, std::span<char> into) const override;

private:
    const ByteSource& original_;
    const FileFlips& flips_;
};

}  // namespace crclab
