#pragma once

#include <QObject>
#include <QUndoStack>

#include <memory>
#include <optional>

#include "core/channel/diagnosis.h"
#include "core/channel/reception.h"
#include "core/notation/find_problem.h"
#include "core/notation/read_generator.h"
#include "core/trace/trace.h"
#include "ui/scene/scene.h"
#include "ui/scene/staged_message.h"
#include "ui/scene/view_options.h"

namespace crclab {

/// The last value of a field that could be read, and what is wrong with the field now.
template <typename T>
struct Field {
    T value;
    std::optional<Failure> failure{};
};

/// The receiving end of a scene.
struct Arrival {
    Reception reception;
    std::shared_ptr<const Trace> trace;
    Verdict verdict;
    bool fromCodeword;
    std::optional<Diagnosis> diagnosis;  ///< when a codeword has flips
};

/// What an edit changed.
enum class Edit {
    // Typing: consecutive edits of one field undo together.
    Message,
    Generator,
    Word,
    ErrorText,
    Text,
    // Each of these undoes by itself.
    Input,
    Exercise,
    Channel,
    Burst,  ///< continues the Channel edit before it
    Everything,
};

/// Whether the edit leaves the division what it was, so that its clock can stay where it is.
constexpr bool keepsClock(Edit edit) {
    return edit == Edit::Channel || edit == Edit::Burst || edit == Edit::ErrorText || edit == Edit::Text ||
           edit == Edit::Exercise;
}

/// The scene being worked on, its undo history, and the core's results for it.
/// Results are computed when first asked for, from the last values that could be read.
class Lesson : public QObject {
    Q_OBJECT

public:
    explicit Lesson(Scene scene, const ViewOptions& view = {});

    const Scene& scene() const { return scene_; }
    void edit(Scene scene, Edit kind);
    /// Another scene with its own view, which is not the user's choice and so emits no viewChanged().
    void show(Scene scene, const ViewOptions& view);
    /// Flips the received word's bit at `index`, counted from the left.
    void flip(std::size_t index);
    /// Makes the last flip, at `anchor`, into a burst that reaches `index`.
    void extendBurst(std::size_t anchor, std::size_t index);
    void setFlips(const Bits& flips, Edit kind = Edit::Channel);
    void addNoise(NoiseSetup noise);
    void insertZeros(std::size_t count);
    /// Adds the flips that make the error pass, or emits cannotFool().
    void fool();
    void clearErrors();
    void setParity(bool parity);
    /// A generator or a model. Every stage is switched on again.
    void setGenerator(const QString& text, Edit kind);
    void toggleStage(ModelStage stage);
    /// Switches between typing the received word and sending the message. Each keeps its text. The first
    /// typed word is what the message's field holds, or the codeword if that has been damaged.
    void setWordTyped(bool typed);
    /// Makes `word` the typed received word, with no flips.
    void receive(const TypedBits& word);
    /// Takes the numbers of an exercise.
    void pose(const Problem& problem);
    QUndoStack& history() { return history_; }

    const ViewOptions& view() const { return view_; }
    template <typename T, typename Value>
    void setView(T ViewOptions::* option, const Value& value) {
        ViewOptions changed = view_;
        changed.*option = value;
        setView(changed);
    }
    void setView(const ViewOptions& view);

    const Field<BitsReading>& message() const { return message_; }
    const Field<GeneratorReading>& generator() const { return generator_; }
    const Field<BitsReading>& word() const { return word_; }
    /// Whether the typed word is a frame whose last bit is an end bit, and so no part of word().
    bool wordHasEndBit() const { return wordHasEndBit_; }
    /// Set when the generator's field names one.
    const std::optional<Model>& model() const { return model_; }
    /// The same without the stages that are switched off.
    std::optional<Model> appliedModel() const;
    /// False while a field that this side depends on cannot be read.
    bool isReadable(Side side) const;

    std::shared_ptr<const Trace> sending() const;
    /// Null without a model.
    std::shared_ptr<const StagedMessage> stagedMessage() const;
    std::shared_ptr<const Arrival> arrival() const;

signals:
    void edited(crclab::Edit kind);
    void viewChanged();
    void cannotFool();

private:
    class Command;

    void exchange(Scene& other, Edit kind);
    void read(const Scene* before);
    void readGeneratorField();
    void readWordField();

    Scene scene_;
    ViewOptions view_;
    QUndoStack history_;
    Bits beforeBurst_;
    Field<BitsReading> message_;
    Field<GeneratorReading> generator_;
    std::optional<Model> model_;
    Field<BitsReading> word_;
    bool wordHasEndBit_ = false;
    mutable std::shared_ptr<const Trace> sending_;
    mutable std::shared_ptr<const Arrival> arrival_;
};

}  // namespace crclab
