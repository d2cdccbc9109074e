#pragma once

#include <QString>

#include <optional>

#include "core/bytes/read_bytes.h"
#include "core/notation/read_bits.h"
#include "ui/model/files/keywords.h"
#include "ui/model/input/encoding.h"

namespace crclab {

enum class InputFormat { Bits, Hex, Text, Decimal, Base64 };

/// These are also the names of the commands' options.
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

/// From and to their words with commas between. Nothing if a word is unknown.
std::optional<Assumptions> assumptionsNamed(const QString& words);
QString wordsFor(const Assumptions& assumptions);

/// What a field of data holds.
struct TypedBits {
    QString text;
    InputFormat format = InputFormat::Bits;
    TextEncoding encoding = TextEncoding::Utf8;  ///< of InputFormat::Text
    Assumptions assumptions{};                   ///< that the user chose, where the text has several readings

    /// The field that holds these bytes, in hex.
    static TypedBits ofBytes(QByteArrayView bytes);

    bool isBytes() const { return format != InputFormat::Bits; }
    /// In hex, in decimal or in base64.
    bool isWrittenBytes() const { return isBytes() && format != InputFormat::Text; }
    /// The field after an edit. The choice of a reading stays only while the text cannot be read without it.
    TypedBits withText(const QString& edited) const;

    bool operator==(const TypedBits&) const = default;
};

Result<BitsReading> readTyped(const TypedBits& typed, BitOrder order, std::size_t maxBits = maxMessageBits);

/// `typed` is written bytes.
ByteChoice readWrittenBytes(const TypedBits& typed, std::size_t maxBits = maxMessageBits);

/// The field that takes `other`, one of the readings of `typed`: in another format if that is enough.
TypedBits settledFor(const TypedBits& typed, const ByteReading& other, std::size_t maxBits = maxMessageBits);

}  // namespace crclab
