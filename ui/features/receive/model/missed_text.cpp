#include "ui/features/receive/model/missed_text.h"

#include "ui/features/receive/model/receive_tr.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"
#include "ui/model/text/number_text.h"

namespace crclab {
namespace {

QString whyNoneIsMissed(WhyNoneMissed reason, const Generator& generator) {
    switch (reason) {
    case WhyNoneMissed::DoesNotFit:
        return ReceiveTr::tr("A word of this length has no such error at all.");
    case WhyNoneMissed::SingleBit:
        return ReceiveTr::tr("None is missed: G(x) has more than one term, so it divides no power of x.");
    case WhyNoneMissed::OddWeight:
        return ReceiveTr::tr(
            "None is missed: x + 1 divides G(x), so each of its multiples has an even number of terms.");
    case WhyNoneMissed::ShortBurst:
        return ReceiveTr::tr("None is missed: every multiple of G(x) spans more than %n bit(s).", nullptr,
                             pluralCount(generator.degree() - generator.bits().lowestPower()));
    case WhyNoneMissed::WithinPeriod:
        return ReceiveTr::tr(
            "None is missed: these two flips cannot be a whole number of periods of G(x) apart.");
    case WhyNoneMissed::Counted:
        break;
    }
    return ReceiveTr::tr("None is missed: no multiple of G(x) that fits in the word is of this kind.");
}

}  // namespace

QString describe(const MissedErrors& missed, const Generator& generator) {
    if (missed.whyNone) {
        return whyNoneIsMissed(*missed.whyNone, generator);
    }
    return paragraphOf({missed.count
                            ? ReceiveTr::tr("Missed errors of this kind: %1.").arg(numberText(*missed.count))
                            : ReceiveTr::tr("There are too many such errors to count those that are missed."),
                        missed.examples.empty() ? ReceiveTr::tr("The search stopped before it found one.")
                                                : ReceiveTr::tr("Each missed error is a multiple of G(x).")});
}

}  // namespace crclab
