#include "ui/shell/window/main_window.h"

#include <QApplication>
#include <QGridLayout>
#include <QKeyEvent>
#include <QRegularExpression>

#include "ui/model/browser/browser.h"
#include "ui/model/lesson/edits.h"
#include "ui/model/lesson/previews.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/shell/pages/page_list.h"
#include "ui/shell/window/header.h"
#include "ui/shell/window/key_router.h"
#include "ui/shell/window/language_menu.h"
#include "ui/shell/window/menus.h"
#include "ui/shell/window/page_bars.h"
#include "ui/shell/window/page_scroller.h"
#include "ui/shell/window/scene_heading.h"
#include "ui/shell/window/transport_bar.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/narrow.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/controls/style.h"
#include "ui/widgets/controls/touch_scrolling.h"

namespace crclab {

namespace {

/// A browser keeps Alt for itself, so there a title names no letter to press with it.
QString menuBarTitle(QString title) {
    static const QRegularExpression mnemonic(QStringLiteral(R"(\(&.\)|&)"));
    return browser() != nullptr ? title.remove(mnemonic) : title;
}

/// Wraps the widgets in a box that a presentation hides, even if they show themselves.
QWidget* makeControlBox(BoxItems widgets) {
    return asControl(widgetWith(makeColumn(widgets, {.spacing = 0})));
}

}  // namespace

MainWindow::MainWindow(Lesson& lesson, Settings& settings)
    : lesson_(lesson),
      settings_(settings),
      tabs_(new QTabBar),
      menuBar_(new QMenuBar),
      stack_(new QStackedWidget),
      scenes_(lesson),
      notice_(this),
      files_(*this),
      tour_(*this),
      keypad_(new Keypad(this)) {
    setMinimumSize(320, 300);  // a small phone, upright or on its side
    QWidget* orderBar = makeOrderBar(lesson);
    auto* lessonMenu = named<QMenu>("lesson", menuBar_);
    auto* playback = named<QMenu>("playback", menuBar_);
    QMenu* language = makeLanguageMenu(*this);
    transport_ = new TransportBar(lesson, playback, makeSceneButton(lessonMenu, scenes_));
    connect(transport_, &TransportBar::solutionWanted, this, [this] { openSolutionDialog(*this, false); });

    QWidget* share = makeShareButton();
    QWidget* wideHeader = makeHeader(tabs_, menuBar_, makeLanguageButton(language), share);
    share->setVisible(browser() != nullptr);
    QWidget* top = makeControlBox({wideHeader, files_.banner(), tour_.offerBar(), makeGuidedBar(lesson)});
    QBoxLayout* column = makeColumn({top, makePreviewBar(lesson, scenes_, tour_), orderBar}, {.spacing = 0});
    setLayout(column);
    heading_ = new SceneHeading(lesson, scenes_);
    auto* body = new QGridLayout;
    body->setSpacing(0);
    column->addLayout(body, 1);
    body->addWidget(heading_, 0, 1);
    body->addWidget(new PageScroller(stack_), 1, 1);
    body->setRowStretch(1, 1);
    body->setColumnStretch(1, 1);
    buildUnstyled([this] { addPages(); });
    // The tabs are measured when they are added, which is before the style sheet has reached them.
    tabs_->ensurePolished();
    tabs_->setElideMode(Qt::ElideNone);
    body->addWidget(makeScenePanel(*this), 0, 0, 2, 1);
    QWidget* playbackBox = widgetWith(makeColumn({transport_}));
    column->addWidget(makeControlBox({playbackBox, keypad_}));  // after the pages, for the tab order
    connect(keypad_, &Keypad::changed, this,
            [this, playbackBox] { playbackBox->setVisible(keypad_->isHidden()); });

    addMenus(lessonMenu, playback, language);
    QWidget* narrowHeader = makeNarrowHeader(tabs_, menuBar_, language, makeShareButton());
    static_cast<QBoxLayout*>(top->layout())->insertWidget(0, narrowHeader);
    narrowHeader->hide();
    whenNarrowChanges(wideHeader, [wideHeader, narrowHeader](bool narrow) {
        wideHeader->setHidden(narrow);
        narrowHeader->setVisible(narrow);
    });
    whenEvent(this, {QEvent::Resize}, [this] { followWidth(); });
    connect(&lesson, &Lesson::viewChanged, this, &MainWindow::followWidth);
    followLesson();
    tour_.connectPage();
    connect(&files_, &LessonFiles::recentChanged, this, &MainWindow::settingsChanged);
    new KeyRouter(this);
    new TouchScrolling(this);
}

QWidget* MainWindow::makeShareButton() {
    //: Button, verb: copies a link to what is on the screen
    QToolButton* button = makeChip("share", [] { return ShellTr::tr("Share"); });
    connect(button, &QToolButton::clicked, this, [this] { findChild<QAction*>("copyLink")->trigger(); });
    return button;
}

/// A presentation on a small projector keeps the wide layout, and shrinks it.
void MainWindow::followWidth() {
    const bool projects = lesson_.view().presenting && width() > height();
    if (!testAttribute(Qt::WA_Resized)) {
        return;
    }
    const bool changed = setNarrow(width() < minWideWidth && !projects);
    // Some narrow arrangements follow the window's size, which their own need not.
    if (changed || (isNarrow() && std::exchange(narrowSize_, size()) != size())) {
        rescale(this);
    }
    if (changed) {
        emit lesson_.viewChanged();
    }
}

void MainWindow::addPages() {
    for (const PageType& type : pageTypes()) {
        Page* page = type.make({type, lesson_, settings_, attempts_});
        const int index = stack_->addWidget(page);
        tabs_->addTab(QString());
        // A page without a tab has a hidden one, so that no other looks selected. Qt 6.4 paints it unless it
        // is blank.
        tabs_->setTabVisible(index, type.hasTab);
        tabs_->setTabEnabled(index, type.hasTab);
        whenTranslated(tabs_, [this, &type, index] {
            tabs_->setTabText(index, type.hasTab ? type.title() : QString());
            tabs_->setAccessibleTabName(index, type.title());
        });
        connect(page, &Page::settingsChanged, this, &MainWindow::settingsChanged);
        connect(page, &Page::noticeWanted, &notice_, &Notice::say);
        connect(page, &Page::guideWanted, this,
                [this](Chapter chapter, int section) { openGuideAt(*this, chapter, section); });
        connect(page, &Page::focusTargetChanged, this,
                [this] { setFocusProxy(currentPage()->focusTarget()); });
    }
}

QMenu* MainWindow::addMenu(const char* name, const std::function<QString()>& title) {
    QMenu* menu = menuBar_->addMenu(QString());
    menu->setObjectName(name);
    whenTranslated(menu, [menu, title] { menu->setTitle(menuBarTitle(title())); });
    return menu;
}

void MainWindow::addMenus(QMenu* lessonMenu, QMenu* playback, QMenu* language) {
    const PageMenus menus{addMenu("file", [] { return ShellTr::tr("&File"); }),
                          //: Menu title
                          addMenu("edit", [] { return ShellTr::tr("&Edit"); }),
                          //: Menu title
                          addMenu("view", [] { return ShellTr::tr("&View"); })};
    startFileMenu(menus.file, *this);
    startEditMenu(menus.edit, *this);
    startViewMenu(menus.view, *this);
    for (int index = 0; index < stack_->count(); ++index) {
        qobject_cast<Page*>(stack_->widget(index))->addCommands(menus);
    }
    endFileMenu(menus.file, *this);
    endViewMenu(menus.view, *this, playback, language);

    fillExamplesMenu(addMenu("examples", [] { return ShellTr::tr("E&xamples"); }), *this, lesson_.order());
    whenTranslated(lessonMenu, [lessonMenu] { lessonMenu->setTitle(menuBarTitle(ShellTr::tr("Le&sson"))); });
    menuBar_->addMenu(lessonMenu);
    fillLessonMenu(lessonMenu, *this);
    fillHelpMenu(addMenu("help", [] { return ShellTr::tr("&Help"); }), *this);

    // The keys must go on working while a presentation hides the menu bar.
    for (const QAction* menu : menuBar_->actions()) {
        addActions(menu->menu()->actions());
    }
}

void MainWindow::followLesson() {
    showLessonsPage();
    connect(tabs_, &QTabBar::currentChanged, this,
            [this](int index) { switchPage(pageTypes()[static_cast<std::size_t>(index)]); });
    connect(&lesson_, &Lesson::pageChanged, this, &MainWindow::showLessonsPage);
    connect(&lesson_, &Lesson::seekRequested, this,
            [this](std::optional<std::size_t> step) { currentPage()->goTo(step); });
    connect(&lesson_, &Lesson::edited, this, [this](Effect effect) {
        if (effect == Effect::Everything) {
            setFocus();
        }
    });
    connect(qApp, &QApplication::focusChanged, &scenes_, [this] { lesson_.history().endTyping(); });
}

/// Switching the page changes the scene. Say so to a user who is only browsing a prepared lesson.
void MainWindow::switchPage(const PageType& type) {
    if (type.id != lesson_.page()) {
        tour_.leave();
    }
    const PageId before = lesson_.page();
    const bool changesASlide = type.id != before && before == lesson_.initialPage() &&
                               pageTypeOf(before).hasTab && scenes_.size() > 1 && !scenes_.isJustAdded() &&
                               !isPreviewing(lesson_) && !lesson_.view().presenting;
    turnToPage(lesson_, type.id);
    if (changesASlide) {
        //: %1 is a scene's title, %2 a page's name
        notice_.say(ShellTr::tr("“%1” now shows this page. To keep it as it was, turn back to %2.")
                        .arg(scenes_.titleOf(scenes_.current()), pageTypeOf(before).title()));
    }
}

void MainWindow::showLessonsPage() {
    const auto index =
        static_cast<int>(std::ranges::find(pageTypes(), lesson_.page(), &PageType::id) - pageTypes().begin());
    const bool onTabs = tabs_->hasFocus();
    setFocusProxy(nullptr);
    if (!onTabs) {
        setFocus();
    }
    tabs_->setCurrentIndex(index);
    stack_->setCurrentIndex(index);
    setFocusProxy(currentPage()->focusTarget());
    if (!onTabs) {
        setFocus();
    }
    transport_->attach(currentPage());
    heading_->attach(currentPage());
    lesson_.noteStep(currentPage()->step());
}

Page* MainWindow::currentPage() const {
    return qobject_cast<Page*>(stack_->currentWidget());
}

bool MainWindow::focusNextPrevChild(bool next) {
    // With its focus proxy set, the window would be a tab stop and send the focus back to the page.
    QWidget* home = focusProxy();
    setFocusProxy(nullptr);
    const bool moved = QWidget::focusNextPrevChild(next);
    setFocusProxy(home);
    return moved;
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    // Esc gets here when there is no field or presentation to leave.
    if (event->key() == Qt::Key_Escape) {
        lesson_.setView(&ViewOptions::maximized, std::nullopt);
    } else {
        QWidget::keyPressEvent(event);
    }
}

}  // namespace crclab
