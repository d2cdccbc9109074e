#include "core/code/names.h"

#include <algorithm>

#include "core/standard/catalogue.h"
#include "core/text/text.h"

namespace crclab {

bool isInWordList(std::string_view word, std::string_view words) {
    for (std::size_t from = 0; from < words.size();) {
        const std::size_t end = std::min(words.find(' ', from), words.size());
        if (words.substr(from, end - from) == word) {
            return true;
        }
        from = end + 1;
    }
    return false;
}

std::optional<NameError> checkName(std::string_view name, std::string_view reserved) {
    const auto isAllowed = [](unsigned char character) {
        return character == '_' || isAlphanumeric(character);
    };
    if (name.empty() || !isLetter(static_cast<unsigned char>(name.front())) || name.back() == '_' ||
        name.find("__") != std::string_view::npos || !std::ranges::all_of(name, isAllowed)) {
        return NameError::NotAnIdentifier;
    }
    if (name.size() > maxIdentifierLength) {
        return NameError::TooLong;
    }
    return isInWordList(name, reserved) ? std::optional(NameError::Reserved) : std::nullopt;
}

std::optional<NameError> checkName(std::string_view name, CodeLanguage language, bool withMain) {
    const Routine any{catalogue().front().model};
    const auto dialect = makeDialect(language, any, {});
    const Syntax& syntax = dialect->syntax();
    std::string reserved = "TABLE bit byte data feedback i j k main mirrored n poly reg table whole ";
    reserved.append(syntax.keywords).append(" ").append(syntax.takenNames).append(" ");
    return checkName(name, reserved.append(dialect->importedNames(withMain)));
}

std::string suggestedName(const Model& model) {
    const std::string known = catalogueNameOf(model);
    std::string name = std::to_string(model.width()).insert(0, "crc");
    if (const std::size_t slash = known.find('/'); slash != std::string::npos) {
        for (const unsigned char character : known.substr(slash)) {
            name += isAlphanumeric(character) ? static_cast<char>(lowerCase(character)) : '_';
        }
    }
    return name;
}

}  // namespace crclab
