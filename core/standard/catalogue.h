#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/standard/model.h"

namespace crclab {

struct CatalogueEntry {
    Model model;
    std::vector<std::string> aliases;
    std::string uses;  ///< names of protocols and formats, for the better known ones
};

inline constexpr std::size_t bestKnownModels = 10;

/// All models: the best known first, then by width.
const std::vector<CatalogueEntry>& catalogue();

template <typename Test>
std::vector<const CatalogueEntry*> entriesWhere(Test test) {
    std::vector<const CatalogueEntry*> found;
    for (const CatalogueEntry& entry : catalogue()) {
        if (test(entry)) {
            found.push_back(&entry);
        }
    }
    return found;
}

/// Finds a model by name or alias, in any case. Punctuation may differ if only one model matches.
const CatalogueEntry* findModel(std::string_view name);

/// The catalogue's name for a model with these parameters, or an empty one.
std::string catalogueNameOf(const Model& model);

/// The models that documents call "CCITT".
std::vector<const CatalogueEntry*> ccittModels();

/// Whether every word of `query` is in the entry's name, aliases, uses or polynomial.
bool matchesQuery(const CatalogueEntry& entry, std::string_view query);

}  // namespace crclab
