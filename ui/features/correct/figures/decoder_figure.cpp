#include "ui/features/correct/figures/decoder_figure.h"

#include <array>
#include <utility>

#include "ui/features/correct/figures/column_circuit.h"
#include "ui/features/correct/model/correct_tr.h"
#include "ui/features/correct/model/correction_text.h"
#include "ui/model/text/names.h"
#include "ui/render/drawing/paragraph.h"
#include "ui/render/drawing/symbols.h"
#include "ui/render/figure/mirrored_figure.h"

namespace crclab {
namespace {

class DecoderFigure : public ColumnCircuit {
public:
    DecoderFigure(const std::shared_ptr<const CodedWord>& word, BitOrder order, QSizeF panel)
        : ColumnCircuit(word, word->corrector->code().syndromes(), names(word->corrector->code()), panel,
                        24 + 2 * cellHeight + 3 * boxHeight + comparatorHeight + gate + 44, 7, order) {}

    /// Scrolls a long word to its first flipped bit, and a short panel down with the stages.
    QPointF follow(std::size_t step, QSizeF view) const override {
        const Bits& error = word().transmitted.error;
        return {error.isZero() ? 0 : grid().centre(error.nextOne(0)) - view.width() / 2,
                (size().height() - view.height()) * static_cast<double>(step) / decoderSteps};
    }

    Drawing draw(const Frame& frame) const override {
        Sheet sheet(*this, frame);
        const QStringList rows = names(code());
        qsizetype row = 0;
        for (const double y : {inputY(), selectorY_, xorY_, syndromeY_, comparatorY_, gateY_, wordY_}) {
            sheet.rowName(rows[row++], y);
        }
        sheet.markHex(selectorY_);
        sheet.markHex(syndromeY_);
        const Range columns = sheet.columns(code().wordBits());
        drawSyndrome(sheet, columns);
        if (hasTable()) {
            drawTable(sheet);
        }
        for (std::size_t column = columns.begin; column < columns.end; ++column) {
            drawColumn(sheet, column);
        }
        drawLamps(sheet);
        return std::move(sheet.drawing);
    }

private:
    static constexpr double comparatorHeight = 42;
    static constexpr double gate = 20;

    static QStringList names(const BlockCode& code) {
        //: Row label: the received word
        return {CorrectTr::tr("Received"),
                //: Row label: gates that pass a constant when their input bit is 1
                CorrectTr::tr("Selectors"),
                //: Row label: an XOR gate with many inputs
                CorrectTr::tr("Wide XOR"), CorrectTr::tr("Syndrome"),
                //: Row label: a look-up table from syndromes to errors
                code.maxFlips > 1 ? CorrectTr::tr("Syndrome table") : CorrectTr::tr("Comparators"),
                //: Row label: the XOR gates that flip the wrong bit back
                CorrectTr::tr("Correcting XOR"),
                //: Row label: the corrected word
                CorrectTr::tr("Corrected")};
    }

    const ParallelDecoder& decoder() const { return word().corrector->decoder(); }
    bool level(Net net) const { return word().transmitted.decoding.levels[net]; }

    /// For more than one error, a table takes the comparators' place.
    bool hasTable() const { return code().maxFlips > 1; }

    void drawTable(Sheet& sheet) const {
        constexpr std::size_t maxTerms = 8;
        const Band band = sheet.span(code().wordBits());
        const TransmissionResult& transmitted = word().transmitted;
        const bool found = !transmitted.decoding.powers.empty() && sheet.progress(3) > 0.9;
        const QRectF box(band.low, comparatorY_ - comparatorHeight / 2, band.high - band.low,
                         comparatorHeight);
        sheet.drawing.add(Shape{box, 5, found ? Ink::Highlight : Ink::None, found ? Ink::Text : Ink::Line,
                                found ? 2.6 : 1.0});
        const QString rows = CorrectTr::tr("Error patterns in the table: %1")
                                 .arg(groupedNumber(syndromeRows(code().wordBits(), code().maxFlips)));
        const Bits error =
            (transmitted.received ^ transmitted.decoding.corrected).slice(0, code().codeBits());
        const FontSpec font{17, Face::Sans, found};
        const QString text = found ? "E(x) = " + polynomialText(error, order(), maxTerms) : rows;
        sheet.label(
            {elided(text, font, box.width() - 16), box.center(), font, found ? Ink::Text : Ink::Muted});
    }

