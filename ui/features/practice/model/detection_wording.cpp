#include "ui/features/practice/model/detection_wording.h"

#include "core/receive/diagnosis.h"
#include "ui/features/practice/model/exercise_wording.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/model/language/language.h"
#include "ui/model/text/names.h"
#include "ui/model/text/verdict_text.h"

namespace crclab {
namespace {

QString flipCountSentence(const Diagnosis& found) {
    return PracticeTr::tr("This error flips %n bit(s).", nullptr, pluralCount(found.weight));
}

QString extentSentence(const Diagnosis& found) {
    return PracticeTr::tr("From its first flip to its last, this error spans %n bit(s).", nullptr,
                          pluralCount(found.extent));
}

class DetectionWording : public ExerciseWording {
public:
    QString name() const override { return PracticeTr::tr("Is this error caught?"); }
    Chapter chapter() const override { return Chapter::Detection; }

    QString task(BitOrder /*order*/) const override {
        return PracticeTr::tr(
            "Noise flips the bits that are 1 in E(x). Is this error caught, and by which guarantee?");
    }

    QStringList givens(const Exercise& exercise, const QString& /*word*/, BitOrder order) const override {
        return {"E(x) = " + polynomialText(exercise.word, order)};
    }

    QString typingRule(BitOrder /*order*/) const override {
        return PracticeTr::tr(
            "Answer with the remainder of E(x) divided by G(x), as bits with their leading zeros.");
    }

    QString solution(const Exercise& exercise, BitOrder order) const override {
        const Diagnosis found = diagnose(exercise.word, exercise.generator);
        const QString verdict = found.isMissed()
                                    ? PracticeTr::tr("E(x) leaves the remainder %1, so the error is missed.")
                                    : PracticeTr::tr("E(x) leaves the remainder %1, so the error is caught.");
        return paragraphOf({verdict.arg(digitsText(found.remainder, order)), reasonFor(found, order)});
    }

    QString consequence(const Exercise& exercise, const Bits& given, BitOrder order) const override {
        return lengthRemark(exercise, given).value_or(firstWrongBitRemark(exercise, given, order));
    }

    QStringList hints(const Exercise& exercise, BitOrder /*order*/) const override {
        const Diagnosis found = diagnose(exercise.word, exercise.generator);
        return {PracticeTr::tr("Always caught are: one flip; a burst no longer than the degree; an odd "
                               "number of flips, if G(x) has an even number of terms; and two flips closer "
                               "than the period. If none of these fits, divide E(x) by G(x)."),
                paragraphOf({flipCountSentence(found), extentSentence(found),
                             PracticeTr::tr("G(x) has %n term(s), and the degree %1.", nullptr,
                                            pluralCount(exercise.generator.bits().weight()))
                                 .arg(exercise.degree())})};
    }
};

}  // namespace

QString nameOf(DetectionReason reason) {
    switch (reason) {
    case DetectionReason::SingleBit:
        return PracticeTr::tr("Caught: a single flip");
    case DetectionReason::OddCount:
        return PracticeTr::tr("Caught: an odd number of flips");
    case DetectionReason::ShortBurst:
        return PracticeTr::tr("Caught: a short burst");
    case DetectionReason::WithinPeriod:
        return PracticeTr::tr("Caught: two flips within the period");
    case DetectionReason::NoGuarantee:
        return PracticeTr::tr("Caught, but by no guarantee");
    case DetectionReason::Missed:
        break;
    }
    return PracticeTr::tr("Missed: a multiple of G(x)");
}

QString objectionTo(DetectionReason reason, const Exercise& exercise) {
    const Diagnosis found = diagnose(exercise.word, exercise.generator);
    if (reason == DetectionReason::ShortBurst) {
        return paragraphOf(
            {extentSentence(found), PracticeTr::tr("G(x) guarantees only bursts of up to %n bit(s).", nullptr,
                                                   pluralCount(found.maxBurst))});
    }
    if (reason == DetectionReason::OddCount && found.weight % 2 == 1) {
        return PracticeTr::tr("The number of flips is odd, but x + 1 does not divide this G(x).");
    }
    if (reason == DetectionReason::Missed) {
        return PracticeTr::tr("E(x) is no multiple of G(x): dividing it leaves a remainder.");
    }
    if (reason == DetectionReason::NoGuarantee && !found.isMissed()) {
        return PracticeTr::tr("It is caught, and one of the guarantees shows that without dividing.");
    }
    if (reason == DetectionReason::WithinPeriod && found.weight == 2) {
        return PracticeTr::tr("The period of G(x) does not cover two flips at distance %1.")
            .arg(found.extent - 1);
    }
    return reason == DetectionReason::NoGuarantee
               ? PracticeTr::tr("No guarantee covers it, so only dividing can tell whether it is caught.")
               : flipCountSentence(found);
}

const ExerciseWording& detectionWording() {
    static const DetectionWording wording;
    return wording;
}

}  // namespace crclab
