#include "ui/features/practice/model/exercise_wording.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/model/text/names.h"

namespace crclab {

namespace {

class PolynomialWording : public ExerciseWording {
public:
    QString name() const override { return PracticeTr::tr("Polynomial to bits"); }
    Chapter chapter() const override { return Chapter::Arithmetic; }

    QString task(BitOrder order) const override {
        return isLowFirst(order) ? PracticeTr::tr("Write the generator as bits, lowest power first.")
                                 : PracticeTr::tr("Write the generator as bits, highest power first.");
    }

    QString typingRule(BitOrder /*order*/) const override {
        return PracticeTr::tr("Type only the bits, without spaces.");
    }

    QString solution(const Exercise& exercise, BitOrder order) const override {
        return PracticeTr::tr("The generator’s bits are %1.").arg(digitsText(exercise.answer(), order));
    }

    QString consequence(const Exercise& exercise, const Bits& given, BitOrder order) const override {
        constexpr std::size_t maxTerms = 17;
        return paragraphOf(
            //: %1 is a polynomial
            {PracticeTr::tr("Your bits stand for %1.").arg(noBreakPolynomial(given, order, maxTerms)),
             lengthRemark(exercise, given).value_or(firstWrongBitRemark(exercise, given, order))});
    }

    QStringList hints(const Exercise& exercise, BitOrder /*order*/) const override {
        return {powersHint(), placesHint(exercise)};
    }
};

}  // namespace

const ExerciseWording& polynomialWording() {
    static const PolynomialWording wording;
    return wording;
}

}  // namespace crclab
