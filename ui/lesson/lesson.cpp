#include "ui/lesson/lesson.h"

#include <utility>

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

}  // namespace

/// Holds whichever scene is not the current one, so undo and redo are the same exchange.
class Lesson::Command : public QUndoCommand {
public:
    Command(Lesson& lesson, Scene scene, Edit kind)
        : lesson_(lesson), other_(std::move(scene)), kind_(kind) {}

    void undo() override { lesson_.exchange(other_, kind_); }
    void redo() override { lesson_.exchange(other_, kind_); }
    int id() const override { return kind_ <= Edit::Word ? static_cast<int>(kind_) : -1; }
    bool mergeWith(const QUndoCommand* /*next*/) override {
        setObsolete(other_ == lesson_.scene_);
        return true;
    }

private:
    Lesson& lesson_;
    Scene other_;
    Edit kind_;
};

Lesson::Lesson(const Scene& scene, const ViewOptions& view)
    : scene_(scene), view_(view), message_{{Bits(1)}}, generator_{*readGenerator("11")} {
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

void Lesson::flip(std::size_t index) {
    Bits error = arrival()->reception.error;
    error.flip(index);
    setFlips(error);
}

void Lesson::setFlips(const Bits& flips) {
    Scene changed = scene_;
    changed.flips = flips.trimmed();
    edit(std::move(changed), Edit::Flips);
}

void Lesson::setWordTyped(bool typed) {
    if (typed == scene_.word.has_value()) {
        return;
    }
    Scene changed{scene_.message, scene_.generator};
    if (typed) {
        changed.word = TypedBits{QString::fromStdString(arrival()->reception.received.digits())};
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
    const bool newGenerator = before == nullptr || before->generator != scene_.generator;
    if (newMessage) {
        store(message_, readTyped(scene_.message));
    }
    if (newGenerator) {
        store(generator_, readGenerator(scene_.generator.toStdString()));
    }
    if (newMessage || newGenerator) {
        sending_.reset();
    }

    if (!scene_.word) {
        word_ = {};
    } else if (newGenerator || before->word != scene_.word) {
        const Generator& generator = generator_.value.generator;
        auto reading = readTyped(*scene_.word, maxMessageBits + generator.degree());
        const auto wrongLength = reading ? checkWordLength(reading->bits, generator) : std::nullopt;
        store(word_, wrongLength ? *wrongLength : std::move(reading));
    }
    if (isReadable(Side::Receiver)) {
        arrival_.reset();
    }
}

bool Lesson::isReadable(Side side) const {
    const bool typedWord = side == Side::Receiver && scene_.word;
    return !generator_.failure && !(typedWord ? word_ : message_).failure;
}

std::shared_ptr<const Trace> Lesson::sending() const {
    if (!sending_) {
        sending_ = std::make_shared<Trace>(Side::Sender, message_.value.bits, generator_.value.generator,
                                           view_.form);
    }
    return sending_;
}

std::shared_ptr<const Arrival> Lesson::arrival() const {
    if (!arrival_) {
        const Generator& generator = generator_.value.generator;
        const bool typed = scene_.word && word_.value.bits.size() > generator.degree();
        Reception reception =
            transmit(typed ? word_.value.bits : sending()->division().codeword(), scene_.flips, !typed);
        auto trace = std::make_shared<const Trace>(Side::Receiver, reception.received, generator, view_.form);
        const Verdict verdict = verdictOf(reception, generator, trace->division().remainder());
        arrival_ = std::make_shared<Arrival>(Arrival{std::move(reception), std::move(trace), verdict});
    }
    return arrival_;
}

}  // namespace crclab
