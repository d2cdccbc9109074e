#include "ui/features/inspect/model/recover_text.h"

#include <map>

#include "core/code/dialect.h"
#include "core/notation/read_model.h"
#include "core/notation/write.h"
#include "ui/features/inspect/model/inspect_tr.h"
#include "ui/features/inspect/model/mismatch_text.h"
#include "ui/model/text/model_text.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

QString evidenceText(const Finding& finding) {
    const int bits = static_cast<int>(finding.evidence);
    if (finding.isStrong) {
        return InspectTr::tr(
            "The evidence is strong: at least %n check bit(s) agree beyond those that were needed to choose "
            "the parameters.",
            nullptr, bits);
    }
    if (finding.evidence < minStrongEvidence) {
        return InspectTr::tr(
            "The evidence is weak: only %n check bit(s) are left over once the parameters are chosen, so "
            "this "
            "may be chance. Add more frames.",
            nullptr, bits);
    }
    return InspectTr::tr(
        "This is not certain: another explanation fits these frames about as well. Add frames in which other "
        "bytes change.");
}

QStringList framingText(const Framing& framing) {
    QStringList sentences;
    if (framing.notation == Framing::HexValue) {
        sentences.append(InspectTr::tr("The check value is sent as text: %n hex digit(s) in ASCII.", nullptr,
                                       pluralCount(framing.digits)));
    } else if (framing.notation == Framing::HexFrame) {
        sentences.append(InspectTr::tr(
            "The frame is written in hex digits, and the check value covers the bytes that they stand for."));
    }
    if (!framing.separator.empty()) {
        //: "It" is the CRC or checksum that was found
        sentences.append(InspectTr::tr("It leaves out the %n character(s) just before the check value.",
                                       nullptr, pluralCount(framing.separator.size())));
    }
    if (!framing.endMark.empty()) {
        constexpr std::size_t maxShownBytes = 8;
        const QString bytes =
            qString(writeHexBytes(Bits::fromBytes(framing.endMark.substr(0, maxShownBytes))));
        //: %1 is bytes in hex, such as 0D 0A
        sentences.append(InspectTr::tr("The end mark %1 follows the check value, and was skipped.")
                             .arg(framing.endMark.size() > maxShownBytes ? bytes + u'…' : bytes));
    }
    return sentences;
}

QStringList shapeText(const Finding& finding, bool isText) {
    constexpr std::size_t maxNamed = 12;
    const FrameLayout& shape = finding.shape;
    QStringList sentences;
    if (shape.skip > 0) {
        //: "It" is the CRC or checksum that was found
        sentences.append(
            InspectTr::tr("It leaves out a header of %n byte(s).", nullptr, pluralCount(shape.skip)));
    }
    if (shape.checkBytes() > 1) {
        sentences.append(shape.isLittleEndian ? InspectTr::tr("The check value’s low byte comes first.")
                                              : InspectTr::tr("The check value’s high byte comes first."));
    }
    if (isText) {
        sentences.append(InspectTr::tr("Each line was read as text, and not as bytes in hex."));
    }
    sentences += framingText(finding.framing);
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
    return sentences << evidenceText(finding);
}

QStringList caveatsOf(const FoundCrc& crc) {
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
    return sentences;
}

QString titleOfUnnamed(const Model& model) {
    const std::size_t width = model.width();
    return (width == 8 || width == 11 || width == 18
                ? /*: The same as the title with "A", for 8, 11 and 18 bits */ InspectTr::tr(
                      "An %1-bit CRC with the polynomial 0x%2")
                : InspectTr::tr("A %1-bit CRC with the polynomial 0x%2"))
        .arg(width)
        .arg(hexText(model.poly()));
}

FindingText textOf(const FoundCrc& crc, std::size_t place, bool isText) {
    const Model& model = crc.model;
    const QString line = qString(writeModelLine(model));
    const QString title = model.name.empty() ? titleOfUnnamed(model) : qString(model.name);
    QStringList summary{line};
    if (!crc.appendsZeros) {
        summary.append(
            InspectTr::tr("The data is divided without appended zeros, so an ordinary CRC with these "
                          "parameters gives other "
                          "values."));
    }
    return {title,
            model.name.empty() ? line : title,
            summary + shapeText(crc.finding, isText),
            caveatsOf(crc),
            crc.finding.outliers,
            crc.finding.isStrong,
            place};
}

FindingText textOf(const FoundChecksum& found, bool isText) {
    QStringList sentences{sentenceFor(found.checksum)};
    if (const std::uint64_t constant = found.constant | found.xorOut; constant != 0) {
        sentences.append(
            (found.checksum.kind == ChecksumKind::Xor || found.xorOut != 0
                 ? /*: %1 is a hex number; "that" is the sum or the XOR of the bytes */ InspectTr::tr(
                       "The constant %1 is XORed with that.")
                 : /*: %1 is a hex number; "that" is the sum of the bytes */ InspectTr::tr(
                       "The constant %1 is added to that."))
                .arg(qString(hexLiteral(constant, found.checksum.width))));
    }
    return {titleOf(found.checksum.kind),
            paragraphOf(sentences),
            sentences + shapeText(found.finding, isText),
            {},
            found.finding.outliers,
            found.finding.isStrong};
}

}  // namespace

std::size_t firstFittingFrame(const Finding& finding) {
    std::size_t first = 0;
    while (std::ranges::binary_search(finding.outliers, first)) {
        ++first;
    }
    return first;
}

bool isPrintableAscii(std::string_view bytes) {
    return std::ranges::all_of(bytes, [](char byte) { return byte >= ' ' && byte <= '~'; });
}

std::vector<FindingText> describe(const Recovered& recovered) {
    std::multimap<double, FindingText, std::greater<>> ranked;
    for (const FoundChecksum& checksum : recovered.checksums) {
        ranked.emplace(checksum.finding.evidence, textOf(checksum, recovered.isText));
    }
    for (std::size_t place = 0; place < recovered.crcs.size(); ++place) {
        ranked.emplace(recovered.crcs[place].finding.evidence,
                       textOf(recovered.crcs[place], place, recovered.isText));
    }
    std::vector<FindingText> all;
    all.reserve(ranked.size());
    for (auto& [evidence, text] : ranked) {
        all.push_back(std::move(text));
    }
    return all;
}

QString whyNothingFits(const Recovered& recovered, Medium medium) {
    constexpr std::size_t enough = 6;
    QStringList sentences{FrameSet(recovered.frames, {}).distinct.size() < enough
                              ? InspectTr::tr("No known CRC, sum or XOR fits, and there are too few "
                                              "different frames to work out another. "
                                              "Give six or more, some of them of the same length.")
                              : InspectTr::tr("No CRC, sum or XOR fits these frames better than chance "
                                              "would. Make sure that nothing but a "
                                              "constant end mark follows the check value, and that the bytes "
                                              "are not escaped or scrambled.")};
    if (recovered.whyNotBytes) {
        //: %1 is an error message
        sentences << InspectTr::tr("The lines were read as text, since they are not bytes. %1")
                         .arg(describe(*recovered.whyNotBytes, medium));
    }
    return paragraphOf(sentences);
}

}  // namespace crclab
