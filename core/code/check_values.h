#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/code/simulated_program.h"
#include "core/code/table_origin.h"

namespace crclab {

enum class CodeMistake {
    WrongDirection,
    UnreversedPolynomial,
    MissingMask,
    SignExtension,
    WrongInit,
    ShiftCount,
    LateTest,
    SwappedBytes
};

/// The first value that differs from the right one.
struct FirstMismatch {
    std::size_t place = 0;  ///< an entry's index, or how many bits or bytes have entered
    PrintedValue given{};
    std::optional<std::uint64_t> right{};  ///< unset if the right values have ended
};

/// A student's values, compared with the right ones.
struct ValueCheck {
    ValueList list;  ///< the reading of the text that is best explained
    RecordKind recorded = RecordKind::Table;
    SimulatedProgram reference{};  ///< the right program that the values follow longest
    std::size_t rightCount = 0;    ///< how many values that program gives
    bool startsWithInit = false;   ///< the first value is the register before anything has entered
    bool endsWithCrc = false;
    std::optional<FirstMismatch> firstMismatch{};
    std::vector<CodeMistake> mistakes{};  ///< the mistakes that together give these values
    SimulatedProgram wrongProgram{};      ///< the program with those mistakes
    std::optional<TableOrigin> origin{};  ///< for a table
};

/// Whether the values are a complete and right table, but for another model.
inline bool isOtherTable(const ValueCheck& check) {
    return check.firstMismatch && check.mistakes.empty() && check.origin &&
           check.origin->matches == check.list.values.size();
}

/// `readings` are those of one text, and `message` is in transmission order, or empty. Without `recorded`,
/// the kind that explains the most is taken.
/// Returns the best so far once `isCancelled` returns true.
ValueCheck checkValues(const std::vector<ValueList>& readings, const Model& model, const Bits& message,
                       std::optional<RecordKind> recorded = {},
                       const std::function<bool()>& isCancelled = {});

/// Checks a table without a model, against the nearest right table. Unset if none is near.
std::optional<ValueCheck> checkTable(const std::vector<ValueList>& readings);

}  // namespace crclab
