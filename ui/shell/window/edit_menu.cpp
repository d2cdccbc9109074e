
#include "ui/features/guided/page/guided_page.h"
#include "ui/features/practice/page/practice_page.h"
#include "ui/model/lesson/edits.h"
#include "ui/model/lesson/previews.h"
#include "ui/model/text/model_text.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/shell/window/menus.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/fields/generator_menu.h"

namespace crclab {

namespace {

void addHistoryCommands(QMenu* menu, MainWindow& window) {
    Lesson& lesson = window.lesson();
    History& history = lesson.history();
    const TextGetter undoText = [&history] {
        //: Menu item. %1 names an edit, such as "Choose an example"
        return history.canUndo() ? ShellTr::tr("Undo: %1").arg(history.undoName()) : ShellTr::tr("Undo");
    };
    const TextGetter redoText = [&history] {
        //: Menu item. %1 names an edit, such as "Choose an example"
        return history.canRedo() ? ShellTr::tr("Redo: %1").arg(history.redoName()) : ShellTr::tr("Redo");
    };
    QAction* undo = addCommand(
        menu, "undo", undoText,
        [&window, &history] {
            //: %1 names an edit, such as "Choose an example"
            window.notice().say(ShellTr::tr("Undone: %1").arg(history.undoName()));
            history.undo();
        },
        QKeySequence::keyBindings(QKeySequence::Undo));
    QAction* redo = addCommand(
        menu, "redo", redoText,
        [&window, &history] {
            //: %1 names an edit, such as "Choose an example"
            window.notice().say(ShellTr::tr("Redone: %1").arg(history.redoName()));
            history.redo();
        },
        keysFor(QKeySequence::Redo, Qt::CTRL | Qt::Key_Y));
    QAction* back = addCommand(
        menu, "goHome", [] { return ShellTr::tr("Back to my work"); },
        [&lesson] { closeAllPreviews(lesson); }, {QKeySequence(Qt::CTRL | Qt::Key_B)});
    listOnlyIf(menu, back, [&lesson] { return isPreviewing(lesson); });
    const auto follow = [=, &lesson] {
        undo->setEnabled(lesson.history().canUndo());
        undo->setText(undoText());
        redo->setEnabled(lesson.history().canRedo());
        redo->setText(redoText());
        back->setEnabled(isPreviewing(lesson));
    };
    follow();
    QObject::connect(&history, &QUndoStack::indexChanged, menu, follow);
    QObject::connect(&lesson, &Lesson::documentChanged, menu, follow);
}

void addModelCommands(QMenu* parent, MainWindow& window) {
    Lesson& lesson = window.lesson();
    QAction* choose = addCommand(
        parent, "chooseModel", [] { return ShellTr::tr("All standard CRCs, and custom…"); },
        [&window, &lesson] { openModelChooser(&window, lesson); }, {QKeySequence(Qt::CTRL | Qt::Key_K)});
    //: Submenu: a CRC model's reflections, initial value and final XOR
    QMenu* menu = addSubmenu(parent, [] { return ShellTr::tr("Stages"); }, "stagesMenu");
    listOnlyIf(parent, choose,
               [&lesson] { return lesson.page() != PracticePage::id && lesson.page() != GuidedPage::id; });
    listOnlyIf(parent, menu->menuAction(),
               [&lesson, &window] { return lesson.model() && window.currentPage()->hasStepSizes(); });
    for (const ModelStage stage :
         {ModelStage::ReflectIn, ModelStage::Init, ModelStage::ReflectOut, ModelStage::XorOut}) {
        QAction* action = addSwitch(
            menu, "stage", [stage] { return nameOf(stage); },
            [&lesson, stage] { return lesson.stagedMessage() && lesson.stagedMessage()->applies(stage); },
            [&lesson, stage] { toggleStage(lesson, stage); });
        QObject::connect(menu, &QMenu::aboutToShow, action, [&lesson, action, stage] {
            action->setEnabled(lesson.stagedMessage() && lesson.stagedMessage()->has(stage));
        });
    }
}

}  // namespace

void startEditMenu(QMenu* menu, MainWindow& window) {
    addHistoryCommands(menu, window);
    menu->addSeparator();

    addModelCommands(menu, window);
    menu->addSeparator();
    QAction* flip = addCommand(
        menu, "flipBits", [] { return ShellTr::tr("Flip bits with the keyboard"); },
        [&window] {
            if (!window.currentPage()->hasBits()) {
                window.lesson().setPage(receivePage);
            }
            window.currentPage()->focusBits();
        },
        {Qt::Key_F2});
    listOnlyIf(menu, flip, [&window] {
        return window.currentPage()->hasBits() && window.lesson().page() != PracticePage::id;
    });
}

}  // namespace crclab
