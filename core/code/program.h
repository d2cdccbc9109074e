#pragma once

#include <string_view>
#include <vector>

#include "core/standard/routine.h"

namespace crclab {

/// An expression in no particular language. The same tree is written out as code and stepped.
struct Expression {
    enum class Kind {
        Variable,
        Constant,   ///< as wide as the register
        Mask,       ///< a constant that is written short
        Data,       ///< the loop's current element
        BlockData,  ///< byte `number` of the block
        Entry,      ///< the entry of table slice `number` that the operand indexes
        Narrowed,   ///< a register value below 256, as a byte
        LowByte,
        Placed,      ///< a byte in the register, `number` places up
        ShiftLeft,   ///< by `number`; the bits that leave the register are lost
        ShiftRight,  ///< by `number`, or by a second operand
        Xor,
        And,
    };

    Kind kind = Kind::Constant;
    bool isByte = false;  ///< otherwise it has the register's type
    std::vector<Expression> operands{};
    std::uint64_t number = 0;
    std::string_view name{};
};

struct Statement {
    enum class Kind {
        Constant,
        Declare,  ///< a variable that changes later
        Let,      ///< a variable that does not change
        Assign,
        Return,
        Branch,     ///< runs the first of `body` if `value` is not zero, and otherwise the second
        CountUp,    ///< `count` turns, from 0; without a name, the counter is unused
        CountDown,  ///< `count` turns, down to 0
        EachElement,
        EachBlock,     ///< each whole block of eight bytes
        EachLeftOver,  ///< each byte after the last whole block
    };

    Kind kind = Kind::Assign;
    std::string_view name{};
    Expression value{};
    std::vector<Statement> body{};
    std::size_t count = 0;
    std::size_t id = 0;  ///< statements are numbered in the order of the listing
};

/// The statements from `first` to `last`, by their ids.
struct StatementRange {
    std::size_t first = 0;
    std::size_t last = 0;

    static StatementRange of(const Statement& statement);
    static StatementRange of(const std::vector<Statement>& body);
    bool contains(std::size_t id) const { return id >= first && id <= last; }
    bool operator==(const StatementRange&) const = default;
};

// The names of the variables.
inline constexpr std::string_view registerName = "reg";
inline constexpr std::string_view polyName = "poly";
inline constexpr std::string_view indexName = "i";
inline constexpr std::string_view counterName = "j";
inline constexpr std::string_view bitName = "bit";
inline constexpr std::string_view feedbackName = "feedback";
inline constexpr std::string_view mirroredName = "mirrored";

/// The bodies of a routine's functions.
struct Program {
    explicit Program(Routine described);

    Routine routine;
    std::vector<Statement> entry;  ///< from `i` to its entry of the table; only for Method::Table
    std::vector<Statement> start;
    std::vector<Statement> update;  ///< from `reg` and the data to the register after them
    std::vector<Statement> finish;  ///< from `reg` to the CRC
};

}  // namespace crclab
