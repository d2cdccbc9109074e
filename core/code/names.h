#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/code/dialect.h"

namespace crclab {

inline constexpr std::size_t maxIdentifierLength = 60;

enum class NameError {
    NotAnIdentifier,  ///< a name is a letter, then ASCII letters and digits with single underscores between
    TooLong,
    Reserved,  ///< by the language, or by the file itself
};

/// `reserved` has spaces between its words.
std::optional<NameError> checkName(std::string_view name, std::string_view reserved);
std::optional<NameError> checkName(std::string_view name, CodeLanguage language, bool withMain);
bool isInWordList(std::string_view word, std::string_view words);

/// A function name such as crc16_modbus, or crc3 for a model that is not in the catalogue.
std::string suggestedName(const Model& model);

}  // namespace crclab
