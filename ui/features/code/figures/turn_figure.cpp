#include "ui/features/code/figures/turn_figure.h"

#include "ui/features/code/model/code_tr.h"
#include "ui/figures/word/sum_figure.h"

namespace crclab {
namespace {

/// Builds the rows of the column sum for one moment of a program run.
class TurnRows {
public:
    TurnRows(const ProgramRun& run, Moment moment) : run_(run), moment_(moment) {}

    /// A mirrored register of fewer than eight bits is still XORed with a whole byte.
    static std::size_t columnsOf(const ProgramRun& run) {
        return std::max(run.routine().bits(), run.part() == CodePart::Bits ? 1 : byteBits);
    }

    std::vector<SumRow> rows() const {
        if (place_.stage == RunPosition::Stage::Finish &&
            run_.registerAfter(run_.trace()->clockCount()) != run_.crc().number()) {
            return finishRows();
        }
        if (place_.line == 0 && run_.part() == CodePart::Bits) {
            return startRows();
        }
        return run_.part() == CodePart::Bits ? clockRows() : byteRows();
    }

private:
    SumRow whole(const QString& name, std::uint64_t value, Ink ink, std::size_t line = 0) const {
        return {name, Bits::fromNumber(value, columns_), ink, 0,
                line == 0 ? 1 : lineProgress(line, place_, moment_)};
    }

    /// A row aligned with the end of the register that bits are shifted out of.
    SumRow atExit(const QString& name, std::uint64_t value, std::size_t bits, Ink ink,
                  std::size_t line) const {
        return {name, Bits::fromNumber(value, bits), ink, routine_.isMirrored() ? columns_ - bits : 0,
                lineProgress(line, place_, moment_)};
    }

    static SumRow result(SumRow row) {
        row.isResult = true;
        return row;
    }

    static SumRow apart(SumRow row) {
        row.startsSum = true;
        return row;
    }

    SumRow registerRow(std::uint64_t value, std::size_t leaving) const {
        SumRow row = whole("reg", value, Ink::Remainder);
        row.used = routine_.isMirrored() ? Range{columns_ - leaving, columns_} : Range{0, leaving};
        return row;
    }

    SumRow shiftedRow(std::uint64_t value, std::size_t places, std::size_t line) const {
        const bool right = routine_.isMirrored();
        return apart(whole((right ? "reg >> " : "reg << ") + QString::number(places),
                           right ? value >> places : (value << places) & lowBits(columns_), Ink::Remainder,
                           line));
    }

    /// The polynomial and the initial register as in the circuit, each above the program's value.
    std::vector<SumRow> startRows() const {
        const Model& model = routine_.model;
        const bool mirrored = routine_.isMirrored();
        return {whole(CodeTr::tr("the circuit’s gates"), model.poly().number(), Ink::Generator),
                //: %1 is a variable's name, poly or reg; mirrored means bit-reversed
                whole(mirrored ? CodeTr::tr("%1, mirrored").arg("poly") : "poly", routine_.poly(),
                      Ink::Generator),
                apart(whole(CodeTr::tr("its register"), model.init.number(), Ink::Remainder)),
                whole(mirrored ? CodeTr::tr("%1, mirrored").arg("reg") : "reg", routine_.start(),
                      Ink::Remainder)};
    }

    std::vector<SumRow> clockRows() const {
        const std::uint64_t before = run_.registerAfter(place_.turn);
        const bool feedback = run_.trace()->division().quotient()[place_.turn];
        const bool subtracts = feedback || place_.line < 2;
        return {registerRow(before, 1),
                atExit("⊕ bit", run_.trace()->word()[place_.turn] ? 1 : 0, 1, Ink::Message, 1),
                result(atExit("feedback", feedback ? 1 : 0, 1, Ink::Quotient, 2)),
                shiftedRow(before, 1, 3),
                whole(subtracts ? "⊕ poly" : "⊕ 0", feedback ? routine_.poly() : 0,
                      feedback ? Ink::Generator : Ink::Muted, 3),
                result(whole("reg", run_.registerAfter(place_.turn + 1), Ink::Remainder, 3))};
    }

    std::vector<SumRow> byteRows() const {
        const std::uint64_t before = run_.registerAfter(place_.turn * byteBits);
        const std::size_t index = run_.entryOf(place_.turn);
        SumRow byte = atExit(QStringLiteral("⊕ data[%1]").arg(place_.turn), run_.element(place_.turn),
                             byteBits, Ink::Message, 1);
        byte.opacity = 1;
        return {registerRow(before, byteBits),
                byte,
                result(atExit("i", index, byteBits, Ink::Quotient, 1)),
                shiftedRow(before, byteBits, 2),
                whole("⊕ table[i]", run_.table()[index], Ink::Generator, 2),
                result(whole("reg", run_.registerAfter((place_.turn + 1) * byteBits), Ink::Remainder, 2))};
    }

    std::vector<SumRow> finishRows() const {
        const Model& model = routine_.model;
        const auto narrow = [this](const QString& name, const Bits& bits, Ink ink) {
            return SumRow{name, bits, ink, columns_ - bits.size()};
        };
        const std::uint64_t last = run_.registerAfter(run_.trace()->clockCount());
        std::vector rows{whole("reg", last, Ink::Remainder)};
        if (routine_.padding() > 0) {
            rows.push_back(narrow(QStringLiteral("reg >> %1").arg(routine_.padding()),
                                  Bits::fromNumber(last >> routine_.padding(), model.width()),
                                  Ink::Remainder));
        }
        if (model.reflectIn != model.reflectOut) {
            rows.push_back(
                narrow(CodeTr::tr("%1, mirrored").arg("reg"), run_.crc() ^ model.xorOut, Ink::Remainder));
        }
        if (!model.xorOut.isZero()) {
            rows.push_back(narrow("⊕ xorout", model.xorOut, Ink::Text));
        }
        rows.push_back(result(narrow("CRC", run_.crc(), Ink::Remainder)));
        return rows;
    }

    const ProgramRun& run_;
    const Routine& routine_ = run_.routine();
    Moment moment_;
    RunPosition place_ = run_.placeOf(moment_.step);
    std::size_t columns_ = columnsOf(run_);
};

}  // namespace

FigureMaker turnFigure(SharedWalk walk) {
    return [walk = std::move(walk)](QSizeF panel) {
        const ProgramRun& run = walk->run;
        return makeSumFigure([walk](Moment moment) { return TurnRows(walk->run, moment).rows(); },
                             TurnRows::columnsOf(run), {{0}, {run.lastStep() - 1}, {run.lastStep()}}, panel);
    };
}

}  // namespace crclab
