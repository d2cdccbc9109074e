#include "ui/window/menus.h"

#include <QApplication>
#include <QClipboard>
#include <QMessageBox>

#include "core/notation/read_model.h"
#include "ui/dialogs/shortcuts_dialog.h"
#include "ui/language/tr.h"
#include "ui/pages/common/view_menus.h"
#include "ui/pages/examples.h"
#include "ui/pages/receive/noise_menu.h"
#include "ui/text/names.h"
#include "ui/widgets/menu_entries.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/scaling.h"
#include "ui/widgets/style.h"

namespace crclab {
namespace {

/// The standard keys, and one more that people try on every system.
QList<QKeySequence> keysFor(QKeySequence::StandardKey standard, QKeyCombination extra) {
    QList<QKeySequence> keys = QKeySequence::keyBindings(standard);
    if (!keys.contains(QKeySequence(extra))) {
        keys.append(extra);
    }
    return keys;
}

QString summaryOf(const Scene& scene) {
    if (looksLikeModel(scene.generator.toStdString())) {
        return scene.generator;
    }
    const auto message = readTyped(scene.message);
    const auto generator = readGenerator(scene.generator.toStdString());
    const QString divisor = digitsText(generator->generator.bits(), 17);
    return scene.analysis.length ? divisor : digitsText(message->bits, 16) + " ÷ " + divisor;
}

}  // namespace

void fillEditMenu(QMenu* menu, MainWindow& window, Lesson& lesson) {
    QUndoStack& history = lesson.history();
    QAction* undo = addCommand(
        menu, "undo", [] { return Tr::tr("Undo"); }, [&history] { history.undo(); },
        QKeySequence::keyBindings(QKeySequence::Undo));
    QAction* redo = addCommand(
        menu, "redo", [] { return Tr::tr("Redo"); }, [&history] { history.redo(); },
        keysFor(QKeySequence::Redo, Qt::CTRL | Qt::Key_Y));
    undo->setEnabled(history.canUndo());
    redo->setEnabled(history.canRedo());
    QObject::connect(&history, &QUndoStack::canUndoChanged, undo, &QAction::setEnabled);
    QObject::connect(&history, &QUndoStack::canRedoChanged, redo, &QAction::setEnabled);

    menu->addSeparator();
    const auto copy = [](const Bits& bits) { QGuiApplication::clipboard()->setText(digitsText(bits)); };
    const QList<QAction*> copies{
        addCommand(
            menu, "copyRemainder", [] { return Tr::tr("Copy the check bits"); },
            [&lesson, copy] { copy(lesson.sending()->codeword().lowest(lesson.sending()->degree())); }),
        addCommand(
            menu, "copyCodeword", [] { return Tr::tr("Copy the codeword"); },
            [&lesson, copy] { copy(lesson.sending()->codeword()); })};
    QObject::connect(menu, &QMenu::aboutToShow, menu, [&lesson, copies] {
        for (QAction* action : copies) {
            action->setEnabled(lesson.isReadable(Side::Sender));
        }
    });

    menu->addSeparator();
    addCommand(
        menu, "flipBits", [] { return Tr::tr("Flip bits with the keyboard"); },
        [&window] {
            if (!QStringList{"receive", "correct", "practise"}.contains(window.currentPage()->objectName())) {
                window.showPage("receive");
            }
            window.currentPage()->focusBits();
        },
        {Qt::Key_F2});
    addNoiseForm(addSubmenu(menu, [] { return Tr::tr("Noise"); }), lesson);
    addZerosChoices(addSubmenu(menu, [] { return Tr::tr("Zeros"); }), lesson);
    addCommand(
        menu, "fool", [] { return Tr::tr("Fool the CRC"); },
        [&window, &lesson] {
            window.showPage("receive");
            lesson.fool();
        });
    addCommand(
        menu, "clearFlips", [] { return Tr::tr("Clear the errors"); }, [&lesson] { lesson.clearErrors(); });
    addSwitch(
        menu, "typeWord", [] { return Tr::tr("Type a received word"); },
        [&lesson] { return lesson.scene().word.has_value(); },
        [&window, &lesson] {
            lesson.setWordTyped(!lesson.scene().word);
            window.showPage("receive");
        });
}

void fillViewMenu(QMenu* menu, MainWindow& window, Lesson& lesson) {
    addDivisionOptions(addSubmenu(menu, [] { return Tr::tr("Long division"); }), lesson);
    addCircuitOptions(addSubmenu(menu, [] { return Tr::tr("Circuit"); }), lesson);
    addCorrectOptions(addSubmenu(menu, [] { return Tr::tr("Part of Correct"); }), lesson);
    menu->addSeparator();
    const auto onFigures = [&window](auto change) {
        return [&window, change] {
            for (FigureView* view : window.currentPage()->figures()) {
                change(view);
            }
        };
    };
    addCommand(
        menu, "zoomIn", [] { return Tr::tr("Zoom in"); },
        onFigures([](FigureView* view) { view->zoomBy(1.2); }),
        keysFor(QKeySequence::ZoomIn, Qt::CTRL | Qt::Key_Equal));
    addCommand(
        menu, "zoomOut", [] { return Tr::tr("Zoom out"); },
        onFigures([](FigureView* view) { view->zoomBy(1 / 1.2); }),
        QKeySequence::keyBindings(QKeySequence::ZoomOut));
    addCommand(menu, "fit", [] { return Tr::tr("Fit to the panel"); },
               onFigures([](FigureView* view) { view->fit(); }), {QKeySequence(Qt::CTRL | Qt::Key_0)});
}

void addLookMenus(QMenu* menu, MainWindow& window, Settings& settings) {
    const auto apply = [&window, &settings] {
        applyTheme(Theme::of(settings.theme), settings.textPercent / 100.0);
        rescale(&window);
        emit window.settingsChanged();
    };
    menu->addSeparator();
    QMenu* themes = addSubmenu(menu, [] { return Tr::tr("Theme"); });
    themes->setObjectName("theme");
    for (const ThemeKind kind : themeKinds) {
        addSwitch(
            themes, "theme", [kind] { return nameOf(kind); },
            [&settings, kind] { return settings.theme == kind; },
            [&settings, kind, apply] {
                settings.theme = kind;
                apply();
            });
    }
    QMenu* sizes = addSubmenu(menu, [] { return Tr::tr("Text size"); });
    sizes->setObjectName("textSize");
    for (const int percent : Settings::textPercents) {
        addSwitch(
            sizes, "textSize", [percent] { return QString::number(percent) + u'%'; },
            [&settings, percent] { return settings.textPercent == percent; },
            [&settings, percent, apply] {
                settings.textPercent = percent;
                apply();
            });
    }
}

void fillExamplesMenu(QMenu* menu, MainWindow& window) {
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, &window] {
        qDeleteAll(menu->findChildren<QMenu*>());
        menu->clear();
        QString page = "send";
        QMenu* group = menu;
        for (const SavedScene& example : examples()) {
            const QString key =
                looksLikeModel(example.scene.generator.toStdString()) ? QString() : example.page;
            if (std::exchange(page, key) != key) {
                menu->addSeparator();
                group = menu->addMenu(key.isEmpty() ? Tr::tr("Real frames") : window.findPage(key)->title());
            }
            group->addAction(example.name + u'\t' + summaryOf(example.scene), menu,
                             [&window, example] { window.showExample(example); });
        }
    });
}

