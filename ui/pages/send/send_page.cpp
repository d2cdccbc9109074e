#include "ui/pages/send/send_page.h"

#include <cmath>

#include "ui/figures/stage_figure.h"
#include "ui/language/tr.h"
#include "ui/lesson/edits.h"
#include "ui/text/model_text.h"
#include "ui/widgets/scaling.h"

namespace crclab {

SendPage::SendPage(const PageContext& context, QWidget* holder)
    : TracePage(context, Side::Sender, holder), holder_(holder), stages_(new FigureView("stages")) {
    auto* card = new QFrame;
    card->setProperty("role", "card");
    auto* inside = new QVBoxLayout(card);
    inside->setContentsMargins(3, 4, 3, 2);
    inside->addWidget(stages_);
    auto* outside = new QVBoxLayout(holder);
    outside->setContentsMargins(0, 0, 0, 6);
    outside->addWidget(card);
    stages_->setZoomable(false);
    stages_->setExportedAs(stagesViewId);
    whenScaled(this, [this] {
        stages_->setFixedHeight(static_cast<int>(std::ceil(stageFigureHeight * windowScale(this))));
    });
    connect(stages_, &FigureView::wordClicked, this,
            [this](std::size_t stage) { toggleStage(lesson(), static_cast<ModelStage>(stage)); });
    linkPointing();
}

Chapter SendPage::chapter(const SceneValues& values) {
    return values.model() ? Chapter::RealCrcs : Chapter::Sending;
}

QString SendPage::title() {
    return Tr::tr("Send");
}

QString SendPage::stepText(std::size_t step) const {
    return staged_ && staged_->stageAt(step) != ModelStage::Division ? nameOf(staged_->stageAt(step))
                                                                     : TracePage::stepText(step);
}

void SendPage::rebuild(std::optional<Effect> effect) {
    staged_ = lesson().stagedMessage();
    holder_->setVisible(staged_ != nullptr);
    stages_->setAccessibleName(Tr::tr("Stages"));
    stages_->setDimmed(!lesson().isReadable(Side::Sender));
    stages_->setMaker(staged_ ? stageFigure(staged_, lesson().view().presenting) : FigureMaker());
    showTrace(lesson().sending(), {});
    // Someone who types wants the answer; someone who opens an example wants to watch it.
    if (effect && effect != Effect::Detail && effect != Effect::ReceivedWord &&
        lesson().isReadable(Side::Sender)) {
        restart(effect != Effect::Everything);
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
