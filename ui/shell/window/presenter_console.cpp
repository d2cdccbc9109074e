#include "ui/shell/window/presenter_console.h"

#include <QApplication>
#include <QMouseEvent>
#include <QScopedValueRollback>

#include "ui/shell/language/shell_tr.h"
#include "ui/shell/scenes/scene_strip.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/layouts.h"

namespace crclab {

PresenterConsole::PresenterConsole(MainWindow& window)
    : window_(window),
      picture_(named<QLabel>("audiencePicture")),
      step_(makeLabel("title")),
      next_(makeLabel("muted", "nextScene")) {
    setObjectName("console");
    setFocusPolicy(Qt::ClickFocus);
    setFocus();
    addActions(window.actions());
    picture_->setAlignment(Qt::AlignCenter);
    picture_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    next_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    next_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);

    QBoxLayout* column = makeColumn({{picture_, 1}, makeRow({step_, {next_, 1}}), makeButtons()});
    auto* strip = new SceneStrip(window.lesson(), window.scenes());
    strip->setDragDropMode(QAbstractItemView::NoDragDrop);
    strip->setEditTriggers(QAbstractItemView::NoEditTriggers);
    strip->setFocusPolicy(Qt::NoFocus);
    setLayout(makeRow({strip, {column, 1}}, styleGaps));

    window.installEventFilter(this);
    picture_->installEventFilter(this);
    whenTranslated(this, [this] {
        setWindowTitle(ShellTr::tr("Presentation"));
        picture_->setAccessibleName(ShellTr::tr("What the audience sees"));
        follow();
    });
}

QLayout* PresenterConsole::makeButtons() {
    auto* row = new QHBoxLayout;
    for (const char* name : {"clickBack", "clickForward", "play", "blank", "leave"}) {
        auto* action = window_.findChild<QAction*>(name);
        QToolButton* button = makeWideChip("consoleButton");
        button->setMinimumHeight(40);
        button->setProperty("main", action->objectName() == "clickForward");
        button->setDefaultAction(action);
        row->addWidget(button);
    }
    return row;
}

void PresenterConsole::follow() {
    const QScopedValueRollback grabbing(grabbing_, true);
    QPixmap picture = window_.grab().scaled(picture_->size() * devicePixelRatio(), Qt::KeepAspectRatio,
                                            Qt::SmoothTransformation);
    picture.setDevicePixelRatio(devicePixelRatio());
    picture_->setPixmap(picture);
    Page* page = window_.currentPage();
    step_->setText(page->stepText(page->playback().moment().step));
    const SceneList& scenes = window_.scenes();
    next_->setText(scenes.current() + 1 < scenes.size()
                       ? /*: %1 is the next scene's title */ ShellTr::tr("Next: %1")
                             .arg(scenes.titleOf(scenes.current() + 1))
                       : ShellTr::tr("This is the last scene."));
}

void PresenterConsole::forwardClick(const QMouseEvent& click) {
    QRectF shown({}, picture_->pixmap().deviceIndependentSize());
    shown.moveCenter(QRectF(picture_->rect()).center());
    if (!shown.contains(click.position())) {
        return;
    }
    const QPointF place = (click.position() - shown.topLeft()) * (window_.width() / shown.width());
    if (QWidget* target = window_.childAt(place.toPoint())) {
        QMouseEvent passed(click.type(), target->mapFrom(&window_, place), click.globalPosition(),
                           click.button(), click.buttons(), click.modifiers());
        QApplication::sendEvent(target, &passed);
    }
}

bool PresenterConsole::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if (watched == picture_ && (type == QEvent::MouseButtonPress || type == QEvent::MouseButtonRelease)) {
        forwardClick(*static_cast<QMouseEvent*>(event));
    } else if ((type == QEvent::Resize || (watched == &window_ && type == QEvent::UpdateRequest)) &&
               !grabbing_) {
        delay_.startIfIdle();
    }
    return false;
}

void PresenterConsole::closeEvent(QCloseEvent* event) {
    if (event->spontaneous()) {
        event->ignore();
        window_.findChild<QAction*>("leave")->trigger();
    }
}

}  // namespace crclab
