#include <QApplication>
#include <QPointer>

#include "ui/model/jobs/threadless_jobs.h"
#include "ui/shell/browser/browser_window.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/layouts.h"

namespace crclab {
namespace {

QWidget* makePostponedBar(ThreadlessJobs& jobs) {
    auto* bar = named<QFrame>("postponed");
    QLabel* text = makeParagraph();
    QToolButton* finish = makeChip("finishPostponed", [] { return ShellTr::tr("Finish it"); });
    finish->setProperty("main", true);
    bar->setLayout(makeRow({{text, 1}, finish}, {.margins = {14, 4, 14, 4}}));
    whenTranslated(text, [text] {
        text->setText(
            ShellTr::tr("This needs more than a moment, and this browser cannot work in the background. "
                        "The page will stand still until it is finished."));
    });
    QObject::connect(finish, &QToolButton::clicked, bar, [&jobs, finish] {
        constexpr int paintingMilliseconds = 50;
        finish->setEnabled(false);
        QTimer::singleShot(paintingMilliseconds, &jobs, &ThreadlessJobs::finishPostponed);
    });
    return bar;
}

}  // namespace

void offerPostponedWork(MainWindow& window) {
    ThreadlessJobs* jobs = ThreadlessJobs::current();
    const auto follow = [jobs, &window, bar = std::make_shared<QPointer<QWidget>>()] {
        delete bar->data();
        if (jobs->hasPostponed()) {
            // A dialog that has started the work keeps the user from the window.
            QWidget* dialog = QApplication::activeModalWidget();
            QLayout* layout =
                dialog != nullptr && dialog->layout() != nullptr ? dialog->layout() : window.layout();
            *bar = makePostponedBar(*jobs);
            layout->setMenuBar(*bar);
            (*bar)->show();
        }
    };
    QObject::connect(jobs, &ThreadlessJobs::postponedChanged, &window, follow, Qt::QueuedConnection);
}

}  // namespace crclab
