#include "core/standard/catalogue.h"

#include <algorithm>
#include <array>
#include <sstream>

#include "core/standard/catalogue_rows.h"
#include "core/text/unicode.h"

namespace crclab {
namespace {

std::string normalised(std::string_view text, bool keepPunctuation) {
    std::string plain;
    for (const char character : text) {
        const char32_t lower = lowerCase(static_cast<unsigned char>(character));
        if (keepPunctuation || isLetter(lower) || isDigit(lower) || lower >= 0x80) {
            plain += static_cast<char>(lower);
        }
    }
    return plain;
}

CatalogueEntry entryOf(const CatalogueRow& row) {
    const auto value = [&row](std::string_view hex) { return Bits::fromHex(hex).lowest(row.width); };
    const Generator generator = Generator::fromPoly(value(row.poly));
    CatalogueEntry entry{
        {generator, value(row.init), row.reflectIn, row.reflectOut, value(row.xorOut), std::string(row.name)},
        {},
        std::string(row.uses)};
    std::istringstream aliases{std::string(row.aliases)};
    for (std::string alias; std::getline(aliases, alias, ',');) {
        entry.aliases.push_back(alias);
    }
    return entry;
}

bool isCcitt(const CatalogueEntry& entry) {
    static constexpr auto names =
        std::to_array<std::string_view>({"CRC-16/KERMIT", "CRC-16/IBM-3740", "CRC-16/XMODEM",
                                         "CRC-16/SPI-FUJITSU", "CRC-16/IBM-SDLC", "CRC-16/MCRF4XX"});
    return std::ranges::find(names, entry.model.name) != names.end();
}

}  // namespace

const std::vector<CatalogueEntry>& catalogue() {
    static const std::vector<CatalogueEntry> entries = [] {
        std::vector<CatalogueEntry> all;
        for (const CatalogueRow& row : catalogueRows()) {
            all.push_back(entryOf(row));
        }
        return all;
    }();
    return entries;
}

const CatalogueEntry* findModel(std::string_view name) {
    for (const bool exact : {true, false}) {
        const std::string wanted = normalised(name, exact);
        const auto isWanted = [&](const std::string& known) { return normalised(known, exact) == wanted; };
        const auto isCalled = [&](const CatalogueEntry& entry) {
            return isWanted(entry.model.name) || std::ranges::any_of(entry.aliases, isWanted);
        };
        // A loosely written "CCITT" is ambiguous: different writers mean different models.
        if (!exact && wanted.ends_with("ccitt") && !wanted.ends_with("augccitt")) {
            return nullptr;
        }
        if (std::ranges::count_if(catalogue(), isCalled) == 1) {
            return &*std::ranges::find_if(catalogue(), isCalled);
        }
    }
    return nullptr;
}

std::string catalogueNameOf(const Model& model) {
    const auto found = std::ranges::find_if(
        catalogue(), [&model](const CatalogueEntry& entry) { return entry.model.hasSameParameters(model); });
    return found != catalogue().end() ? found->model.name : std::string();
}

std::vector<const CatalogueEntry*> ccittModels() {
    return entriesWhere(isCcitt);
}

bool matchesQuery(const CatalogueEntry& entry, std::string_view query) {
    const Model& model = entry.model;

    std::vector<std::string> known = entry.aliases;
    known.insert(known.end(), {model.name, entry.uses, isCcitt(entry) ? "CCITT" : ""});
    for (const Bits& notation :
         {model.poly(), model.poly().reversed(), model.generator.bits().slice(0, model.width())}) {
        known.push_back(notation.hex().insert(0, "0x"));
    }
    std::istringstream words{std::string(query)};
    for (std::string word; words >> word;) {
        const std::string wanted = normalised(word, false);
        if (std::ranges::none_of(known, [&wanted](const std::string& text) {
                return normalised(text, false).find(wanted) != std::string::npos;
            })) {
            return false;
        }
    }
    return true;
}

}  // namespace crclab
