#include "core/code/table_origin.h"

#include <algorithm>
#include <bit>
#include <tuple>

#include "core/code/simulated_program.h"
#include "core/standard/catalogue.h"

namespace crclab {
namespace {

constexpr std::size_t nibbleValues = 16;

/// The register's value that an entry holds.
std::uint64_t entryBits(const PrintedValue& value, std::size_t bits) {
    return value.bits & lowBits(std::max(byteBits, std::bit_ceil(bits)));
}

TableOrigin originOf(const SimulatedProgram& program, std::size_t indexBits,
                     const std::vector<PrintedValue>& values) {
    const Bits poly = Bits::fromNumber(program.poly, program.width);
    TableOrigin origin{Generator::fromPoly(program.shiftsRight ? poly.reversed() : poly),
                       program.shiftsRight};
    origin.entries = program.table(indexBits);
    for (std::size_t index = 0; index < std::min(values.size(), origin.entries.size()); ++index) {
        origin.matches +=
            isPrintedAs(origin.entries[index], program.width + program.padding, values[index]) ? 1 : 0;
    }
    for (const CatalogueEntry& entry : catalogue()) {
        if (entry.model.generator == origin.generator && entry.model.reflectIn == origin.shiftsRight) {
            origin.models.push_back(entry.model.name);
        }
    }
    return origin;
}

/// The program with this polynomial. Unset if it is not one of `bits` bits, perhaps padded to bytes.
std::optional<SimulatedProgram> programWith(std::uint64_t poly, std::size_t bits, bool right) {
    const std::size_t zeros = right ? 0 : static_cast<std::size_t>(std::countr_zero(poly));
    const std::size_t padding = bits % byteBits == 0 && zeros < byteBits ? zeros : 0;
    const bool hasConstantTerm = (poly >> (right ? bits - 1 : padding) & 1) != 0;
    if (!hasConstantTerm || poly > lowBits(bits)) {
        return std::nullopt;
    }
    return SimulatedProgram{
        .width = bits - padding, .poly = poly >> padding, .shiftsRight = right, .padding = padding};
}

/// The programs that could have made a table. The polynomial is entry 1 if it shifts left, and the middle
/// entry if right. In case that entry is wrong, the XOR of two others is tried too.
std::vector<SimulatedProgram> programsFor(const std::vector<PrintedValue>& values, std::size_t entryCount) {
    std::vector<SimulatedProgram> programs;
    for (const bool right : {false, true}) {
        const std::size_t place = right ? entryCount / 2 : 1;
        for (std::size_t bits = 1; bits <= maxRoutineBits && place + 2 < values.size(); ++bits) {
            const std::size_t other = right ? 1 : 2;
            for (const std::uint64_t poly :
                 {entryBits(values[place], bits),
                  entryBits(values[other], bits) ^ entryBits(values[place + other], bits)}) {
                if (const auto program = programWith(poly, bits, right)) {
                    programs.push_back(*program);
                }
            }
        }
    }
    // The first entries of a right-shifting table do not include its polynomial, so try the known ones too.
    for (const CatalogueEntry& entry : catalogue()) {
        if (entry.model.reflectIn && entry.model.width() <= maxRoutineBits) {
            programs.push_back(
                {.width = entry.model.width(), .poly = Routine{entry.model}.poly(), .shiftsRight = true});
        }
    }
    return programs;
}

}  // namespace

bool isPrintedAs(std::uint64_t wanted, std::size_t bits, const PrintedValue& value) {
    if (value.overflows) {
        return false;
    }
    const bool hasSignBit = bits >= byteBits && std::has_single_bit(bits) && wanted >> (bits - 1) == 1;
    return value.isNegative && hasSignBit ? value.bits == (wanted | ~lowBits(bits)) : value.bits == wanted;
}

std::optional<TableOrigin> originOfTable(const std::vector<PrintedValue>& values) {
    constexpr std::size_t minEntries = 4;
    if (values.size() < minEntries || values.size() > byteValues) {
        return std::nullopt;
    }
    std::vector<TableOrigin> origins;
    for (const std::size_t indexBits : {byteBits, byteBits / 2}) {
        if (indexBits == byteBits || values.size() == nibbleValues) {
            for (const SimulatedProgram& program : programsFor(values, std::size_t{1} << indexBits)) {
                origins.push_back(originOf(program, indexBits, values));
            }
        }
    }
    const auto merit = [&values](const TableOrigin& origin) {
        const std::size_t width = origin.generator.degree();
        return std::tuple(origin.matches, !origin.models.empty(),
                          origin.generator.bits().lowest(width).hex().size() == values.back().digits,
                          width % byteBits == 0);
    };
    TableOrigin best = *std::ranges::max_element(origins, {}, merit);
    const std::size_t maxWrong = values.size() / byteBits;
    if (best.matches + maxWrong < values.size()) {
        return std::nullopt;
    }
    best.widthIsKnown = std::ranges::none_of(origins, [&best](const TableOrigin& other) {
        return other.matches == best.matches && other.generator.degree() != best.generator.degree() &&
               other.poly() == best.poly();
    });
    return best;
}

}  // namespace crclab
