#include "ui/model/input/typed_bits.h"

#include <utility>

namespace crclab {
namespace {

Result<Bits> encodedText(const TypedBits& typed, std::size_t maxBits) {
    if (typed.encoding == TextEncoding::Utf8) {
        return readText(typed.text.toStdString(), maxBits);
    }
    // No character takes less than a byte, so what lies past the limit need not be encoded.
    const auto characters =
        encodeCharacters(typed.text.left(static_cast<qsizetype>(maxBits) / 8 + 1), typed.encoding);
    if (!characters) {
        return characters.failure();
    }
    std::string encoded;
    for (const EncodedCharacter& character : *characters) {
        encoded += character.bytes.toStdString();
    }
    return readRawBytes(encoded, maxBits);
}

}  // namespace

std::optional<Assumptions> assumptionsNamed(const QString& words) {
    Assumptions assumptions;
    for (const QString& word : words.split(u',')) {
        const auto assumption = assumptionWords.find(word.trimmed());
        if (!assumption) {
            return std::nullopt;
        }
        assumptions.insert(*assumption);
    }
    return assumptions;
}

QString wordsFor(const Assumptions& assumptions) {
    QStringList words;
    for (const Assumption assumption : assumptions) {
        words.append(assumptionWords.of(assumption));
    }
    return words.join(u',');
}

TypedBits TypedBits::ofBytes(QByteArrayView bytes) {
    return {QString::fromLatin1(bytes.toByteArray().toHex(' ').toUpper()), InputFormat::Hex};
}

TypedBits TypedBits::withText(const QString& edited) const {
    TypedBits changed{edited, format, encoding};
    if (!assumptions.empty() && !edited.isEmpty() && !readTyped(changed, BitOrder::HighFirst)) {
        changed.assumptions = assumptions;
    }
    return changed;
}

Result<BitsReading> readTyped(const TypedBits& typed, BitOrder order, std::size_t maxBits) {
    if (typed.format == InputFormat::Bits) {
        return readBits(typed.text.toStdString(), order, maxBits);
    }
    if (typed.format == InputFormat::Text) {
        auto bytes = encodedText(typed, maxBits);
        return bytes ? Result(BitsReading{std::move(*bytes), Spelling::Hex}) : bytes.failure();
    }
    const auto taken = readWrittenBytes(typed, maxBits).taken;
    return taken ? Result(BitsReading{Bits::fromBytes(taken->bytes), Spelling::Hex}) : taken.failure();
}

ByteChoice readWrittenBytes(const TypedBits& typed, std::size_t maxBits) {
    ByteFormat format = ByteFormat::Hex;
    if (typed.format != InputFormat::Hex) {
        format = typed.format == InputFormat::Decimal ? ByteFormat::Decimal : ByteFormat::Base64;
    }
    return readBytes(typed.text.toStdString(), format, typed.assumptions, maxBits);
}

TypedBits withReading(const TypedBits& typed, const ByteReading& other, std::size_t maxBits) {
    for (const auto& [assumption, format] : {std::pair(Assumption::Decimal, InputFormat::Decimal),
                                             std::pair(Assumption::Base64, InputFormat::Base64)}) {
        if (other.assumptions == Assumptions{assumption}) {
            TypedBits switched{typed.text, format};
            if (const auto taken = readWrittenBytes(switched, maxBits).taken;
                taken && taken->bytes == other.bytes) {
                return switched;
            }
        }
    }
    return {typed.text, typed.format, typed.encoding, other.assumptions};
}

}  // namespace crclab
