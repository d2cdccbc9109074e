#pragma once

#include <string_view>
#include <vector>

#include "core/standard/catalogue.h"

namespace crclab {

/// The models that `name` may mean, the best known first. It is a name or alias of the catalogue, a name that
/// popular calculators use, or words of a model's names and uses, such as "Sensirion" and "CRC-16 DNP".
std::vector<const CatalogueEntry*> modelsCalled(std::string_view name);

}  // namespace crclab
