#include "ui/features/code/figures/code_figures.h"

#include <cmath>

#include "ui/figures/circuit/circuit_figure.h"
#include "ui/figures/division/division_figure.h"
#include "ui/render/figure/delayed_figure.h"
#include "ui/render/playback/beat.h"

namespace crclab {
namespace {

class EntryDivisionFigure : public Figure {
public:
    EntryDivisionFigure(SharedWalk walk, PaperLayout layout, QSizeF panel)
        : walk_(std::move(walk)), style_{BitOrder::HighFirst, layout, ZeroRows::Shown}, panel_(panel) {}

    // Zero rows are shown, so every entry's division has the same size.
    QSizeF size() const override { return divisionOf(entry_).size(); }
    bool fitsWell(QSizeF panel) const override { return divisionOf(entry_).fitsWell(panel); }
    std::optional<double> leftFor(double top, QSizeF view) const override {
        return divisionOf(entry_).leftFor(top, view);
    }
    QPointF follow(std::size_t step, QSizeF view) const override {
        return divisionOf(entry_).follow(ownMoment({step}).step, view);
    }

    Drawing draw(const Frame& frame) const override {
        return divisionOf(walk_->run.placeOf(frame.moment.step).turn)
            .draw({ownMoment(frame.moment), frame.visible, frame.pointed});
    }

private:
    /// Maps a moment of the run to one of the division. An iteration's first line only writes the dividend,
    /// and its last shows nothing new: an entry has no codeword.
    Moment ownMoment(Moment moment) const {
        const std::size_t line = walk_->run.placeOf(moment.step).line;
        Moment own = Moment{line, moment.phase}.within(1, byteBits);
        own.step += walk_->run.routine().model.width();  // the clocks that only fill the divider
        return own;
    }

    const Figure& divisionOf(std::size_t entry) const {
        if (!division_ || entry != entry_) {
            const Routine& routine = walk_->run.routine();
            auto trace = std::make_shared<const Trace>(Side::Sender, routine.inputOf(entry),
                                                       routine.model.generator, SerialForm::Divider);
            division_ = std::make_unique<DivisionFigure>(std::move(trace), Bits(), style_, panel_);
            entry_ = entry;
        }
        return *division_;
    }

    SharedWalk walk_;
    DivisionStyle style_;
    QSizeF panel_;
    mutable std::size_t entry_ = 0;
    mutable std::unique_ptr<Figure> division_;
};

}  // namespace

Timeline timelineOf(const ProgramRun& run) {
    return {.last = run.lastStep(),
            .lead = run.lead(),
            .clocks = run.turnCount() * run.stepsPerTurn(),
            .linesPerIteration = run.stepsPerTurn(),
            .iterationsPerByte = run.part() == CodePart::Bits ? byteBits : 1};
}

FigureMaker loopCircuitFigure(const SharedWalk& walk) {
    const FigureMaker circuit = [walk](QSizeF panel) {
        return std::make_unique<CircuitFigure>(walk->run.trace(), Bits(), panel);
    };
    return retimed(circuit, [walk](Moment moment) {
        // The three lines of an iteration end when the input nears its gate, when the feedback has reached
        // the other gates, and when the register has shifted.
        constexpr std::array phases{0.0, 0.7 * beat::inputIn, beat::divisorIn, 1.0};
        const RunPosition place = walk->run.placeOf(moment.step);
        if (place.stage != RunPosition::Stage::Turn) {
            return Moment{place.line == 0 ? 0 : walk->run.turnCount() + 1};
        }
        return Moment{place.turn + 1, std::lerp(phases[place.line - 1], phases[place.line], moment.phase)};
    });
}

FigureMaker entryDivisionFigure(SharedWalk walk, PaperLayout layout) {
    return figureMaker<EntryDivisionFigure>(std::move(walk), layout);
}

double lineProgress(std::size_t line, RunPosition place, Moment moment) {
    if (line == place.line && place.stage == RunPosition::Stage::Turn) {
        return moment.linear(0.1, beat::divisorIn);
    }
    return line <= place.line ? 1 : 0;
}

}  // namespace crclab
