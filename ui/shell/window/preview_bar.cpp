#include "ui/shell/window/preview_bar.h"

#include <QFrame>
#include <QHBoxLayout>

#include "ui/model/lesson/lesson_file.h"
#include "ui/model/lesson/previews.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/scaling.h"

namespace crclab {

QWidget* makePreviewBar(Lesson& lesson, SceneList& scenes) {
    auto* bar = named<QFrame>("excursion");
    QLabel* text = makeLabel();
    QToolButton* back = makeChip("goBack");
    QToolButton* add = makeChip("keepAsScene");
    QToolButton* keep = makeChip("keepHere");
    text->setWordWrap(true);
    back->setProperty("main", true);
    bar->hide();
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(14, 3, 14, 3);
    row->addWidget(back, 0, Qt::AlignLeft);
    row->addSpacing(6);
    row->addWidget(asControl(text), 1);
    row->addWidget(asControl(add));
    row->addWidget(asControl(keep));
    const auto follow = [=, &lesson, &scenes] {
        back->setText(lesson.document().previews.size() > 1 ? ShellTr::tr("← Back")
                                                            : ShellTr::tr("← Back to my work"));
        text->setText(ShellTr::tr("This is a preview. Your own work is unchanged."));
        add->setText(ShellTr::tr("Keep as a new scene"));
        add->setEnabled(scenes.size() < maxScenes);
        //: Button. "It" is the preview being shown
        keep->setText(scenes.size() > 1 ? ShellTr::tr("Replace this scene with it")
                                        : /*: Button. "It" is the preview being shown */ ShellTr::tr(
                                              "Replace my work with it"));
    };
    whenTranslated(bar, follow);
    QObject::connect(&lesson, &Lesson::documentChanged, bar, [bar, follow, &lesson] {
        if (isPreviewing(lesson)) {
            follow();
        }
        bar->setVisible(isPreviewing(lesson));
    });
    QObject::connect(back, &QToolButton::clicked, bar, [&lesson] { closePreview(lesson); });
    QObject::connect(add, &QToolButton::clicked, &scenes, &SceneList::add);
    QObject::connect(keep, &QToolButton::clicked, bar, [&lesson] { keepPreview(lesson); });
    return bar;
}

}  // namespace crclab
