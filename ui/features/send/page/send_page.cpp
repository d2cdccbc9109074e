#include "ui/features/send/page/send_page.h"

#include <cmath>

#include "core/notation/write.h"
#include "ui/features/send/model/send_tr.h"
#include "ui/figures/word/stage_figure.h"
#include "ui/model/lesson/coding_edits.h"
#include "ui/model/lesson/edits.h"
#include "ui/model/text/model_text.h"
#include "ui/render/playback/beat.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/scaling.h"

namespace crclab {

SendPage::SendPage(const PageContext& context, QWidget* holder)
    : TracePage(context, Side::Sender, holder),
      holder_(holder),
      stages_(new FigureView("stages")),
      result_(new ResultCard) {
    QFrame* card = cardWith(makeColumn({stages_}, {.margins = {3, 4, 3, 2}}));
    holder->setLayout(makeColumn({card}, {.margins = {0, 0, 0, 6}}));
    stages_->setZoomable(false);
    stages_->setExportedAs(stagesViewId);
    whenScaled(this, [this] { arrangeStages(); });
    connect(stages_, &FigureView::wordClicked, this,
            [this](std::size_t stage) { toggleStage(lesson(), static_cast<ModelStage>(stage)); });
    board()->circuitView()->setActions([this](Target target) { return actionOn(target); });
    connect(board()->circuitView(), &FigureView::pressed, this, &SendPage::changeCircuit);

    board()->addCard(result_);
    connect(result_, &ResultCard::copyWanted, this, &SendPage::copyLine);
    connect(result_, &ResultCard::resultWanted, this, [this] { goTo(std::nullopt); });
    connect(result_, &ResultCard::stepsWanted, this, [this] {
        window()->setFocus();  // leave the field, so that Space and the arrows control playback
        playback().play();
    });
    linkPointing();
}

QString SendPage::actionOn(Target target) const {
    const Generator& generator = lesson().generator().value.generator;
    if (lesson().model() || target.index >= maxDegree) {
        return {};
    }
    if (target.index == generator.degree()) {
        return SendTr::tr("Add a flip-flop");
    }
    if (target.kind == Target::Kind::FlipFlop) {
        //: %1 is a flip-flop's name, such as r₂
        return SendTr::tr("Change the start value of %1").arg(u'r' + qString(writeSubscript(target.index)));
    }
    //: %1 is a term of the generator, such as x³
    return (generator.hasTerm(target.index)
                ? SendTr::tr("Remove the term %1 and its gate")
                : /*: %1 is a term of the generator, such as x³ */ SendTr::tr("Add a gate here: the term %1"))
        .arg(qString(writeTerm(target.index)));
}

void SendPage::changeCircuit(Target target) {
    if (target.kind == Target::Kind::Term) {
        const std::optional<std::size_t> before = step();
        if (target.index == lesson().generator().value.generator.degree()) {
            setDegree(lesson(), target.index + 1);
        } else {
            toggleTerm(lesson(), target.index);
        }
        goTo(before);
        return;
    }
    Bits preset = lesson().sending()->preset();
    preset.flipPower(target.index);
    setPreset(lesson(), preset);
    goTo(0);
}

Chapter SendPage::chapter(const SceneValues& values) {
    if (values.model()) {
        return Chapter::RealCrcs;
    }
    return values.scene().coding == Coding() ? Chapter::Sending : Chapter::CyclicCodes;
}

QString SendPage::title() {
    //: Verb: the name of a page, on its tab
    return SendTr::tr("Send");
}

QString SendPage::stepText(std::size_t step) const {
    return staged_ && staged_->stageAt(step) != ModelStage::Division ? nameOf(staged_->stageAt(step))
                                                                     : TracePage::stepText(step);
}

void SendPage::rebuild(std::optional<Effect> effect) {
    staged_ = lesson().stagedMessage();
    closeUp_.reset();
    result_->present(resultOf(lesson(), TextLength::Elided), lesson().isReadable(Side::Sender));
    stages_->setAccessibleName(SendTr::tr("Stages"));
    stages_->setDimmed(!lesson().isReadable(Side::Sender));
    const auto makeStages = lesson().view().presenting ? largeStageFigure : stageFigure;
    stages_->setMaker(staged_ ? makeStages(staged_) : FigureMaker());
    showTrace(lesson().sending(), {});
    // After typing, jump to the result; after opening another scene, go to the start.
    if (effect && effect != Effect::Detail && effect != Effect::ReceivedWord &&
        lesson().isReadable(Side::Sender)) {
        restart(effect != Effect::Everything);
    }
}

/// A presentation shows either the stages or the division, whichever its step is about.
void SendPage::arrangeStages() {
    const ViewOptions& view = lesson().view();
    const bool closeUp = closeUp_.value_or(false);
    const auto height = static_cast<int>(std::ceil(stageFigureHeight * windowScale(this)));
    stages_->setMinimumHeight(height);
    stages_->setMaximumHeight(closeUp ? QWIDGETSIZE_MAX : height);
    static_cast<QBoxLayout*>(layout())->setStretchFactor(holder_, closeUp ? 1 : 0);
    holder_->setVisible(staged_ && (view.presenting ? closeUp : !board()->hasMaximizedPanel()));
    board()->setHidden(closeUp);
}

void SendPage::showMoment(Moment moment) {
    TracePage::showMoment(moment);
    stages_->setMoment(moment);
    const bool closeUp =
        staged_ && lesson().view().presenting && staged_->stageAt(moment.step) != ModelStage::Division;
    if (std::exchange(closeUp_, closeUp) != closeUp) {
        arrangeStages();
    }
    result_->setFinished(moment.step == playback().lastStep() && moment.phase >= beat::resultsDone);
}

QString SendPage::narration(Moment moment) const {
    const bool ownStep =
        staged_ && staged_->stageAt(moment.step) != ModelStage::Division && lesson().isReadable(Side::Sender);
    return ownStep ? narrateStage(*staged_, staged_->stageAt(moment.step), lesson().order())
                   : TracePage::narration(moment);
}

}  // namespace crclab
