#include "ui/features/receive/page/receive_page.h"

#include "ui/features/receive/model/receive_tr.h"
#include "ui/features/receive/page/noise_menu.h"
#include "ui/model/lesson/edits.h"
#include "ui/model/text/names.h"
#include "ui/model/text/verdict_text.h"
#include "ui/widgets/controls/menu_entries.h"

namespace crclab {

ReceivePage::ReceivePage(const PageContext& context, ChannelCard* channel)
    : TracePage(context, Side::Receiver, channel), channel_(channel) {
    for (FigureView* view : findChildren<FigureView*>()) {
        view->setNamer([this](Target bit) {
            const std::shared_ptr<const ReceiverState> receiverState = lesson().receiverState();
            return nameOfBit(receiverState->reception.received, receiverState->reception.error, bit.index,
                             lesson().order());
        });
    }
    channel->strip()->setExportedAs(wordViewId);
    for (const FigureView* view :
         std::initializer_list<FigureView*>{board()->divisionView(), channel->strip()}) {
        connect(view, &FigureView::bitClicked, this, [this](std::size_t index) { flipBit(lesson(), index); });
        connect(view, &FigureView::dragged, this,
                [this](std::size_t anchor, std::size_t index) { extendBurst(lesson(), anchor, index); });
    }
    connect(channel, &ChannelCard::errorTyped, this, [this](bool usable) {
        for (FigureView* view : figures()) {
            view->setDimmed(!usable || !lesson().isReadable(Side::Receiver));
        }
    });
}

Chapter ReceivePage::chapter(const SceneValues& values) {
    return values.model() ? Chapter::RealCrcs : Chapter::Detection;
}

QString ReceivePage::title() {
    //: Verb: the name of a page, on its tab
    return ReceiveTr::tr("Receive");
}

void ReceivePage::addCommands(const PageMenus& menus) {
    addNoiseForm(addSubmenu(menus.edit, [] { return ReceiveTr::tr("Noise"); }), lesson());
    addZerosChoices(addSubmenu(menus.edit, [] { return ReceiveTr::tr("Zeros"); }), lesson());
    addCommand(
        menus.edit, "fool", [] { return ReceiveTr::tr("Fool the CRC"); },
        [this] {
            lesson().setPage(id);
            channel_->fool();
        });
    addCommand(
        menus.edit, "findMissed", [] { return ReceiveTr::tr("Find an undetected error…"); },
        [this] {
            lesson().setPage(id);
            channel_->findMissedError();
        });
    addCommand(
        menus.edit, "clearFlips", [] { return ReceiveTr::tr("Clear the errors"); },
        [this] { clearErrors(lesson()); });
    addSwitch(
        menus.edit, "typeWord", [] { return ReceiveTr::tr("Type a received word"); },
        [this] { return lesson().scene().word.has_value(); },
        [this] {
            lesson().setPage(id);
            setWordTyped(lesson(), !lesson().scene().word);
        });
}

void ReceivePage::rebuild(std::optional<Effect> effect) {
    const std::shared_ptr<const ReceiverState> receiverState = lesson().receiverState();
    channel_->refresh();
    showTrace(receiverState->trace, receiverState->reception.error);
    if (effect && effect != Effect::Detail && lesson().isReadable(Side::Receiver)) {
        restart(true);
    }
}

QString ReceivePage::narration(Moment moment) const {
    const ReceiverState& receiverState = *lesson().receiverState();
    const bool untouched = receiverState.verdict == Verdict::Intact && lesson().isReadable(Side::Receiver);
    return untouched && moment.step > receiverState.trace->clockCount()
               ? narrateUntouched(*receiverState.trace)
               : TracePage::narration(moment);
}

void ReceivePage::showMoment(Moment moment) {
    TracePage::showMoment(moment);
    channel_->setConcealed(hidesResult());
}

}  // namespace crclab
