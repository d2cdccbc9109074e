#include "ui/shell/window/presenter.h"

#include <QApplication>
#include <QKeyEvent>
#include <QScreen>
#include <QWindow>

#include "ui/features/analyse/page/analyse_page.h"
#include "ui/features/code/figures/code_panels.h"
#include "ui/model/lesson/previews.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/shell/window/presenter_console.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/page/trace_board.h"

namespace crclab {

Presenter::Presenter(MainWindow& window, QMenu* menu)
    : QObject(&window),
      window_(window),
      lesson_(window.lesson()),
      settings_(window.settings()),
      blank_(named<QWidget>("blank", &window)) {
    blank_->setAttribute(Qt::WA_StyledBackground);
    blank_->setCursor(Qt::BlankCursor);
    blank_->setFocusPolicy(Qt::StrongFocus);
    blank_->installEventFilter(this);
    blank_->hide();

    window.installEventFilter(this);
    addCommands(menu);
}

void Presenter::addCommands(QMenu* parent) {
    addSwitch(
        parent, "present", [] { return ShellTr::tr("Present in full screen"); },
        [this] { return lesson_.view().presenting; }, [this] { setPresenting(!lesson_.view().presenting); })
        ->setShortcuts({Qt::Key_F5, Qt::SHIFT | Qt::Key_F5});
    QMenu* menu = addSubmenu(parent, [] { return ShellTr::tr("Presentation"); }, "presentation");
    //: Noun. Submenu: the monitor to present on
    QMenu* screens = addSubmenu(menu, [] { return ShellTr::tr("Display"); });
    connect(screens, &QMenu::aboutToShow, this, [this, screens] { fillScreens(screens); });
    QAction* predict = addSwitch(
        //: Menu option: pause before a result, so that students can predict it
        menu, "predict", [] { return ShellTr::tr("Pause to predict"); },
        [this] { return lesson_.view().predict; },
        [this] { lesson_.setView(&ViewOptions::predict, !lesson_.view().predict); });
    predict->setShortcut(Qt::Key_P);
    menu->addSeparator();
    addCommand(
        menu, "clickForward", [] { return ShellTr::tr("Next step or scene"); }, [this] { click(true); },
        {Qt::Key_PageDown});
    addCommand(
        menu, "clickBack", [] { return ShellTr::tr("Previous step or scene"); }, [this] { click(false); },
        {Qt::Key_PageUp});
    menu->addSeparator();

    const auto addPanel = [&](MaximizedPanel maximized, const TextGetter& text, Qt::Key key) {
        whilePresenting_.append(addSwitch(
            menu, "maximize", text, [this, maximized] { return lesson_.view().maximized == maximized; },
            [this, maximized] { toggleMaximized(lesson_, maximized); }));
        whilePresenting_.last()->setShortcut(key);
    };
    addPanel(std::nullopt, [] { return ShellTr::tr("Division and circuit"); }, Qt::Key_0);
    addPanel(divisionViewId, [] { return ShellTr::tr("The division alone"); }, Qt::Key_1);
    addPanel(circuitViewId, [] { return ShellTr::tr("The circuit alone"); }, Qt::Key_2);
    addPanel(tableViewId, [] { return ShellTr::tr("The clock table alone"); }, Qt::Key_3);
    addPanel(
        AnalysePage::guaranteesViewId, [] { return ShellTr::tr("The guarantees in place of the chart"); },
        Qt::Key_4);
    addPanel(programViewId, [] { return ShellTr::tr("The program alone"); }, Qt::Key_5);
    whilePresenting_.append(addCommand(
        //: Menu item: hides the picture during a presentation
        menu, "blank", [] { return ShellTr::tr("Blank the screen"); },
        [this] { setBlank(blank_->isHidden()); }, {Qt::Key_B, Qt::Key_Period}));
    whilePresenting_.append(addCommand(
        menu, "leave", [] { return ShellTr::tr("Leave the presentation"); }, [this] { setPresenting(false); },
        {Qt::Key_Escape}));
    for (QAction* action : whilePresenting_) {
        action->setEnabled(false);
    }
}

void Presenter::fillScreens(QMenu* menu) {
    menu->clear();
    const auto offer = [&](const QString& text, const QString& name) {
        addCheckable(menu, menuText(text), settings_.display == name, [this, name] {
            settings_.display = name;
            emit window_.settingsChanged();
        });
    };
    offer(ShellTr::tr("Automatic: a second display, if there is one"), {});
    for (const QScreen* screen : QGuiApplication::screens()) {
        offer(QStringLiteral("%1  %2 × %3")
                  .arg(screen->name())
                  .arg(screen->size().width())
                  .arg(screen->size().height()),
              screen->name());
    }
}

void Presenter::setPresenting(bool presenting) {
    blank_->hide();
    window_.setFocus();
    window_.scenes().setRehearsing(presenting);
    for (QAction* action : whilePresenting_) {
        action->setEnabled(presenting);
    }
    showOnlyFigures(&window_, presenting);
    lesson_.setView(&ViewOptions::presenting, presenting);
    if (!presenting) {
        if (!console_.isNull()) {
            console_->hide();
            console_->deleteLater();
            console_.clear();
        }
        window_.notice().hide();
        window_.setWindowState(window_.windowState() & ~Qt::WindowFullScreen);

        window_.restoreGeometry(geometry_);
        window_.activateWindow();
        return;
    }
    if (window_.scenes().size() > 1) {
        enterScene();
    }

    geometry_ = window_.saveGeometry();
    showOn(audienceScreen());
}

QScreen* Presenter::audienceScreen() const {
    const QList<QScreen*> screens = QGuiApplication::screens();
    if (const auto chosen = std::ranges::find(screens, settings_.display, &QScreen::name);
        chosen != screens.end() && !settings_.display.isEmpty()) {
        return *chosen;
    }
    // The first screen is the teacher's. A screen that mirrors it does not count as a second one.
    const auto second = std::ranges::find_if(screens, [&screens](const QScreen* screen) {
        return !screen->geometry().intersects(screens.first()->geometry());
    });
    return second != screens.end() ? *second : window_.screen();
}

void Presenter::showOn(QScreen* audience) {
    if (audience != window_.screen()) {
        window_.showNormal();
        window_.setScreen(audience);
        window_.setGeometry(audience->geometry());
    }
    window_.showFullScreen();
    const QList<QScreen*> screens = QGuiApplication::screens();
    const auto own = std::ranges::find_if(screens, [audience](const QScreen* screen) {
        return !screen->geometry().intersects(audience->geometry());
    });
    if (own == screens.end()) {
        //: Page Down, B and Esc are keys
        window_.notice().say(
            ShellTr::tr("Page Down: next step. B: blank screen. Esc: leave. Right click: menu."));
        return;
    }
    console_ = new PresenterConsole(window_);
    console_->setScreen(*own);
    console_->setGeometry((*own)->availableGeometry());
    console_->showMaximized();
    console_->activateWindow();
}

void Presenter::setBlank(bool blank) {
    blank_->setGeometry(window_.rect());
    blank_->setVisible(blank);
    blank_->raise();
    (blank ? blank_ : &window_)->setFocus();
    window_.currentPage()->playback().pause();
}

void Presenter::enterScene() {
    // Typing leaves a scene at its last step, but a presentation should begin at the first.
    if (Playback& playback = window_.currentPage()->playback();
        playback.isAtEnd() || (lesson_.view().presenting && lesson_.scene().slide.range.from)) {
        playback.seek(0);
    }
}

void Presenter::click(bool forward) {
    // While the screen is blank, a press only unblanks it, also when it comes from the console.
    if (!blank_->isHidden()) {
        setBlank(false);
        return;
    }
    window_.notice().hide();
    if (forward && window_.currentPage()->revealAnswer()) {
        return;
    }
    if (window_.tour().step()) {
        window_.tour().move(forward);
        return;
    }
    Playback& playback = window_.currentPage()->playback();
    SceneList& scenes = window_.scenes();
    const bool atEnd = forward ? playback.isAtEnd() : playback.isAtStart();
    if (atEnd && isPreviewing(lesson_)) {
        closePreview(lesson_);
    } else if (forward && !atEnd) {
        playback.forward();
    } else if (forward && scenes.current() + 1 < scenes.size()) {
        scenes.goTo(scenes.current() + 1);
        enterScene();
    } else if (forward) {
        if (lesson_.view().presenting) {
            window_.notice().say(ShellTr::tr("That was the last step. Esc leaves the presentation."));
        }
    } else if (!atEnd || scenes.current() == 0) {
        playback.back();
    } else {
        scenes.goTo(scenes.current() - 1);
        window_.currentPage()->goTo(std::nullopt);
    }
}

bool Presenter::eventFilter(QObject* watched, QEvent* event) {
    if (watched != blank_) {
        if (event->type() == QEvent::Resize) {
            blank_->setGeometry(window_.rect());
        } else if (event->type() == QEvent::Hide && !event->spontaneous() && !console_.isNull()) {
            console_->hide();
        }
        return false;
    }
    // Any key or click only unblanks the screen, so that nothing changes unseen.
    if (event->type() == QEvent::KeyPress || event->type() == QEvent::MouseButtonPress) {
        setBlank(false);
        return true;
    }
    if (event->type() == QEvent::ShortcutOverride) {
        event->accept();
        return true;
    }
    return false;
}

}  // namespace crclab
