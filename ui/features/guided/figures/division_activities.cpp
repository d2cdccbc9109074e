#include "ui/features/guided/figures/activity.h"
#include "ui/features/guided/figures/activity_parts.h"
#include "ui/features/guided/model/guided_tr.h"
#include "ui/figures/circuit/circuit_figure.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"
#include "ui/render/figure/mirrored_figure.h"
#include "ui/render/playback/beat.h"

namespace crclab {
namespace {

std::shared_ptr<const Trace> dividerTraceOf(const SceneValues& values) {
    return std::make_shared<const Trace>(Side::Sender, values.message().value.bits,
                                         values.generator().value.generator, SerialForm::Divider);
}

/// The sender's division, with the two questions on each row that Practise asks: what is subtracted, and the
/// next row.
class RowsActivity : public Activity {
public:
    explicit RowsActivity(const SceneValues& values)
        : trace_(dividerTraceOf(values)), order_(values.order()) {}

    Input input() const override { return Input::Bits; }

    void answer(const QString& typed) override {
        if (isOver()) {
            return;
        }
        typed_ = typed;
        if (const auto given = readTypedDigits(typed, order_);
            given && (asksForResult() ? isNextRow(*given) : *given == subtrahend())) {
            show();
        }
    }

    void show() override {
        answered_ += isOver() ? 0 : 1;
        typed_.clear();
    }

    double position() const override {
        if (isOver()) {
            return static_cast<double>(trace_->clockCount() + 1);
        }
        const std::size_t clocks = trace_->fillClocks() + answered_ / 2;
        return static_cast<double>(clocks) + (asksForResult() ? beat::divisorIn : beat::bitDown);
    }

    std::vector<FigureMaker> figures(const ViewOptions& view) const override {
        return {plainDivisionFigure(trace_, {}, view, order_, false)};
    }

    Feedback feedback() const override {
        if (isOver()) {
            return {
                Feedback::Kind::Reached,
                GuidedTr::tr("The remainder is %1").arg(digitsText(trace_->division().remainder(), order_))};
        }
        if (!typed_.isEmpty()) {
            return fault();
        }
        //: %1 and %2 count the rows of a long division
        return answered_ == 0 ? prompt(question())
                              : Feedback{Feedback::Kind::Prompt,
                                         GuidedTr::tr("Right so far: row %1 of %2")
                                             .arg(answered_ / 2 + 1)
                                             .arg(trace_->division().rowCount()),
                                         question()};
    }

private:
    QString question() const {
        const QString window = digitsText(row().window, order_);
        if (asksForResult()) {
            //: %1 and %2 are bit strings
            return (isLastRow() ? GuidedTr::tr("This is the last row. What is %1 ⊕ %2?")
                                : /*: %1 and %2 are bit strings */ GuidedTr::tr(
                                      "Work out %1 ⊕ %2, drop its leading 0, and bring down the next bit "
                                      "from the top. What is the next row?"))
                .arg(window, digitsText(subtrahend(), order_));
        }
        //: All three are bit strings
        return (answered_ == 0
                    ? GuidedTr::tr("Start with the first bits, %1. What goes under them: %2 or %3?")
                    : /*: All three are bit strings */ GuidedTr::tr(
                          "The row is now %1. What goes under it: %2 or %3?"))
            .arg(window, digitsText(trace_->division().generator().bits(), order_),
                 digitsText(Bits(row().window.size()), order_));
    }

    bool isOver() const { return answered_ == 2 * trace_->division().rowCount(); }
    bool asksForResult() const { return answered_ % 2 == 1; }
    DivisionRow row() const { return trace_->division().row(answered_ / 2); }
    Bits subtrahend() const {
        return row().quotientBit ? trace_->division().generator().bits() : Bits(row().window.size());
    }

    bool isLastRow() const { return answered_ / 2 + 1 == trace_->division().rowCount(); }

    /// The bit that comes down after this row; empty after the last.
    Bits broughtDown() const {
        return isLastRow() ? Bits()
                           : trace_->division().dividend().slice(answered_ / 2 + trace_->degree() + 1, 1);
    }

    /// The bit that cancelled may be written too.
    bool isNextRow(const Bits& given) const {
        const Bits next = concatenate(row().result, broughtDown());
        return given == next || given == next.lowest(next.size() + 1);
    }

