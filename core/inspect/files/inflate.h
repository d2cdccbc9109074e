#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "core/inspect/files/source.h"

struct z_stream_s;  // NOLINT(readability-identifier-naming): zlib's name

namespace crclab {

struct Inflated {
    enum class End { Whole, Cut, Broken, TooLarge };

    End end = End::Whole;
    std::uint64_t taken = 0;  ///< compressed bytes consumed
    std::uint64_t size = 0;
};

/// A deflate stream that is being unpacked. A copy goes on from the same place.
class InflateStream {
public:
    /// Zlib's framing adds a header, and an Adler-32 of the data that is checked.
    enum class Framing { None, Zlib };

    explicit InflateStream(Framing framing = Framing::None);
    InflateStream(const InflateStream& other);
    InflateStream& operator=(const InflateStream&) = delete;
    ~InflateStream();

    void reset();
    /// Unpacks until `input` is used up or `output` is full. The end is Cut while the stream is unfinished.
    Inflated step(std::string_view input, std::span<char> output);

private:
    std::unique_ptr<z_stream_s> stream_;
};

/// Unpacks deflate streams in constant memory.
class Inflater {
public:
    using PieceSink = std::function<void(std::string_view)>;

    explicit Inflater(InflateStream::Framing framing = InflateStream::Framing::None);

    /// Inflates the stream at the start of `range`, which it need not fill. `take` gets each piece, up to
    /// `limit` bytes in all.
    Inflated run(FileCursor& cursor, ByteRange range, std::uint64_t limit, const PieceSink& take);
    /// Like run(), for more of a stream that was cut.
    Inflated resume(FileCursor& cursor, ByteRange range, std::uint64_t limit, const PieceSink& take);

private:
    InflateStream stream_;
    std::vector<char> output_;
};

}  // namespace crclab
