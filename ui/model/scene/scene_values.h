#pragma once

#include <memory>
#include <optional>

#include "core/receive/diagnosis.h"
#include "core/receive/reception.h"
#include "core/trace/trace.h"
#include "ui/model/input/code.h"
#include "ui/model/scene/scene.h"
#include "ui/model/scene/staged_message.h"
#include "ui/model/scene/view_options.h"

namespace crclab {

/// A field's last valid value, and its current error, if any.
template <typename T>
struct Field {
    T value;
    std::optional<Failure> failure{};
};

/// The receiving end of a scene.
struct ReceiverState {
    Reception reception;
    std::shared_ptr<const Trace> trace;
    Verdict verdict;
    bool fromCodeword;
    std::optional<Diagnosis> diagnosis;  ///< when a codeword has flips
};

/// A scene with the core's results for it, computed lazily from each field's last valid value.
class SceneValues {
public:
    explicit SceneValues(Scene scene, const ViewOptions& view = {});

    const Scene& scene() const { return scene_; }
    const ViewOptions& view() const { return view_; }
    BitOrder order() const { return scene_.order; }

    const Field<BitsReading>& message() const { return message_; }
    const Field<GeneratorReading>& generator() const { return generator_; }
    const Field<BitsReading>& word() const { return word_; }
    /// Whether the typed word is a frame whose last bit is an end bit, and so no part of word().
    bool wordHasEndBit() const { return wordHasEndBit_; }
    /// The model that the generator field names, if any.
    const std::optional<Model>& model() const { return model_; }
    /// model() without the stages that are switched off.
    std::optional<Model> appliedModel() const;
    /// False while a field that this side depends on cannot be read.
    bool isReadable(Side side) const;

    /// The scene's multiplication or preset as it applies: a model has neither.
    Coding coding() const;
    /// appliedModel(), or the model that gives the same check bits as the preset; unset without either.
    std::optional<Model> equivalentModel() const;
    /// The message in the order in which its bits are sent.
    Bits sentMessage() const;

    /// The trace of any word with the scene's generator, model and coding.
    Trace traceOf(Side side, const Bits& word) const;
    std::shared_ptr<const Trace> sending() const;
    /// The division of sending() in the premultiplied circuit, as a program does it. A preset becomes the
    /// initial value of a model.
    std::shared_ptr<const Trace> premultiplied() const;
    /// Null without a model.
    std::shared_ptr<const StagedMessage> stagedMessage() const;
    std::shared_ptr<const ReceiverState> receiverState() const;

protected:
    void takeScene(Scene scene);
    void takeView(const ViewOptions& view);

private:
    void read(const Scene* before);
    void readGeneratorField();
    void readWordField();

    Scene scene_;
    ViewOptions view_;
    Field<BitsReading> message_;
    Field<GeneratorReading> generator_;
    std::optional<Model> model_;
    Field<BitsReading> word_;
    bool wordHasEndBit_ = false;
    mutable std::shared_ptr<const Trace> sending_;
    mutable std::shared_ptr<const Trace> premultiplied_;
    mutable std::shared_ptr<const ReceiverState> receiverState_;
};

}  // namespace crclab
