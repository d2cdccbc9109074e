#include "core/notation/write.h"
#include "ui/features/guided/figures/activity.h"
#include "ui/features/guided/figures/activity_parts.h"
#include "ui/features/guided/model/guided_tr.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

/// A message through noise, bare or with a parity bit.
class NoiseActivity : public Activity {
public:
    NoiseActivity(const SceneValues& values, bool withParity)
        : sent_(values.message().value.bits), order_(values.order()), withParity_(withParity) {
        if (withParity) {
            sent_.append(sent_.weight() % 2 == 1);
        }
        flips_ = Bits(sent_.size());
    }

    Input input() const override { return Input::Flips; }
    std::size_t bitCount() const override { return sent_.size(); }
    QString nameOfBit(std::size_t index) const override {
        return crclab::nameOfBit(sent_ ^ flips_, flips_, index, order_);
    }
    void flip(std::size_t index) override { flips_.flip(index); }

    void show() override {
        flips_ = Bits(sent_.size());
        flips_.flip(0);
        if (withParity_) {
            flips_.flip(sent_.size() > 2 ? 2 : 1);
        }
    }

    std::vector<FigureMaker> figures(const ViewOptions& /*view*/) const override {
        std::vector<CellRow> rows = sentAndReceived(sent_, flips_, withParity_ ? 1 : 0, order_);
        rows[0].note = noteOn(sent_);
        rows[1].note = noteOn(sent_ ^ flips_);
        rows[1].noteInk = flips_.isZero() ? Ink::Muted : Ink::Error;
        return {cellFigure(std::move(rows))};
    }

    Feedback feedback() const override {
        if (flips_.isZero()) {
            return prompt(GuidedTr::tr("Click or tap a bit in the lower row to flip it."));
        }
        if (!withParity_) {
            //: %1 and %2 are numbers
            return {Feedback::Kind::Reached, GuidedTr::tr("%1 was sent, %2 arrived, and nobody can tell")
                                                 .arg(sent_.number())
                                                 .arg((sent_ ^ flips_).number())};
        }
        if (flips_.weight() % 2 == 0) {
            return {Feedback::Kind::Reached, GuidedTr::tr("You fooled it")};
        }
        return {Feedback::Kind::Prompt, GuidedTr::tr("The receiver noticed"),
                GuidedTr::tr("The number of ones is now odd, so it knows that something is damaged. Can you "
                             "make the number even again with another bit?")};
    }

private:
    QString noteOn(const Bits& word) const {
        if (!withParity_) {
            //: Beside a row of bits: its value; %1 is a number
            return GuidedTr::tr("the number %1").arg(word.number());
        }
        //: Beside a row of bits; %1 is how many of them are 1
        return (word.weight() % 2 == 0
                    ? GuidedTr::tr("ones: %1, even, looks fine")
                    : /*: Beside a row of bits; %1 is how many of them are 1 */ GuidedTr::tr(
                          "ones: %1, odd, damaged"))
            .arg(word.weight());
    }

    Bits sent_;
    Bits flips_;
    BitOrder order_;
    bool withParity_;
};

/// Bits under their powers, to be set until they are the generator.
class PolynomialActivity : public Activity {
public:
    explicit PolynomialActivity(const SceneValues& values)
        : wanted_(values.generator().value.generator.bits()), bits_(wanted_.size()), order_(values.order()) {}

    Input input() const override { return Input::Flips; }
    std::size_t bitCount() const override { return bits_.size(); }
    QString nameOfBit(std::size_t index) const override {
        return crclab::nameOfBit(bits_, {}, index, order_);
    }
    void flip(std::size_t index) override { bits_.flip(index); }
    void show() override { bits_ = wanted_; }

    std::vector<FigureMaker> figures(const ViewOptions& /*view*/) const override {
        const std::vector<BoxedCell> cells =
            bitCells(bits_, order_, [this](BoxedCell& cell, std::size_t index) {
                cell = {cell.text, bits_[index] ? Ink::Generator : Ink::Muted, false, Target::bit(index),
                        qString(writeTerm(bits_.size() - 1 - index))};
            });
        return {cellFigure({{{}, cells, "= " + polynomialText(bits_, order_), Ink::Generator}})};
    }

    Feedback feedback() const override {
        const QString wanted = noBreakPolynomial(wanted_, order_);
        if (bits_ == wanted_) {
            //: %1 is a polynomial, %2 its bits
            return {Feedback::Kind::Reached,
                    GuidedTr::tr("%1 is %2").arg(wanted, digitsText(wanted_, order_))};
        }
        for (const std::size_t power : bits_.powers()) {
            if (!wanted_.hasPower(power)) {
                //: %1 is a polynomial, %2 a term such as x²
                return {Feedback::Kind::Wrong, GuidedTr::tr("Not quite"),
                        GuidedTr::tr("%1 has no term %2, so that bit stays 0.")
                            .arg(wanted, qString(writeTerm(power)))};
            }
        }
        //: %1 is a polynomial
        const QString task = GuidedTr::tr("Click or tap the bits until they stand for %1.").arg(wanted);
        return bits_.isZero() ? prompt(task)
                              : Feedback{Feedback::Kind::PartlyDone, GuidedTr::tr("Right so far"), task};
    }

private:
    Bits wanted_;
    Bits bits_;
    BitOrder order_;
};

}  // namespace

std::unique_ptr<Activity> makeNoiseActivity(const SceneValues& values, bool withParity) {
    return std::make_unique<NoiseActivity>(values, withParity);
}

std::unique_ptr<Activity> makePolynomialActivity(const SceneValues& values) {
    return std::make_unique<PolynomialActivity>(values);
}

}  // namespace crclab
