#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>

#include "ui/features/inspect/page/inspect_page.h"
#include "ui/model/browser/browser.h"
#include "ui/model/lesson/previews.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/shell/pages/slides.h"
#include "ui/shell/window/menus.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/prompts.h"
#include "ui/widgets/dialogs/export_dialog.h"

namespace crclab {

namespace {

void addFigureMenus(MainWindow& window) {
    for (FigureView* view : window.findChildren<FigureView*>()) {
        if (view->isInline()) {
            continue;
        }
        view->setContextMenuPolicy(Qt::CustomContextMenu);
        QObject::connect(view, &QWidget::customContextMenuRequested, view, [&window, view](QPoint at) {
            auto* popup = new QMenu(view);
            popup->setAttribute(Qt::WA_DeleteOnClose);
            popup->addAction(ShellTr::tr("Export this figure…"), view, [&window, view] {
                openExportDialog(window, view->exportedAs() ? view->exportedAs()->key() : QString());
            });
            popup->addMenu(window.findChild<QMenu*>("lesson"));
            popup->addMenu(window.findChild<QMenu*>("presentation"));
            popup->popup(view->mapToGlobal(at));
        });
    }
}

}  // namespace

void startFileMenu(QMenu* menu, MainWindow& window) {
    window.files().addCommands(menu);
    menu->addSeparator();
    addCommand(
        menu, "export", [] { return ShellTr::tr("Export…"); }, [&window] { openExportDialog(window, {}); },
        {QKeySequence(Qt::CTRL | Qt::Key_E)});
    addCommand(
        menu, "copyWindow", [] { return ShellTr::tr("Copy a picture of the window"); },
        [&window] {
            window.notice().hide();
            QGuiApplication::clipboard()->setPixmap(window.grab());
        },
        {QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_C)});
    addLinkCommands(menu, window);
    addFigureMenus(window);
}

void endFileMenu(QMenu* menu, MainWindow& window) {
    QObject::connect(&window.files(), &LessonFiles::otherFileOpened, &window,
                     [&window](const QString& path) { window.page<InspectPage>().openFile(path); });
    if (browser() != nullptr) {
        return;
    }
    menu->addSeparator();
    addCommand(
        menu, "quit", [] { return ShellTr::tr("Quit"); }, [&window] { window.close(); },
        {QKeySequence(Qt::CTRL | Qt::Key_Q)})
        ->setMenuRole(QAction::QuitRole);
}

void openExportDialog(MainWindow& window, const QString& first) {
    Page* page = window.currentPage();
    const Lesson& lesson = window.lesson();
    const SceneList& scenes = window.scenes();
    std::vector<ExportSource> exportSources = page->exportSources(
        isPreviewing(lesson) ? lesson.document().previews.back().name : scenes.currentName());
    if (exportSources.empty()) {
        showError(&window, ShellTr::tr("Correct the marked field before exporting."));
        return;
    }
    if (scenes.size() > 1 || first == lessonKey) {
        exportSources.push_back(deferredLessonSource(scenes.scenes(), lesson.view(),
                                                     QFileInfo(scenes.path()).completeBaseName()));
    }
    page->playback().pause();
    const QString key =
        first.isEmpty() ? viewOfPanels(page->type(), lesson.view().maximized).id.key() : first;
    auto* dialog = new ExportDialog(std::move(exportSources), page->playback().moment().step, key, &window);
    QObject::connect(dialog, &QDialog::accepted, &window, [&window, dialog] {
        if (!dialog->path().isEmpty()) {
            window.notice().say(ShellTr::tr("Saved “%1”.").arg(QFileInfo(dialog->path()).fileName()));
        }
    });
    openAndDelete(dialog);
}

}  // namespace crclab
