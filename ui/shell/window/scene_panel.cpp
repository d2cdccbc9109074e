#include <QMenu>

#include "ui/shell/language/shell_tr.h"
#include "ui/shell/scenes/scene_strip.h"
#include "ui/shell/window/main_window.h"
#include "ui/shell/window/menus.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

/// A narrower window hides the panel, and the scene button beside the playback takes its place.
constexpr int minWidthForScenePanel = 1180;

QToolButton* makeCommandChip(MainWindow& window, const char* name, const char* command,
                             const TextGetter& text) {
    QToolButton* button = makeWideChip(name, text);
    QObject::connect(button, &QToolButton::clicked, &window,
                     [&window, command] { window.findChild<QAction*>(command)->trigger(); });
    return button;
}

}  // namespace

QWidget* makeScenePanel(MainWindow& window) {
    auto* strip = new SceneStrip(window.lesson(), window.scenes());
    // Delete and F2 act on a scene that was clicked. The playback keys are shortcuts, and keep working.
    QObject::connect(strip, &QListWidget::clicked, strip, [strip] { strip->setFocus(); });
    strip->setContextMenuPolicy(Qt::CustomContextMenu);
    QObject::connect(strip, &QWidget::customContextMenuRequested, strip, [&window, strip](QPoint at) {
        auto* popup = new QMenu(strip);
        popup->setAttribute(Qt::WA_DeleteOnClose);
        for (const char* name : {"renameScene", "captionScene", "guideScene", "duplicateScene", "moveEarlier",
                                 "moveLater", "removeScene"}) {
            popup->addAction(window.findChild<QAction*>(name));
        }
        popup->popup(strip->viewport()->mapToGlobal(at));
    });
    QObject::connect(strip, &SceneStrip::removalWanted, &window,
                     [&window] { window.findChild<QAction*>("removeScene")->trigger(); });

    auto* panel = named<QFrame>("scenePanel");
    QBoxLayout* column = makeColumn({{strip, 1}}, {.margins = {4, 6, 4, 6}, .spacing = 4});
    panel->setLayout(column);
    column->addWidget(
        makeCommandChip(window, "stripAdd", "addScene", [] { return ShellTr::tr("Add a scene"); }));
    //: Button, verb: export the lesson as slides or a web page
    column->addWidget(
        makeCommandChip(window, "stripHandOut", "handOut", [] { return ShellTr::tr("Hand out…"); }));
    //: Button, verb: start the full-screen presentation
    column->addWidget(
        makeCommandChip(window, "stripPresent", "present", [] { return ShellTr::tr("Present"); }));
    panel->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Preferred);

    const auto follow = [&window, panel] {
        panel->setHidden(window.scenes().size() < 2 || window.lesson().view().presenting ||
                         window.width() < minWidthForScenePanel * activeTextScale());
    };
    panel->hide();
    QObject::connect(&window.scenes(), &SceneList::changed, panel, follow);
    QObject::connect(&window.lesson(), &Lesson::viewChanged, panel, follow);
    QObject::connect(&window, &MainWindow::settingsChanged, panel, follow);
    whenEvent(&window, {QEvent::Resize}, follow);
    return panel;
}

}  // namespace crclab
