#include "ui/model/scene/byte_frame.h"

namespace crclab {

std::optional<ByteFrame> ByteFrame::of(const SceneValues& values) {
    const Scene& scene = values.scene();
    if (!values.model() || values.model()->width() % 8 != 0 ||
        !scene.word.value_or(scene.message).isBytes()) {
        return std::nullopt;
    }
    ByteFrame frame{values.receiverState(), scene.setup<SendSetup>().fields};
    if (frame.receiver->reception.received.size() % 8 != 0 || scene.insertedZeros % 8 != 0) {
        return std::nullopt;
    }
    frame.hasStagesOff = !frame.model().hasSameParameters(*values.model());
    std::size_t covered = 0;
    for (const FrameField& field : frame.fields) {
        covered += field.bits;
    }
    if (covered != frame.receiver->trace->messageBits() || scene.word) {
        frame.fields.clear();
    }
    return frame;
}

Bits ByteFrame::valueOf(std::size_t byte) const {
    const Bits sent = receiver->reception.received.slice(8 * byte, 8);
    return isSentLowFirst(byte) ? sent.reversed() : sent;
}

}  // namespace crclab
