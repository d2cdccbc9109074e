#include "ui/pages/send/send_page.h"

#include <cmath>

#include "ui/figures/stage_figure.h"
#include "ui/language/tr.h"
#include "ui/text/model_text.h"
#include "ui/widgets/scaling.h"

namespace crclab {

SendPage::SendPage(Lesson& lesson, QWidget* holder)
    : TracePage("send", lesson, Side::Sender, holder), holder_(holder), stages_(new FigureView("stages")) {
    auto* card = new QFrame;
    card->setProperty("role", "card");
    auto* inside = new QVBoxLayout(card);
    inside->setContentsMargins(3, 4, 3, 2);
    inside->addWidget(stages_);
    auto* outside = new QVBoxLayout(holder);
    outside->setContentsMargins(0, 0, 0, 6);
    outside->addWidget(card);
    stages_->setZoomable(false);
    whenScaled(this, [this] {
        stages_->setFixedHeight(static_cast<int>(std::ceil(stageFigureHeight * windowScale(this))));
    });
    connect(stages_, &FigureView::wordClicked, this,
            [&lesson](std::size_t stage) { lesson.toggleStage(static_cast<ModelStage>(stage)); });
    linkPointing();
}

QString SendPage::title() const {
    return Tr::tr("Send");
}

QString SendPage::stepText(std::size_t step) const {
    return staged_ && staged_->stageAt(step) != ModelStage::Division ? nameOf(staged_->stageAt(step))
                                                                     : TracePage::stepText(step);
}

void SendPage::rebuild(std::optional<Edit> edit) {
    staged_ = lesson().stagedMessage();
    holder_->setVisible(staged_ != nullptr);
    stages_->setAccessibleName(Tr::tr("Stages"));
    stages_->setDimmed(!lesson().isReadable(Side::Sender));
    stages_->setMaker(staged_ ? stageFigure(staged_, lesson().view().presenting) : FigureMaker());
    showTrace(lesson().sending(), {});
    // Someone who types wants the answer; someone who opens an example wants to watch it.
    if (edit && !keepsClock(*edit) && edit != Edit::Word && lesson().isReadable(Side::Sender)) {
        restart(edit != Edit::Everything);
    }
}

void SendPage::showMoment(Moment moment) {
    TracePage::showMoment(moment);
    stages_->setMoment(moment);
}

QString SendPage::narration(Moment moment) const {
    const bool ownStep =
        staged_ && staged_->stageAt(moment.step) != ModelStage::Division && lesson().isReadable(Side::Sender);
    return ownStep ? narrateStage(*staged_, staged_->stageAt(moment.step)) : TracePage::narration(moment);
}

}  // namespace crclab
