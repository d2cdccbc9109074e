#include "ui/features/practice/page/progress_dialog.h"

#include <QGridLayout>
#include <QPushButton>
#include <QScrollArea>

#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/features/practice/model/progress_text.h"
#include "ui/model/text/names.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/prompts.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

/// A sign for each recent attempt, the latest last.
QLayout* makeSigns(const std::vector<AttemptRecord>& records) {
    QBoxLayout* row = makeRow({}, {.spacing = 6});
    for (const AttemptRecord& record : records) {
        const bool unaided = record.result == AttemptResult::Unaided;
        QLabel* sign = makeLabel(unaided ? "holds" : "fails", "attemptSign");
        sign->setText(unaided ? QStringLiteral("✓") : QStringLiteral("✗"));
        row->addWidget(sign);
    }
    if (records.empty()) {
        QLabel* none = makeLabel("muted");
        none->setText(QStringLiteral("–"));
        row->addWidget(none);
    }
    row->addStretch(1);
    return row;
}

QWidget* makeTopicCard(const PracticeProgress& progress, Topic topic) {
    const auto label = [](const char* role, const char* name, const QString& text) {
        QLabel* made = makeParagraph(role, name);
        made->setText(text);
        return made;
    };
    const AttemptTally tally = progress.tallyOf(kindsOf(topic));
    auto* kinds = new QGridLayout;
    kinds->setVerticalSpacing(2);
    kinds->setColumnStretch(0, 4);
    kinds->setColumnStretch(1, 2);
    kinds->setColumnStretch(2, isNarrow() ? 0 : 5);
    for (const ExerciseKind kind : kindsOf(topic)) {
        const int line = kinds->rowCount();
        kinds->addWidget(label(nullptr, nullptr, nameOf(kind)), line, 0);
        kinds->addLayout(makeSigns(progress.recordsOf(kind)), line, 1);
        if (const Score& score = progress[kind]; score.solved > 0) {
            //: %1 and %2 are numbers of exercises
            kinds->addWidget(label("muted", "allSolved",
                                   PracticeTr::tr("Ever solved: %1. Without help: %2.")
                                       .arg(score.solved)
                                       .arg(score.unaided)),
                             isNarrow() ? line + 1 : line, isNarrow() ? 0 : 2, 1, isNarrow() ? 2 : 1);
        }
    }
    const std::optional<ExerciseKind> weakest = progress.weakest();
    //: %1 is the name of a topic
    const QString title = weakest && topicOf(*weakest) == topic
                              ? PracticeTr::tr("%1: your weakest topic").arg(nameOf(topic))
                              : nameOf(topic);
    return cardWith(makeColumn(
        {label("title", "topicTitle", title),
         label(nullptr, "topicSummary", paragraphOf({describe(tally), describeMistakes(tally)}).trimmed()),
         kinds},
        {.margins = {12, 8, 12, 8}, .spacing = 4}));
}

}  // namespace

ProgressDialog::ProgressDialog(const PracticeProgress& progress, QWidget* parent) : QDialog(parent) {
    setWindowTitle(PracticeTr::tr("My progress"));
    resizeWithinScreen(this, {std::min(720, parent->width()), 660});
    QLabel* readiness = makeParagraph("title", "readiness");
    readiness->setText(describeReadiness(progress));
    QLabel* legend = makeParagraph("muted");
    legend->setText(paragraphOf(
        {masteringRule(),
         PracticeTr::tr(
             "✓ is an exercise solved without help. ✗ is one with a mistake, a hint or a step shown.")}));
    QBoxLayout* cards = makeColumn({readiness, legend});
    for (const Topic topic : topics) {
        cards->addWidget(makeTopicCard(progress, topic));
    }
    cards->addStretch(1);
    auto* area = new QScrollArea;
    area->setAccessibleName(windowTitle());
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setWidget(widgetWith(cards));
    auto* reset = named<QPushButton>("resetProgress", PracticeTr::tr("Reset the progress…"));
    auto* close = named<QPushButton>("closeProgress", PracticeTr::tr("Close"));
    reset->setEnabled(progress != PracticeProgress());
    close->setDefault(true);
    setLayout(makeColumn({{area, 1}, makeRow({reset, stretchItem(1), close})}, styleGaps));
    connect(close, &QPushButton::clicked, this, &QDialog::accept);
    connect(reset, &QPushButton::clicked, this, [this] {
        accept();
        emit resetWanted();
    });
}

}  // namespace crclab
