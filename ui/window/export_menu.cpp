#include "ui/window/export_menu.h"

#include <QClipboard>
#include <QGuiApplication>

#include "ui/text/tr.h"
#include "ui/widgets/helpers.h"
#include "ui/window/export_dialog.h"

namespace crclab {
namespace {

void openDialog(MainWindow& window, const Lesson& lesson, const QString& key) {
    Page* page = window.currentPage();
    std::vector<Subject> subjects = subjectsOf(lesson, page->objectName(), window.scenes().currentName());
    if (subjects.empty() || page->figures().constFirst()->isDimmed()) {
        showError(&window, Tr::tr("Correct the marked field before exporting."));
        return;
    }
    page->playback().pause();
    auto* dialog = new ExportDialog(std::move(subjects), page->playback().moment().step,
                                    key == "encoder" ? "parallel" : key, &window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

}  // namespace

void addExportCommands(QMenu* menu, MainWindow& window, Lesson& lesson) {
    addCommand(
        menu, "export", [] { return Tr::tr("Export…"); },
        [&window, &lesson] { openDialog(window, lesson, {}); }, {QKeySequence(Qt::CTRL | Qt::Key_E)});
    addCommand(
        menu, "copyWindow", [] { return Tr::tr("Copy a picture of the window"); },
        [&window] { QGuiApplication::clipboard()->setPixmap(window.grab()); },
        {QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_C)});

    for (FigureView* view : window.findChildren<FigureView*>()) {
        if (view->isInline()) {
            continue;
        }
        view->setContextMenuPolicy(Qt::CustomContextMenu);
        QObject::connect(view, &QWidget::customContextMenuRequested, view,
                         [&window, &lesson, view](QPoint at) {
                             auto* popup = new QMenu(view);
                             popup->setAttribute(Qt::WA_DeleteOnClose);
                             popup->addAction(Tr::tr("Export this figure…"), view, [&window, &lesson, view] {
                                 openDialog(window, lesson, view->objectName());
                             });
                             popup->addMenu(window.findChild<QMenu*>("scenes"));
                             popup->addMenu(window.findChild<QMenu*>("present"));
                             popup->popup(view->mapToGlobal(at));
                         });
    }
}

}  // namespace crclab
