#pragma once

#include <cstdint>
#include <vector>

#include "core/standard/routine.h"

namespace crclab {

/// What a list of values records.
enum class RecordKind { Table, EachByte, EachBit, Result };

/// A program as a student may have written it, right or wrong.
struct SimulatedProgram {
    /// The common correct loops. Their registers agree at byte boundaries, except the divider's.
    enum class Loop {
        Feedback,   ///< each bit of the message is XORed with the one that leaves
        ByteFirst,  ///< a whole byte is XORed into the register before its eight shifts
        LookUp,
        Divider,  ///< the message is shifted in, and zeros after it
    };

    std::size_t width = 1;
    std::uint64_t poly = 0;  ///< as it is XORed in, before any padding; init has the same form
    std::uint64_t init = 0;
    bool shiftsRight = false;
    bool lowBitFirst = false;
    Loop loop = Loop::Feedback;
    std::size_t padding = 0;
    std::size_t variableBits = maxRoutineBits;  ///< how far a sign is extended
    bool signedRegister = false;
    bool signedData = false;
    std::size_t shiftsPerByte = byteBits;  ///< for Loop::ByteFirst
    bool testsAfterShift = false;          ///< the loop tests the bit that will leave next
    std::uint64_t shownXor = 0;            ///< the final XOR, if each step prints a finished CRC

    /// The first `count` values, or as many as there are. `message` has each byte's high bit first; if it is
    /// not whole bytes, it is in the order of entering.
    std::vector<std::uint64_t> values(RecordKind recorded, const Bits& message, std::size_t count) const;
    /// The program's look-up table, indexed by `indexBits` bits.
    std::vector<std::uint64_t> table(std::size_t indexBits = byteBits) const;
};

}  // namespace crclab
