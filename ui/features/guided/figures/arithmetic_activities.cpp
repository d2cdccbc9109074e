#include "ui/features/guided/figures/activity.h"
#include "ui/features/guided/figures/activity_parts.h"
#include "ui/features/guided/figures/dots_figure.h"
#include "ui/features/guided/model/guided_tr.h"
#include "ui/model/language/language.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

/// The remainder of the message by the generator, both as ordinary numbers.
class NumberActivity : public Activity {
public:
    explicit NumberActivity(const SceneValues& values)
        : number_(static_cast<std::size_t>(values.message().value.bits.number())),
          divisor_(static_cast<std::size_t>(values.generator().value.generator.bits().number())) {}

    Input input() const override { return Input::Number; }
    void answer(const QString& typed) override {
        typed_ = typed.normalized(QString::NormalizationForm_KC).trimmed();
    }
    void show() override { typed_ = QString::number(number_ % divisor_); }

    std::vector<FigureMaker> figures(const ViewOptions& view) const override {
        constexpr std::size_t maxDots = 100;
        std::vector<FigureMaker> all{cellFigure(
            {{GuidedTr::tr("Message"), {{QString::number(number_), Ink::Message}}},
             {GuidedTr::tr("Divided by"), {{QString::number(divisor_), Ink::Generator}}},
             {GuidedTr::tr("Remainder"),
              {{isReached() ? QString::number(number_ % divisor_) : QStringLiteral("?"), Ink::Remainder}}}})};
        if (number_ <= maxDots && divisor_ <= number_ && !view.narrow) {
            all.push_back(dotsFigure(number_, divisor_));
        }
        return all;
    }

    Feedback feedback() const override {
        const QString question =
            GuidedTr::tr("What is left over when %1 is divided by %2?").arg(number_).arg(divisor_);
        const std::size_t quotient = number_ / divisor_;
        bool isNumber = false;
        const std::size_t given = typed_.toUInt(&isNumber);
        if (typed_.isEmpty()) {
            return prompt(question);
        }
        if (!isNumber) {
            return {Feedback::Kind::Wrong, GuidedTr::tr("Type a whole number"), question};
        }
        if (given == number_ % divisor_) {
            return {Feedback::Kind::Reached,
                    QStringLiteral("%1 = %2 × %3 + %4").arg(number_).arg(quotient).arg(divisor_).arg(given)};
        }
        return {Feedback::Kind::Wrong,
                given == quotient ? GuidedTr::tr("That is how often it fits") : GuidedTr::tr("Not quite"),
                //: All four are numbers
                GuidedTr::tr("%1 × %2 is %3. How much of %4 is left?")
                    .arg(quotient)
                    .arg(divisor_)
                    .arg(quotient * divisor_)
                    .arg(number_)};
    }

private:
    std::size_t number_;
    std::size_t divisor_;
    QString typed_;
};

/// The XOR of the message and the generator, aligned at their lowest powers.
class XorActivity : public Activity {
public:
    explicit XorActivity(const SceneValues& values)
        : top_(values.message().value.bits),
          bottom_(values.generator().value.generator.bits()),
          order_(values.order()) {
        top_ = top_.lowest(std::max(top_.size(), bottom_.size()));
        bottom_ = bottom_.lowest(top_.size());
    }

    Input input() const override { return Input::Bits; }
    void answer(const QString& typed) override { typed_ = typed; }
    void show() override { typed_ = digitsText(top_ ^ bottom_, order_); }

    std::vector<FigureMaker> figures(const ViewOptions& /*view*/) const override {
        const auto cellsOf = [this](const Bits& bits, Ink ink) {
            return bitCells(bits, order_, [ink](BoxedCell& cell, std::size_t /*index*/) { cell.ink = ink; });
        };
        const Bits right = top_ ^ bottom_;
        const auto given = readTypedDigits(typed_, order_);
        const bool fits = given && given->size() == right.size();
        const std::vector<BoxedCell> result =
            bitCells(fits ? *given : right, order_, [&](BoxedCell& cell, std::size_t index) {
                cell = {fits ? cell.text : QStringLiteral("?"), Ink::Remainder,
                        fits && (*given)[index] != right[index]};
            });
        return {cellFigure({{{}, cellsOf(top_, Ink::Message)},
                            {QStringLiteral("XOR"), cellsOf(bottom_, Ink::Generator)},
                            {.name = {}, .cells = result, .isResult = true}})};
    }

    Feedback feedback() const override {
        if (typed_.isEmpty()) {
            return prompt(GuidedTr::tr(
                "Type one bit for each column: 1 where the two bits differ, and 0 where they are equal."));
        }
        const auto given = readTypedDigits(typed_, order_);
        if (!given) {
            return given.failure();
        }
        if (*given != (top_ ^ bottom_)) {
            return faultInXor(top_, bottom_, *given, order_);
        }
        return {Feedback::Kind::Reached,
                QStringLiteral("%1 ⊕ %2 = %3")
                    .arg(digitsText(top_, order_), digitsText(bottom_, order_), digitsText(*given, order_))};
    }

private:
    Bits top_;
    Bits bottom_;
    BitOrder order_;
    QString typed_;
};

}  // namespace

std::unique_ptr<Activity> makeNumberActivity(const SceneValues& values) {
    return std::make_unique<NumberActivity>(values);
}

std::unique_ptr<Activity> makeXorActivity(const SceneValues& values) {
    return std::make_unique<XorActivity>(values);
}

}  // namespace crclab
