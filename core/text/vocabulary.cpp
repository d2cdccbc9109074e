#include "core/text/vocabulary.h"

namespace crclab {
namespace {

std::optional<WordRole> takeChineseWord(Text& text) {
    if (takeAnyOf(text, {U"收到", U"接收", U"接受"})) {
        return WordRole::Received;
    }
    if (takeAnyOf(text, {U"信息", U"消息", U"数据", U"报文", U"被除数", U"帧"})) {
        return WordRole::Message;
    }
    if (takeAnyOf(text, {U"生成", U"除数"})) {
        return WordRole::Generator;
    }
    if (takeAnyOf(text,
                  {U"多项式", U"序列", U"比特", U"二进制", U"码字", U"编码", U"码", U"发送", U"传输"})) {
        return WordRole::Noun;
    }
    if (takeAnyOf(text, {U"为", U"是", U"的", U"位", U"串", U"流", U"到", U"要", U"待", U"设", U"若", U"已知",
                         U"采用", U"使用", U"原始", U"字段"})) {
        return WordRole::Link;
    }
    return std::nullopt;
}

/// Looks up a word's role, mostly by its stem, because Polish and Spanish inflect.
std::optional<WordRole> roleOfWord(Text word) {
    const auto hasStem = [word](Words stems) {
        Text rest = word;
        return takeAnyOf(rest, stems);
    };
    if (hasStem({U"received", U"receives", U"arrive", U"odebra", U"odbiera", U"otrzyma", U"recib"})) {
        return WordRole::Received;
    }
    if (hasStem({U"generator", U"generating", U"divisor", U"dzielnik", U"generuj", U"generacyjn", U"klucz",
                 U"generador", U"generatriz"}) ||
        isAnyOf(word, {U"key", U"clave"})) {
        return WordRole::Generator;
    }
    if (hasStem({U"message", U"data", U"frame", U"informa", U"payload", U"dividend", U"wiadomo", U"dzieln",
                 U"ramk", U"komunikat", U"mensaje", U"dato", U"trama"}) ||
        isAnyOf(word, {U"msg", U"input", U"dane", U"danych"})) {
        return WordRole::Message;
    }
    if (hasStem({U"poly",      U"bit",     U"binar",     U"word",      U"code",   U"sequence", U"stream",
                 U"string",    U"pattern", U"wielomian", U"ciąg",      U"słow",   U"kodow",    U"sekwencj",
                 U"polinomio", U"palabra", U"código",    U"secuencia", U"cadena", U"patrón",   U"crc"})) {
        return WordRole::Noun;
    }
    if (isAnyOf(word, {U"the",   U"a",        U"is",  U"are",  U"of",      U"with", U"using",
                       U"given", U"original", U"to",  U"jest", U"postaci", U"el",   U"la",
                       U"los",   U"un",       U"una", U"es",   U"son",     U"de",   U"con"})) {
        return WordRole::Link;
    }
    return std::nullopt;
}

}  // namespace

std::optional<WordRole> takeKnownWord(Text& text) {
    if (isChinese(characterAt(text, 0))) {
        return takeChineseWord(text);
    }
    Text rest = text;
    const auto role = roleOfWord(takeRun(rest, isAlphabetLetter));
    // A short word that runs into something else is a variable or a hex digit: a^3, de01.
    const bool isWord = role && (role != WordRole::Link || isSpace(characterAt(rest, 0)));
    return narrowIf(isWord, text, rest) ? role : std::nullopt;
}

std::optional<char32_t> takeSymbol(Text& text) {
    const char32_t letter = lowerCase(characterAt(text, 0));
    if (!isLetter(letter) || letter == U'x') {
        return std::nullopt;
    }
    Text rest = text.substr(1);
    const bool hasArgument = takeAnyOf(rest, {U"(x)", U" (x)", U"(d)"});
    const char32_t next = characterAt(rest, 0);
    const bool isSymbol = hasArgument || isOneOf(next, U" =:") || isChinese(next);
    return narrowIf(isSymbol, text, rest) ? std::optional(letter) : std::nullopt;
}

}  // namespace crclab
