#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/code/dialect.h"

namespace crclab {

inline constexpr std::size_t longestIdentifier = 60;

enum class NameFault {
    NotAnIdentifier,  ///< in any of the languages, which is ASCII letters, digits and single underscores
                      ///< between them, a letter first
    TooLong,
    Reserved,  ///< by the language, or by the file itself
};

/// `reserved` has spaces between its words.
std::optional<NameFault> checkName(std::string_view name, std::string_view reserved);
std::optional<NameFault> checkName(std::string_view name, CodeLanguage language);
bool isAmong(std::string_view word, std::string_view words);

/// Such as crc16_modbus; crc3 for one without a name.
std::string suggestedName(const Model& model);

}  // namespace crclab
