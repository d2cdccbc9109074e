#pragma once

#include <QString>

#include <memory>
#include <set>

#include "core/inspect/files/item.h"
#include "ui/model/files/input_file.h"
#include "ui/model/jobs/progress.h"

namespace crclab {

using SharedSource = std::shared_ptr<const ByteSource>;

/// A read-only, thread-safe source for a file, which it does not keep open between reads.
Result<SharedSource, FileError> openSource(const QString& path);

using FileFlips = std::set<BitPosition>;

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

/// Writes `source` with the flips to `path`, which must not be `originalPath`.
std::optional<FileError> saveFlipped(const ByteSource& source, const FileFlips& flips,
                                     const QString& originalPath, const QString& path,
                                     const Progress& progress = {});

}  // namespace crclab
