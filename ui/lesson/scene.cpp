#include "ui/lesson/scene.h"

#include <utility>

#include "core/notation/read_bytes.h"
#include "core/notation/read_model.h"

namespace crclab {

Result<BitsReading> readTyped(const TypedBits& typed, std::size_t maxBits) {
    const std::string text = typed.text.toStdString();
    if (typed.format == InputFormat::Bits) {
        return readBits(text, maxBits);
    }
    if (typed.format == InputFormat::Text && typed.encoding != TextEncoding::Utf8) {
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
        auto bytes = readRawBytes(encoded, maxBits);
        return bytes ? Result(BitsReading{std::move(*bytes), Spelling::Hex}) : bytes.failure();
    }
    auto bytes = typed.format == InputFormat::Hex ? readHexBytes(text, maxBits) : readText(text, maxBits);
    if (!bytes) {
        return bytes.failure();
    }
    return BitsReading{std::move(*bytes), Spelling::Hex};
}

Bits Scene::wordError() const {
    Bits error = flips;
    if (parity) {
        error.append(parityFlipped);
    }
    return error;
}

void Scene::setWordError(const Bits& error) {
    parityFlipped = parity && error.hasPower(0);
    flips = (parity && !error.empty() ? error.slice(0, error.size() - 1) : error).trimmed();
}

Result<Code> readCode(const QString& typed) {
    const std::string text = typed.toStdString();
    if (looksLikeModel(text)) {
        const auto model = readModel(text);
        return model ? Result(Code{{model->generator}, *model}) : model.failure();
    }
    const auto reading = readGenerator(text);
    return reading ? Result(Code{*reading}) : reading.failure();
}

}  // namespace crclab
