#include "ui/features/guided/figures/activity.h"
#include "ui/features/guided/figures/activity_parts.h"
#include "ui/features/guided/model/guided_tr.h"
#include "ui/figures/word/frame_figure.h"
#include "ui/model/language/language.h"
#include "ui/model/text/names.h"
#include "ui/model/text/verdict_text.h"
#include "ui/render/figure/delayed_figure.h"

namespace crclab {
namespace {

/// The codeword through noise, to a receiver that divides it. With a standard CRC, it is shown in bytes.
class ReceiverActivity : public Activity {
public:
    ReceiverActivity(SceneValues values, bool toFool) : values_(std::move(values)), toFool_(toFool) {
        setFlips({});
    }

    Input input() const override { return Input::Flips; }
    std::size_t bitCount() const override { return reception().error.size(); }
    QString nameOfBit(std::size_t index) const override {
        return crclab::nameOfBit(reception().received, reception().error, index, values_.order());
    }

    void flip(std::size_t index) override {
        Bits flips = reception().error;
        flips.flip(index);
        lastFlipped_ = index;
        ++flipCount_;
        setFlips(flips);
    }

    void show() override {
        const Bits pattern = toFool_ ? generator() : Bits::fromDigits("1");
        setFlips(concatenate(pattern, Bits(bitCount() - pattern.size())));
    }

    std::vector<FigureMaker> figures(const ViewOptions& view) const override {
        if (const std::optional<ByteFrame> frame = ByteFrame::of(values_)) {
            return {frameFigure(*frame, lastFlipped_ / 8)};
        }
        const std::shared_ptr<const Trace> trace = values_.receiverState()->trace;
        std::vector<CellRow> rows =
            sentAndReceived(reception().original, reception().error, trace->degree(), values_.order());
        if (view.narrow) {
            //: Under the received bits, in place of their division; %1 is the generator, %2 the remainder
            rows.back().note = GuidedTr::tr("divided by %1, that leaves %2")
                                   .arg(digitsText(generator(), values_.order()),
                                        digitsText(trace->division().remainder(), values_.order()));
            rows.back().noteInk = trace->accepts() ? Ink::Remainder : Ink::Error;
            return {cellFigure(std::move(rows))};
        }
        return {cellFigure(std::move(rows)),
                frozen(plainDivisionFigure(trace, reception().error, view, values_.order(), false),
                       {trace->clockCount() + 1})};
    }

    Feedback feedback() const override {
        const Trace& trace = *values_.receiverState()->trace;
        const QString remainder = digitsText(trace.division().remainder(), values_.order());
        if (reception().error.isZero()) {
            return prompt(
                trace.model()
                    ? paragraphOf({crcFinding(trace, true),
                                   GuidedTr::tr("Click or tap a byte to flip one of its bits.")})
                    //: %1 is a row of zeros
                    : paragraphOf({GuidedTr::tr("Nothing is damaged, so the remainder is %1.").arg(remainder),
                                   GuidedTr::tr("Click or tap a bit in the lower row to flip it.")}));
        }
        if (trace.accepts()) {
            return toFool_
                       ? Feedback{Feedback::Kind::Reached,
                                  GuidedTr::tr("You fooled it: the remainder is %1").arg(remainder)}
                       : Feedback{Feedback::Kind::Prompt, GuidedTr::tr("This damage slips through"),
                                  GuidedTr::tr("That is rare. Flip one bit more or less, and it is caught.")};
        }
        if (trace.model()) {
            return {Feedback::Kind::Reached, GuidedTr::tr("Caught"), crcFinding(trace, true)};
        }
        const QString caught = GuidedTr::tr("Caught: the remainder is %1, not zero").arg(remainder);
        if (!toFool_) {
            return {Feedback::Kind::Reached, caught};
        }
        return {Feedback::Kind::Prompt, caught,
                flipCount_ < generator().weight()
                    ? GuidedTr::tr("Keep trying. A second click turns a bit back.")
                    //: %1 is a bit string
                    : GuidedTr::tr("Make the red bits form the generator’s own pattern, %1, anywhere in the "
                                   "row: flip for a 1, and skip for a 0.")
                          .arg(digitsText(generator(), values_.order()))};
    }

private:
    const Reception& reception() const { return values_.receiverState()->reception; }
    const Bits& generator() const { return values_.generator().value.generator.bits(); }

    void setFlips(const Bits& flips) {
        Scene scene = values_.scene();
        scene.clearErrors();
        scene.flips = flips;
        values_ = SceneValues(std::move(scene));
    }

    SceneValues values_;
    bool toFool_;
    std::size_t lastFlipped_ = 0;
    std::size_t flipCount_ = 0;
};

}  // namespace

std::unique_ptr<Activity> makeReceiverActivity(const SceneValues& values, bool toFool) {
    return std::make_unique<ReceiverActivity>(values, toFool);
}

}  // namespace crclab
