#pragma once

#include <cstddef>
#include <optional>

#include "core/text/text.h"

namespace crclab {

enum class ElementType {
    Unknown,
    Byte,
    Word16,
    Word32,
    Word64,
    Long,      ///< 32 bits in some languages and systems, 64 in others
    Floating,  ///< floating point, whose bytes cannot be known
};

/// A list, a string or a number with the program text around it, such as "uint8_t rom[3] = {…};".
struct Declaration {
    Text value;  ///< with its brackets; for a string, from its opening quote or prefix to the end of the text
    ElementType type = ElementType::Unknown;
    bool holdsHex = false;                  ///< as in bytes.fromhex("…") and <Buffer …>
    std::optional<std::size_t> capacity{};  ///< the declared number of elements
    Text capacityText{};
    bool isSize = false;  ///< the value only says how many elements there are

    bool isNumber() const { return isDigit(value.front()) || value.front() == U'-'; }
    bool isString() const { return !isNumber() && !isOneOf(value.front(), U"([{<"); }
};

/// Finds a list or number after a type name, or a string in the place of a value; otherwise nothing.
std::optional<Declaration> findDeclaration(Text text);

/// The type that a word such as "uint8_t" or "short" names in C, C++, C#, Go, Java, JavaScript, Kotlin,
/// Python or Rust.
ElementType typeNamed(Text word);

/// What follows a declaration's value: closing brackets, and perhaps NumPy's type or the length of `xxd -i`.
struct DeclarationEnd {
    ElementType type = ElementType::Unknown;
    std::optional<std::size_t> length{};
    Text lengthText{};
};

Result<DeclarationEnd, ParseError> readDeclarationEnd(Text text);

}  // namespace crclab
