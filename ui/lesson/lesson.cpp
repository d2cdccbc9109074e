#include "ui/lesson/lesson.h"

#include <algorithm>
#include <utility>

#include "core/channel/fool.h"
#include "core/channel/noise.h"
#include "core/standard/frame.h"

namespace crclab {
namespace {

constexpr int undoDepth = 200;

template <typename T>
void store(Field<T>& field, Result<T> reading) {
    if (reading) {
        field = {std::move(*reading)};
    } else {
        field.failure = reading.failure();
    }
}

/// `scene` with no damage, and with `word` at its receiver, or else its own codeword.
Scene withWord(Scene scene, const std::optional<TypedBits>& word) {
    scene.flips = {};
    scene.insertedZeros = 0;
    scene.setWordAside();
    if (word) {
        scene.word = word;
        scene.wordSetAside.reset();
    }
    return scene;
}

}  // namespace

/// Holds whichever scene is not the current one, so undo and redo are the same exchange.
class Lesson::Command : public QUndoCommand {
public:
    Command(Lesson& lesson, Scene scene, Edit kind)
        : lesson_(lesson), other_(std::move(scene)), kind_(kind) {}

    void undo() override { lesson_.exchange(other_, kind_); }
    void redo() override { lesson_.exchange(other_, kind_); }
    int id() const override { return static_cast<int>(kind_ == Edit::Burst ? Edit::Channel : kind_); }
    bool mergeWith(const QUndoCommand* next) override {
        const Edit kind = static_cast<const Command*>(next)->kind_;
        if (kind > Edit::Text && kind != Edit::Burst) {
            return false;
        }
        setObsolete(kind != Edit::Burst && other_ == lesson_.scene_);
        return true;
    }

private:
    Lesson& lesson_;
    Scene other_;
    Edit kind_;
};

Lesson::Lesson(Scene scene, const ViewOptions& view)
    : scene_(std::move(scene)), view_(view), message_{{Bits(1)}}, generator_{*readGenerator("11")} {
    history_.setUndoLimit(undoDepth);
    read(nullptr);
}

void Lesson::edit(Scene scene, Edit kind) {
    if (scene != scene_) {
        history_.push(new Command(*this, std::move(scene), kind));
    } else if (kind == Edit::Everything) {
        emit edited(kind);
    }
}

void Lesson::show(Scene scene, const ViewOptions& view) {
    {
        const QSignalBlocker blocker(this);
        setView(view);
    }
    edit(std::move(scene), Edit::Everything);
}

void Lesson::flip(std::size_t index) {
    beforeBurst_ = arrival()->reception.error;
    Bits error = beforeBurst_;
    error.flip(index);
    setFlips(error);
}

void Lesson::extendBurst(std::size_t anchor, std::size_t index) {
    Bits error = beforeBurst_;
    for (std::size_t at = std::min(anchor, index); at <= std::max(anchor, index) && at < error.size(); ++at) {
        error.flip(at);
    }
    setFlips(error, Edit::Burst);
}

void Lesson::setFlips(const Bits& flips, Edit kind) {
    Scene changed = scene_;
    changed.flips = flips.trimmed();
    edit(std::move(changed), kind);
}

void Lesson::addNoise(NoiseSetup noise) {
    Scene changed = scene_;
    changed.noise = noise;
    changed.flips = Noise(noise.seed).atRate(arrival()->reception.error.size(), noise.rate).trimmed();
    edit(std::move(changed), Edit::Channel);
}

void Lesson::insertZeros(std::size_t count) {
    Scene changed = scene_;
    changed.insertedZeros = count;
    edit(std::move(changed), Edit::Channel);
}

void Lesson::fool() {
    if (!isReadable(Side::Receiver)) {
        return;
    }
    const Reception& reception = arrival()->reception;
    const auto hidden = hideError(reception.error, generator_.value.generator,
                                  damageBeforeFlips(reception, *arrival()->trace));
    if (hidden) {
        setFlips(*hidden);
    } else {
        emit cannotFool();
    }
}

void Lesson::clearErrors() {
    Scene changed = scene_;
    changed.setWordError({});
    changed.insertedZeros = 0;
    edit(std::move(changed), Edit::Channel);
}

void Lesson::setParity(bool parity) {
    Scene changed = scene_;
    changed.parity = parity;
    changed.parityFlipped = false;
    edit(std::move(changed), Edit::Channel);
}

void Lesson::setGenerator(const QString& text, Edit kind) {
    Scene changed = scene_;
    changed.generator = text;
    changed.stages = {};
    edit(std::move(changed), kind);
}

void Lesson::toggleStage(ModelStage stage) {
    Scene changed = scene_;
    changed.stages.*switchOf(stage) = !(changed.stages.*switchOf(stage));
    edit(std::move(changed), Edit::Channel);
}

void Lesson::setWordTyped(bool typed) {
    if (typed == scene_.word.has_value()) {
        return;
    }
    if (!typed) {
        edit(withWord(scene_, std::nullopt), Edit::Input);
        return;
    }
    const Reception& reception = arrival()->reception;
    const bool damaged =
        isReadable(Side::Receiver) && (!reception.error.isZero() || reception.insertedZeros > 0);
    receive(scene_.wordSetAside.value_or(
        damaged ? TypedBits{QString::fromStdString(reception.received.digits())} : scene_.message));
}

void Lesson::receive(const TypedBits& word) {
    edit(withWord(scene_, word), Edit::Input);
}

void Lesson::pose(const Problem& problem) {
    const TypedBits data{QString::fromStdString(problem.data)};
    Scene changed = withWord(scene_, problem.isReceived ? std::optional(data) : std::nullopt);
    changed.generator = QString::fromStdString(problem.generator);
    changed.stages = {};
    // The sentence must not stay behind in the message's field.
    if (!problem.isReceived || message_.failure) {
        changed.message = data;
    }
    if (word_.failure) {
        changed.wordSetAside.reset();
    }
    edit(std::move(changed), Edit::Input);
}

void Lesson::setView(const ViewOptions& view) {
    if (view == view_) {
        return;
    }
    if (view.form != view_.form) {
        sending_.reset();
        arrival_.reset();
    }
    view_ = view;
    emit viewChanged();
}

void Lesson::exchange(Scene& other, Edit kind) {
    std::swap(scene_, other);
    read(&other);
    emit edited(kind);
}

void Lesson::read(const Scene* before) {
    const bool newMessage = before == nullptr || before->message != scene_.message;
    const bool newGenerator =
        before == nullptr || before->generator != scene_.generator || before->stages != scene_.stages;
    if (newMessage) {
        store(message_, readTyped(scene_.message));
    }
    if (newGenerator) {
        readGeneratorField();
    }
    if (newMessage || newGenerator) {
        sending_.reset();
    }

    if (!scene_.word) {
        word_ = {};
        wordHasEndBit_ = false;
    } else if (newGenerator || before->word != scene_.word) {
        readWordField();
    }
    if (isReadable(Side::Receiver)) {
        arrival_.reset();
    }
}

void Lesson::readGeneratorField() {
    if (const auto code = readCode(scene_.generator)) {
        generator_ = {code->reading};
        model_ = code->model;
    } else {
        generator_.failure = code.failure();
    }
}

void Lesson::readWordField() {
    auto reading = readTyped(*scene_.word, maxMessageBits + maxDegree);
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

std::optional<Model> Lesson::appliedModel() const {
    return model_ ? std::optional(model_->with(scene_.stages)) : std::nullopt;
}

bool Lesson::isReadable(Side side) const {
    const bool typedWord = side == Side::Receiver && scene_.word;
    return !generator_.failure && !(typedWord ? word_ : message_).failure;
}

std::shared_ptr<const Trace> Lesson::sending() const {
    if (!sending_) {
        const std::optional<Model> model = appliedModel();
        const Bits& typed = message_.value.bits;
        const bool bytes = model && message_.value.spelling == Spelling::Hex;
        sending_ = std::make_shared<Trace>(Side::Sender, bytes ? model->inTransmissionOrder(typed) : typed,
                                           generator_.value.generator, view_.form, model);
    }
    return sending_;
}

std::shared_ptr<const StagedMessage> Lesson::stagedMessage() const {
    if (!model_) {
        return nullptr;
    }
    std::size_t covered = 0;
    for (const FrameField& field : scene_.fields) {
        covered += field.bits;
    }
    const BitsReading& message = message_.value;
    return std::make_shared<StagedMessage>(
        StagedMessage{*model_, scene_.stages, message.bits, message.spelling == Spelling::Hex,
                      covered == message.bits.size() ? scene_.fields : std::vector<FrameField>(), sending()});
}

std::shared_ptr<const Arrival> Lesson::arrival() const {
    if (!arrival_) {
        const Generator& generator = generator_.value.generator;
        const bool typed = scene_.word && word_.value.bits.size() > generator.degree();
        Reception reception = transmit(typed ? word_.value.bits : sending()->codeword(), scene_.flips, !typed,
                                       scene_.insertedZeros);
        auto trace = std::make_shared<const Trace>(Side::Receiver, reception.received, generator, view_.form,
                                                   appliedModel());
        const Verdict verdict = verdictOf(reception, *trace);
        const bool fromCodeword = startedAsCodeword(reception, *trace);
        auto diagnosis = fromCodeword && !reception.error.isZero()
                             ? std::optional(diagnose(reception.error, generator))
                             : std::nullopt;
        arrival_ = std::make_shared<Arrival>(
            Arrival{std::move(reception), std::move(trace), verdict, fromCodeword, std::move(diagnosis)});
    }
    return arrival_;
}

}  // namespace crclab
