#include "ui/pages/receive/receive_page.h"

#include "ui/language/tr.h"
#include "ui/text/names.h"
#include "ui/text/verdict_text.h"

namespace crclab {

ReceivePage::ReceivePage(Lesson& lesson, ChannelCard* channel)
    : TracePage("receive", lesson, Side::Receiver, channel), channel_(channel) {
    for (FigureView* view : findChildren<FigureView*>()) {
        view->setNamer([&lesson](Target bit) {
            const std::shared_ptr<const Arrival> arrival = lesson.arrival();
            return nameOfBit(arrival->reception.received, arrival->reception.error, bit.index);
        });
    }
    connect(board()->divisionView(), &FigureView::bitClicked, &lesson, &Lesson::flip);
    connect(board()->divisionView(), &FigureView::dragged, &lesson, &Lesson::extendBurst);
    connect(channel, &ChannelCard::errorTyped, this, [this, &lesson](bool usable) {
        for (FigureView* view : figures()) {
            view->setDimmed(!usable || !lesson.isReadable(Side::Receiver));
        }
    });
}

QString ReceivePage::title() const {
    return Tr::tr("Receive");
}

void ReceivePage::rebuild(std::optional<Edit> edit) {
    const std::shared_ptr<const Arrival> arrival = lesson().arrival();
    channel_->refresh();
    showTrace(arrival->trace, arrival->reception.error);
    if (edit && !keepsClock(*edit) && lesson().isReadable(Side::Receiver)) {
        restart(true);
    }
}

QString ReceivePage::narration(Moment moment) const {
    const Arrival& arrival = *lesson().arrival();
    const bool untouched = arrival.verdict == Verdict::Intact && lesson().isReadable(Side::Receiver);
    return untouched && moment.step > arrival.trace->clockCount() ? narrateUntouched(*arrival.trace)
                                                                  : TracePage::narration(moment);
}

void ReceivePage::showMoment(Moment moment) {
    TracePage::showMoment(moment);
    channel_->setConcealed(hidesResult());
}

}  // namespace crclab
