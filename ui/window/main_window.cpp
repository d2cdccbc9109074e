#include "ui/window/main_window.h"

#include <QHBoxLayout>

#include "ui/language/tr.h"
#include "ui/pages/analyse/analyse_page.h"
#include "ui/pages/correct/correct_page.h"
#include "ui/pages/practise/practise_page.h"
#include "ui/pages/receive/receive_page.h"
#include "ui/pages/send/send_page.h"
#include "ui/widgets/events.h"
#include "ui/widgets/menu_entries.h"
#include "ui/widgets/scaling.h"
#include "ui/window/export_menu.h"
#include "ui/window/header.h"
#include "ui/window/key_router.h"
#include "ui/window/learning_menu.h"
#include "ui/window/menus.h"
#include "ui/window/model_menu.h"
#include "ui/window/page_scroller.h"
#include "ui/window/presenter.h"
#include "ui/window/scene_menu.h"
#include "ui/window/transport_bar.h"

namespace crclab {

MainWindow::MainWindow(Lesson& lesson, Settings& settings)
    : lesson_(lesson),
      tabs_(new QTabBar),
      menuBar_(new QMenuBar),
      stack_(new QStackedWidget),
      scenes_({[this] { return captureScene(); },
               [this](const SavedScene& scene) {
                   showScene(scene);
                   lesson_.history().clear();
               }}),
      files_(this, lesson, scenes_, settings) {
    setMinimumSize(940, 480);  // 1920x1080 at 200%, less a task bar and a title bar
    QMenu* fileMenu = addMenu("file", [] { return Tr::tr("&File"); });
    QMenu* editMenu = addMenu("edit", [] { return Tr::tr("&Edit"); });
    fillEditMenu(editMenu, *this, lesson);
    QMenu* viewMenu = addMenu("view", [] { return Tr::tr("&View"); });
    QMenu* playbackMenu = addMenu("playback", [] { return Tr::tr("&Playback"); });
    fillExamplesMenu(addMenu("examples", [] { return Tr::tr("E&xamples"); }), *this);
    fillModelMenu(addMenu("models", [] { return Tr::tr("&CRC"); }), *this, lesson);
    QMenu* scenesMenu = addMenu("scenes", [] { return Tr::tr("&Scenes"); });
    new Presenter(*this, lesson, settings, addMenu("present", [] { return Tr::tr("P&resent"); }));
    fillLanguageMenu(addMenu("language", [] { return Tr::tr("&Language"); }), *this, settings);
    QMenu* helpMenu = addMenu("help", [] { return Tr::tr("&Help"); });
    addGuideCommand(helpMenu, *this, lesson);
    fillHelpMenu(helpMenu, *this);
    fillScenesMenu(scenesMenu, this, scenes_);
    auto* transport = new TransportBar(lesson, playbackMenu, makeSceneButton(scenesMenu, scenes_));

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    auto* top = new QWidget;
    auto* rows = new QVBoxLayout(top);
    rows->setContentsMargins(0, 0, 0, 0);
    rows->setSpacing(0);
    rows->addWidget(makeHeader(tabs_, menuBar_));
    rows->addWidget(files_.banner());
    column->addWidget(asControl(top));
    column->addWidget(new PageScroller(stack_), 1);
    auto* bottom = new QWidget;
    (new QVBoxLayout(bottom))->addWidget(transport);
    bottom->layout()->setContentsMargins(0, 0, 0, 0);

    addPages(viewMenu, editMenu, settings);
    column->addWidget(asControl(bottom));  // after the pages, for the order of Tab
    fillViewMenu(viewMenu, *this, lesson);
    addLookMenus(viewMenu, *this, settings);
    files_.addCommands(fileMenu);
    fileMenu->addSeparator();
    addExportCommands(fileMenu, *this);
    addWorksheetCommand(fileMenu, *this, lesson);
    fileMenu->addSeparator();
    addCommand(
        fileMenu, "quit", [] { return Tr::tr("Quit"); }, [this] { close(); },
        {QKeySequence(Qt::CTRL | Qt::Key_Q)})
        ->setMenuRole(QAction::QuitRole);
    // The keys must go on working while a presentation hides the menu bar.
    for (const QAction* menu : menuBar_->actions()) {
        addActions(menu->menu()->actions());
    }

    transport->attach(currentPage());
    connect(tabs_, &QTabBar::currentChanged, this, [this, transport](int index) {
        const bool onTabs = tabs_->hasFocus();
        setFocusProxy(nullptr);
        if (!onTabs) {
            setFocus();
        }
        stack_->setCurrentIndex(index);
        setFocusProxy(currentPage()->keyboardHome());
        if (!onTabs) {
            setFocus();
        }
        transport->attach(currentPage());
    });
    connect(&files_, &LessonFiles::recentChanged, this, &MainWindow::settingsChanged);
    scenes_.markSaved({});
    new KeyRouter(this);
}

bool MainWindow::focusNextPrevChild(bool next) {
    // With its proxy the window would be a stop of its own, and send Tab back to the page.
    QWidget* home = focusProxy();
    setFocusProxy(nullptr);
    const bool moved = QWidget::focusNextPrevChild(next);
    setFocusProxy(home);
    return moved;
}

QMenu* MainWindow::addMenu(const char* name, const std::function<QString()>& title) {
    QMenu* menu = menuBar_->addMenu(QString());
    menu->setObjectName(name);
    whenTranslated(menu, [menu, title] { menu->setTitle(title()); });
    return menu;
}

void MainWindow::addPages(QMenu* viewMenu, QMenu* editMenu, Settings& settings) {
    auto* practise = new PractisePage(lesson_, settings.progress);
    connect(practise, &PractisePage::progressChanged, this, &MainWindow::settingsChanged);
    editMenu->addSeparator();
    for (Page* page :
         std::initializer_list<Page*>{new SendPage(lesson_), new ReceivePage(lesson_),
                                      new CorrectPage(lesson_), new AnalysePage(lesson_), practise}) {
        const int index = stack_->addWidget(page);
        tabs_->addTab(QString());
        page->addCommands(editMenu);
        connect(page, &Page::pageWanted, this, &MainWindow::showPage);
        connect(page, &Page::keyboardHomeChanged, this,
                [this] { setFocusProxy(currentPage()->keyboardHome()); });
        whenTranslated(tabs_, [this, page, index] { tabs_->setTabText(index, page->title()); });
        addSwitch(
            viewMenu, "page", [page] { return page->title(); },
            [this, page] { return currentPage() == page; }, [this, index] { tabs_->setCurrentIndex(index); })
            ->setShortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index));
    }
    viewMenu->addSeparator();
    // The tabs are measured when they are added, which is before the style sheet has reached them.
    tabs_->ensurePolished();
    tabs_->setElideMode(Qt::ElideNone);
}

