#include "ui/model/lesson/edits.h"

#include <algorithm>
#include <utility>

#include "core/receive/hide_error.h"
#include "core/receive/noise.h"

namespace crclab {

namespace {

constexpr Edit changingMessage{QT_TRANSLATE_NOOP("Undo", "Change the message"), Effect::Inputs};
constexpr Edit typingMessage{changingMessage.name, Effect::Inputs, true};
constexpr Edit changingWord{QT_TRANSLATE_NOOP("Undo", "Change the received word"), Effect::ReceivedWord};
constexpr Edit typingWord{changingWord.name, Effect::ReceivedWord, true};
constexpr Edit changingGenerator{QT_TRANSLATE_NOOP("Undo", "Change the generator"), Effect::Inputs};
constexpr Edit typingGenerator{changingGenerator.name, Effect::Inputs, true};
constexpr Edit changingError{QT_TRANSLATE_NOOP("Undo", "Change the error"), Effect::Detail};
constexpr Edit typingError{changingError.name, Effect::Detail, true};
constexpr Edit switchingStage{QT_TRANSLATE_NOOP("Undo", "Switch a stage"), Effect::Detail};
constexpr Edit switchingWord{QT_TRANSLATE_NOOP("Undo", "Switch between message and received word"),
                             Effect::Inputs};
constexpr Edit loadingProblem{QT_TRANSLATE_NOOP("Undo", "Use the exercise’s numbers"), Effect::Inputs};
constexpr Edit extendingBurst{flipping.name, Effect::Detail, false, &flipping};
constexpr Edit addingNoise{QT_TRANSLATE_NOOP("Undo", "Add the noise"), Effect::Detail};
constexpr Edit insertingZeros{QT_TRANSLATE_NOOP("Undo", "Change the zeros before the word"), Effect::Detail};
constexpr Edit fooling{QT_TRANSLATE_NOOP("Undo", "Fool the CRC"), Effect::Detail};
constexpr Edit clearing{QT_TRANSLATE_NOOP("Undo", "Clear the errors"), Effect::Detail};

/// `scene` without errors, receiving `word` if that is set, and otherwise its own codeword.
Scene withWord(Scene scene, const std::optional<TypedBits>& word) {
    scene.clearErrors();
    scene.setWordAside();
    if (word) {
        scene.word = word;
        scene.wordSetAside.reset();
    }
    return scene;
}

/// Keeps the errors while one input varies. Once both have changed it is another problem, so they are
/// cleared.
void noteEdited(Scene& scene, EditedInput::Which input) {
    EditedInput::Which& earlier = scene.editedSinceErrors.which;
    if (earlier != EditedInput::Neither && earlier != input) {
        scene.clearErrors();
    }
    earlier = scene.hasErrors() ? input : EditedInput::Neither;
}

void editFlips(Lesson& lesson, const Bits& flips, const Edit& edit) {
    lesson.editScene(&Scene::flips, flips.trimmed(), edit);
}

}  // namespace

void setMessage(Lesson& lesson, const TypedBits& message, Entered entered) {
    Scene scene = lesson.scene();
    if (std::exchange(scene.message, message) != message && !scene.word) {
        noteEdited(scene, EditedInput::Message);
    }
    lesson.edit(std::move(scene), entered == Entered::ByKey ? typingMessage : changingMessage);
}

void setWord(Lesson& lesson, const TypedBits& word, Entered entered) {
    Scene scene = lesson.scene();
    if (std::exchange(scene.word, word) != word) {
        scene.clearErrors();
    }
    lesson.edit(std::move(scene), entered == Entered::ByKey ? typingWord : changingWord);
}

void setGenerator(Lesson& lesson, const QString& text, Entered entered) {
    Scene scene = lesson.scene();
    if (std::exchange(scene.generator, text) != text) {
        noteEdited(scene, EditedInput::Generator);
    }
    scene.stages = {};
    lesson.edit(std::move(scene), entered == Entered::ByKey ? typingGenerator : changingGenerator);
}

void toggleStage(Lesson& lesson, ModelStage stage) {
    Scene scene = lesson.scene();
    scene.stages.*switchOf(stage) = !(scene.stages.*switchOf(stage));
    lesson.edit(std::move(scene), switchingStage);
}

void setWordTyped(Lesson& lesson, bool typed) {
    const Scene& scene = lesson.scene();
    if (typed == scene.word.has_value()) {
        return;
    }
    if (!typed) {
        lesson.edit(withWord(scene, std::nullopt), switchingWord);
        return;
    }
    const Reception& reception = lesson.receiverState()->reception;
    const bool damaged =
        lesson.isReadable(Side::Receiver) && (!reception.error.isZero() || reception.insertedZeros > 0);
    receiveWord(
        lesson,
        scene.wordSetAside.value_or(
            damaged ? TypedBits{QString::fromStdString(asWritten(reception.received, scene.order).digits())}
                    : scene.message));
}

void receiveWord(Lesson& lesson, const TypedBits& word) {
    lesson.edit(withWord(lesson.scene(), word), switchingWord);
}

void loadProblem(Lesson& lesson, const Problem& problem) {
    const TypedBits data{QString::fromStdString(problem.data)};
    Scene scene = withWord(lesson.scene(), problem.isReceived ? std::optional(data) : std::nullopt);
    scene.generator = QString::fromStdString(problem.generator);
    scene.stages = {};

    // The pasted exercise text must not remain in the message field.
    if (!problem.isReceived || lesson.message().failure) {
        scene.message = data;
    }
    if (lesson.word().failure) {
        scene.wordSetAside.reset();
    }
    lesson.edit(std::move(scene), loadingProblem);
}

void flipBit(Lesson& lesson, std::size_t index) {
    Bits error = lesson.receiverState()->reception.error;
    error.flip(index);
    editFlips(lesson, error, flipping);
}

void extendBurst(Lesson& lesson, std::size_t anchor, std::size_t index) {
    const Document* before = lesson.history().before(flipping, lesson.document().currentId());
    const Scene& unflipped = before != nullptr ? before->shown() : lesson.scene();
    Bits error = unflipped.flips.lowest(lesson.receiverState()->reception.error.size());
    for (std::size_t at = std::min(anchor, index); at <= std::max(anchor, index) && at < error.size(); ++at) {
        error.flip(at);
    }
    editFlips(lesson, error, before != nullptr ? extendingBurst : flipping);
}

void setFlips(Lesson& lesson, const Bits& flips, Entered entered) {
    editFlips(lesson, flips, entered == Entered::ByKey ? typingError : changingError);
}

void addNoise(Lesson& lesson, NoiseSetup noise) {
    Scene scene = lesson.scene();
    scene.setups.set(noise);
    scene.flips =
        Noise(noise.seed).atRate(lesson.receiverState()->reception.error.size(), noise.rate).trimmed();
    lesson.edit(std::move(scene), addingNoise);
}

void insertZeros(Lesson& lesson, std::size_t count) {
    lesson.editScene(&Scene::insertedZeros, count, insertingZeros);
}

bool foolReceiver(Lesson& lesson) {
    if (!lesson.isReadable(Side::Receiver)) {
        return false;
    }
    const std::shared_ptr<const ReceiverState> receiverState = lesson.receiverState();
    const Bits& error = receiverState->reception.error;
    const Generator& generator = lesson.generator().value.generator;
    const auto hidden =
        !error.isZero() && receiverState->trace->accepts()
            ? nextEquivalentError(error, generator)
            : hideError(error, generator, damageBeforeFlips(receiverState->reception, *receiverState->trace));
    if (hidden) {
        editFlips(lesson, *hidden, fooling);
    }
    return static_cast<bool>(hidden);
}

void clearErrors(Lesson& lesson) {
    Scene scene = lesson.scene();
    scene.clearErrors();
    lesson.edit(std::move(scene), clearing);
}

void turnToPage(Lesson& lesson, PageId page) {
    if (lesson.page() == receivePage && page == correctPage && lesson.isReadable(Side::Receiver) &&
        lesson.receiverState()->trace->rejects()) {
        lesson.setView(&ViewOptions::part, defaultPart);
    }
    lesson.setPage(page);
}

void setCaption(Lesson& lesson, const QString& caption) {
    static constexpr Edit captioning{QT_TRANSLATE_NOOP("Undo", "Change the caption"), Effect::Detail};
    Scene scene = lesson.scene();
    scene.slide.caption = caption.simplified().left(SlideOptions::maxCaptionLength);
    lesson.edit(std::move(scene), captioning);
}

void startSceneAt(Lesson& lesson, std::size_t step) {
    const std::optional<std::size_t> to = lesson.scene().slide.range.to;
    setRange(lesson, {step, to && *to >= step ? to : std::nullopt});
}

void endSceneAt(Lesson& lesson, std::size_t step) {
    const std::optional<std::size_t> from = lesson.scene().slide.range.from;
    setRange(lesson, {from && *from <= step ? from : std::nullopt, step});
}

void setRange(Lesson& lesson, StepRange range) {
    static constexpr Edit ranging{QT_TRANSLATE_NOOP("Undo", "Change the scene’s steps"), Effect::Detail};
    Scene scene = lesson.scene();
    scene.slide.range = range;
    lesson.edit(std::move(scene), ranging);
}

}  // namespace crclab
