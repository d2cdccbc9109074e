#include "core/notation/model_names.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <string>
#include <utility>

#include "core/notation/read_generator.h"
#include "core/text/unicode.h"

namespace crclab {
namespace {

using NameWords = std::vector<std::string>;

/// The runs of letters and the runs of digits, in lower case: "CRC16_X-25" is crc, 16, x and 25.
NameWords wordsOfName(std::string_view name) {
    NameWords words;
    char32_t previous = U' ';
    for (const char byte : name) {
        const char32_t character = lowerCase(static_cast<unsigned char>(byte));
        const bool inWord = isLetter(character) || isDigit(character) || character > U'~';
        if (inWord && (previous == U' ' || isDigit(previous) != isDigit(character))) {
            words.emplace_back();
        }
        if (inWord) {
            words.back() += static_cast<char>(character);
        }
        previous = inWord ? character : U' ';
    }
    return words;
}

std::string joinedWords(const NameWords& words) {
    return std::accumulate(words.begin(), words.end(), std::string());
}

/// Looks up the names used by calculators and libraries that word matching would not resolve.
const CatalogueEntry* calculatorModel(const NameWords& words) {
    using Row = std::pair<std::string_view, std::string_view>;
    static constexpr auto rows = std::to_array<Row>({
        {"ccitt0xffff", "CRC-16/IBM-3740"},
        {"ccittffff", "CRC-16/IBM-3740"},
        {"ccitt0x1d0f", "CRC-16/SPI-FUJITSU"},
        {"ccitt1d0f", "CRC-16/SPI-FUJITSU"},
        {"ccitzero", "CRC-16/XMODEM"},
        {"ccittzero", "CRC-16/XMODEM"},
        {"ibm", "CRC-16/ARC"},
        {"ansi", "CRC-16/ARC"},
        {"a", "CRC-16/ISO-IEC-14443-3-A"},
        {"8h2f", "CRC-8/AUTOSAR"},
        {"saej1850zero", "CRC-8/GSM-A"},
        {"dallas", "CRC-8/MAXIM-DOW"},
        {"dallasmaxim", "CRC-8/MAXIM-DOW"},
        {"dallas1wire", "CRC-8/MAXIM-DOW"},
        {"ieee", "CRC-32/ISO-HDLC"},
        {"jam", "CRC-32/JAMCRC"},
        {"crc32b", "CRC-32/ISO-HDLC"},
        {"binasciicrc32", "CRC-32/ISO-HDLC"},
        {"javautilzipcrc32", "CRC-32/ISO-HDLC"},
        {"crc8ccitt", "CRC-8/SMBUS"},
        {"ymodem", "CRC-16/XMODEM"},
    });
    for (const auto& [known, name] : rows) {
        const CatalogueEntry* entry = findModel(name);
        const std::string withWidth = "crc" + std::to_string(entry->model.width());
        const std::string wanted = joinedWords(words);
        const bool mayStandAlone = known.size() > std::string_view("ansi").size();
        if (wanted == withWidth + std::string(known) || wanted == "crc" + std::string(known) ||
            (mayStandAlone && wanted == known)) {
            return entry;
        }
    }
    return nullptr;
}

/// Whether `wanted` is one of the words, or several in a row: "wifi" is in "Wi-Fi", but "zip" not in "gzip".
bool hasWord(const NameWords& words, const std::string& wanted) {
    for (auto first = words.begin(); first != words.end(); ++first) {
        std::string run;
        for (auto next = first; next != words.end() && run.size() < wanted.size(); ++next) {
            run += *next;
        }
        if (run == wanted) {
            return true;
        }
    }
    return false;
}

bool hasEveryWord(const CatalogueEntry& entry, const NameWords& wanted) {
    std::string known = entry.model.name + ' ' + entry.uses;
    for (const std::string& alias : entry.aliases) {
        known += ' ' + alias;
    }
    const std::vector<const CatalogueEntry*> ccitt = ccittModels();
    if (std::ranges::find(ccitt, &entry) != ccitt.end()) {
        known += " CCITT";
    }
    const NameWords words = wordsOfName(known);
    return std::ranges::all_of(wanted, [&words](const std::string& word) { return hasWord(words, word); });
}

}  // namespace

std::vector<const CatalogueEntry*> modelsNamed(std::string_view name) {
    constexpr std::size_t maxModelNameLength = 80;
    constexpr std::size_t minPartLength = 4;  // shorter parts of a word match some name by chance
    if (name.size() > maxModelNameLength) {
        return {};
    }
    if (const CatalogueEntry* entry = findModel(name)) {
        return {entry};
    }
    NameWords words = wordsOfName(name);
    if (const CatalogueEntry* entry = calculatorModel(words)) {
        return {entry};
    }
    // ATM's header check has a final XOR, which many datasheets leave out under the same name.
    if (joinedWords(words) == "crc8atm") {
        return {findModel("CRC-8/SMBUS"), findModel("CRC-8/I-432-1")};
    }
    const auto isWord = [](const std::string& word) { return word.size() >= 2 && !isDigit(word.front()); };
    if (std::ranges::none_of(words, isWord) || name.find_first_of("+^") != std::string_view::npos) {
        return {};
    }
    // The number after "CRC" is the width.
    std::string width;
    if (const auto crc = std::ranges::find(words, "crc"); crc != words.end()) {
        const bool numbered = crc + 1 != words.end() && isDigit(crc[1].front());
        width = numbered ? crc[1] : std::string();
        words.erase(crc, crc + (numbered ? 2 : 1));
    }
    // A single letter would match some alias by chance.
    if (words.size() == 1 && words.front().size() == 1) {
        return {};
    }
    std::vector<const CatalogueEntry*> found = entriesWhere([&](const CatalogueEntry& entry) {
        return (width.empty() || width == std::to_string(entry.model.width())) && hasEveryWord(entry, words);
    });
    if (found.empty() && width.empty() && words.size() == 1 && words.front().size() >= minPartLength) {
        found = entriesWhere(
            [&words](const CatalogueEntry& entry) { return matchesSearch(entry, words.front()); });
    }
    return found;
}

bool matchesSearch(const CatalogueEntry& entry, std::string_view query) {
    const auto reading = readGenerator(query, BitOrder::HighFirst);
    return (reading && reading->generator == entry.model.generator) || matchesQuery(entry, query);
}

std::vector<const CatalogueEntry*> searchModels(std::string_view query) {
    const std::vector<const CatalogueEntry*> called = isBareCcitt(query) ? ccittModels() : modelsNamed(query);
    return entriesWhere([&](const CatalogueEntry& entry) {
        return std::ranges::count(called, &entry) > 0 || matchesSearch(entry, query);
    });
}

bool isBareCcitt(std::string_view name) {
    const std::string words = joinedWords(wordsOfName(name));
    return words == "ccitt" || words == "crcccitt" || words == "crc16ccitt";
}

}  // namespace crclab
