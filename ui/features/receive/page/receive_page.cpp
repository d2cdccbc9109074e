#include "ui/features/receive/page/receive_page.h"

#include "ui/features/receive/figures/byte_figure.h"
#include "ui/features/receive/model/receive_tr.h"
#include "ui/features/receive/page/noise_menu.h"
#include "ui/model/lesson/edits.h"
#include "ui/model/text/names.h"
#include "ui/model/text/verdict_text.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/menu_entries.h"

namespace crclab {

ReceivePage::ReceivePage(const PageContext& context, ChannelCard* channel)
    : TracePage(context, Side::Receiver, channel),
      channel_(channel),
      frame_(new FrameBoard(lesson())),
      showBytes_(makeChip("showBytes", [] { return ReceiveTr::tr("The frame in bytes"); })) {
    addContent(frame_, 1);
    frame_->hide();
    showBytes_->hide();
    showBytes_->setProperty("offer", true);
    board()->addDivisionControl(showBytes_);
    connect(showBytes_, &QToolButton::clicked, this, [this] {
        ViewOptions view = lesson().view();
        view.frameInBytes = true;
        view.maximized.reset();
        lesson().setView(view);
    });
    connect(frame_->bytesView(), &FigureView::bitClicked, this, &ReceivePage::flip);
    connect(frame_->bytesView(), &FigureView::pointed, frame_->bytesView(), &FigureView::setPointed);
    connect(frame_->bytesView(), &FigureView::pointed, channel->strip(), &FigureView::setPointed);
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
        connect(view, &FigureView::bitClicked, this, &ReceivePage::flip);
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
    const qsizetype first = menus.edit->actions().size();
    addNoiseForm(addSubmenu(menus.edit, [] { return ReceiveTr::tr("Noise"); }), lesson());
    addZerosChoices(addSubmenu(menus.edit, [] { return ReceiveTr::tr("Extra zeros before the word"); }),
                    lesson());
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
    for (QAction* action : menus.edit->actions().mid(first)) {
        listOnlyHere(menus.edit, action);
    }
    QAction* bytes = addSwitch(
        menus.view, "frameInBytes", [] { return ReceiveTr::tr("The frame in bytes"); },
        [this] { return lesson().view().frameInBytes; },
        [this] { lesson().setView(&ViewOptions::frameInBytes, !lesson().view().frameInBytes); });
    listOnlyIf(menus.view, bytes, [this] { return lesson().page() == id && ByteFrame::of(lesson()); });
}

void ReceivePage::flip(std::size_t index) {
    chosenByte_ = index / 8;
    flipBit(lesson(), index);
}

/// A presentation and an enlarged panel keep the division, as the scene's slide does.
void ReceivePage::arrangeBoards() {
    const ViewOptions& view = lesson().view();
    std::optional<ByteFrame> frame = ByteFrame::of(lesson());
    showBytes_->setVisible(frame.has_value());
    if (!view.frameInBytes || view.presenting || board()->hasMaximizedPanel()) {
        frame.reset();
    }
    if (frame) {
        const Bits& error = frame->receiver->reception.error;
        chosenByte_ = std::min(chosenByte_, frame->size() - 1);
        if (!error.isZero() && !frame->isDamaged(chosenByte_)) {
            chosenByte_ = error.nextOne(0) / 8;
        }
        frame_->present(*frame, chosenByte_, !lesson().isReadable(Side::Receiver));
    }
    if (frame.has_value() == frame_->isHidden()) {
        board()->setHidden(frame.has_value());
        frame_->setVisible(frame.has_value());
    }
    channel_->refresh(frame ? byteFigure(*frame, chosenByte_) : FigureMaker());
}

void ReceivePage::rebuild(std::optional<Effect> effect) {
    const std::shared_ptr<const ReceiverState> receiverState = lesson().receiverState();
    arrangeBoards();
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
    frame_->setMoment(moment);
    channel_->setConcealed(hidesResult());
}

}  // namespace crclab
