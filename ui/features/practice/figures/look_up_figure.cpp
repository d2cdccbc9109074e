#include "ui/features/practice/figures/look_up_figure.h"

#include "core/practice/look_up.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/figures/word/sum_figure.h"

namespace crclab {
namespace {

class LookUpExercise : public Figure {
public:
    LookUpExercise(const Attempt& attempt, QSizeF panel) {
        const LookUpStep step(attempt.exercise());
        const double worked = attempt.isOver() ? 1 : 0;
        std::vector<SumRow> rows{{PracticeTr::tr("register"), step.before, Ink::Remainder},
                                 {PracticeTr::tr("next byte"), step.byte, Ink::Message},
                                 //: Row label: the index into the look-up table
                                 {.name = PracticeTr::tr("index"),
                                  .bits = step.index(),
                                  .ink = Ink::Quotient,
                                  .opacity = worked,
                                  .isResult = true},
                                 {.name = PracticeTr::tr("shifted register"),
                                  .bits = step.shifted(),
                                  .ink = Ink::Remainder,
                                  .opacity = worked,
                                  .startsSum = true},
                                 //: Row label: an entry of the look-up table
                                 {.name = PracticeTr::tr("entry"),
                                  .bits = step.entry(step.index()),
                                  .ink = Ink::Generator,
                                  .opacity = worked},
                                 {.name = PracticeTr::tr("new register"),
                                  .bits = attempt.exercise().answer(),
                                  .ink = Ink::Remainder,
                                  .opacity = worked,
                                  .isResult = true}};
        for (const Bits& index : step.shownIndices()) {
            const QString text = qString("table[" + index.hex() + "] = " + step.entry(index).hex());
            const bool isTaken = attempt.isOver() && index == step.index();
            entries_.push_back({text, {}, FontSpec{}.withBold(isTaken), Ink::Generator, Align::Left});
        }
        const double lines = static_cast<double>(entries_.size()) + 1;
        const double letters = widthOf(entries_.front().text, {1, Face::Mono});
        const double size = std::clamp(
            std::floor(std::min(panel.height() / lines / lineRatio, panel.width() * entriesShare / letters)),
            minFontSize, maxFontSize);
        const double entriesWidth = letters * size + 2 * margin;
        sums_ = makeSumFigure([rows = std::move(rows)](Moment /*moment*/) { return rows; },
                              step.before.size(), {{}}, panel - QSizeF(entriesWidth, 0));
        size_ = sums_->size() + QSizeF(entriesWidth, 0);
        QPointF anchor(sums_->size().width() + margin, 0);
        for (Label& entry : entries_) {
            anchor.ry() += size_.height() / lines;
            entry.anchor = anchor;
            entry.font = {size, Face::Mono, entry.font.bold};
        }
    }

    QSizeF size() const override { return size_; }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing = sums_->draw(frame);
        const double border = sums_->size().width();
        drawing.add(Stroke{{{border, margin}, {border, size_.height() - margin}}, Ink::Border, 1});
        for (const Label& entry : entries_) {
            drawing.addVisible(entry, frame.visible);
        }
        return drawing;
    }

private:
    static constexpr double margin = 14;
    static constexpr double maxFontSize = 22;
    static constexpr double lineRatio = 1.4;     // line height over font size
    static constexpr double entriesShare = 0.3;  // of the panel's width

    std::unique_ptr<Figure> sums_;
    std::vector<Label> entries_;
    QSizeF size_;
};

}  // namespace

std::unique_ptr<Figure> makeLookUpFigure(const Attempt& attempt, QSizeF panel, BitOrder /*order*/) {
    return std::make_unique<LookUpExercise>(attempt, panel);
}

}  // namespace crclab
