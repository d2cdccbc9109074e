#pragma once

#include <functional>
#include <memory>

#include "core/inspect/files/source.h"

namespace crclab {

struct Inflated {
    enum class End { Whole, Cut, Broken, TooLarge };

    End end = End::Whole;
    std::uint64_t taken = 0;  ///< compressed bytes consumed
    std::uint64_t size = 0;
};

/// Unpacks deflate streams in constant memory.
class Inflater {
public:
    Inflater();
    ~Inflater();

    /// Inflates the stream at the start of `range`, which it need not fill. `take` gets each piece, up to
    /// `limit` bytes in all.
    Inflated run(FileCursor& cursor, ByteRange range, std::uint64_t limit,
                 const std::function<void(std::string_view)>& take);

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace crclab
