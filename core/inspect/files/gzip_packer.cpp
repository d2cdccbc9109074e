#include "core/inspect/files/gzip_packer.h"

#include <zlib.h>

#include <array>
#include <new>

namespace crclab {

GzipPacker::GzipPacker() : stream_(std::make_unique<z_stream>()) {
    constexpr int withGzipFraming = 16;
    if (deflateInit2(stream_.get(), Z_DEFAULT_COMPRESSION, Z_DEFLATED, MAX_WBITS + withGzipFraming,
                     MAX_MEM_LEVEL, Z_DEFAULT_STRATEGY) != Z_OK) {
        throw std::bad_alloc();
    }
}

GzipPacker::~GzipPacker() {
    deflateEnd(stream_.get());
}

std::string GzipPacker::pack(std::string_view piece) {
    std::string packed;
    std::array<char, std::size_t{16} << 10> output{};
    stream_->next_in = reinterpret_cast<const Bytef*>(piece.data());
    stream_->avail_in = static_cast<uInt>(piece.size());
    do {
        stream_->next_out = reinterpret_cast<Bytef*>(output.data());
        stream_->avail_out = static_cast<uInt>(output.size());
        deflate(stream_.get(), piece.empty() ? Z_FINISH : Z_NO_FLUSH);
        packed.append(output.data(), output.size() - stream_->avail_out);
    } while (stream_->avail_out == 0);
    return packed;
}

}  // namespace crclab
