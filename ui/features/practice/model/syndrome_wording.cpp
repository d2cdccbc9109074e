#include "core/notation/write.h"
#include "ui/features/practice/model/exercise_wording.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/model/text/names.h"

namespace crclab {

namespace {

QString syndromeText(const Exercise& exercise, BitOrder order) {
    return digitsText(Division(exercise.word, exercise.generator).remainder(), order);
}

class SyndromeWording : public ExerciseWording {
public:
    QString name() const override { return PracticeTr::tr("Locate the error"); }
    Chapter chapter() const override { return Chapter::Correcting; }

    QString task(BitOrder /*order*/) const override {
        return PracticeTr::tr(
            "One bit of the received word was flipped. Its remainder, the syndrome, tells which. Find the "
            "bit.");
    }

    QStringList givens(const Exercise& exercise, const QString& word, BitOrder order) const override {
        return {PracticeTr::tr("Received word: %1").arg(word),
                PracticeTr::tr("Syndrome: %1").arg(syndromeText(exercise, order))};
    }

    QString typingRule(BitOrder order) const override {
        return isLowFirst(order)
                   ? PracticeTr::tr(
                         "Type the bit’s power as a number: 0 is the first bit, 1 the one after it, "
                         "and so on.")
                   : PracticeTr::tr(
                         "Type the bit’s power as a number: 0 is the last bit, 1 the one before it, "
                         "and so on.");
    }

    QString solution(const Exercise& exercise, BitOrder order) const override {
        const Bits answer = exercise.answer();
        //: %1 is a term, such as x⁴; %3 is its exponent
        return PracticeTr::tr("%1 leaves the remainder %2, so the flipped bit is the one at power %3.")
            .arg(qString(writeTerm(answer.lowestPower())), syndromeText(exercise, order),
                 typedAnswer(exercise, answer, order));
    }

    QString consequence(const Exercise& exercise, const Bits& given, BitOrder order) const override {
        //: %1 is a term, such as x⁴
        return PracticeTr::tr("A flip at %1 would leave the syndrome %2, but this word’s syndrome is %3.")
            .arg(qString(writeTerm(given.lowestPower())),
                 digitsText(Division(given, exercise.generator).remainder(), order),
                 syndromeText(exercise, order));
    }

    QStringList hints(const Exercise& /*exercise*/, BitOrder order) const override {
        return {
            PracticeTr::tr("Take a word of zeros with a 1 at just one place, and divide it by the generator. "
                           "The place whose remainder equals the syndrome is the flipped one."),
            (isLowFirst(order)
                 ? PracticeTr::tr("The first remainders are now written downwards under their bits. For "
                                  "the next, put a 0 in front, and XOR the generator if it ends in 1.")
                 : PracticeTr::tr("The first remainders are now written downwards under their bits. For "
                                  "the next, append a 0, and XOR the generator if it starts with 1."))};
    }
};

}  // namespace

const ExerciseWording& syndromeWording() {
    static const SyndromeWording wording;
    return wording;
}

}  // namespace crclab
