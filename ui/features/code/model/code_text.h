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
QString describe(NameFault fault, const QString& name);

/// Why there is no program for this generator.
std::optional<QString> faultOfWidth(const Generator& generator);
/// Why a message of this length cannot go a byte at a time.
std::optional<QString> faultOfLength(std::size_t bits);

/// With 0x, as the program would write it.
QString hexValueText(std::uint64_t value, std::size_t bits);

/// With comments in the active language.
Listing listingOf(const Program& program, const SourceOptions& options);

}  // namespace crclab
