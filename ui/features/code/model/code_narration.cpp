#include "ui/features/code/model/code_narration.h"

#include "core/notation/write.h"
#include "ui/features/code/model/code_text.h"
#include "ui/features/code/model/code_tr.h"
#include "ui/model/text/model_text.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

QString byteText(std::uint64_t byte) {
    return hexValueText(byte, byteBits);
}

QString introduction(const CodeWalk& walk) {
    const Routine& routine = walk.run.routine();
    const std::size_t width = routine.model.width();
    if (walk.run.part() == CodePart::Table) {
        return CodeTr::tr("Each entry is the remainder of one byte. Click any entry to see its division.");
    }
    if (walk.run.part() == CodePart::Bytes) {
        const QString idea = CodeTr::tr("One look-up in the table does the work of eight clocks.");
        return routine.padding() == 0
                   ? idea
                   : paragraphOf({idea, CodeTr::tr("The register is kept shifted up by %n "
                                                   "bit(s), so that its top is a whole byte.",
                                                   nullptr, pluralCount(routine.padding()))});
    }
    if (!routine.isMirrored()) {
        //: "reg" is a variable's name; a "turn" is one iteration of the loop
        return CodeTr::tr(
            "The loop does what the circuit does: each turn is one clock, and reg is the register.");
    }
    return CodeTr::tr(
               "Each byte enters low bit first, so the register is kept mirrored: it shifts right, and the "
               "polynomial %1 becomes %2.")
        .arg(hexValueText(routine.model.poly().number(), width), walk.hexOf(routine.poly()));
}

QString narrateClock(const CodeWalk& walk, RunPosition place) {
    const ProgramRun& run = walk.run;
    const bool bit = run.trace()->word()[place.turn];
    const bool feedback = run.trace()->division().quotient()[place.turn];
    const auto digit = [](bool value) { return QString(value ? u'1' : u'0'); };
    if (place.line == 1) {
        //: %2 is 0 or 1
        return CodeTr::tr("Clock %1 takes the next bit of the message: %2.")
            .arg(place.turn + 1)
            .arg(digit(bit));
    }
    if (place.line == 2) {
        //: %1, %2 and %3 are each 0 or 1
        return CodeTr::tr(
                   "The bit about to leave the register is %1. XORed with the message’s %2, it gives the "
                   "feedback: %3.")
            .arg(digit(bit != feedback), digit(bit), digit(feedback));
    }
    return (feedback
                ? CodeTr::tr("The feedback is 1, so the register shifts and the polynomial is XORed in, as "
                             "by the gates. It becomes %1.")
                : CodeTr::tr("The feedback is 0, so the register only shifts. It becomes %1."))
        .arg(walk.hexOf(run.registerAfter(place.turn + 1)));
}

QString narrateByte(const CodeWalk& walk, RunPosition place) {
    const ProgramRun& run = walk.run;
    const std::size_t index = run.entryOf(place.turn);
    const std::size_t byte = run.element(place.turn);
    if (place.line == 2) {
        return CodeTr::
            tr("Entry %1 holds all the subtractions of the next eight clocks, so one XOR does them at once.")
                .arg(byteText(index));
    }
    return (run.routine().isMirrored()
                ? CodeTr::tr("The register’s low byte, %1, XOR the message’s byte, %2, gives the index: %3.")
                : CodeTr::tr(
                      "The register’s high byte, %1, XOR the message’s byte, %2, gives the index: %3."))
        .arg(byteText(index ^ byte), byteText(byte), byteText(index));
}

QString narrateEntry(const CodeWalk& walk, RunPosition place) {
    const Routine& routine = walk.run.routine();
    const Bits input = routine.inputOf(place.turn);
    const Division division = Division::ofMessage(input, routine.model.generator);
    const int zeros = pluralCount(routine.model.width());
    if (place.line == 1) {
        return (routine.isMirrored()
                    ? /*: %1 is the byte in hex, %2 its bits reversed */ CodeTr::tr(
                          "The byte %1 enters low bit first, as %2. Append %n zero(s), and divide.", nullptr,
                          zeros)
                    : /*: %1 is the byte in hex, %2 in binary */ CodeTr::tr(
                          "The byte %1 is %2. Append %n zero(s), and divide.", nullptr, zeros))
            .arg(byteText(place.turn), qString(input.digits()));
    }
    if (place.line < walk.run.stepsPerTurn()) {
        return division.quotient()[place.line - 2]
                   ? CodeTr::tr(
                         "The leading bit is 1, so the generator is subtracted: the program shifts, and XORs "
                         "in the polynomial.")
                   : CodeTr::tr("The leading bit is 0, so nothing is subtracted: the program only shifts.");
    }
    const QString entry = walk.hexOf(walk.run.table()[place.turn]);
    if (routine.isMirrored()) {
        return CodeTr::
            tr("Mirrored, the byte %1 is %2, and its remainder is %3. Mirrored back, that is the entry: %4.")
                .arg(byteText(place.turn), qString(input.digits()), "0x" + hexText(division.remainder()),
                     entry);
    }
    return (routine.padding() > 0
                ? /*: %2 is an index into the table */ CodeTr::tr(
                      "Shifted up like the register, the remainder is %1, and that is entry %2.")
                : /*: %2 is an index into the table */ CodeTr::tr(
                      "The remainder is %1, and that is entry %2."))
        .arg(entry, byteText(place.turn));
}

}  // namespace

QString narrateCode(const CodeWalk& walk, std::size_t step) {
    const ProgramRun& run = walk.run;
    const RunPosition place = run.placeOf(step);
    switch (place.stage) {
    case RunPosition::Stage::Before:
        return introduction(walk);
    case RunPosition::Stage::Start:
        //: %1 is a value in hex
        return CodeTr::tr("The register starts at %1.").arg(walk.hexOf(run.routine().start()));
    case RunPosition::Stage::Finish: {
        const std::uint64_t last = run.registerAfter(run.trace()->clockCount());
        const QString crc = "0x" + hexText(run.crc());
        const Model& model = run.routine().model;
        const bool swaps = model.reflectOut && model.width() > byteBits && model.width() % byteBits == 0;
        return paragraphOf(
                   {last == run.crc().number()
                        ? CodeTr::tr("The message has run out, and the register is the CRC: %1.").arg(crc)
                        : CodeTr::tr(
                              "The register ends at %1, and the last function turns that into the CRC: %2.")
                              .arg(walk.hexOf(last), crc),
                    //: "It" is the CRC; %1 is its bytes
                    swaps ? CodeTr::tr("It is sent low byte first: %1.")
                                .arg(qString(writeHexBytes(swapBytes(run.crc()))))
                          : QString()})
            .trimmed();
    }
    case RunPosition::Stage::Turn:
        break;
    }
    if (run.part() == CodePart::Bits) {
        return narrateClock(walk, place);
    }
    return run.part() == CodePart::Bytes ? narrateByte(walk, place) : narrateEntry(walk, place);
}

QString placeText(const ProgramRun& run, std::size_t step) {
    const RunPosition place = run.placeOf(step);
    const std::size_t number = place.line == 0 ? 0 : place.turn + 1;
    if (run.part() == CodePart::Table) {
        //: An entry of the look-up table; %1 is its index
        return CodeTr::tr("Entry %1").arg(byteText(place.turn));
    }
    return (run.part() == CodePart::Bits ? CodeTr::tr("Clock %1 of %2") : CodeTr::tr("Byte %1 of %2"))
        .arg(number)
        .arg(run.turnCount());
}

}  // namespace crclab
