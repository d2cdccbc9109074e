#include "core/notation/model_settings.h"

#include <array>
#include <utility>

namespace crclab {
namespace {

/// The catalogue's key for a name in lower case without its dashes and underscores; empty if there is none.
Text settingKeyOf(Text name) {
    using Alias = std::pair<Text, Text>;
    static constexpr auto aliases =
        std::to_array<Alias>({{U"xorin", U"init"}, {U"reflectin", U"refin"}, {U"reflectout", U"refout"}});
    if (const auto alias = std::ranges::find(aliases, name, &Alias::first); alias != aliases.end()) {
        return alias->second;
    }
    return isAnyOf(name, {U"width", U"poly", U"init", U"refin", U"refout", U"xorout", U"check", U"residue",
                          U"name"})
               ? name
               : Text();
}

/// Whether the name is an option of pycrc that does not change the CRC.
bool isProgramOption(Text name) {
    return isAnyOf(name, {U"algorithm", U"tableidxwidth", U"generate", U"std", U"o", U"output"});
}

/// Drops what pycrc's comment, its command or a call of its class has around the parameters.
Text parametersIn(Text text) {
    constexpr Text heading = U"using the configuration:";
    if (const std::size_t at = text.find(heading); at != Text::npos) {
        text.remove_prefix(at + heading.size());
        return text.substr(0, text.find(U"*/"));
    }
    if (const std::size_t at = text.find(U" --");
        at != Text::npos && containsAnyOf(text.substr(0, at), {U"pycrc"}) && text.find(U'=') > at) {
        return text.substr(at);
    }
    text = trimmed(text);
    if (Text call = text.substr(0, text.find(U'(')); text.ends_with(U')') && dropAnyOf(call, {U"crc"})) {
        return text.substr(text.find(U'(') + 1);
    }
    return text;
}

/// Skips punctuation, the marks of a comment or a list, and the dashes before an option.
void skipToKey(Scanner& scanner) {
    for (scanner.skipSpace(); isOneOf(scanner.peek(), U",;\"'{}()*/#-\\"); scanner.skipSpace()) {
        scanner.next();
    }
}

std::u32string takeUntil(Scanner& scanner, Text stops) {
    std::u32string word;
    while (!scanner.atEnd() && !isOneOf(scanner.peek(), stops)) {
        word += lowerCase(scanner.next());
    }
    return word;
}

std::u32string takeSettingValue(Scanner& scanner) {
    scanner.skipSpace();
    for (const Text quote : {U"\"", U"'"}) {
        if (scanner.take(quote)) {
            return takeUntil(scanner, quote);
        }
    }
    return takeUntil(scanner, U" \n,;)}\"");
}

}  // namespace

Result<SettingMap> readSettings(Scanner& scanner) {
    scanner.narrowTo(parametersIn(scanner.rest()));
    SettingMap settings;
    for (skipToKey(scanner); !scanner.atEnd(); skipToKey(scanner)) {
        const std::size_t begin = scanner.position();
        const bool isOption = scanner.passed().ends_with(U'-');
        std::u32string name = takeUntil(scanner, U"=: \n\"'");
        const Span nameSpan{begin, std::max<std::size_t>(name.size(), 1)};
        std::erase_if(name, [](char32_t character) { return isOneOf(character, U"-_"); });
        const Text key = settingKeyOf(name);
        if (isOneOf(scanner.peek(), U"\"'")) {
            scanner.next();
        }
        scanner.skipSpace();
        const bool hasValue = scanner.take(U"=") || scanner.take(U":") || isOption;
        if ((key.empty() && !isProgramOption(name)) || !hasValue || settings.contains(key)) {
            return scanner.fail(Fault::BadModelKey, nameSpan);
        }
        std::u32string value = takeSettingValue(scanner);
        if (!key.empty()) {
            settings.emplace(key, Setting{std::move(value), scanner.since(begin)});
        }
    }
    return settings;
}

}  // namespace crclab
