#pragma once

#include <memory>

#include "ui/model/scene/scene_values.h"
#include "ui/model/scene/send_setup.h"

namespace crclab {

/// A received word of a standard CRC, as the bytes that a capture would show.
struct ByteFrame {
    /// Unset unless the scene has a model, and both the data and the CRC are whole bytes.
    static std::optional<ByteFrame> of(const SceneValues& values);

    const Model& model() const { return *receiver->trace->model(); }
    std::size_t size() const { return receiver->reception.received.size() / 8; }
    bool isCrc(std::size_t byte) const { return byte >= size() - model().width() / 8; }
    bool isDamaged(std::size_t byte) const { return !receiver->reception.error.slice(8 * byte, 8).isZero(); }
    bool isSentLowFirst(std::size_t byte) const {
        return isCrc(byte) ? model().reflectOut : model().reflectIn;
    }
    /// The byte's value, highest bit first.
    Bits valueOf(std::size_t byte) const;

    std::shared_ptr<const ReceiverState> receiver;
    std::vector<FrameField> fields;  ///< empty unless they cover the data exactly
    bool hasStagesOff = false;       ///< model() lacks some stages of the model that the scene names
};

}  // namespace crclab