void fillLanguageMenu(QMenu* menu, MainWindow& window, Settings& settings) {
    for (const Language& language : languages()) {
        QAction* action = addSwitch(
            menu, language.code, [&language] { return QString::fromUtf8(language.nativeName); },
            [&language] { return &activeLanguage() == &language; },
            [&window, &settings, &language] {
                applyLanguage(language);
                settings.language = &language;
                emit window.settingsChanged();
            });
        QObject::connect(menu, &QMenu::aboutToShow, action, [action, &language] {
            if (language.isChinese() && !canShowChinese()) {
                action->setText(Tr::tr("Chinese (no font for it is installed)"));
                action->setEnabled(false);
            }
        });
    }
}

void fillHelpMenu(QMenu* menu, MainWindow& window) {
    addCommand(
        menu, "keys", [] { return Tr::tr("Keyboard shortcuts"); },
        [&window] { openOnce(new ShortcutsDialog(window.findChild<QMenuBar*>(), &window)); },
        {QKeySequence(Qt::CTRL | Qt::Key_F1)});
    menu->addSeparator();
    addCommand(
        menu, "about", [] { return Tr::tr("About CRC Lab"); },
        [&window] {
            QMessageBox::about(&window, Tr::tr("About CRC Lab"),
                               Tr::tr("CRC Lab %1 shows that the long division behind a cyclic redundancy "
                                      "check and its shift register are the same thing.\n\n"
                                      "The translations are model-written.")
                                   .arg(QCoreApplication::applicationVersion()));
        })
        ->setMenuRole(QAction::AboutRole);
    addCommand(
        menu, "aboutQt", [] { return Tr::tr("About Qt"); }, &QApplication::aboutQt)
        ->setMenuRole(QAction::AboutQtRole);
}

}  // namespace crclab
