#pragma once

#include <map>
#include <string>

#include "core/text/scanner.h"

namespace crclab {

struct Setting {
    std::u32string value;  ///< in lower case
    Span span;
};

/// The keys are the catalogue's: width, poly, init, refin, refout, xorout, check, residue and name.
using SettingMap = std::map<std::u32string, Setting, std::less<>>;

/// Reads a model's parameters as the catalogue writes them, or as pycrc does in its options, its Python
/// classes and the comment above its generated code.
Result<SettingMap> readSettings(Scanner& scanner);

}  // namespace crclab
