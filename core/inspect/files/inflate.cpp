#include "core/inspect/files/inflate.h"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <array>
#include <new>

namespace crclab {

struct Inflater::State {
    z_stream stream{};
    std::array<char, std::size_t{64} << 10> output{};
};

Inflater::Inflater() : state_(std::make_unique<State>()) {
    // A negative window size selects raw deflate, without a header.
    if (inflateInit2(&state_->stream, -MAX_WBITS) != Z_OK) {
        throw std::bad_alloc();
    }
}

Inflater::~Inflater() {
    inflateEnd(&state_->stream);
}

Inflated Inflater::run(FileCursor& cursor, ByteRange range, std::uint64_t limit,
                       const std::function<void(std::string_view)>& take) {
    z_stream& stream = state_->stream;
    inflateReset(&stream);
    Inflated result;
    for (int status = Z_OK; status != Z_STREAM_END;) {
        constexpr std::uint64_t piece = 16 << 10;
        const std::string_view input =
            cursor.view({range.offset + result.taken, std::min(piece, range.length - result.taken)});
        stream.next_in = reinterpret_cast<const Bytef*>(input.data());
        stream.avail_in = static_cast<uInt>(input.size());
        stream.next_out = reinterpret_cast<Bytef*>(state_->output.data());
        stream.avail_out = static_cast<uInt>(state_->output.size());
        status = inflate(&stream, Z_NO_FLUSH);
        const std::size_t made = state_->output.size() - stream.avail_out;
        result.taken += input.size() - stream.avail_in;
        result.size += made;
        if (result.size > limit) {
            result.end = Inflated::End::TooLarge;
            break;
        }
        take({state_->output.data(), made});
        if ((status != Z_OK && status != Z_STREAM_END) || !cursor.keepGoing(range.offset + result.taken)) {
            result.end = status == Z_DATA_ERROR ? Inflated::End::Broken : Inflated::End::Cut;
            break;
        }
    }
    return result;
}

}  // namespace crclab
