#include "core/standard/frame.h"

#include "core/standard/catalogue.h"

namespace crclab {

Result<FrameWord> wordOfFrame(const Model& model, const Bits& bytes, bool littleEndian) {
    const std::size_t width = model.width();
    const std::size_t fieldBits = (width + 7) / 8 * 8;
    if (bytes.size() <= fieldBits) {
        return Failure{.fault = Fault::WordTooShort, .number = fieldBits + 8};
    }
    const Bits message = model.inTransmissionOrder(bytes.slice(0, bytes.size() - fieldBits));
    const Bits field = Model::bytesOf(bytes.lowest(fieldBits), littleEndian);
    const bool fitsRight = field.trimmed().size() <= width;
    if (fieldBits == width + 1 && field.hasPower(0) && !model.reflectOut) {
        const Bits shifted = field.slice(0, width);
        if (!fitsRight || (isSdCardModel(model) && model.crcOf(message) == shifted)) {
            return FrameWord{concatenate(message, shifted), true};
        }
    }
    if (!fitsRight) {
        return Failure{.fault = isSdCardModel(model) ? Fault::NoEndBit : Fault::CrcFieldTooWide,
                       .number = width};
    }
    return FrameWord{concatenate(message, model.checkBitsOf(field.lowest(width)))};
}

std::vector<std::string> modelsAccepting(const Generator& generator, const Bits& bytes) {
    std::vector<std::string> names;
    for (const CatalogueEntry& entry : catalogue()) {
        if (entry.model.generator != generator) {
            continue;
        }
        if (const auto frame = wordOfFrame(entry.model, bytes, entry.model.reflectOut)) {
            const CrcComparison crcs = compareCrcs(entry.model, frame->word);
            if (crcs.carried == crcs.computed) {
                names.push_back(entry.model.name);
            }
        }
    }
    return names;
}

bool isSdCardModel(const Model& model) {
    return model.name == "CRC-7/MMC";
}

CrcComparison compareCrcs(const Model& model, const Bits& word) {
    return {model.checkBitsOf(word.lowest(model.width())),
            model.crcOf(word.slice(0, word.size() - model.width()))};
}

}  // namespace crclab
