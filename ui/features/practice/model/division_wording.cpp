#include "ui/features/practice/model/exercise_wording.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/model/text/names.h"

namespace crclab {

namespace {

class DivisionWording : public ExerciseWording {
public:
    QString name() const override { return PracticeTr::tr("Do the division"); }
    Chapter chapter() const override { return Chapter::Sending; }

    QString task(BitOrder /*order*/) const override {
        return PracticeTr::tr("Find the message’s check bits by long division.");
    }

    QStringList givens(const Exercise& /*exercise*/, const QString& word, BitOrder /*order*/) const override {
        return {PracticeTr::tr("Message: %1").arg(word)};
    }

    QString typingRule(BitOrder /*order*/) const override {
        return PracticeTr::tr("Type the remainder as bits, with its leading zeros.");
    }

    QString solution(const Exercise& exercise, BitOrder order) const override {
        const Bits answer = exercise.answer();
        return PracticeTr::tr("The check bits are %1, so the codeword is %2.")
            .arg(digitsText(answer, order),
                 digitsText(concatenate(exercise.word, answer), order, maxShownWordBits));
    }

    QString consequence(const Exercise& exercise, const Bits& given, BitOrder order) const override {
        const bool isCodeword = given.size() == exercise.word.size() + exercise.degree() &&
                                commonPrefixLength(given, exercise.word) == exercise.word.size();
        const Bits checkBits = isCodeword ? given.lowest(exercise.degree()) : given;
        if (const auto remark = lengthRemark(exercise, checkBits)) {
            return *remark;
        }
        const Bits sent = checkBits.lowest(exercise.degree());
        const Division received(concatenate(exercise.word, sent), exercise.generator);
        return paragraphOf(
            {PracticeTr::tr("With the check bits %1, the receiver would get the remainder %2 and "
                            "reject an undamaged word.")
                 .arg(digitsText(sent, order), digitsText(received.remainder(), order)),
             firstWrongBitRemark(exercise, sent, order)});
    }
};

}  // namespace

const ExerciseWording& divisionWording() {
    static const DivisionWording wording;
    return wording;
}

}  // namespace crclab
