#include "ui/text/verdict_text.h"

#include "ui/text/names.h"
#include "ui/text/tr.h"

namespace crclab {

QString titleOf(Verdict verdict) {
    switch (verdict) {
    case Verdict::Intact:
        return Tr::tr("No error");
    case Verdict::Accepted:
        return Tr::tr("No error detected");
    case Verdict::Detected:
        return Tr::tr("Error detected");
    case Verdict::Undetected:
        return Tr::tr("Corrupted but undetected");
    }
    return {};
}

QString detailOf(Verdict verdict, const Division& division) {
    constexpr std::size_t longest = 32;
    if (verdict == Verdict::Detected) {
        return Tr::tr("The remainder %1 is not zero.").arg(digitsText(division.remainder(), longest));
    }
    return (verdict == Verdict::Undetected
                ? Tr::tr("The remainder is zero, so the wrong message %1 is accepted.")
                : Tr::tr("The remainder is zero. The message is %1."))
        .arg(digitsText(division.message(), longest));
}

}  // namespace crclab