    void drawSyndrome(Sheet& sheet, Range columns) const {
        const Decoding& decoding = word().transmitted.decoding;
        const Band bar = sheet.span(code().codeBits());
        const Bits arrived = word().transmitted.received.slice(code().dataBits, code().checkBits());
        //: %1 is the check bits recomputed from the data, %2 the received check bits
        const QString compared =
            CorrectTr::tr("computed: %1, received: %2")
                .arg(written(valueOf(decoder().recomputed, decoding.levels)), written(arrived));
        sheet.wideXor(bar, xorY_, code().product ? QString() : compared, sheet.progress(2));

        const bool high = !decoding.syndrome.isZero();
        const QString text = written(decoding.syndrome);
        const double x = sheet.centreFor(bar, static_cast<double>(text.size()) * 12 + 24);
        const QRectF box =
            sheet.value({x, syndromeY_}, {}, text, high ? Ink::Error : Ink::Remainder, sheet.progress(2));
        sheet.wire({{x, xorY_ + boxHeight / 2}, {x, box.top()}}, high, sheet.progress(2));
        const Band whole = sheet.span(code().wordBits());
        const double lit = std::min(1.0, 2 * sheet.progress(3));
        if (hasTable()) {
            sheet.wire({{x, box.bottom()}, {x, comparatorY_ - comparatorHeight / 2}}, high, lit);
        } else {
            for (const double end :
                 {columns.begin > 0 ? whole.low : grid().centre(0),
                  columns.end < code().wordBits() ? whole.high : grid().centre(code().wordBits() - 1)}) {
                sheet.wire({{x, box.bottom()}, {x, busY_}, {end, busY_}}, high, lit, false);
            }
        }

        // Overall parity is drawn unwired: wires to every bit and correcting gate would be clutter.
        if (decoder().odd) {
            const bool odd = level(*decoder().odd);
            const QString name = CorrectTr::tr("overall parity");
            const QPointF centre(std::max(whole.high - 20, box.right() + widthOf(name, {}) + 40), syndromeY_);
            sheet.value(centre, name, digitText(odd), odd ? Ink::Error : Ink::Remainder, sheet.progress(2));
        }
    }

    void drawComparator(Sheet& sheet, std::size_t column, const QRectF& box) const {
        const double x = box.center().x();
        const bool matched =
            level(decoder().matches[code().wordBits() - 1 - column]) && sheet.progress(3) > 0.9;
        sheet.wire({{x, busY_}, {x, box.top()}}, !word().transmitted.decoding.syndrome.isZero(),
                   2 * sheet.progress(3) - 1);
        sheet.drawing.add(Shape{box, 5, matched ? Ink::Highlight : Ink::None, matched ? Ink::Text : Ink::Line,
                                matched ? 2.6 : 1.0});
        sheet.label({QStringLiteral("="), QPointF(x, comparatorY_ - 11), FontSpec{15, Face::Sans, matched},
                     matched ? Ink::Text : Ink::Muted});
        sheet.label({constantOf(column), QPointF(x, comparatorY_ + 8), constantFont().withBold(matched),
                     matched ? Ink::Text : Ink::Muted});
    }