    Feedback faultInNextRow(const Bits& given) const {
        const Bits sum = row().window ^ subtrahend();
        if (given == sum || given == row().result) {
            //: %1 is 0 or 1
            return {Feedback::Kind::Prompt, GuidedTr::tr("The XOR is right"),
                    GuidedTr::tr("Now drop its leading 0, and bring down the next bit, %1, to its end. Type "
                                 "the whole row.")
                        .arg(digitsText(broughtDown(), order_))};
        }
        const std::size_t length = trace_->degree() + broughtDown().size();
        if (given.size() != length && given.size() != length + 1) {
            return {Feedback::Kind::Wrong,
                    GuidedTr::tr("The answer has %n bit(s)", nullptr, pluralCount(length)), question()};
        }
        const Bits columns = given.slice(0, given.size() - broughtDown().size()).lowest(sum.size());
        Feedback wrong = columns == sum
                             ? Feedback{Feedback::Kind::Wrong, GuidedTr::tr("The bit that comes down is %1")
                                                                   .arg(digitsText(broughtDown(), order_))}
                             : faultInXor(row().window, subtrahend(), columns, order_);
        wrong.detail = paragraphOf({wrong.detail, question()}).trimmed();
        return wrong;
    }

    Feedback fault() const {
        const auto given = readTypedDigits(typed_, order_);
        if (!given) {
            return given.failure();
        }
        if (asksForResult()) {
            return faultInNextRow(*given);
        }
        //: %1 and %2 are bit strings
        const QString rule =
            row().quotientBit ? GuidedTr::tr(
                                    "The leading bit of %1 is 1, so the generator goes under it, even if "
                                    "that is the larger number. Type %2.")
                              : /*: %1 and %2 are bit strings */ GuidedTr::tr(
                                    "The leading bit of %1 is 0, so there is nothing to take away. Type %2.");
        return {Feedback::Kind::Wrong, GuidedTr::tr("Look only at the leading bit"),
                rule.arg(digitsText(row().window, order_), digitsText(subtrahend(), order_))};
    }

    std::shared_ptr<const Trace> trace_;
    BitOrder order_;
    std::size_t answered_ = 0;
    QString typed_;  // a wrong answer to the present question
};

/// The divider circuit beside its division, one clock at a time.
class ClockActivity : public Activity {
public:
    explicit ClockActivity(const SceneValues& values)
        : trace_(dividerTraceOf(values)), order_(values.order()) {}

    Input input() const override { return Input::Clocks; }
    void show() override { step_ += step_ < trace_->clockCount() ? 1 : 0; }
    double position() const override { return static_cast<double>(step_); }

    std::vector<FigureMaker> figures(const ViewOptions& view) const override {
        return {plainDivisionFigure(trace_, {}, view, order_, true),
                mirrored(figureMaker<CircuitFigure>(trace_, Bits()), isLowFirst(order_))};
    }

    Feedback feedback() const override {
        if (step_ == 0) {
            return prompt(
                GuidedTr::tr("Press “Next clock”, and compare the circuit’s green boxes with the green box "
                             "in the division. A wire turns dark when it carries a 1."));
        }
        if (step_ == trace_->clockCount()) {
            return {Feedback::Kind::Reached, GuidedTr::tr("The register holds the remainder, %1")
                                                 .arg(digitsText(trace_->division().remainder(), order_))};
        }
        return {Feedback::Kind::Prompt, GuidedTr::tr("Clock %1 of %2").arg(step_).arg(trace_->clockCount()),
                narration()};
    }

private:
    QString narration() const {
        if (step_ <= trace_->fillClocks()) {
            return GuidedTr::tr(
                "The bits move along by one box, and a new one comes in. The register is still filling, so "
                "no row is done yet.");
        }
        const DivisionRow row = trace_->division().row(step_ - trace_->fillClocks() - 1);
        //: %1 and %2 are bit strings
        return (row.quotientBit
                    ? GuidedTr::tr(
                          "A 1 leaves the register: the leading bit of %1. It runs back to the gates as the "
                          "feedback, and they XOR the generator in. That leaves %2, as on paper.")
                    : /*: %1 and %2 are bit strings */ GuidedTr::tr(
                          "A 0 leaves the register: the leading bit of %1. So the gates change nothing, like "
                          "a row of zeros. That leaves %2, as on paper."))
            .arg(digitsText(row.window, order_), digitsText(row.result, order_));
    }

    std::shared_ptr<const Trace> trace_;
    BitOrder order_;
    std::size_t step_ = 0;
};

}  // namespace

std::unique_ptr<Activity> makeRowsActivity(const SceneValues& values) {
    return std::make_unique<RowsActivity>(values);
}

std::unique_ptr<Activity> makeClockActivity(const SceneValues& values) {
    return std::make_unique<ClockActivity>(values);
}

}  // namespace crclab
