#include "core/inspect/recover/multiples.h"
#include "core/notation/write.h"
#include "ui/features/inspect/model/inspect_tr.h"
#include "ui/features/inspect/model/recover_text.h"
#include "ui/model/text/model_text.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

constexpr std::size_t maxNoteTerms = 16;

QString spacedHex(std::string_view bytes) {
    return qString(writeHexBytes(Bits::fromBytes(bytes)));
}

NoteRow frameRow(const QString& name, std::string_view frame, const FrameLayout& shape,
                 bool isResult = false) {
    return {name, spacedHex(shape.dataOf(frame)), Ink::Message,
            spacedHex(frame.substr(frame.size() - shape.checkBytes())), isResult};
}

QString multipleName(std::size_t index) {
    return "D" + qString(writeSubscript(index + 1));
}

/// Shows on one frame which of its bytes the later steps work with.
Note framingNote(const Finding& finding, const Frames& wrapped) {
    const std::size_t index = firstFittingFrame(finding);
    const std::string& frame = wrapped[index];
    const std::string unwrapped = finding.framing.unwrap(frame);
    Note note{
        InspectTr::tr("Take the frames apart"),
        InspectTr::tr("The later steps use only the data that the CRC covers, and the check value as bytes."),
        {{InspectTr::tr("Frame %1").arg(index + 1), spacedHex(frame)}}};
    std::string_view text = frame;
    text.remove_suffix(isPrintableAscii(text) ? 0 : finding.framing.endMark.size());
    if (finding.framing.notation != Framing::Binary && isPrintableAscii(text)) {
        //: Labels a frame's bytes, shown as characters
        note.rows.push_back({InspectTr::tr("as text"), qString(text)});
    }
    note.rows.push_back({InspectTr::tr("data"), spacedHex(finding.shape.dataOf(unwrapped)), Ink::Message});
    note.rows.push_back({InspectTr::tr("check value"),
                         spacedHex(unwrapped.substr(unwrapped.size() - finding.shape.checkBytes())),
                         Ink::Remainder});
    return note;
}

Note multipleNote(const Multiple& multiple, std::size_t index, const Frames& frames, const FoundCrc& crc,
                  bool isExplained) {
    const FrameLayout& shape = crc.finding.shape;
    const bool isPair = multiple.frames.size() == 2;
    //: Heading of a step; XOR is a verb
    Note note{isPair ? InspectTr::tr("XOR two frames of one length")
                     : InspectTr::tr("Combine three frames of different lengths")};
    if (isExplained) {
        note.heading = InspectTr::tr("Do the same with other frames");
    } else if (isPair && !crc.appendsZeros) {
        note.text = InspectTr::tr(
            "The initial value and the final XOR are the same in both, and cancel. With its check value "
            "XORed "
            "onto the end of its data, what is left is a multiple of the generator.");
    } else {
        note.text = isPair ? InspectTr::tr(
                                 "The initial value and the final XOR are the same in both, and cancel. What "
                                 "is left is a codeword of plain division: a multiple of the generator.")
                           : InspectTr::tr(
                                 "An XOR of two frames cancels the final XOR, but leaves the initial value "
                                 "at two places. Shifted copies of two such XORs cancel that too, and leave "
                                 "a multiple of the generator.");
    }
    for (const std::size_t frame : multiple.frames) {
        note.rows.push_back(frameRow(InspectTr::tr("Frame %1").arg(frame + 1), frames[frame], shape));
    }
    if (isPair) {
        std::string sum = frames[multiple.frames[0]];
        std::ranges::transform(sum, frames[multiple.frames[1]], sum.begin(),
                               [](char one, char other) { return static_cast<char>(one ^ other); });
        note.rows.push_back(frameRow(multipleName(index), sum, shape, true));
    } else {
        note.rows.push_back(
            {multipleName(index), qString(multiple.polynomial.bits().hex()), Ink::Text, {}, true});
    }
    return note;
}

Note divisorNote(const Derivation& derivation, const FoundCrc& crc, BitOrder order) {
    //: "their" refers to the polynomials of the previous steps
    Note note{
        InspectTr::tr("Find their greatest common divisor"),
        InspectTr::tr("Read as polynomials, they are all multiples of the generator, so it divides their "
                      "greatest common divisor. Euclid’s algorithm finds that by repeated long division.")};
    if (crc.model.reflectIn) {
        note.text = paragraphOf(
            {note.text, InspectTr::tr("Here that works only when each byte is read low bit first.")});
    }
    QStringList names{multipleName(0)};
    for (std::size_t index = 1; index < derivation.divisors.size(); ++index) {
        names.append(multipleName(index));
        //: Greatest common divisor; %1 is a list of names, such as D₁, D₂
        note.rows.push_back({InspectTr::tr("gcd(%1)").arg(names.join(", ")),
                             polynomialText(derivation.divisors[index], order, maxNoteTerms), Ink::Quotient});
    }
    return note;
}

