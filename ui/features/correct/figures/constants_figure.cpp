#include "ui/features/correct/figures/constants_figure.h"

#include <array>

#include "core/notation/write.h"
#include "ui/features/correct/model/correct_tr.h"
#include "ui/model/text/names.h"
#include "ui/render/drawing/band.h"

namespace crclab {
namespace {

/// A table of the encoder's constants, each with its derivation from the previous one.
class ConstantsFigure : public Figure {
public:
    ConstantsFigure(const BlockCode& code, BitOrder order, QSizeF panel)
        : order_(order),
          code_(code),
          syndromes_(code.syndromes()),
          //: Noun. Column heading: the encoder's constant for one data bit
          headings_{CorrectTr::tr("constant"),
                    //: Column heading: the previous constant, shifted by one bit
                    isLowFirst(order) ? CorrectTr::tr("previous, shifted right") :
                                      //: Column heading: the previous constant, shifted by one bit
                        CorrectTr::tr("previous, shifted left"),
                    //: Column heading: what is subtracted (the generator, or nothing)
                    CorrectTr::tr("subtract"), CorrectTr::tr("result"), CorrectTr::tr("Hex")} {
        const double fitting = (panel.height() - headerHeight - 8) / static_cast<double>(code.dataBits);
        rows_ = {headerHeight, std::clamp(fitting, 25.0, 44.0)};
        for (digits_.size = std::floor(rows_.pitch * 0.72);; --digits_.size) {
            measure(panel.width());
            if (width_ <= panel.width() || digits_.size <= minFontSize) {
                break;
            }
        }
    }

    std::optional<double> repeatedHeight() const override { return rows_.edge(1); }
    QSizeF size() const override { return {width_, rows_.edge(code_.dataBits) + 8}; }

    QPointF follow(std::size_t step, QSizeF view) const override {
        return {0, std::ceil((rows_.edge(step) + 8 - view.height()) / rows_.pitch) * rows_.pitch};
    }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        const Band down{headerHeight + std::max(0.0, frame.visible.top()), frame.visible.bottom()};
        const Band across{frame.visible.left(), frame.visible.right()};
        const auto put = [&](Label label) {
            label.opacity *= across.opacity(label.anchor.x(), label.bounds().width());
            drawing.add(std::move(label));
        };
        for (std::size_t column = 0; column < headings_.size(); ++column) {
            put({headings_[column], {centres_[column], down.low - 15}, {}, Ink::Muted});
        }
        drawing.add(Stroke{{{8, down.low - 2}, {width_ - 8, down.low - 2}}, Ink::Border, 1});

        const Range shown = down.cells(rows_, {0, code_.dataBits});
        for (std::size_t row = shown.begin; row < shown.end; ++row) {
            const double y = rows_.centre(row);
            const double edgeFade = down.opacity(y, digits_.size);
            const bool current = row + 1 == frame.moment.step;
            if (current) {
                drawing.add(Shape{boxAround({width_ / 2, y}, width_ - 16, rows_.pitch), 6, Ink::RemainderTint,
                                  Ink::None, 0, edgeFade});
            }
            const std::array<QString, 5> texts = textsOf(row);
            const std::array inks{Ink::Text, Ink::Soft, subtracts(row) ? Ink::Generator : Ink::Muted,
                                  Ink::Remainder, Ink::Remainder};
            for (std::size_t column = 0; column < (row < frame.moment.step ? texts.size() : 1); ++column) {
                const double start = 0.2 * static_cast<double>(column);
                const double arrived = current && column > 0 ? frame.moment.linear(start - 0.2, start) : 1;
                put({texts[column], QPointF(centres_[column], y), typeOf(column), inks[column], Align::Centre,
                     edgeFade * arrived});
            }
        }
        return drawing;
    }

private:
    static constexpr double headerHeight = 32;

    bool subtracts(std::size_t row) const { return syndromes_[code_.checkBits() + row - 1][0]; }

    FontSpec typeOf(std::size_t column) const {
        return column == 0 ? FontSpec{std::max(minFontSize, digits_.size - 1)}
                           : digits_.withBold(column == 3);
    }

    std::array<QString, 5> textsOf(std::size_t row) const {
        const std::size_t power = code_.checkBits() + row;
        const auto written = [this](const Bits& bits) {
            return code_.checkBits() > 32 ? qString(bits.hex()) : digitsText(bits, order_);
        };
        return {
            QStringLiteral("R%1 = %2 mod G").arg(qString(writeSubscript(row + 1)), qString(writeTerm(power))),
            written(concatenate(syndromes_[power - 1], Bits(1))),
            subtracts(row) ? "⊕ " + written(code_.generator.bits()) : QStringLiteral("–"),
            written(syndromes_[power]), qString(syndromes_[power].hex())};
    }

    void measure(double room) {
        std::array<double, 5> widths{};
        double total = 0;
        for (std::size_t column = 0; column < widths.size(); ++column) {
            widths[column] =
                std::max({widthOf(headings_[column], {}), widthOf(textsOf(0)[column], typeOf(column)),
                          widthOf(textsOf(code_.dataBits - 1)[column], typeOf(column))});
            total += widths[column];
        }
        const double gap = std::clamp((room - total - 20) / 5, 14.0, 64.0);
        width_ = 8;
        for (std::size_t column = 0; column < widths.size(); ++column) {
            centres_[column] = width_ + (widths[column] + gap) / 2;
            width_ += widths[column] + gap;
        }
        width_ += 8;
    }

    BitOrder order_;
    BlockCode code_;
    std::vector<Bits> syndromes_;
    std::array<QString, 5> headings_;
    std::array<double, 5> centres_{};
    FontSpec digits_{18, Face::Mono};
    Grid rows_;
    double width_ = 0;
};

}  // namespace

FigureMaker constantsFigure(const BlockCode& code, BitOrder order) {
    return figureMaker<ConstantsFigure>(code, order);
}

}  // namespace crclab
