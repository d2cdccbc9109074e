#pragma once

#include <string>
#include <string_view>

#include "core/result.h"
#include "core/standard/model.h"

namespace crclab {

/// Whether the text is meant as a model, valid or not, and not as a generator.
bool looksLikeModel(std::string_view typed);

/// Reads words that name exactly one model of the catalogue, or a line such as "width=8 poly=0x31 init=0x10
/// refin=true refout=true xorout=0xf7".
Result<Model> readModel(std::string_view typed);

/// The model's catalogue name if it has one, and otherwise writeModelLine().
std::string writeModel(const Model& model);
std::string writeModelLine(const Model& model);

}  // namespace crclab
