#include "ui/features/practice/model/progress_text.h"

#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/model/language/language.h"

namespace crclab {

QString nameOf(Topic topic) {
    switch (topic) {
    case Topic::Dividing:
        return PracticeTr::tr("Dividing");
    case Topic::Circuits:
        return PracticeTr::tr("Circuits");
    case Topic::Errors:
        return PracticeTr::tr("Errors");
    case Topic::Further:
        break;
    }
    return PracticeTr::tr("Further topics");
}

QString briefOn(const PracticeProgress& progress, ExerciseKind kind) {
    const AttemptTally tally = progress.tallyOf({kind});
    if (tally.attempts > 0) {
        //: %1 of the last %2 exercises were solved without help
        return (progress.hasMastered(kind) ? QStringLiteral("✓ ") : QString()) +
               PracticeTr::tr("%1 of %2").arg(tally.unaided).arg(tally.attempts);
    }
    if (progress[kind].solved > 0) {
        //: Very short: the number of exercises of one kind
        return PracticeTr::tr("%1 solved").arg(progress[kind].solved);
    }
    //: Very short: no exercise of this kind has been tried
    return PracticeTr::tr("new");
}

QString describe(const AttemptTally& tally) {
    if (tally.attempts == 0) {
        return PracticeTr::tr("No recent exercises.");
    }
    return PracticeTr::tr("Lately solved with no mistake and no help: %1 of %2.")
        .arg(tally.unaided)
        .arg(tally.attempts);
}

QString describeMistakes(const AttemptTally& tally) {
    if (tally.usualMistake && tally.timesMade == 1) {
        //: %1 is the name of a mistake
        return PracticeTr::tr("Your latest mistake: “%1”.").arg(nameOf(*tally.usualMistake));
    }
    if (tally.usualMistake) {
        //: %1 is the name of a mistake
        return PracticeTr::tr("Your usual mistake, made %n time(s): “%1”.", nullptr,
                              pluralCount(tally.timesMade))
            .arg(nameOf(*tally.usualMistake));
    }
    return tally.wrongEntries == 0 ? QString()
                                   : PracticeTr::tr("%n wrong answer(s), with no known cause.", nullptr,
                                                    pluralCount(tally.wrongEntries));
}

QString describeReadiness(const PracticeProgress& progress) {
    std::size_t usual = 0;
    std::size_t mastered = 0;
    for (const ExerciseKind kind : exerciseKinds) {
        if (topicOf(kind) != Topic::Further) {
            ++usual;
            mastered += progress.hasMastered(kind) ? 1 : 0;
        }
    }
    //: %1 and %2 count kinds of exercise
    return mastered == usual ? PracticeTr::tr("Ready for the exam, at the level that you chose.")
                             : PracticeTr::tr("Not ready for the exam yet: %1 of %2 kinds mastered.")
                                   .arg(mastered)
                                   .arg(usual);
}

QString masteringRule() {
    return PracticeTr::tr(
        "You master a kind of exercise by solving three in a row with no mistake and no help.");
}

}  // namespace crclab
