#pragma once

#include <memory>
#include <string>
#include <string_view>

struct z_stream_s;

namespace crclab {

/// Writes a gzip file of one member, a piece at a time.
class GzipPacker {
public:
    GzipPacker();
    ~GzipPacker();

    /// Returns the file's next bytes, which may be none. An empty `piece` ends the file.
    std::string pack(std::string_view piece);

private:
    std::unique_ptr<z_stream_s> stream_;
};

}  // namespace crclab
