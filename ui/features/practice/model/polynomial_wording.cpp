#include "ui/features/practice/model/exercise_wording.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"

namespace crclab {

namespace {

class PolynomialWording : public ExerciseWording {
public:
    QString name() const override { return Tr::tr("Polynomial to bits"); }
    Chapter chapter() const override { return Chapter::Arithmetic; }

    QString task() const override {
        return isLowFirst() ? Tr::tr("Write the generator as bits, lowest power first.")
                            : Tr::tr("Write the generator as bits, highest power first.");
    }

    QStringList givens(const Exercise& /*exercise*/, const QString& /*word*/) const override { return {}; }

    QString typingRule() const override { return Tr::tr("Type only the bits, without spaces."); }

    QString solution(const Exercise& exercise) const override {
        return Tr::tr("The generator’s bits are %1.").arg(digitsText(exercise.answer()));
    }

    QString consequence(const Exercise& exercise, const Bits& given) const override {
        constexpr std::size_t mostTerms = 17;
        return paragraphOf({Tr::tr("Your bits stand for %1.").arg(unbrokenPolynomial(given, mostTerms)),
                            lengthRemark(exercise, given).value_or(firstWrongBitRemark(exercise, given))});
    }

    QStringList hints(const Exercise& exercise) const override {
        return {powersHint(), placesHint(exercise)};
    }
};

}  // namespace

const ExerciseWording& polynomialWording() {
    static const PolynomialWording wording;
    return wording;
}

}  // namespace crclab
