#pragma once

#include <QObject>
#include <QUndoStack>

#include <memory>
#include <optional>

#include "core/channel/reception.h"
#include "core/division/trace.h"
#include "core/notation/read_generator.h"
#include "ui/lesson/scene.h"
#include "ui/lesson/view_options.h"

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
};

/// What an edit changed. Consecutive edits of one text field undo together.
enum class Edit { Message, Generator, Word, Input, Flips, Everything };

/// The scene being worked on, its undo history, and the core's results for it.
/// Results are computed when first asked for, from the last values that could be read.
class Lesson : public QObject {
    Q_OBJECT

public:
    explicit Lesson(const Scene& scene, const ViewOptions& view = {});

    const Scene& scene() const { return scene_; }
    void edit(Scene scene, Edit kind);
    /// Flips the received word's bit at `index`, counted from the left.
    void flip(std::size_t index);
    void setFlips(const Bits& flips);
    /// Switches between typing the received word, starting from the present one, and sending it.
    void setWordTyped(bool typed);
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
    /// False while a field that this side depends on cannot be read.
    bool isReadable(Side side) const;

    std::shared_ptr<const Trace> sending() const;
    std::shared_ptr<const Arrival> arrival() const;

signals:
    void edited(crclab::Edit kind);
    void viewChanged();

private:
    class Command;

    void exchange(Scene& other, Edit kind);
    void read(const Scene* before);

    Scene scene_;
    ViewOptions view_;
    QUndoStack history_;
    Field<BitsReading> message_;
    Field<GeneratorReading> generator_;
    Field<BitsReading> word_;
    mutable std::shared_ptr<const Trace> sending_;
    mutable std::shared_ptr<const Arrival> arrival_;
};

}  // namespace crclab
