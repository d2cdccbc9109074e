#include "ui/model/input/typed_bits.h"

#include <algorithm>
#include <list>
#include <mutex>
#include <utility>

#include "core/bounds.h"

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

/// The readings of the last few long texts. A scene and each field that shows it read the same text.
template <typename Reading>
class LongReadings {
public:
    template <typename Read>
    Reading of(const TypedBits& typed, BitOrder order, const Read& read) {
        constexpr std::size_t maxEntries = 4;
        const std::pair key(typed, order);
        {
            const std::scoped_lock lock(mutex_);
            if (const auto known = std::ranges::find(entries_, key, &Entry::first); known != entries_.end()) {
                return known->second;
            }
        }
        Reading reading = read();
        const std::scoped_lock lock(mutex_);
        entries_.emplace_front(key, reading);
        if (entries_.size() > maxEntries) {
            entries_.pop_back();
        }
        return reading;
    }

private:
    using Entry = std::pair<std::pair<TypedBits, BitOrder>, Reading>;

    std::mutex mutex_;
    std::list<Entry> entries_;
};

/// Long texts are read with this limit. That serves for a lower one too, if all that was found is within it.
constexpr std::size_t longestWordBits = maxMessageBits + maxDegree;

bool isWorthKeeping(const TypedBits& typed, std::size_t maxBits) {
    constexpr qsizetype minLength = 1 << 15;
    return typed.text.size() >= minLength && maxBits <= longestWordBits;
}

Result<BitsReading> readWrittenBits(const TypedBits& typed, BitOrder order, std::size_t maxBits) {
    const auto read = [&](std::size_t limit) { return readBits(typed.text.toStdString(), order, limit); };
    if (isWorthKeeping(typed, maxBits)) {
        static LongReadings<Result<BitsReading>> kept;
        Result<BitsReading> reading = kept.of(typed, order, [&read] { return read(longestWordBits); });
        if (maxBits == longestWordBits || (reading && reading->bits.size() <= maxBits)) {
            return reading;
        }
    }
    return read(maxBits);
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
        return readWrittenBits(typed, order, maxBits);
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
    const auto read = [&](std::size_t limit) {
        return readBytes(typed.text.toStdString(), format, typed.assumptions, limit);
    };
    if (isWorthKeeping(typed, maxBits)) {
        static LongReadings<ByteChoice> kept;
        ByteChoice choice = kept.of(typed, BitOrder::HighFirst, [&read] { return read(longestWordBits); });
        const auto fits = [maxBits](const ByteReading& reading) {
            return reading.bytes.size() <= maxBits / 8;
        };
        if (maxBits == longestWordBits ||
            (choice.taken && fits(*choice.taken) && std::ranges::all_of(choice.others, fits))) {
            return choice;
        }
    }
    return read(maxBits);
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