    void drawColumn(Sheet& sheet, std::size_t column) const {
        const TransmissionResult& transmitted = word().transmitted;
        const std::size_t power = code().wordBits() - 1 - column;
        const double x = grid().centre(column);
        const bool bit = level(decoder().received[power]);
        sheet.input(column, positionName(code(), power), bit, transmitted.error[column]);
        if (column < code().codeBits()) {
            sheet.selector(column, bit, selectorY_, xorY_ - boxHeight / 2);
        }

        const QRectF box = boxAround({x, comparatorY_}, boxWidth(), comparatorHeight);
        if (!hasTable()) {
            drawComparator(sheet, column, box);
        }

        const double correction = sheet.progress(4);
        const bool result = transmitted.decoding.corrected[column];
        const bool corrects = result != bit;
        sheet.wire({{x, box.bottom()}, {x, gateY_ - gate / 2}}, corrects, std::min(1.0, 2 * correction));
        sheet.wire({{x, gateY_ + gate / 2}, {x, wordY_ - cellHeight / 2}}, result, 2 * correction - 1);
        // The received bit comes in from the side.
        sheet.label({digitText(bit), QPointF(x - 19, gateY_ - 16), FontSpec{14, Face::Mono},
                     transmitted.error[column] ? Ink::Error : Ink::Muted});
        sheet.wire({{x - 19, gateY_ - 7}, {x - 19, gateY_}, {x - gate / 2, gateY_}}, bit, 1, false);
        addXorSymbol(sheet.drawing, boxAround({x, gateY_}, gate, gate), Ink::Generator,
                     corrects && correction > 0.5 ? Ink::Highlight : Ink::Paper, 2);

        const bool wrong = result != transmitted.sent.word[column];
        const Ink right = corrects ? Ink::Remainder : Ink::None;
        sheet.cell(column, wordY_, result, wrong ? Ink::Error : right, correction);
        if (wrong || corrects) {
            sheet.label({wrong ? QStringLiteral("✗") : QStringLiteral("✓"),
                         QPointF(x + 12, wordY_ - cellHeight / 2 - 8), FontSpec{14, Face::Sans, true},
                         wrong ? Ink::Error : Ink::Remainder, Align::Centre, correction});
        }
    }

    void drawLamps(Sheet& sheet) const {
        struct Lamp {
            Status status;
            QString name;
            Ink ink;
        };
        const bool twoErrors = code().parity && !hasTable() &&
                               (word().transmitted.decoding.reason == UncorrectableReason::EvenParity ||
                                !level(decoder().flaggedLamp));
        const std::array lamps{
            Lamp{Status::Clean, CorrectTr::tr("No error"), Ink::Remainder},
            Lamp{Status::Corrected,
                 hasTable() ? CorrectTr::tr("Errors corrected") : CorrectTr::tr("One error corrected"),
                 Ink::Accent},
            Lamp{Status::Uncorrectable,
                 twoErrors ? CorrectTr::tr("Two errors detected") :
                           //: Label of a lamp: the error cannot be corrected
                     CorrectTr::tr("Uncorrectable"),
                 Ink::Error}};
        const FontSpec font{15, Face::Sans, true};
        double width = 0;
        for (const Lamp& lamp : lamps) {
            width += widthOf(lamp.name, font) + 54;
        }
        const double y = wordY_ + cellHeight / 2 + 23;
        double x = sheet.centreFor(sheet.span(code().wordBits()), width) - width / 2 + 22;
        for (const Lamp& lamp : lamps) {
            const bool lit = word().transmitted.decoding.status == lamp.status && sheet.progress(4) >= 1;
            sheet.drawing.add(Shape{boxAround({x, y}, 20, 20), 10, lit ? lamp.ink : Ink::None,
                                    lit ? lamp.ink : Ink::Line, 2});
            sheet.label(
                {lamp.name, {x + 17, y}, font.withBold(lit), lit ? lamp.ink : Ink::Muted, Align::Left});
            x += widthOf(lamp.name, font) + 54;
        }
    }

    double selectorY_ = inputY() + cellHeight / 2 + gap() + boxHeight / 2;
    double xorY_ = selectorY_ + boxHeight + gap();
    double syndromeY_ = xorY_ + boxHeight + gap();
    double busY_ = syndromeY_ + boxHeight / 2 + 0.8 * gap();
    double comparatorY_ = busY_ + gap() + comparatorHeight / 2;
    double gateY_ = comparatorY_ + (comparatorHeight + gate) / 2 + 1.2 * gap();
    double wordY_ = gateY_ + (gate + cellHeight) / 2 + gap();
};

}  // namespace

FigureMaker decoderFigure(std::shared_ptr<const CodedWord> word, BitOrder order) {
    return mirrored(figureMaker<DecoderFigure>(std::move(word), order), isLowFirst(order));
}

}  // namespace crclab
