#pragma once

#include <QString>

#include <optional>

#include "core/bytes/read_bytes.h"
#include "core/notation/read_bits.h"
#include "ui/model/files/keywords.h"
#include "ui/model/input/encoding.h"

namespace crclab {

enum class InputFormat { Bits, Hex, Text, Decimal, Base64 };

/// The formats' keywords, which are also the names of command-line options.
inline constexpr Keywords<InputFormat, 5> formatWords{{{{"bits", InputFormat::Bits},
                                                        {"hex", InputFormat::Hex},
                                                        {"decimal", InputFormat::Decimal},
                                                        {"base64", InputFormat::Base64},
                                                        {"text", InputFormat::Text}}}};

inline constexpr Keywords<Assumption, 22> assumptionWords{{{{"all-data", Assumption::AllData},
                                                            {"labelled", Assumption::Labelled},
                                                            {"text-column", Assumption::TextColumn},
                                                            {"no-text-column", Assumption::NoTextColumn},
                                                            {"hex-offsets", Assumption::HexOffsets},
                                                            {"octal-offsets", Assumption::OctalOffsets},
                                                            {"decimal-offsets", Assumption::DecimalOffsets},
                                                            {"hex", Assumption::Hex},
                                                            {"decimal", Assumption::Decimal},
                                                            {"octal", Assumption::Octal},
                                                            {"binary", Assumption::Binary},
                                                            {"characters", Assumption::Characters},
                                                            {"base64", Assumption::Base64},
                                                            {"zero-before", Assumption::ZeroBefore},
                                                            {"zero-after", Assumption::ZeroAfter},
                                                            {"bytes", Assumption::Bytes},
                                                            {"32-bit", Assumption::Words32},
                                                            {"64-bit", Assumption::Words64},
                                                            {"big", Assumption::BigEndian},
                                                            {"little", Assumption::LittleEndian},
                                                            {"as-listed", Assumption::AsListed},
                                                            {"zero-filled", Assumption::ZeroFilled}}}};

/// Convert from and to comma-separated keywords. Unset if a keyword is unknown.
std::optional<Assumptions> assumptionsNamed(const QString& words);
QString wordsFor(const Assumptions& assumptions);

/// The contents of a data field: its text, and how to read it.
struct TypedBits {
    QString text;
    InputFormat format = InputFormat::Bits;
    TextEncoding encoding = TextEncoding::Utf8;  ///< of InputFormat::Text
    Assumptions assumptions{};                   ///< the user's choice, when the text is ambiguous

    /// The field that holds these bytes, in hex.
    static TypedBits ofBytes(QByteArrayView bytes);

    bool isBytes() const { return format != InputFormat::Bits; }
    /// Whether the text spells out bytes in hex, decimal or base64.
    bool isWrittenBytes() const { return isBytes() && format != InputFormat::Text; }
    /// A copy with new text. The assumptions are kept only if the text cannot be read without them.
    TypedBits withText(const QString& edited) const;

    bool operator==(const TypedBits&) const = default;
};

Result<BitsReading> readTyped(const TypedBits& typed, BitOrder order, std::size_t maxBits = maxMessageBits);

/// Requires typed.isWrittenBytes().
ByteChoice readWrittenBytes(const TypedBits& typed, std::size_t maxBits = maxMessageBits);

/// `typed`, changed so that it reads as `other`: by its format if that is enough, else by assumptions.
TypedBits withReading(const TypedBits& typed, const ByteReading& other, std::size_t maxBits = maxMessageBits);

}  // namespace crclab
