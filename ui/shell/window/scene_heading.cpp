#include "ui/shell/window/scene_heading.h"

#include "ui/model/lesson/previews.h"
#include "ui/model/text/model_text.h"
#include "ui/model/text/names.h"
#include "ui/render/theme/fonts.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/scaling.h"

namespace crclab {

SceneHeading::SceneHeading(Lesson& lesson, const SceneList& scenes)
    : lesson_(lesson),
      scenes_(scenes),
      titleRow_(named<QFrame>("titleRow")),
      place_(makeLabel(nullptr, "scenePlace")),
      title_(named<ElidedLabel>("sceneTitle", Qt::ElideRight)),
      model_(makeLabel(nullptr, "sceneModel")),
      caption_(new SentenceLabel("caption", Qt::AlignLeft | Qt::AlignVCenter)) {
    titleRow_->setLayout(makeRow({place_, {title_, 1}, model_}, {.margins = {14, 3, 14, 3}, .spacing = 18}));
    caption_->enableHeightHint();
    setLayout(makeColumn({titleRow_, makeRow({caption_}, {.margins = {14, 0, 14, 0}})}, {.spacing = 3}));
    hide();
    connect(&scenes, &SceneList::changed, this, &SceneHeading::refresh);
    connect(&lesson, &Lesson::viewChanged, this, &SceneHeading::refresh);
    whenTranslated(this, [this] { refresh(); });
    whenScaled(this, [this] { refresh(); });
}

void SceneHeading::attach(Page* page) {
    disconnect(following_);
    page_ = page;
    following_ = connect(&page->playback(), &Playback::changed, this, &SceneHeading::followPlayback);
    refresh();
}

void SceneHeading::refresh() {
    if (page_ == nullptr) {
        return;
    }
    constexpr std::size_t maxTerms = 5;
    const bool presenting = lesson_.view().presenting;
    const QString& caption = lesson_.scene().slide.caption;
    const bool previewing = isPreviewing(lesson_);
    const bool several = scenes_.size() > 1 && !previewing;
    place_->setText(scenePlace(scenes_.current(), scenes_.size()));
    place_->setVisible(several);
    const QString name = previewing ? lesson_.document().previews.back().name : scenes_.currentName();
    title_->setFullText(name.isEmpty() && !several ? page_->type().title()
                                                   : sceneTitle(name, scenes_.current()));
    // Name no generator on a page without a timeline: exercises and charts have their own.
    const bool named = page_->hasTimeline() && !lesson_.generator().failure;
    const QString generator = lesson_.model() ? titleOf(*lesson_.model())
                                              : polynomialText(lesson_.generator().value.generator.bits(),
                                                               lesson_.order(), maxTerms);
    model_->setText(named ? generator : QString());
    caption_->setText(caption);
    caption_->setVisible(!caption.isEmpty());
    titleRow_->setVisible(presenting);
    layout()->setContentsMargins(0, presenting ? 0 : 6, 0, 0);
    setVisible(presenting || !caption.isEmpty());

    if (std::exchange(sceneId_, presenting ? lesson_.document().currentId() : -1) != sceneId_) {
        entered_.reset();
    }
    followPlayback();
    const double scale = sentenceScale(this);
    title_->setFont(makeFont(Face::Sans, qRound(25 * scale), true));
    for (QLabel* label : {place_, model_}) {
        label->setFont(makeFont(Face::Sans, qRound(19 * scale)));
    }
    title_->setFullText(title_->fullText());
    caption_->setMaxFontSize(qRound((presenting ? 18 : 16) * scale));
    caption_->setMaximumHeight(qRound(48 * scale));
}

void SceneHeading::followPlayback() {
    if (titleRow_->isHidden()) {
        return;
    }
    const Playback& playback = page_->playback();
    // A scene counts as just entered from the jump to its start until the first step.
    if (!entered_ || (playback.isIdle() && playback.isAtStart())) {
        entered_ = playback.moment();
    }
    const bool fresh = playback.moment() == entered_;
    for (QWidget* widget : std::initializer_list<QWidget*>{titleRow_, place_, title_, model_}) {
        const QFont font = widget->font();  // restyling resets the font
        setStyleProperty(widget, "fresh", fresh);
        widget->setFont(font);
    }
}

}  // namespace crclab
