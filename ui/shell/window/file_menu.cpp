#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>

#include "ui/features/inspect/page/inspect_page.h"
#include "ui/model/browser/browser.h"
#include "ui/model/lesson/previews.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/shell/pages/slides.h"
#include "ui/shell/solution/printing.h"
#include "ui/shell/solution/solution_dialog.h"
#include "ui/shell/window/menus.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/prompts.h"
#include "ui/widgets/dialogs/export_dialog.h"

namespace crclab {

namespace {

bool isCircuit(const Page& page, const FigureView& figure) {
    const View* view = figure.exportedAs() ? page.type().findView(figure.exportedAs()->key()) : nullptr;
    return view != nullptr && std::ranges::any_of(view->formats, isHardware);
}

/// Saves the circuit that the page shows, or else the one of Send.
void saveShownCircuit(MainWindow& window) {
    for (FigureView* view : window.currentPage()->figures()) {
        if (isCircuit(*window.currentPage(), *view)) {
            emit view->exportWanted(ExportFormat::Logisim);
            return;
        }
    }
    if (window.lesson().page() != receivePage) {
        window.lesson().setPage(sendPage);
    }
    openExportDialog(window, circuitViewId.key(), ExportFormat::Logisim);
}

void addFigureMenus(MainWindow& window) {
    for (FigureView* view : window.findChildren<FigureView*>()) {
        if (view->isInline()) {
            continue;
        }
        QObject::connect(view, &FigureView::exportWanted, view, [&window, view](ExportFormat format) {
            openExportDialog(window, view->exportedAs()->key(), format);
        });
        view->setContextMenuPolicy(Qt::CustomContextMenu);
        QObject::connect(view, &QWidget::customContextMenuRequested, view, [&window, view](QPoint at) {
            auto* popup = new QMenu(view);
            popup->setAttribute(Qt::WA_DeleteOnClose);
            popup->addAction(ShellTr::tr("Export this figure…"), view, [&window, view] {
                openExportDialog(window, view->exportedAs() ? view->exportedAs()->key() : QString());
            });
            if (isCircuit(*window.currentPage(), *view)) {
                popup->addAction(ShellTr::tr("Save as circuit…"), view,
                                 [view] { emit view->exportWanted(ExportFormat::Logisim); });
            }
            // A presentation hides the menu bar.
            if (window.lesson().view().presenting) {
                popup->addMenu(window.findChild<QMenu*>("lesson"));
                popup->addMenu(window.findChild<QMenu*>("presentation"));
            }
            popup->popup(view->mapToGlobal(at));
        });
    }
}

}  // namespace

void startFileMenu(QMenu* menu, MainWindow& window) {
    window.files().addCommands(menu);
    menu->addSeparator();
    addCommand(
        menu, "solution", [] { return ShellTr::tr("Worked solution…"); },
        [&window] { openSolutionDialog(window, false); });
    if (canPrint()) {
        addCommand(
            menu, "print", [] { return ShellTr::tr("Print…"); },
            [&window] { openSolutionDialog(window, true); }, {QKeySequence(Qt::CTRL | Qt::Key_P)});
    }
    addCommand(
        menu, "saveCircuit", [] { return ShellTr::tr("Save as circuit…"); },
        [&window] { saveShownCircuit(window); });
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

void openSolutionDialog(MainWindow& window, bool toPrint) {
    const auto request = SolutionRequest::of(window.lesson(), window.lesson().page());
    if (!request) {
        showError(&window, request.failure());
        return;
    }
    window.currentPage()->playback().pause();
    SolutionRequest titled = *request;
    titled.title = window.scenes().currentName().left(Report::maxTitleLength);
    openAndDelete(new SolutionDialog(std::move(titled), window.solutionChoices(), toPrint, &window));
}

void openExportDialog(MainWindow& window, const QString& first, std::optional<ExportFormat> format) {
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
    const auto chosen = std::ranges::find(exportSources, key, &ExportSource::key);
    if (const auto error =
            format && chosen != exportSources.end() ? checkExport({*chosen, *format}) : std::nullopt) {
        showError(&window, error->message);
        return;
    }
    auto* dialog = new ExportDialog(std::move(exportSources), page->playback().moment().step, key, &window);
    if (format) {
        dialog->chooseFormat(*format);
    }
    QObject::connect(dialog, &QDialog::accepted, &window, [&window, dialog] {
        if (!dialog->path().isEmpty()) {
            window.notice().say(ShellTr::tr("Saved “%1”.").arg(QFileInfo(dialog->path()).fileName()));
        }
    });
    openAndDelete(dialog);
}

}  // namespace crclab
