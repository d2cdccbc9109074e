#include "ui/model/scene/scene_values.h"

#include <utility>

#include "core/standard/frame.h"
#include "core/standard/routine.h"

namespace crclab {

namespace {

template <typename T>
void store(Field<T>& field, Result<T> reading) {
    if (reading) {
        field = {std::move(*reading)};
    } else {
        field.failure = reading.failure();
    }
}

}  // namespace

SceneValues::SceneValues(Scene scene, const ViewOptions& view)
    : scene_(std::move(scene)),
      view_(view),
      message_{{Bits(1)}},
      generator_{*readGenerator("11", BitOrder::HighFirst)} {
    read(nullptr);
}

void SceneValues::takeScene(Scene scene) {
    const Scene before = std::exchange(scene_, std::move(scene));
    read(&before);
}

void SceneValues::takeView(const ViewOptions& view) {
    if (view.form != view_.form) {
        sending_.reset();
        premultiplied_.reset();
        receiverState_.reset();
    }
    view_ = view;
}

void SceneValues::read(const Scene* before) {
    const bool newOrder = before == nullptr || before->order != scene_.order;
    const bool newMessage = newOrder || before->message != scene_.message;
    const bool newGenerator =
        newOrder || before->generator != scene_.generator || before->stages != scene_.stages;
    if (newMessage) {
        store(message_, readTyped(scene_.message, scene_.order));
    }
    if (newGenerator) {
        readGeneratorField();
    }
    if (newMessage || newGenerator || before->coding != scene_.coding) {
        sending_.reset();
        premultiplied_.reset();
    }

    if (!scene_.word) {
        word_ = {};
        wordHasEndBit_ = false;
    } else if (newGenerator || before->word != scene_.word) {
        readWordField();
    }
    if (isReadable(Side::Receiver)) {
        receiverState_.reset();
    }
}

void SceneValues::readGeneratorField() {
    if (const auto code = readCode(scene_.generator, scene_.order)) {
        generator_ = {code->reading};
        model_ = code->model;
    } else {
        generator_.failure = code.failure();
    }
}

void SceneValues::readWordField() {
    auto reading = readTyped(*scene_.word, scene_.order, maxMessageBits + maxDegree);
    wordHasEndBit_ = false;
    if (const auto model = appliedModel(); reading && model && scene_.word->isBytes()) {
        const auto frame = wordOfFrame(*model, reading->bits, model->reflectOut);
        reading = frame ? Result(BitsReading{frame->word, Spelling::Hex}) : frame.failure();
        wordHasEndBit_ = frame && frame->hasEndBit;
    }
    const auto wrongLength =
        reading ? checkWordLength(reading->bits, generator_.value.generator) : std::nullopt;
    store(word_, wrongLength ? *wrongLength : std::move(reading));
}

std::optional<Model> SceneValues::appliedModel() const {
    return model_ ? std::optional(model_->with(scene_.stages)) : std::nullopt;
}

bool SceneValues::isReadable(Side side) const {
    const bool typedWord = side == Side::Receiver && scene_.word;
    return !generator_.failure && !(typedWord ? word_ : message_).failure;
}

Coding SceneValues::coding() const {
    return model_ ? Coding() : scene_.coding.fittedTo(generator_.value.generator.degree());
}

std::optional<Model> SceneValues::equivalentModel() const {
    const Bits preset = coding().preset;
    if (preset.empty()) {
        return appliedModel();
    }
    // A model's register is the premultiplied one, which is r clocks ahead of the divider's.
    Model model = plainModel(generator_.value.generator);
    model.init =
        view_.form == SerialForm::Divider ? Division::ofMessage(preset, model.generator).remainder() : preset;
    return model;
}

Bits SceneValues::sentMessage() const {
    const bool bytes = model_ && message_.value.spelling == Spelling::Hex;
    return bytes ? appliedModel()->inTransmissionOrder(message_.value.bits) : message_.value.bits;
}

Trace SceneValues::traceOf(Side side, const Bits& word) const {
    const Generator& generator = generator_.value.generator;
    return model_ ? Trace(side, word, generator, view_.form, appliedModel())
                  : Trace(side, word, generator, view_.form, scene_.coding);
}

std::shared_ptr<const Trace> SceneValues::sending() const {
    if (!sending_) {
        sending_ = std::make_shared<const Trace>(traceOf(Side::Sender, sentMessage()));
    }
    return sending_;
}

std::shared_ptr<const Trace> SceneValues::premultiplied() const {
    if (!premultiplied_) {
        premultiplied_ =
            std::make_shared<const Trace>(Side::Sender, sentMessage(), generator_.value.generator,
                                          SerialForm::Premultiplied, equivalentModel());
    }
    return premultiplied_;
}

std::shared_ptr<const StagedMessage> SceneValues::stagedMessage() const {
    if (!model_) {
        return nullptr;
    }
    const std::vector<FrameField>& fields = scene_.setup<SendSetup>().fields;
    std::size_t covered = 0;
    for (const FrameField& field : fields) {
        covered += field.bits;
    }
    const BitsReading& message = message_.value;
    return std::make_shared<StagedMessage>(
        StagedMessage{*model_, scene_.stages, message.bits, message.spelling == Spelling::Hex,
                      covered == message.bits.size() ? fields : std::vector<FrameField>(), sending()});
}

std::shared_ptr<const ReceiverState> SceneValues::receiverState() const {
    if (!receiverState_) {
        const Generator& generator = generator_.value.generator;
        const bool typed = scene_.word && word_.value.bits.size() > generator.degree();
        Reception reception = transmit(typed ? word_.value.bits : sending()->codeword(), scene_.flips, !typed,
                                       scene_.insertedZeros);
        auto trace = std::make_shared<const Trace>(traceOf(Side::Receiver, reception.received));
        const Verdict verdict = verdictOf(reception, *trace);
        const bool fromCodeword = startedAsCodeword(reception, *trace);
        auto diagnosis = fromCodeword && !reception.error.isZero()
                             ? std::optional(diagnose(reception.error, generator))
                             : std::nullopt;
        receiverState_ = std::make_shared<ReceiverState>(ReceiverState{
            std::move(reception), std::move(trace), verdict, fromCodeword, std::move(diagnosis)});
    }
    return receiverState_;
}

}  // namespace crclab
