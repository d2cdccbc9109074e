#include "ui/features/practice/page/topic_list.h"

#include <QGridLayout>
#include <QPushButton>
#include <QScrollBar>

#include "core/practice/exercise_rules.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/features/practice/model/progress_text.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"

namespace crclab {

TopicList::TopicList() : kinds_(new ChipGroup(this)), further_(makeChip("furtherTopics")) {
    auto* grid = new QGridLayout;
    grid->setSpacing(0);
    grid->setColumnStretch(0, 1);
    QLabel* legend = makeLabel("muted", "briefLegend");
    grid->addWidget(legend, 0, 0, 1, 2, Qt::AlignRight);
    further_->setProperty("role", "link");
    further_->setCheckable(true);
    for (const Topic topic : topics) {
        const int line = grid->rowCount();
        if (topic == Topic::Further) {
            grid->addWidget(further_, line, 0, Qt::AlignLeft);
        } else {
            QLabel* heading = makeLabel("topic");
            whenTranslated(heading, [heading, topic] { heading->setText(nameOf(topic)); });
            grid->addWidget(heading, line, 0, 1, 2);
        }
        for (const ExerciseKind kind : kindsOf(topic)) {
            auto* button = named<QPushButton>(traitsOf(kind).key);
            button->setProperty("role", "row");
            button->setFocusPolicy(Qt::TabFocus);
            button->setCursor(Qt::PointingHandCursor);
            whenTranslated(button, [button, kind] { button->setText(nameOf(kind)); });
            kinds_->addButton(button, static_cast<int>(kind));
            briefs_[kind] = makeLabel("muted", qPrintable(button->objectName() + "Score"));
            briefs_[kind]->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
            grid->addWidget(button, grid->rowCount(), 0);
            grid->addWidget(briefs_[kind], grid->rowCount() - 1, 1);
        }
    }
    setWidget(widgetWith(makeColumn({grid, stretchItem(1)})));
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    widget()->setAutoFillBackground(false);
    viewport()->setAutoFillBackground(false);
    whenTranslated(this, [this, legend] {
        //: Heading of a column of counts such as "2 of 3": the recent exercises that were solved without help
        legend->setText(PracticeTr::tr("Right first time, lately"));
        arrange();
    });
    // Unfolding, or a lower window, must not hide the chosen kind.
    connect(
        verticalScrollBar(), &QScrollBar::rangeChanged, this,
        [this] {
            for (QAbstractButton* button : kinds_->buttons()) {
                if (button->isChecked()) {
                    ensureWidgetVisible(button, 0, 0);
                }
            }
        },
        Qt::QueuedConnection);
    whenEvent(this, {QEvent::Show, QEvent::FontChange}, [this] { arrange(); });
    connect(further_, &QToolButton::toggled, this, &TopicList::arrange);
    connect(kinds_, &ChipGroup::idClicked, this,
            [this](int id) { emit chosen(static_cast<ExerciseKind>(id)); });
}

/// The width has room for every name and count, so that the exercise beside the list never moves.
void TopicList::arrange() {
    further_->setText(nameOf(Topic::Further) + (further_->isChecked() ? " ▾" : " ▸"));
    PracticeProgress many;
    many[ExerciseKind::Division].solved = 99;
    const int briefWidth =
        std::max(fontMetrics().horizontalAdvance(briefOn(many, ExerciseKind::Division)),
                 fontMetrics().horizontalAdvance("✓ " + PracticeTr::tr("%1 of %2").arg(5).arg(5))) +
        4;
    int nameWidth = 0;
    for (const auto& [kind, brief] : briefs_) {
        QAbstractButton* button = kinds_->button(static_cast<int>(kind));
        const bool shown = topicOf(kind) != Topic::Further || further_->isChecked();
        button->setVisible(shown);
        brief->setVisible(shown);
        brief->setMinimumWidth(briefWidth);
        nameWidth = std::max(nameWidth, button->sizeHint().width());
    }
    setMinimumWidth(std::max(nameWidth + briefWidth, widget()->minimumSizeHint().width()) +
                    verticalScrollBar()->sizeHint().width());
}

void TopicList::refresh(ExerciseKind current, const PracticeProgress& progress) {
    kinds_->check(static_cast<int>(current));
    further_->setChecked(further_->isChecked() || topicOf(current) == Topic::Further);
    for (const auto& [kind, brief] : briefs_) {
        const QString words = describe(progress.tallyOf({kind}));
        brief->setText(briefOn(progress, kind));
        brief->setToolTip(words);
        setStyleProperty(brief, "role", progress.hasMastered(kind) ? "holds" : "muted");
        kinds_->button(static_cast<int>(kind))->setAccessibleDescription(words);
    }
}

}  // namespace crclab
