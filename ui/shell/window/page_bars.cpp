#include "ui/shell/window/page_bars.h"

#include <QFrame>

#include "ui/features/guided/page/guided_dialog.h"
#include "ui/features/guided/page/guided_page.h"
#include "ui/model/lesson/coding_edits.h"
#include "ui/model/lesson/lesson_file.h"
#include "ui/model/lesson/previews.h"
#include "ui/model/text/names.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/narrow.h"
#include "ui/widgets/controls/scaling.h"

namespace crclab {
namespace {

/// For controls that a presentation hides too, and would bring back.
void hideInNarrowBar(QWidget* bar, const QList<QWidget*>& controls) {
    whenScaled(bar, [bar, controls] {
        for (QWidget* control : controls) {
            control->setVisible(!isNarrow() && !isPresenting(bar));
        }
    });
}

}  // namespace

QWidget* makeOrderBar(Lesson& lesson) {
    auto* bar = named<QFrame>("order");
    QLabel* title = makeLabel("title");
    whenNarrowChanges(title, [title](bool narrow) { title->setWordWrap(narrow); });
    QLabel* text = makeParagraph();
    QToolButton* back = makeChip("highFirst", [] { return ShellTr::tr("Switch back"); });
    bar->setLayout(
        makeRow({title, {asControl(text), 1}, asControl(back)}, {.margins = {14, 2, 14, 2}, .spacing = 14}));
    hideInNarrowBar(bar, {text});

    whenTranslated(bar, [=] {
        title->setText(nameOf(BitOrder::LowFirst));
        text->setText(ShellTr::tr("Divisions run from right to left. Hex and programs keep their order."));
    });
    if (!isLowFirst(lesson.order())) {
        bar->hide();
    }
    QObject::connect(&lesson, &Lesson::edited, bar,
                     [bar, &lesson] { bar->setVisible(isLowFirst(lesson.order())); });
    QObject::connect(back, &QToolButton::clicked, bar,
                     [&lesson] { setBitOrder(lesson, BitOrder::HighFirst); });
    return bar;
}

QWidget* makePreviewBar(Lesson& lesson, SceneList& scenes, const Tour& tour) {
    auto* bar = named<QFrame>("previewBar");
    QLabel* text = makeParagraph();
    QToolButton* back = makeChip("goBack");
    QToolButton* add = makeChip("keepAsScene");
    QToolButton* keep = makeChip("keepHere");
    back->setProperty("main", true);
    bar->hide();
    bar->setLayout(makeRow(
        {{back, 0, Qt::AlignLeft}, spaceItem(6), {asControl(text), 1}, asControl(add), asControl(keep)},
        {.margins = {14, 3, 14, 3}}));
    hideInNarrowBar(bar, {text, add});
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
        if (isNarrow()) {
            //: Short button. "This" is the preview being shown, which then replaces the user's work
            keep->setText(ShellTr::tr("Keep this"));
        }
    };
    whenTranslated(bar, follow);
    whenNarrowChanges(bar, [follow](bool /*narrow*/) { follow(); });
    for (const auto signal : {&Lesson::documentChanged, &Lesson::pageChanged}) {
        QObject::connect(&lesson, signal, bar, [bar, follow, &lesson, &tour] {
            if (isPreviewing(lesson)) {
                follow();
            }
            bar->setVisible(isPreviewing(lesson) && !tour.step());
        });
    }
    QObject::connect(back, &QToolButton::clicked, bar, [&lesson] { closePreview(lesson); });
    QObject::connect(add, &QToolButton::clicked, &scenes, &SceneList::add);
    QObject::connect(keep, &QToolButton::clicked, bar, [&lesson] { keepPreview(lesson); });
    return bar;
}

QWidget* makeGuidedBar(Lesson& lesson) {
    auto* bar = named<QFrame>("guidedBar");
    QToolButton* back = makeChip("showGuidance", [] { return ShellTr::tr("← Back to the text and goal"); });
    //: Button. "Them" is the scene's text and goal
    QToolButton* remove = makeChip("removeGuidance", [] { return ShellTr::tr("Remove them"); });
    back->setProperty("offer", true);
    bar->setLayout(makeRow({back, stretchItem(1), remove}, {.margins = {14, 3, 14, 3}}));
    bar->hide();
    for (const auto signal : {&Lesson::documentChanged, &Lesson::pageChanged}) {
        QObject::connect(&lesson, signal, bar, [bar, &lesson] {
            bar->setVisible(lesson.page() != GuidedPage::id &&
                            lesson.scene().setup<GuidedSetup>() != GuidedSetup());
        });
    }
    QObject::connect(back, &QToolButton::clicked, bar, [&lesson] { lesson.setPage(GuidedPage::id); });
    QObject::connect(remove, &QToolButton::clicked, bar, [&lesson] { removeGuidance(lesson); });
    return bar;
}

}  // namespace crclab
