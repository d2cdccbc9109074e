#include "ui/window/export_menu.h"

#include <QClipboard>
#include <QGuiApplication>

#include "ui/dialogs/export_dialog.h"
#include "ui/language/tr.h"
#include "ui/widgets/menu_entries.h"
#include "ui/widgets/prompts.h"

namespace crclab {
namespace {

void openDialog(MainWindow& window, const QString& key) {
    Page* page = window.currentPage();
    std::vector<Subject> subjects = page->subjects(window.scenes().currentName());
    if (subjects.empty()) {
        showError(&window, Tr::tr("Correct the marked field before exporting."));
        return;
    }
    page->playback().pause();
    auto* dialog = new ExportDialog(std::move(subjects), page->playback().moment().step,
                                    key == "encoder" ? "parallel" : key, &window);
    openOnce(dialog);
}

}  // namespace

void addExportCommands(QMenu* menu, MainWindow& window) {
    addCommand(
        menu, "export", [] { return Tr::tr("Export…"); }, [&window] { openDialog(window, {}); },
        {QKeySequence(Qt::CTRL | Qt::Key_E)});
    addCommand(
        menu, "copyWindow", [] { return Tr::tr("Copy a picture of the window"); },
        [&window] { QGuiApplication::clipboard()->setPixmap(window.grab()); },
        {QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_C)});

    for (FigureView* view : window.findChildren<FigureView*>()) {
        if (view->isInline()) {
            continue;
        }
        view->setContextMenuPolicy(Qt::CustomContextMenu);
        QObject::connect(view, &QWidget::customContextMenuRequested, view, [&window, view](QPoint at) {
            auto* popup = new QMenu(view);
            popup->setAttribute(Qt::WA_DeleteOnClose);
            popup->addAction(Tr::tr("Export this figure…"), view,
                             [&window, view] { openDialog(window, view->objectName()); });
            popup->addMenu(window.findChild<QMenu*>("scenes"));
            popup->addMenu(window.findChild<QMenu*>("present"));
            popup->popup(view->mapToGlobal(at));
        });
    }
}

}  // namespace crclab
