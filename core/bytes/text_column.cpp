#include "core/bytes/text_column.h"

#include <algorithm>
#include <array>

namespace crclab {
namespace {

using namespace std::string_view_literals;

bool isShownAs(char byte, char32_t shown) {
    if (byte > ' ' && byte <= '~') {
        return shown == static_cast<char32_t>(byte);
    }
    // Other bytes appear as a placeholder or in some code page. plainForm() turns · into * and « into ".
    return isOneOf(shown, U".?*\"") || shown > U'~' || shown < U' ';
}

/// `blanks` are the bytes that the tool shows as a space.
bool matchesWithBlanks(Text text, std::string_view bytes, std::string_view blanks) {
    for (const char byte : bytes) {
        if (blanks.find(byte) != std::string_view::npos) {
            continue;
        }
        text = trimmedStart(text);
        if (text.empty() || !isShownAs(byte, text.front())) {
            return false;
        }
        text.remove_prefix(1);
    }
    return trimmedStart(text).empty();
}

}  // namespace

bool isTextColumn(Text text, std::string_view bytes, bool zeroMayBeBlank) {
    using Fence = std::pair<Text, Text>;
    static constexpr auto fences = std::to_array<Fence>(
        {{U"", U""}, {U"|", U"|"}, {U">", U"<"}, {U"|", U""}, {U";", U""}, {U"[", U"]"}, {U"*", U"*"}});
    // tcpdump shows a space as a dot, and PowerShell shows A0 as a no-break space.
    static constexpr std::array blankSets{" "sv, ""sv, " \xA0"sv, " \xA0\0"sv};
    return std::ranges::any_of(fences, [&](const Fence& fence) {
        Text inside = text;
        return takeAnyOf(inside, {fence.first}) && dropAnyOf(inside, {fence.second}) &&
               std::any_of(blankSets.begin(), blankSets.end() - (zeroMayBeBlank ? 0 : 1),
                           [&](std::string_view blanks) { return matchesWithBlanks(inside, bytes, blanks); });
    });
}

bool isExactTextColumn(Text text, std::string_view bytes) {
    bytes.remove_prefix(std::min(bytes.find_first_not_of(' '), bytes.size()));
    bytes = bytes.substr(0, bytes.find_last_not_of(' ') + 1);
    return std::ranges::equal(text, bytes,
                              [](char32_t shown, char byte) { return shown == static_cast<char32_t>(byte); });
}

}  // namespace crclab
