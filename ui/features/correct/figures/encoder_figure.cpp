#include "ui/features/correct/figures/encoder_figure.h"

#include <utility>

#include "ui/features/correct/figures/column_circuit.h"
#include "ui/features/correct/model/correct_tr.h"
#include "ui/features/correct/model/correction_text.h"
#include "ui/render/figure/mirrored_figure.h"

namespace crclab {
namespace {

class EncoderFigure : public ColumnCircuit {
public:
    EncoderFigure(const std::shared_ptr<const CodedWord>& word, BitOrder order, QSizeF panel)
        : ColumnCircuit(word, word->corrector->code().encoderConstants(), names(word->corrector->code()),
                        panel, 40 + 2 * cellHeight + 3 * boxHeight, 5, order) {}

    Drawing draw(const Frame& frame) const override {
        Sheet sheet(*this, frame);
        const ParallelEncoder& encoder = word().corrector->encoder();
        const std::vector<bool>& levels = word().transmitted.sent.levels;
        const double selectorY = inputY() + cellHeight / 2 + gap() + boxHeight / 2;
        const double xorY = selectorY + boxHeight + gap();
        const double checkY = xorY + boxHeight + gap();
        const double busY = checkY + boxHeight / 2 + gap();
        const double wordY = busY + gap() + cellHeight / 2;
        const QStringList rows = names(code());
        qsizetype row = 0;
        for (const double y : {inputY(), selectorY, xorY, checkY, wordY}) {
            sheet.rowName(rows[row++], y);
        }
        sheet.markHex(selectorY);
        sheet.markHex(checkY);

        const BlockCode systematic{code().generator,
                                   code().dataBits};  // names the data bits D, in a product too
        const Range data = sheet.columns(code().dataBits);
        for (std::size_t column = data.begin; column < data.end; ++column) {
            const bool bit = levels[encoder.data[code().dataBits - 1 - column]];
            sheet.input(column, positionName(systematic, systematic.codeBits() - 1 - column), bit, false);
            sheet.selector(column, bit, selectorY, xorY - boxHeight / 2);
        }
        const Band bar = sheet.span(code().dataBits);
        sheet.wideXor(bar, xorY, {}, 1);

        const Bits check = valueOf(encoder.check, levels);
        const QString text = written(check);
        const double x = sheet.centreFor(bar, static_cast<double>(text.size()) * 12 + 24);
        const QRectF box = sheet.value({x, checkY}, {}, text, Ink::Remainder, sheet.progress(2));
        if (bar.high - bar.low > 30) {
            const double from = bar.clamp(x);
            const double turn = xorY + (boxHeight + gap()) / 2;
            sheet.wire({{from, xorY + boxHeight / 2}, {from, turn}, {x, turn}, {x, box.top()}},
                       !check.isZero(), sheet.progress(2));
        }

        const Band whole = sheet.span(code().codeBits());
        const std::size_t firstComputed = code().product ? 0 : code().dataBits;
        const double first = whole.clamp(grid().centre(firstComputed));
        const double last = whole.clamp(grid().centre(code().codeBits() - 1));
        sheet.wire({{x, box.bottom()}, {x, busY}, {last, busY}, {std::min(first, x), busY}}, !check.isZero(),
                   sheet.progress(3), false);
        const Range columns = sheet.columns(code().wordBits());
        for (std::size_t column = columns.begin; column < columns.end; ++column) {
            const bool bit = levels[encoder.word[code().wordBits() - 1 - column]];
            const double centre = grid().centre(column);
            sheet.cell(column, wordY, bit, Ink::None, sheet.progress(3));
            if (column >= code().codeBits()) {
                sheet.label({QStringLiteral("P"), {centre, wordY - cellHeight / 2 - 10}, {}, Ink::Muted});
            } else if (column >= firstComputed) {
                sheet.wire({{centre, busY}, {centre, wordY - cellHeight / 2}}, bit, sheet.progress(3));
            }
        }
        return std::move(sheet.drawing);
    }

private:
    static QStringList names(const BlockCode& code) {
        //: Row label: the data bits
        return {CorrectTr::tr("Data"), CorrectTr::tr("Selectors"), CorrectTr::tr("Wide XOR"),
                code.product ? QStringLiteral("M·G") : CorrectTr::tr("Check bits"),
                CorrectTr::tr("Codeword")};
    }
};

}  // namespace

FigureMaker encoderFigure(std::shared_ptr<const CodedWord> word, BitOrder order) {
    return mirrored(figureMaker<EncoderFigure>(std::move(word), order), isLowFirst(order));
}

}  // namespace crclab
