#include "ui/features/practice/model/attempt.h"

#include <algorithm>
#include <utility>

namespace crclab {

Attempt::Attempt(Exercise exercise, const ViewOptions& view) : exercise_(std::move(exercise)) {
    if (!takesOnlyGenerator(kind())) {
        trace_ = std::make_shared<const Trace>(exercise_.trace());
    }
    if (isWorkedOnPaper(kind())) {
        working_.emplace(trace_, layout_, zeroRows_);
    } else {
        draft_ = Bits(exercise_.answer().size());
    }
    setView(view);
}

std::optional<Attempt> Attempt::resumed(Exercise exercise, const State& state) {
    Attempt attempt(std::move(exercise), {.chosenLayout = state.layout, .chosenZeroRows = state.zeroRows});
    std::optional<Working>& working = attempt.working_;
    const bool fits = working
                          ? working->resumeAt(state.line, state.row) && state.draft.size() <= maxDraftBits &&
                                (state.verdictDue || state.line != Working::Line::Finished)
                          : state.draft.size() == attempt.draft_.size();
    if (!fits || state.hints > maxHints || (state.verdictDue && !traitsOf(attempt.kind()).endsInVerdict)) {
        return std::nullopt;
    }
    attempt.draft_ = state.draft;
    attempt.hints_ = state.hints;
    attempt.verdictDue_ = state.verdictDue;
    attempt.outcome_ = state.verdictDue ? Outcome::RemainderKnown : Outcome::None;
    attempt.unaided_ = state.unaided;
    attempt.wroteARow_ = state.wroteARow;
    attempt.repeat_ = state.repeat;
    attempt.cursor_ = LineCursor::at(state.draft.size());
    attempt.checkLineLength();
    return attempt;
}

Attempt::State Attempt::state() const {
    return {layout_,
            zeroRows_,
            working_ ? working_->line() : Working::Line::Divisor,
            working_ ? working_->row() : 0,
            draft_,
            hints_,
            verdictDue_,
            unaided_,
            wroteARow_,
            repeat_};
}

void Attempt::setView(const ViewOptions& view) {
    const auto before = std::pair(layout_, zeroRows_);
    layout_ = view.layout();
    zeroRows_ = view.chosenZeroRows.value_or(defaultZeroRows(layout_));
    if (!isWriting() || before == std::pair(layout_, zeroRows_)) {
        return;
    }
    const std::size_t row = working_->row();
    working_->rewrite(layout_, zeroRows_);
    if (working_->line() == Working::Line::Finished) {
        acceptAnswer(wroteARow_ ? Outcome::Solved : Outcome::Revealed);
    } else if (working_->row() != row) {
        advance(Outcome::None);
    } else {
        // What was wrong or too long in one layout may be right in the other.
        outcome_ = isLineRejected() ? Outcome::None : outcome_;
        checkLineLength();
    }
}

bool Attempt::isStarted() const {
    const bool written =
        working_ ? !draft_.empty() || working_->line() != Working::Line::Divisor : !draft_.isZero();
    return written || repeat_ || !unaided_ || outcome_ != Outcome::None;
}

bool Attempt::hasExcessDigits() const {
    return outcome_ == Outcome::LineTooLong ||
           (outcome_ == Outcome::LineWrong &&
            working_->firstWrongDigit(draft_).kind == WrongDigit::Kind::Extra);
}

void Attempt::repeat(const ViewOptions& view) {
    *this = Attempt(exercise_, view);
    repeat_ = true;
    unaided_ = false;
}

void Attempt::write(const Bits& line, LineCursor cursor) {
    if (!isWriting()) {
        return;
    }
    cursor_ = cursor;
    if (line != draft_) {
        draft_ = line;
        outcome_ = isLineRejected() ? Outcome::None : outcome_;
        checkLineLength();
    }
}

void Attempt::checkLineLength() {
    if (isWriting() && draft_.size() > working_->maxDigits()) {
        outcome_ = Outcome::LineTooLong;
    }
}

void Attempt::choose(std::size_t index) {
    if (isOver() || working_ || index >= draft_.size()) {
        return;
    }
    if (answerMode() == AnswerMode::ByClicking) {
        draft_ = Bits(draft_.size());
        draft_.flip(index);
        answer(draft_);
    } else {
        draft_.flip(index);
        outcome_ = Outcome::None;
    }
}

void Attempt::fill(std::size_t place, BitOrder order, std::optional<bool> bit) {
    const std::size_t index = isLowFirst(order) ? draft_.size() - 1 - place : place;
    if (index < draft_.size() && bit != draft_[index]) {
        choose(index);
    }
}

void Attempt::submit() {
    if (isDraftTheAnswer()) {
        answer(draft_);
    }
    if (!isWriting() || (draft_.empty() && working_->line() == Working::Line::Divisor)) {
        return;
    }
    if (outcome_ == Outcome::LineTooLong) {
        cursor_ = {0, draft_.size()};
        return;
    }
    const bool inRows = working_->line() == Working::Line::Difference;
    const std::optional<Marking> marking = working_->submit(draft_);
    if (!marking) {
        outcome_ = Outcome::LineUnfinished;
        cursor_ = LineCursor::at(draft_.size());
    } else if (!marking->right) {
        rejectLine(marking->mistakes);
    } else if (working_->line() == Working::Line::Finished) {
        acceptAnswer(Outcome::Solved);
    } else {
        wroteARow_ = wroteARow_ || inRows;
        advance(Outcome::LineRight);
    }
}

void Attempt::answer(const Bits& given) {
    if (isOver() || verdictDue_) {
        return;
    }
    if (Marking marking = markAnswer(exercise_, given); marking.right) {
        acceptAnswer(Outcome::Solved);
    } else {
        fail(Outcome::AnswerWrong, std::move(marking.mistakes), std::exchange(wrongAnswer_, given) != given);
    }
}

void Attempt::judge(bool intact) {
    if (!isVerdictDue()) {
        return;
    }
    if (intact == trace_->accepts()) {
        advance(Outcome::Solved);
    } else {
        fail(Outcome::VerdictWrong, {}, false);
    }
}

void Attempt::giveReason(DetectionReason reason) {
    if (isOver() || answerMode() != AnswerMode::ByChoosing) {
        return;
    }
    const bool isNew = std::exchange(reason_, reason) != reason;
    if (Marking marking = markReason(exercise_, reason); marking.right) {
        advance(Outcome::Solved);
    } else {
        fail(Outcome::ReasonWrong, std::move(marking.mistakes), isNew);
    }
}

void Attempt::hint() {
    if (!isOver()) {
        hints_ = std::min(hints_ + 1, maxHints);
        unaided_ = false;
    }
}

std::optional<std::size_t> Attempt::show() {
    unaided_ = unaided_ && isOver();
    if (!isWriting()) {
        if (!isOver()) {
            reveal();
        }
        return asksAboutClock() ? std::optional(exercise_.clock + 1) : std::nullopt;
    }
    std::optional<std::size_t> clock;
    if (working_->line() == Working::Line::Subtrahend) {
        working_->submit(working_->expected());
    }
    if (working_->line() == Working::Line::Difference) {
        clock = trace_->fillClocks() + working_->row() + 1;
    }
    working_->submit(working_->expected());
    if (working_->line() == Working::Line::Finished) {
        acceptAnswer(wroteARow_ ? Outcome::Solved : Outcome::Revealed);
    } else {
        advance(Outcome::LineShown);
    }
    return clock;
}

void Attempt::reveal() {
    unaided_ = false;
    advance(Outcome::Revealed);
}

void Attempt::fail(Outcome outcome, std::vector<HandMistake> mistakes, bool isNew) {
    wrongEntries_ += isNew || outcome != outcome_ ? 1 : 0;
    outcome_ = outcome;
    mistakes_ = std::move(mistakes);
    unaided_ = false;
}

void Attempt::rejectLine(std::vector<HandMistake> mistakes) {
    fail(Outcome::LineWrong, std::move(mistakes), false);
    // If the line only lacks digits, the cursor goes to its end. Otherwise the line is selected, so that
    // typing replaces it.
    const bool grows =
        working_->line() == Working::Line::Difference || working_->line() == Working::Line::Padding;
    const bool waits = grows && working_->firstWrongDigit(draft_).kind == WrongDigit::Kind::Missing;
    cursor_ = {waits ? draft_.size() : 0, draft_.size()};
}

void Attempt::advance(Outcome outcome) {
    outcome_ = outcome;
    mistakes_.clear();
    hints_ = 0;
    draft_ = working_ ? Bits() : exercise_.answer();
    cursor_ = {};
}

void Attempt::acceptAnswer(Outcome ending) {
    verdictDue_ = traitsOf(kind()).endsInVerdict;
    advance(verdictDue_ ? Outcome::RemainderKnown : ending);
}

}  // namespace crclab
