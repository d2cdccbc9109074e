#include "ui/features/practice/model/exercise_wording.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"

namespace crclab {

namespace {

class CheckWording : public ExerciseWording {
public:
    QString name() const override { return Tr::tr("Is the word intact?"); }
    Chapter chapter() const override { return Chapter::Sending; }

    QString task(BitOrder /*order*/) const override {
        return Tr::tr("Divide the received word by the generator. Does it pass as intact?");
    }

    QStringList givens(const Exercise& /*exercise*/, const QString& word, BitOrder /*order*/) const override {
        return {Tr::tr("Received word: %1").arg(word)};
    }

    QString typingRule(BitOrder /*order*/) const override {
        return Tr::tr("Answer with the remainder that decides it, as bits with their leading zeros.");
    }

    QString solution(const Exercise& exercise, BitOrder order) const override {
        const Bits answer = exercise.answer();
        return answer.isZero() ? Tr::tr("The remainder is %1, so the word passes as intact.")
                                     .arg(digitsText(answer, order))
                               : Tr::tr("The remainder is %1, not zero, so the word is damaged.")
                                     .arg(digitsText(answer, order));
    }

    QString consequence(const Exercise& exercise, const Bits& given, BitOrder order) const override {
        if (const auto remark = lengthRemark(exercise, given)) {
            return *remark;
        }
        const Bits claimed = given.lowest(exercise.degree());
        const Division rest(exercise.word ^ claimed, exercise.generator);
        return paragraphOf({Tr::tr("Taking the remainder away from a word makes it divide exactly. Taking "
                                   "away %1 still leaves %2.")
                                .arg(digitsText(claimed, order), digitsText(rest.remainder(), order)),
                            firstWrongBitRemark(exercise, claimed, order)});
    }

    QStringList hints(const Exercise& /*exercise*/, BitOrder /*order*/) const override { return {}; }
};

}  // namespace

const ExerciseWording& checkWording() {
    static const CheckWording wording;
    return wording;
}

}  // namespace crclab