Note generatorNote(const Derivation& derivation, const Model& model, BitOrder order) {
    Note note{InspectTr::tr("Find the generator")};
    if (derivation.factors.empty()) {
        note.text = InspectTr::tr(
            "These frames are too few to work the generator out, but this known one fits them.");
    } else if (derivation.divisors.back() == model.generator.bits()) {
        note.text = InspectTr::tr(
                        "The common divisor has degree %1, as many as the check value has bits. So it is the "
                        "generator.")
                        .arg(model.width());
    } else {
        note.text = InspectTr::tr(
                        "The common divisor has more factors than the generator, whose degree must be %1. Of "
                        "the products with that degree, this one fits every frame.")
                        .arg(model.width());
        for (const Bits& factor : derivation.factors) {
            note.rows.push_back(
                //: Noun: labels a factor of a polynomial
                {InspectTr::tr("factor"), polynomialText(factor, order, maxNoteTerms), Ink::Quotient});
        }
    }
    note.rows.push_back(
        {"G(x)", polynomialText(model.generator.bits(), order, maxNoteTerms), Ink::Generator});
    note.rows.push_back({"poly", "0x" + hexText(model.poly()), Ink::Generator});
    return note;
}

Note proofNote(const FoundCrc& crc, const Frames& frames) {
    constexpr std::size_t maxShownFrames = 12;
    const FrameLayout& shape = crc.finding.shape;
    //: "it" is the CRC that was found
    Note note{InspectTr::tr("Try it on every frame"),
              InspectTr::tr("Frames that fit: %1 of %2. Each line has the frame’s "
                            "own check value, and then the computed one.")
                  .arg(frames.size() - crc.finding.outliers.size())
                  .arg(frames.size())};
    for (std::size_t index = 0; index < std::min(frames.size(), maxShownFrames); ++index) {
        if (!shape.fits(frames[index])) {
            continue;
        }
        const std::uint64_t stored = shape.valueOf(frames[index]);
        const Bits data = crc.model.inTransmissionOrder(Bits::fromBytes(shape.dataOf(frames[index])));
        const std::uint64_t computed =
            (crc.appendsZeros ? crc.model.crcOf(data) : crc.model.crcWithoutZerosOf(data)).number();
        const auto hex = [&shape](std::uint64_t value) {
            return hexText(Bits::fromNumber(value, 8 * shape.checkBytes()));
        };
        note.rows.push_back({InspectTr::tr("Frame %1").arg(index + 1),
                             hex(stored) + (stored == computed ? " = " : " ≠ ") + hex(computed),
                             stored == computed ? Ink::Remainder : Ink::Error});
    }
    return note;
}

Notes stepsToCrc(const FoundCrc& crc, const Frames& wrapped, BitOrder order) {
    const FrameSet set(wrapped, crc.finding.framing);
    const Frames& frames = set.frames;
    const Derivation derivation =
        derive(set, {crc.finding.shape, crc.model.reflectIn, crc.model.reflectOut, crc.appendsZeros},
               crc.finding.outliers);
    Notes notes;
    if (crc.finding.framing != Framing{} || crc.finding.shape.skip > 0) {
        notes.push_back(framingNote(crc.finding, wrapped));
    }
    for (std::size_t index = 0; index < derivation.multiples.size(); ++index) {
        const bool isExplained = index > 0 && derivation.multiples[index - 1].frames.size() ==
                                                  derivation.multiples[index].frames.size();
        notes.push_back(multipleNote(derivation.multiples[index], index, frames, crc, isExplained));
    }
    if (derivation.multiples.size() > 1) {
        notes.push_back(divisorNote(derivation, crc, order));
    }
    notes.push_back(generatorNote(derivation, crc.model, order));
    notes.push_back(
        {InspectTr::tr("Solve for the initial value and the final XOR"),
         paragraphOf(
             {InspectTr::tr("Dividing a whole frame by the generator leaves only what these two add. Each "
                            "length of frame gives linear equations for their bits."),
              crc.isDetermined
                  ? QString()
                  : InspectTr::tr(
                        "Here the equations have several solutions, and this is the most usual one.")}),
         {{"init", "0x" + hexText(crc.model.init), Ink::Remainder},
          {"xorout", "0x" + hexText(crc.model.xorOut), Ink::Remainder}}});
    notes.push_back(proofNote(crc, frames));
    for (std::size_t index = 0; index < notes.size(); ++index) {
        notes[index].heading.prepend(QStringLiteral("%1. ").arg(index + 1));
    }
    return notes;
}

}  // namespace

Notes stepsTo(const FindingText& finding, const Recovered& recovered, BitOrder order) {
    if (!finding.crc) {
        return {
            {InspectTr::tr("Add up the bytes"),
             InspectTr::tr(
                 "Before looking for a CRC, the bytes of each frame are added and XORed. Here one of those "
                 "always differs from the check value by the same amount, so no division is involved.")}};
    }
    Notes notes = stepsToCrc(recovered.crcs[*finding.crc], recovered.frames, order);
    if (!finding.caveats.isEmpty()) {
        // The caveats come first if another frame could change the result.
        const bool isDetermined = recovered.crcs[*finding.crc].isUnique;
        notes.insert(isDetermined ? notes.end() : notes.begin(),
                     {InspectTr::tr("What these frames leave open"), paragraphOf(finding.caveats)});
    }
    return notes;
}

}  // namespace crclab
