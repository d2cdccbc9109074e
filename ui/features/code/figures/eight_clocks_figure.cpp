#include "ui/features/code/figures/eight_clocks_figure.h"

#include <cmath>

#include "ui/features/code/model/code_tr.h"
#include "ui/render/drawing/band.h"

namespace crclab {
namespace {

/// A column for each clock. If eight columns do not fit, they wrap into bands underneath.
class EightClocks : public Figure {
public:
    EightClocks(SharedWalk walk, QSizeF panel)
        //: Short table heading: the number of the clock cycle
        : walk_(std::move(walk)),
          names_{CodeTr::tr("clock"),
                 //: Short table heading: the input bit
                 CodeTr::tr("in"), CodeTr::tr("register")} {
        const double nameWidth = maxWidthOf(names_, {1});
        const QString widest =
            std::max(registerText(0), QString::number(walk_->run.trace()->clockCount()),
                     [](const QString& one, const QString& other) { return one.size() < other.size(); });
        const double cell = widthOf(widest, {1, Face::Mono}) + minGap;
        const auto sizeFor = [&](std::size_t count) {
            return (panel.width() - 2 * margin) / (nameWidth + 1 + static_cast<double>(count) * cell);
        };
        while (perBand_ > 1 && sizeFor(perBand_) < minFontSize) {
            perBand_ /= 2;
        }
        const double byHeight = (panel.height() - margin) / (static_cast<double>(lineCount()) * minLinePitch);
        digits_.size =
            std::clamp(std::floor(std::min(sizeFor(perBand_), byHeight)), minFontSize, maxFontSize);
        labels_.size = std::max(minFontSize, digits_.size - 3);
        const double left = margin + (nameWidth + 1) * labels_.size;
        columns_ = {left, std::max(cell * digits_.size,
                                   (panel.width() - left - margin) / static_cast<double>(perBand_))};
        lines_ = {margin / 2, std::clamp((panel.height() - margin) / static_cast<double>(lineCount()),
                                         digits_.size * minLinePitch, digits_.size * maxLinePitch)};
    }

    QSizeF size() const override {
        return {columns_.edge(perBand_) + margin, lines_.edge(lineCount()) + margin / 2};
    }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        const ProgramRun& run = walk_->run;
        const RunPosition place = run.placeOf(frame.moment.step);
        const std::size_t first = place.turn * byteBits + 1;
        const std::vector<ClockRecord> records = run.trace()->run().records(first, byteBits);
        for (std::size_t line = 0; line < lineCount(); ++line) {
            drawing.addVisible({names_[line % names_.size()], QPointF(margin, lines_.centre(line)), labels_,
                                Ink::Muted, Align::Left},
                               frame.visible);
        }
        for (std::size_t clock = 0; clock < byteBits; ++clock) {
            const double x = columns_.centre(clock % perBand_);
            const std::size_t line = clock / perBand_ * names_.size();
            const bool isLast = clock + 1 == byteBits;
            drawing.addVisible(
                {QString::number(first + clock), {x, lines_.centre(line)}, digits_, Ink::Muted},
                frame.visible);
            drawing.addVisible(
                {digitText(records[clock].input), {x, lines_.centre(line + 1)}, digits_, Ink::Message},
                frame.visible);
            drawing.addVisible({registerText(run.routine().toVariable(records[clock].contents)),
                                QPointF(x, lines_.centre(line + 2)), digits_.withBold(isLast),
                                isLast ? Ink::Remainder : Ink::Soft, Align::Centre,
                                lineProgress(run.stepsPerTurn(), place, frame.moment)},
                               frame.visible);
        }
        return drawing;
    }

private:
    static constexpr double margin = 10;
    static constexpr double maxFontSize = 24;
    // In multiples of the font size.
    static constexpr double minGap = 0.9;
    static constexpr double minLinePitch = 1.45;
    static constexpr double maxLinePitch = 1.9;

    std::size_t lineCount() const { return byteBits / perBand_ * names_.size(); }
    QString registerText(std::uint64_t value) const {
        return qString(Bits::fromNumber(value, walk_->run.routine().bits()).hex());
    }

    SharedWalk walk_;
    std::array<QString, 3> names_;
    std::size_t perBand_ = byteBits;
    FontSpec digits_{minFontSize, Face::Mono};
    FontSpec labels_;
    Grid columns_;
    Grid lines_;
};

}  // namespace

FigureMaker eightClocksFigure(SharedWalk walk) {
    return figureMaker<EightClocks>(std::move(walk));
}

}  // namespace crclab
