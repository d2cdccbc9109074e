#pragma once

#include <string_view>
#include <vector>

#include "core/standard/catalogue.h"

namespace crclab {

/// The models that `name` may mean, the best known first. `name` is a catalogue name or alias, a name that
/// popular calculators use, or words of a model's names and uses, such as "Sensirion" and "CRC-16 DNP".
std::vector<const CatalogueEntry*> modelsNamed(std::string_view name);

/// Whether `query` is the entry's generator, in any notation, or has only words that the entry mentions.
bool matchesSearch(const CatalogueEntry& entry, std::string_view query);

/// The search results: modelsNamed(query), and the models whose names, polynomial or uses match.
std::vector<const CatalogueEntry*> searchModels(std::string_view query);

/// Whether the name is "CRC-CCITT" or the like, which people use for any of ccittModels().
bool isBareCcitt(std::string_view name);

}  // namespace crclab
