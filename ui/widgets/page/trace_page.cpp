#include "ui/widgets/page/trace_page.h"

#include <utility>

#include "ui/figures/trace/trace_figures.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/narration.h"
#include "ui/render/playback/beat.h"
#include "ui/widgets/controls/scaling.h"

namespace crclab {

TracePage::TracePage(const PageContext& context, Side side, QWidget* middle)
    : Page(context), inputBar_(new InputBar(context.lesson, side)), board_(new TraceBoard(context.lesson)) {
    addContent(asControl(inputBar_));
    if (middle != nullptr) {
        addContent(middle);
    }
    addContent(board_, 1);
    board_->tableView()->setActions([](Target clock) {
        return clock.kind == Target::Kind::Clock ? Tr::tr("Go to the state after clock %1").arg(clock.index)
                                                 : QString();
    });
    connect(board_->tableView(), &FigureView::pressed, this,
            [this](Target clock) { goTo(timelineOf(*trace_).lead + clock.index); });
    linkPointing();
}

QString TracePage::stepText(std::size_t step) const {
    const std::size_t clocks = trace_ ? trace_->clockCount() : 0;
    step -= trace_ ? std::min(step, timelineOf(*trace_).lead) : 0;
    return step > clocks ? Tr::tr("Done in %n clock(s)", nullptr, pluralCount(clocks))
                         : Tr::tr("Clock %1 of %2").arg(step).arg(clocks);
}

void TracePage::showTrace(std::shared_ptr<const Trace> trace, const Bits& flips) {
    const std::shared_ptr<const Trace> before = std::exchange(trace_, std::move(trace));
    const double position = playback().position();
    const bool finished = before && position >= static_cast<double>(playback().lastStep());
    inputBar_->refresh();
    inputBar_->showCoding(true);
    board_->setTrace(trace_, flips, !lesson().isReadable(trace_->side()));
    playback().setPredicting(lesson().view().predict);
    setTimeline(timelineOf(*trace_), trace_.get());
    if (finished) {
        playback().seek(static_cast<double>(playback().lastStep()));
    } else if (before && before->form() != trace_->form() &&
               position > static_cast<double>(timelineOf(*trace_).lead)) {
        // The two circuit forms reach the same row of the division r clocks apart.
        playback().seek(std::ceil(position) + static_cast<double>(trace_->fillClocks()) -
                        static_cast<double>(before->fillClocks()));
    }
}

void TracePage::restart(bool finished) {
    playback().seek(finished ? static_cast<double>(playback().lastStep()) : 0);
    for (FigureView* view : figures()) {
        view->fit();
    }
}

QString TracePage::narration(Moment moment) const {
    if (!lesson().isReadable(trace_->side())) {
        return inputBar_->hasOffers()
                   ? Tr::tr("Choose a button under the field, and the pictures will follow.")
                   : Tr::tr("Correct the marked field, and the pictures will follow.");
    }
    moment = moment.within(timelineOf(*trace_).lead, trace_->clockCount() + 1);
    if (!lesson().view().predict || moment.step > trace_->clockCount() || moment.phase >= beat::divisorIn) {
        return narrate(*trace_, moment.step, lesson().view(), lesson().order(), stepSize());
    }
    return moment.step > trace_->fillClocks() && moment.phase < beat::bitDown
               ? Tr::tr("What is the next quotient bit?")
               : Tr::tr("What will the register hold after this clock?");
}

}  // namespace crclab
