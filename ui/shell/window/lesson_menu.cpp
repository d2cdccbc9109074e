#include <QInputDialog>
#include <QLineEdit>

#include "ui/features/guided/page/guided_dialog.h"
#include "ui/model/lesson/edits.h"
#include "ui/model/lesson/lesson_file.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/shell/pages/slides.h"
#include "ui/shell/scenes/scene_strip.h"
#include "ui/shell/window/menus.h"
#include "ui/shell/window/presenter.h"
#include "ui/shell/window/step_menu.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/menu_button.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/narrow.h"
#include "ui/widgets/controls/prompts.h"

namespace crclab {
namespace {

QList<QKeySequence> keysForAddingAScene() {
    const QKeySequence everywhere(Qt::CTRL | Qt::SHIFT | Qt::Key_N);
#ifdef Q_OS_MACOS
    return {everywhere};  // Cmd+M minimises a window
#else
    return {QKeySequence(Qt::CTRL | Qt::Key_M), everywhere};
#endif
}

constexpr qsizetype maxSceneTitleLength = 80;

/// Renames the current scene: in the scene strip if that is visible, otherwise in a dialog.
void askForName(MainWindow& window) {
    SceneList& scenes = window.scenes();
    if (auto* strip = window.findChild<SceneStrip*>("sceneStrip"); strip->isVisible()) {
        strip->renameCurrent();
        return;
    }
    askForText(&window, ShellTr::tr("The scene’s name:"), scenes.currentName(),
               [&scenes](const QString& name) {
                   scenes.rename(name);
                   return std::nullopt;
               });
}

void addSceneChoices(QMenu* menu, SceneList& scenes) {
    for (std::size_t index = 0; index < scenes.size(); ++index) {
        addCheckable(menu, menuText(scenes.titleOf(index).left(maxSceneTitleLength)),
                     index == scenes.current(), [&scenes, index] { scenes.goTo(index); });
    }
}

void reportIfFull(MainWindow& window, bool added) {
    if (!added) {
        showError(&window,
                  ShellTr::tr("A lesson holds a list of 1 to %n scene(s).", nullptr, pluralCount(maxScenes)));
    }
}

void askForCaption(MainWindow& window) {
    Lesson& lesson = window.lesson();
    auto* dialog = new QInputDialog(&window);
    dialog->setWindowTitle(QStringLiteral("CRC Lab"));
    dialog->setLabelText(ShellTr::tr("A sentence of your own, shown above the scene:"));
    dialog->setTextValue(lesson.scene().slide.caption);
    dialog->findChild<QLineEdit*>()->setMaxLength(SlideOptions::maxCaptionLength);
    resizeWithinScreen(dialog, {720, dialog->sizeHint().height()});
    QObject::connect(dialog, &QInputDialog::textValueSelected, &window,
                     [&lesson](const QString& text) { setCaption(lesson, text); });
    openAndDelete(dialog);
}

}  // namespace

void fillLessonMenu(QMenu* menu, MainWindow& window) {
    SceneList& scenes = window.scenes();
    addCommand(
        menu, "tour", [] { return ShellTr::tr("Learn CRC in ten minutes"); },
        [&window] { window.tour().start(); });
    menu->addSeparator();
    new Presenter(window, menu);
    addCommand(
        menu, "handOut", [] { return ShellTr::tr("Hand out as slides or a web page…"); },
        [&window] { openExportDialog(window, lessonKey); });
    menu->addSeparator();
    addCommand(
        menu, "addScene", [] { return ShellTr::tr("Add a scene with these inputs"); },
        [&window, &scenes] { reportIfFull(window, scenes.add()); }, keysForAddingAScene());
    addCommand(
        menu, "duplicateScene", [] { return ShellTr::tr("Duplicate the scene"); },
        [&window, &scenes] { reportIfFull(window, scenes.duplicate()); });
    addCommand(
        menu, "renameScene", [] { return ShellTr::tr("Rename the scene…"); },
        [&window] { askForName(window); }, {QKeySequence(Qt::CTRL | Qt::Key_R)});
    addCommand(
        menu, "captionScene", [] { return ShellTr::tr("The scene’s caption…"); },
        [&window] { askForCaption(window); });
    addCommand(
        menu, "guideScene", [] { return ShellTr::tr("The scene’s text and goal…"); },
        [&window] { openAndDelete(new GuidedDialog(window.lesson(), &window)); });
    addStepOptions(addSubmenu(menu, [] { return ShellTr::tr("The scene’s steps"); }), window.lesson(),
                   [] { return true; });
    QAction* remove = addCommand(
        menu, "removeScene", [] { return ShellTr::tr("Remove the scene"); },
        [&window, &scenes] {
            //: %1 is a scene's title
            window.notice().say(ShellTr::tr("“%1” is removed. Undo brings it back.")
                                    .arg(scenes.titleOf(scenes.current()).left(maxSceneTitleLength)));
            scenes.remove();
        });
    menu->addSeparator();
    QAction* previous = addCommand(
        menu, "previousScene", [] { return ShellTr::tr("Previous scene"); },
        [&scenes] { scenes.goTo(scenes.current() - 1); }, {QKeySequence(Qt::CTRL | Qt::Key_PageUp)});
    QAction* next = addCommand(
        menu, "nextScene", [] { return ShellTr::tr("Next scene"); },
        [&scenes] { scenes.goTo(scenes.current() + 1); }, {QKeySequence(Qt::CTRL | Qt::Key_PageDown)});
    QAction* earlier = addCommand(
        //: Menu item: moves the scene up in the lesson
        menu, "moveEarlier", [] { return ShellTr::tr("Move earlier"); },
        [&scenes] { scenes.moveTo(scenes.current() - 1); },
        {QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_PageUp)});
    QAction* later = addCommand(
        //: Menu item: moves the scene down in the lesson
        menu, "moveLater", [] { return ShellTr::tr("Move later"); },
        [&scenes] { scenes.moveTo(scenes.current() + 1); },
        {QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_PageDown)});
    menu->addSeparator();

    for (QAction* action : {remove, previous, next, earlier, later}) {
        listOnlyIf(menu, action, [&scenes] { return scenes.size() > 1; });
    }
    const auto enable = [=, &scenes] {
        remove->setEnabled(scenes.size() > 1);
        previous->setEnabled(scenes.current() > 0);
        earlier->setEnabled(scenes.current() > 0);
        next->setEnabled(scenes.current() + 1 < scenes.size());
        later->setEnabled(scenes.current() + 1 < scenes.size());
    };
    enable();
    QObject::connect(&scenes, &SceneList::changed, menu, enable);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, &scenes, commands = menu->actions().size()] {
        qDeleteAll(menu->actions().mid(commands));
        if (scenes.size() > 1) {
            addSceneChoices(menu, scenes);
        }
    });
}

QWidget* makeSceneButton(QMenu* menu, SceneList& scenes) {
    auto* button = new MenuButton("scene");
    QMenu* scenesAlone = button->menu();
    QObject::connect(scenesAlone, &QMenu::aboutToShow, button, [scenesAlone, &scenes] {
        scenesAlone->clear();
        addSceneChoices(scenesAlone, scenes);
    });
    button->setMenu(menu);
    const auto show = [button, &scenes] {
        const QString title =
            button->fontMetrics().elidedText(scenes.titleOf(scenes.current()), Qt::ElideRight, 220);
        button->setText(QStringLiteral("%1/%2").arg(scenes.current() + 1).arg(scenes.size()) +
                        (isNarrow() ? QString() : "  " + menuText(title)));
        if (button->parent() != nullptr) {
            button->setVisible(scenes.size() > 1 || !scenes.currentName().isEmpty());
        }
    };
    button->hide();
    whenTranslated(button, show);
    whenNarrowChanges(button, [=](bool narrow) {
        button->setMenu(narrow ? scenesAlone : menu);
        show();
    });
    QObject::connect(&scenes, &SceneList::changed, button, show);
    return button;
}

}  // namespace crclab
