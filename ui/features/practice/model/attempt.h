#pragma once

#include <memory>
#include <optional>

#include "core/notation/bit_order.h"
#include "core/practice/detection.h"
#include "core/practice/exercise_rules.h"
#include "core/practice/working.h"
#include "ui/model/scene/view_options.h"

namespace crclab {

/// A selection in a line of digits, from `anchor` to `caret`. Both count the gaps between digits.
struct LineCursor {
    std::size_t anchor = 0;
    std::size_t caret = 0;

    static LineCursor at(std::size_t place) { return {place, place}; }
};

/// One student's work on one exercise.
class Attempt {
public:
    /// The result of the student's last action.
    enum class Outcome {
        None,
        LineRight,
        LineUnfinished,
        LineTooLong,  ///< reported while typing, before the line is submitted
        LineWrong,
        LineShown,
        AnswerWrong,
        ReasonWrong,
        RemainderKnown,  ///< the remainder is right, and the verdict is still to be given
        VerdictWrong,
        Solved,
        Revealed,
    };

    static constexpr int maxHints = 2;
    static constexpr std::size_t maxDraftBits = maxExerciseBits + maxExerciseDegree;

    /// The saved state of an unfinished attempt.
    struct State {
        PaperLayout layout;
        ZeroRows zeroRows;
        Working::Line line;
        std::size_t row;
        Bits draft;
        int hints;
        bool verdictDue;
        bool unaided;
        bool wroteARow;
        bool repeat;

        bool operator==(const State&) const = default;
    };

    Attempt(Exercise exercise, const ViewOptions& view);
    /// Unset if `state` is not valid for the exercise.
    static std::optional<Attempt> resumed(Exercise exercise, const State& state);
    State state() const;

    const Exercise& exercise() const { return exercise_; }
    ExerciseKind kind() const { return exercise_.kind; }
    AnswerMode answerMode() const { return traitsOf(kind()).answerMode; }
    bool asksAboutClock() const { return traitsOf(kind()).asksAboutClock; }
    /// Whether submit() marks the draft as the final answer.
    bool isDraftTheAnswer() const {
        return answerMode() == AnswerMode::ByPlacing || answerMode() == AnswerMode::ByFilling;
    }
    /// Null for the kinds without a word.
    const std::shared_ptr<const Trace>& trace() const { return trace_; }
    /// Set for the kinds that are worked on paper.
    const std::optional<Working>& working() const { return working_; }
    PaperLayout layout() const { return layout_; }
    ZeroRows zeroRows() const { return zeroRows_; }
    /// The line being written, the gates that are placed, or the bit that was picked as flipped.
    const Bits& draft() const { return draft_; }
    LineCursor cursor() const { return cursor_; }
    /// The last final answer, while the outcome is AnswerWrong.
    const Bits& wrongAnswer() const { return wrongAnswer_; }

    /// The reason that was last chosen, right or wrong.
    std::optional<DetectionReason> reason() const { return reason_; }
    /// The wrong entries made on this object. The same one twice in a row counts once.
    std::size_t wrongEntries() const { return wrongEntries_; }
    Outcome outcome() const { return outcome_; }
    const std::vector<HandMistake>& mistakes() const { return mistakes_; }
    /// The number of hints taken in the current step.
    int hints() const { return hints_; }
    /// Whether the student has done anything in this attempt.
    bool isStarted() const;
    /// Whether the student has seen the solution before, so that solving the exercise does not count.
    bool isRepeat() const { return repeat_; }
    bool isOver() const { return outcome_ == Outcome::Solved || outcome_ == Outcome::Revealed; }
    bool isWriting() const { return working_ && !isOver() && !verdictDue_; }
    bool isLineRejected() const { return outcome_ == Outcome::LineWrong || outcome_ == Outcome::LineTooLong; }
    bool isVerdictDue() const { return verdictDue_ && !isOver(); }
    /// Whether the rejected line needs to be shortened.
    bool hasExcessDigits() const;
    /// Whether there has been no mistake, no hint and no step shown.
    bool isUnaided() const { return unaided_; }

    void setView(const ViewOptions& view);

    /// Restarts a finished exercise from the beginning, as a repeat.
    void repeat(const ViewOptions& view);
    /// Replaces the line being written. `line` has at most maxDraftBits digits.
    void write(const Bits& line, LineCursor cursor);
    /// Places or removes a gate, or picks a bit as the flipped one.
    void choose(std::size_t index);
    /// Sets a matrix entry, counted in reading order, to `bit`, or flips the entry if `bit` is unset.
    void fill(std::size_t place, BitOrder order, std::optional<bool> bit = {});
    /// Submits the line being written, the gates or the matrix for marking.
    void submit();
    void answer(const Bits& given);
    void judge(bool intact);
    void giveReason(DetectionReason reason);
    void hint();
    /// Does the current step for the student. Returns the clock that shows the step, if there is one.
    std::optional<std::size_t> show();
    /// Ends the exercise with its whole solution.
    void reveal();

private:
    /// `isNew` is false if the entry is the wrong one that was given last.
    void fail(Outcome outcome, std::vector<HandMistake> mistakes, bool isNew);
    void rejectLine(std::vector<HandMistake> mistakes);
    void checkLineLength();
    void advance(Outcome outcome);
    void acceptAnswer(Outcome ending);

    Exercise exercise_;
    std::shared_ptr<const Trace> trace_;
    std::optional<Working> working_;
    PaperLayout layout_ = PaperLayout::Bracket;
    ZeroRows zeroRows_ = ZeroRows::Shown;
    Bits draft_;
    LineCursor cursor_;
    Bits wrongAnswer_;
    std::optional<DetectionReason> reason_;
    std::size_t wrongEntries_ = 0;
    Outcome outcome_ = Outcome::None;
    std::vector<HandMistake> mistakes_;
    int hints_ = 0;
    bool verdictDue_ = false;
    bool unaided_ = true;
    bool wroteARow_ = false;
    bool repeat_ = false;
};

}  // namespace crclab
