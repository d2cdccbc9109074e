#pragma once

#include <QString>

#include <optional>

#include "core/code/listing.h"
#include "core/code/names.h"
#include "core/code/program_run.h"

namespace crclab {

/// Names and comments of generated programs.

QString nameOf(CodeLanguage language);
QString extensionOf(CodeLanguage language);
QString nameOf(Method method);
QString nameOf(CodePart part);

/// The error if the generator is too wide for a program, otherwise unset.
std::optional<QString> codeWidthError(const Generator& generator);
/// The error if a message of this length cannot be processed a byte at a time, otherwise unset.
std::optional<QString> codeLengthError(std::size_t bits);

/// A hex literal with 0x, as the program would write it.
QString hexValueText(std::uint64_t value, std::size_t bits);

/// The program's source text, with comments in the active language.
Listing listingOf(const Program& program, const SourceOptions& options);

}  // namespace crclab
