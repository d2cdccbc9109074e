#pragma once

#include <cstddef>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace crclab {

/// Why an input was refused. The comments say what Failure::number holds.
enum class Fault {
    Empty,
    NotUtf8,
    TextTooLong,  ///< the limit in bytes
    UnexpectedCharacter,
    NotABit,
    LooksLikeHex,
    HexOrPower,
    LabelOrPower,
    LooksLikeWords,
    MissingTerm,
    MissingPlus,
    MissingExponent,
    UnclosedBracket,
    Unclosed,
    MixedVariables,
    RepeatedTerm,
    PowerTooHigh,  ///< the highest power allowed
    TooManyBits,   ///< the limit in bits
    NotAHexDigit,
    NotANumber,
    NotAByte,
    NotAWord,  ///< the word's bits
    NotBase64,
    BadEscape,
    NotAscii,
    CutShort,
    SeveralReadings,
    SeveralValues,
    SeveralRows,
    NotWholeBytes,  ///< the number of bits
    SizeWithoutData,
    WrongIndex,         ///< the expected index
    CountDisagrees,     ///< the count that was found
    BitCountDisagrees,  ///< the number of bits that was found
    DegreeDisagrees,    ///< the degree that was found
    SpellingsDisagree,
    BitsOrPowers,
    PowersWithoutZero,
    NotOctal,
    ProductTooHigh,  ///< the highest degree allowed
    DegreeTooLow,
    DegreeTooHigh,  ///< the highest degree allowed
    GeneratorLeadingZero,
    GeneratorTrailingZero,  ///< no number; for input with the lowest power first
    AmbiguousHex,
    UnknownGenerator,
    WidthMismatch,      ///< the width that was asked for
    WordTooShort,       ///< the fewest bits allowed
    ErrorTooLong,       ///< the length of the word
    TooManyDataBits,    ///< the most data bits of a parallel circuit
    TooManyCharacters,  ///< the limit
    NotInEncoding,
    EncodingUnavailable,
    DumpOffset,  ///< the number of bytes before the offset
    DumpText,
    SeveralDumps,
    UnknownModel,
    AmbiguousModel,
    BadModelKey,
    MissingModelKey,
    BadModelWidth,  ///< the highest width allowed
    BadModelFlag,
    BadModelValue,  ///< the model's width
    EvenPoly,
    ModelContradicts,
    CrcFieldTooWide,  ///< the model's width
    NoEndBit,
    NotAValue,
    InexactValue,
    NoValues,
    NoFrames,
    TooManyFrames,   ///< the limit
    BadFrameLength,  ///< the limit in bytes
    NotALength,
    UnknownLengthUnit,
    LengthOutOfRange,  ///< the limit in bits
};

/// A range of typed text, counted in Unicode code points from 0.
struct Span {
    std::size_t begin = 0;
    std::size_t length = 0;

    bool operator==(const Span&) const = default;
};

struct Failure {
    Fault fault = Fault::Empty;
    Span span{};
    std::size_t number = 0;
    std::string excerpt{};                  ///< the start of the text in `span`, as UTF-8
    std::size_t line = 0;                   ///< of `span`, from 1; 0 when the text is a single line
    std::size_t column = 0;                 ///< of `span`, from 1; 0 when the fault has no position
    std::vector<std::string> candidates{};  ///< unambiguous spellings of what may have been meant
    std::string fallback{};  ///< the bits that a caller who cannot ask the user may take, if it says so
};

/// A value, or the reason why there is none.
template <typename T, typename E = Failure>
class [[nodiscard]] Result {
public:
    Result(T value) : state_(std::in_place_index<0>, std::move(value)) {}
    Result(E failure) : state_(std::in_place_index<1>, std::move(failure)) {}

    explicit operator bool() const { return state_.index() == 0; }
    const T& operator*() const { return std::get<0>(state_); }
    T& operator*() { return std::get<0>(state_); }
    const T* operator->() const { return &std::get<0>(state_); }
    const E& failure() const { return std::get<1>(state_); }

private:
    std::variant<T, E> state_;
};

}  // namespace crclab