Page* MainWindow::currentPage() const {
    return qobject_cast<Page*>(stack_->currentWidget());
}

Page* MainWindow::findPage(const QString& key) const {
    return stack_->findChild<Page*>(key, Qt::FindDirectChildrenOnly);
}

void MainWindow::showPage(const QString& key) {
    tabs_->setCurrentIndex(stack_->indexOf(findPage(key)));
}

SavedScene MainWindow::captureScene() const {
    const Playback& playback = currentPage()->playback();
    SavedScene scene{.page = currentPage()->objectName(), .scene = lesson_.scene()};
    if ((playback.lastStep() == 0 && currentPage()->hasTimeline()) ||
        playback.moment().step < playback.lastStep()) {
        scene.step = playback.moment().step;
    }
    scene.takeFrom(lesson_.view());
    return scene;
}

void MainWindow::showScene(const SavedScene& scene) {
    lesson_.show(scene.scene, scene.applyTo(lesson_.view()));
    showPage(scene.page);
    currentPage()->goTo(scene.step);
    setFocus();
}

void MainWindow::showExample(SavedScene example) {
    if (example.page == "practise") {
        const PracticeSetup practice = example.scene.practice;
        example.scene = lesson_.scene();
        example.scene.practice = practice;
    } else {
        example.scene.practice = lesson_.scene().practice;
    }
    showScene(example);
}

}  // namespace crclab
