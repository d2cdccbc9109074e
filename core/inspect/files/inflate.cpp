#include "core/inspect/files/inflate.h"

#include <zlib.h>

#include <algorithm>
#include <new>

namespace crclab {

InflateStream::InflateStream(Framing framing) : stream_(std::make_unique<z_stream>()) {
    // A negative window size selects raw deflate, without a header.
    if (inflateInit2(stream_.get(), framing == Framing::Zlib ? MAX_WBITS : -MAX_WBITS) != Z_OK) {
        throw std::bad_alloc();
    }
}

InflateStream::InflateStream(const InflateStream& other) : stream_(std::make_unique<z_stream>()) {
    if (inflateCopy(stream_.get(), other.stream_.get()) != Z_OK) {
        throw std::bad_alloc();
    }
}

InflateStream::~InflateStream() {
    inflateEnd(stream_.get());
}

void InflateStream::reset() {
    inflateReset(stream_.get());
}

Inflated InflateStream::step(std::string_view input, std::span<char> output) {
    stream_->next_in = reinterpret_cast<const Bytef*>(input.data());
    stream_->avail_in = static_cast<uInt>(input.size());
    stream_->next_out = reinterpret_cast<Bytef*>(output.data());
    stream_->avail_out = static_cast<uInt>(output.size());
    const int status = inflate(stream_.get(), Z_NO_FLUSH);
    Inflated made{Inflated::End::Broken, input.size() - stream_->avail_in,
                  output.size() - stream_->avail_out};
    if (status == Z_STREAM_END) {
        made.end = Inflated::End::Whole;
    } else if (status == Z_OK || status == Z_BUF_ERROR) {
        made.end = Inflated::End::Cut;
    }
    return made;
}

Inflater::Inflater(InflateStream::Framing framing) : stream_(framing), output_(std::size_t{64} << 10) {}

Inflated Inflater::run(FileCursor& cursor, ByteRange range, std::uint64_t limit, const PieceSink& take) {
    stream_.reset();
    return resume(cursor, range, limit, take);
}

Inflated Inflater::resume(FileCursor& cursor, ByteRange range, std::uint64_t limit, const PieceSink& take) {
    constexpr std::uint64_t piece = 16 << 10;
    for (Inflated all;;) {
        const Inflated made = stream_.step(
            cursor.view({range.offset + all.taken, std::min(piece, range.length - all.taken)}), output_);
        all = {made.end, all.taken + made.taken, all.size + made.size};
        if (all.size > limit) {
            return {Inflated::End::TooLarge, all.taken, all.size};
        }
        take({output_.data(), static_cast<std::size_t>(made.size)});
        if (!cursor.keepGoing(range.offset + all.taken) || made.end != Inflated::End::Cut ||
            made.taken + made.size == 0) {
            return all;
        }
    }
}

}  // namespace crclab
