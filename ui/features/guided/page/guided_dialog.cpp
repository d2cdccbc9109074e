#include "ui/features/guided/page/guided_dialog.h"

#include <QDialogButtonBox>
#include <QFormLayout>

#include "ui/features/guided/model/guided_tr.h"
#include "ui/features/guided/page/guided_page.h"
#include "ui/model/language/language.h"
#include "ui/model/text/names.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/prompts.h"

namespace crclab {
namespace {

constexpr Edit changingGuidance{QT_TRANSLATE_NOOP("Undo", "Change the text and goal"), Effect::Everything};

}  // namespace

GuidedDialog::GuidedDialog(Lesson& lesson, QWidget* parent)
    : QDialog(parent),
      lesson_(lesson),
      title_(named<QLineEdit>("sceneTitleField")),
      text_(named<QPlainTextEdit>("sceneTextField")),
      goal_(named<QComboBox>("sceneGoal")),
      success_(named<QPlainTextEdit>("sceneSuccessField")),
      status_(makeParagraph("muted", "goalStatus")) {
    setWindowTitle(GuidedTr::tr("Text and goal"));
    resizeWithinScreen(this, {680, 480});
    const Document& document = lesson.document();
    const auto& start = lesson.scene().setup<GuidedSetup>();
    title_->setText(document.previews.empty() ? document.entries[document.current].name
                                              : document.previews.back().name);
    text_->setPlainText(start.text);
    success_->setPlainText(start.success);
    for (const auto& [key, goal] : goalWords.entries) {
        goal_->addItem(nameOf(goal));
    }
    goal_->setCurrentIndex(static_cast<int>(start.goal));
    goal_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);

    auto* form = new QFormLayout;
    form->setRowWrapPolicy(QFormLayout::WrapAllRows);
    form->addRow(GuidedTr::tr("Title"), title_);
    form->addRow(GuidedTr::tr("A sentence or two above the figure"), text_);
    form->addRow(GuidedTr::tr("What the learner does"), goal_);
    form->addRow(GuidedTr::tr("What to say when that is done"), success_);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    apply_ = buttons->button(QDialogButtonBox::Ok);
    setLayout(makeColumn({{form, 1}, status_, buttons}, styleGaps));
    status_->setMinimumHeight(2 * status_->fontMetrics().lineSpacing());
    for (QPlainTextEdit* edit : {text_, success_}) {
        edit->setTabChangesFocus(true);
        connect(edit, &QPlainTextEdit::textChanged, this, &GuidedDialog::check);
    }
    connect(goal_, &QComboBox::currentIndexChanged, this, &GuidedDialog::check);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    check();
}

GuidedSetup GuidedDialog::setup() const {
    return {text_->toPlainText().trimmed(), static_cast<Goal>(goal_->currentIndex()),
            success_->toPlainText().trimmed()};
}

/// An obstacle is only reported: the words are kept, and the numbers can be changed afterwards.
void GuidedDialog::check() {
    constexpr qsizetype maxShownLength = 24;
    const GuidedSetup typed = setup();
    const bool tooLong = std::max(typed.text.size(), typed.success.size()) > GuidedSetup::maxTextLength;
    const std::optional<QString> problem =
        tooLong ? GuidedTr::tr("The text is longer than the limit of %n character(s).", nullptr,
                               GuidedSetup::maxTextLength)
                : obstacleTo(typed.goal, lesson_);
    status_->setText(problem.value_or(
        GuidedTr::tr(
            "The goal uses the scene’s message, %1, and its generator, %2. Change them on the Send page.")
            .arg(lesson_.scene().message.text.left(maxShownLength),
                 lesson_.scene().generator.left(maxShownLength))));
    setStyleProperty(status_, "role", problem ? "fails" : "muted");
    success_->setPlaceholderText(typed.goal == Goal::Read
                                     ? GuidedTr::tr("This is shown only if the learner has something to do.")
                                     : QString());
    apply_->setEnabled(!tooLong);
}

void GuidedDialog::accept() {
    Document document = lesson_.document();
    Scene scene = lesson_.scene();
    scene.setups.set(setup());
    document.setShown(std::move(scene));
    (document.previews.empty() ? document.entries[document.current].name : document.previews.back().name) =
        title_->text();
    lesson_.change(std::move(document), changingGuidance, lesson_.viewStateAt(GuidedPage::id));
    QDialog::accept();
}

void removeGuidance(Lesson& lesson) {
    lesson.editSetup(GuidedSetup(), changingGuidance);
}

}  // namespace crclab
