#pragma once

#include <QString>

#include <memory>
#include <vector>

#include "core/trace/trace.h"
#include "ui/model/scene/send_setup.h"

namespace crclab {

enum class ModelStage { Input, ReflectIn, Init, Division, ReflectOut, XorOut, Wire };

/// A message as it passes through a model's stages. The timeline has the division's steps, and one step for
/// each other stage, whether that stage is applied or not.
struct StagedMessage {
    static constexpr std::size_t stepsBefore = 2;
    static constexpr std::size_t stepsAfter = 3;

    Model model;  ///< with all its stages; applied() has only those switched on
    StageSwitches switches;
    Bits typed;  ///< the message as it was typed
    bool isBytes;
    std::vector<FrameField> fields;  ///< empty unless they cover the message exactly
    std::shared_ptr<const Trace> trace;

    const Model& applied() const { return *trace->model(); }
    /// Whether the model has this stage at all, for this kind of input.
    bool has(ModelStage stage) const;
    bool applies(ModelStage stage) const;
    std::size_t lastStep() const { return stepsBefore + trace->clockCount() + 1 + stepsAfter; }
    ModelStage stageAt(std::size_t step) const;
    /// The step after which the stage's value is known.
    std::size_t stepOf(ModelStage stage) const;
    /// Input: as typed. Wire: the CRC's bytes, or its bits where bytes do not fit, in the order sent.
    Bits valueAfter(ModelStage stage) const;
    /// `stage` must come before the division.
    Bits dividendAfter(ModelStage stage) const;
    bool endsInBytes() const { return isBytes && model.width() % 8 == 0; }
};

/// The switch of a stage that has one; null for the others.
bool StageSwitches::* switchOf(ModelStage stage);

}  // namespace crclab
