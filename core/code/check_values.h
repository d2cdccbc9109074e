#pragma once

#include <optional>
#include <vector>

#include "core/code/acted_program.h"
#include "core/code/table_origin.h"

namespace crclab {

enum class CodeSlip {
    WrongDirection,
    UnreversedPolynomial,
    MissingMask,
    SignExtension,
    WrongInit,
    ShiftCount,
    LateTest,
    SwappedBytes
};

/// The first value that parts from the right ones.
struct Departure {
    std::size_t place = 0;  ///< an entry's index, or how many bits or bytes have entered
    PrintedValue given{};
    std::optional<std::uint64_t> right{};  ///< unset where the right ones have ended
};

/// A student's values, held against the right ones.
struct ValueCheck {
    ValueList list;  ///< the reading of the text that is best explained
    Recorded recorded = Recorded::Table;
    ActedProgram way{};           ///< of the right programs, the one that they follow longest
    std::size_t rightCount = 0;   ///< how many values that gives
    bool startsWithInit = false;  ///< the first value is the register before anything has entered
    bool endsWithCrc = false;
    std::optional<Departure> departure{};
    std::vector<CodeSlip> slips{};        ///< together, they give these values
    ActedProgram culprit{};               ///< the program with those slips
    std::optional<TableOrigin> origin{};  ///< for a table
};

/// Whether the values are a whole and right table, only not that of the model.
inline bool isOtherTable(const ValueCheck& check) {
    return check.departure && check.slips.empty() && check.origin &&
           check.origin->matches == check.list.values.size();
}

/// `readings` are those of one text, and `message` is in transmission order, or empty. Without `recorded`,
/// the kind that explains the most is taken.
ValueCheck checkValues(const std::vector<ValueList>& readings, const Model& model, const Bits& message,
                       std::optional<Recorded> recorded = {});

/// A table by itself, held against the one that it is nearest to. Unset when it is near to none.
std::optional<ValueCheck> checkTable(const std::vector<ValueList>& readings);

}  // namespace crclab
