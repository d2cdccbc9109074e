#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/code/read_values.h"
#include "core/standard/routine.h"

namespace crclab {

/// The division that a table of 16 or 256 entries comes from.
struct TableOrigin {
    Generator generator;
    bool shiftsRight = false;
    /// False where the polynomial is so small that no entry reaches the register's top, and a wider one would
    /// give the same table.
    bool widthIsKnown = true;
    std::vector<std::string> models{};     ///< the catalogue's models that use this table
    std::vector<std::uint64_t> entries{};  ///< the right table
    std::size_t matches = 0;               ///< how many of the given values equal their entry

    std::uint64_t poly() const { return generator.bits().lowest(generator.degree()).number(); }
};

/// Identifies a table from its first entries; a few may be wrong. Unset if too few, or not a CRC table.
std::optional<TableOrigin> originOfTable(const std::vector<PrintedValue>& values);

/// Whether a program that holds `wanted` in `bits` bits may print `value`, which may be as a signed number.
bool isPrintedAs(std::uint64_t wanted, std::size_t bits, const PrintedValue& value);

}  // namespace crclab
