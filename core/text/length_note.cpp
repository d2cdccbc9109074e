#include "core/text/length_note.h"

#include <algorithm>

#include "core/bounds.h"

namespace crclab {
namespace {

constexpr std::size_t maxLengthNoteChars = 32;

/// Reads a note that has no brackets from the start of the text.
std::optional<LengthNote> takeNoteWords(Text& text) {
    LengthNote note;
    Text rest = text;
    const Text name = takeRun(rest, isWordLetter);
    if (isAnyOf(name, {U"degree", U"deg", U"r", U"stopień", U"stopnia", U"grado", U"次数", U"阶数"})) {
        note.unit = NoteUnit::Degree;
    } else if (!name.empty() && !isAnyOf(name, {U"len", U"length", U"size", U"count", U"dlc", U"k", U"n",
                                                U"długość", U"longitud", U"长度", U"共"})) {
        return std::nullopt;
    }
    takeRun(rest, [](char32_t character) { return isOneOf(character, U" =:"); });
    const bool isHex = name.size() > 1 && takeAnyOf(rest, {U"0x"});
    const auto count =
        isHex ? parseNumber(takeRun(rest, isHexDigit), 16) : parseNumber(takeRun(rest, isDigit), 10);
    if (!count || *count > SIZE_MAX / 8) {
        return std::nullopt;
    }
    note.count = static_cast<std::size_t>(*count);
    Text afterUnit = trimmedStart(rest);
    takeAnyOf(afterUnit, {U"-"});
    if (const auto unit = unitNamed(takeRun(afterUnit, isWordLetter))) {
        note.unit = *unit;
        rest = afterUnit;
    }
    note.isBare = name.empty() && note.unit == NoteUnit::Unnamed;
    text = rest;
    return note;
}

/// Takes "CRC-16" or "CRC-16-CCITT", whose number is the degree.
std::optional<LengthNote> takeCrcNote(Text& text) {
    Text rest = text;
    const bool named = takeAnyOf(rest, {U"crc-", U"crc ", U"crc"});
    const auto degree = parseNumber(takeRun(rest, isDigit), 10);
    if (!named || !degree || *degree > maxDegree) {
        return std::nullopt;
    }
    takeRun(rest, [](char32_t character) { return isAlphanumeric(character) || character == U'-'; });
    text = rest;
    return LengthNote{static_cast<std::size_t>(*degree), NoteUnit::Degree};
}

std::optional<LengthNote> takeNote(Text& text) {
    Text rest = text.substr(0, maxLengthNoteChars);
    const bool bracketed = takeAnyOf(rest, {U"(", U"["});
    rest = trimmedStart(rest);
    auto note = takeNoteWords(rest);
    if (bracketed) {
        if (!note) {
            note = takeCrcNote(rest);
        }
        rest = trimmedStart(rest);
    }
    if (!note || (bracketed ? !takeAnyOf(rest, {U")", U"]"}) : note->isBare)) {
        return std::nullopt;
    }
    note->where = before(text, rest);
    text.remove_prefix(note->where.size());
    return note;
}

}  // namespace

std::optional<NoteUnit> unitNamed(Text word) {
    if (isAnyOf(word, {U"bit", U"bits", U"bity", U"bitów", U"bitow", U"位", U"比特", U"个比特"})) {
        return NoteUnit::Bits;
    }
    if (isAnyOf(word, {U"byte", U"bytes", U"octet", U"octets", U"bajt", U"bajty", U"bajtów", U"bajtow",
                       U"oktet", U"oktety", U"oktetów", U"octeto", U"octetos", U"字节", U"个字节"})) {
        return NoteUnit::Bytes;
    }
    return std::nullopt;
}

std::optional<LengthNote> takeLengthNote(Text& text) {
    Text rest = text;
    const auto note = takeNote(rest);
    const bool isApart = note && !rest.empty() && (note->isBare || !isAlphanumeric(rest.front()));
    return narrowIf(isApart, text, rest) ? note : std::nullopt;
}

std::optional<LengthNote> dropLengthNote(Text& text) {
    for (std::size_t at = text.size() - std::min(text.size(), maxLengthNoteChars) + 1; at < text.size();
         ++at) {
        if (!isOneOf(text[at - 1], U" \n,;") && !isOneOf(text[at], U"([")) {
            continue;
        }
        Text rest = text.substr(at);
        if (const auto note = takeNote(rest); note && rest.empty()) {
            text = text.substr(0, at);
            text.remove_suffix(
                lastRunOf(text, [](char32_t character) { return isOneOf(character, U" \n,;"); }));
            return note;
        }
    }
    return std::nullopt;
}

}  // namespace crclab
