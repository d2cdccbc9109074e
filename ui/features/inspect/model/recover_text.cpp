#include "ui/features/inspect/model/recover_text.h"

#include <map>

#include "core/code/dialect.h"
#include "core/notation/read_model.h"
#include "ui/features/inspect/model/inspect_tr.h"
#include "ui/features/inspect/model/mismatch_text.h"
#include "ui/model/text/model_text.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

QString evidenceText(double evidence) {
    constexpr double weakBelow = 16;
    const int bits = static_cast<int>(evidence);
    return evidence < weakBelow ? InspectTr::tr(
                                      "The evidence is weak: only %n check bit(s) are left over once the "
                                      "parameters are chosen, so this may be chance. Add more frames.",
                                      nullptr, bits)
                                : InspectTr::tr(
                                      "The evidence is strong: at least %n check bit(s) agree beyond those "
                                      "that were needed to choose the parameters.",
                                      nullptr, bits);
}

QStringList shapeText(const Finding& finding) {
    constexpr std::size_t maxNamed = 12;
    const FrameLayout& shape = finding.shape;
    QStringList sentences;
    if (shape.checkBytes() > 1) {
        sentences.append(shape.isLittleEndian
                             ? InspectTr::tr("Its low byte comes first.")
                             : /*: "Its" is the check value's */ InspectTr::tr("Its high byte comes first."));
    }
    if (shape.skip > 0) {
        //: "It" is the CRC or checksum that was found
        sentences.append(
            InspectTr::tr("It leaves out a header of %n byte(s).", nullptr, pluralCount(shape.skip)));
    }
    QStringList numbers;
    for (std::size_t place = 0; place < std::min(finding.outliers.size(), maxNamed + 1); ++place) {
        numbers.append(place < maxNamed ? QString::number(finding.outliers[place] + 1) : QStringLiteral("…"));
    }
    if (numbers.size() == 1) {
        sentences.append(
            InspectTr::tr("Frame %1 does not fit, and is probably damaged.").arg(numbers.first()));
    } else if (!numbers.isEmpty()) {
        sentences.append(
            //: %1 is a list of frame numbers
            InspectTr::tr("These frames do not fit, and are probably damaged: %1.").arg(numbers.join(", ")));
    }
    return sentences << evidenceText(finding.evidence);
}

QStringList caveatsOf(const FoundCrc& crc, bool hasAlternatives) {
    QStringList sentences;
    if (crc.hasOneLength) {
        sentences.append(InspectTr::tr(
            "The frames that fit all have one length, so the initial value, the final XOR and a "
            "constant header cannot be told apart. The most usual values are shown. A frame that is "
            "one byte longer or shorter would settle them."));
    } else if (!crc.isDetermined) {
        sentences.append(InspectTr::tr(
            "These lengths leave some bits of the initial value and the final XOR open. Two frames "
            "that differ in length by one byte would settle them."));
    } else if (crc.freeBits > 0) {
        sentences.append(InspectTr::tr(
            "The generator has the factor x + 1, so other pairs of initial value and final XOR give "
            "the same CRC for every message. No frame can tell them apart, and none needs to."));
    }
    if (!crc.hasOneLength && crc.constantHeader > 0) {
        sentences.append(InspectTr::tr(
            "All frames share a start of %n byte(s). Leaving that out is the same as another initial "
            "value, so only a frame that starts differently can show whether it is covered.",
            nullptr, pluralCount(crc.constantHeader)));
    }
    if (hasAlternatives) {
        sentences.append(InspectTr::tr(
            "Other explanations fit these frames about as well. One more frame, with other data, "
            "would decide."));
    }
    return sentences;
}

FindingText textOf(const FoundCrc& crc, std::size_t place, bool hasAlternatives) {
    const Model& model = crc.model;
    const QString line = qString(writeModelLine(model));
    const QString title = model.name.empty() ? InspectTr::tr("A %1-bit CRC with the polynomial 0x%2")
                                                   .arg(model.width())
                                                   .arg(hexText(model.poly()))
                                             : qString(model.name);
    return {title,
            model.name.empty() ? line : title,
            QStringList{line} + shapeText(crc.finding),
            caveatsOf(crc, hasAlternatives),
            crc.finding.outliers,
            place};
}

FindingText textOf(const FoundChecksum& found) {
    QStringList sentences{sentenceFor(found.checksum)};
    if (found.constant != 0) {
        sentences.append((found.checksum.kind == ChecksumKind::Xor
                              ? /*: %1 is a hex number; "that" is the XOR of the bytes */ InspectTr::tr(
                                    "The constant %1 is XORed with that.")
                              : /*: %1 is a hex number; "that" is the sum of the bytes */ InspectTr::tr(
                                    "The constant %1 is added to that."))
                             .arg(qString(hexLiteral(found.constant, found.checksum.width))));
    }
    return {titleOf(found.checksum.kind),
            sentences.first(),
            sentences + shapeText(found.finding),
            {},
            found.finding.outliers};
}

}  // namespace

std::vector<FindingText> describe(const Recovered& recovered) {
    std::multimap<double, FindingText, std::greater<>> ranked;
    const bool hasAlternatives = recovered.crcs.size() + recovered.checksums.size() > 1;
    for (const FoundChecksum& checksum : recovered.checksums) {
        ranked.emplace(checksum.finding.evidence, textOf(checksum));
    }
    for (std::size_t place = 0; place < recovered.crcs.size(); ++place) {
        ranked.emplace(recovered.crcs[place].finding.evidence,
                       textOf(recovered.crcs[place], place, hasAlternatives));
    }
    std::vector<FindingText> all;
    all.reserve(ranked.size());
    for (auto& [evidence, text] : ranked) {
        all.push_back(std::move(text));
    }
    return all;
}

QString whyNothingFits(const Frames& frames) {
    constexpr std::size_t enough = 6;
    return FrameSet(frames).distinct.size() < enough
               ? InspectTr::tr(
                     "No known CRC, sum or XOR fits, and there are too few different frames to work out "
                     "another. Give six or more, some of them of the same length.")
               : InspectTr::tr(
                     "No CRC, sum or XOR fits these frames better than chance would. Make sure that each "
                     "line ends with its check value, with no end mark after it, and that the bytes are not "
                     "escaped or scrambled.");
}

}  // namespace crclab
