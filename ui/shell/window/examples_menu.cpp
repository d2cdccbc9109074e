#include "core/notation/read_model.h"
#include "ui/features/analyse/model/analysis_setup.h"
#include "ui/features/correct/model/correct_part.h"
#include "ui/features/inspect/model/inspect_setup.h"
#include "ui/model/scene/reorder.h"
#include "ui/model/text/names.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/shell/pages/examples.h"
#include "ui/shell/pages/lecture.h"
#include "ui/shell/pages/page_list.h"
#include "ui/shell/pages/tour_lesson.h"
#include "ui/shell/window/example_choice.h"
#include "ui/shell/window/menus.h"
#include "ui/widgets/controls/menu_entries.h"

namespace crclab {

namespace {

QString summaryOf(const Scene& scene) {
    constexpr std::size_t maxDigits = 16;
    if (scene.setup<InspectSetup>() != InspectSetup()) {
        return {};
    }
    if (looksLikeModel(scene.generator.toStdString())) {
        return scene.generator;
    }
    const auto message = readTyped(scene.message, scene.order);
    const auto generator = readGenerator(scene.generator.toStdString(), scene.order);
    const QString divisor = digitsText(generator->generator.bits(), scene.order, maxDigits + 1);
    return scene.setup<AnalysisSetup>().length ? divisor
                                               : digitsText(message->bits, scene.order, maxDigits) +
                                                     (scene.coding.product ? " × " : " ÷ ") + divisor;
}

/// The title of an example's submenu. Empty for plain division on the Send page, which has none.
QString groupOf(const SavedScene& example) {
    if (looksLikeModel(example.scene.generator.toStdString())) {
        //: Submenu of examples: data frames of real protocols
        return ShellTr::tr("Real frames");
    }
    if (example.scene.coding != Coding() || example.scene.order == BitOrder::LowFirst ||
        isOfCyclicCode(correctPartOf(example.viewState.view.part.value_or(defaultPart)))) {
        return ShellTr::tr("Cyclic codes");
    }
    return example.viewState.page == sendPage ? QString() : pageTypeOf(example.viewState.page).title();
}

}  // namespace

void fillExamplesMenu(QMenu* menu, MainWindow& window, BitOrder order) {
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, &window, order] {
        qDeleteAll(menu->findChildren<QMenu*>());
        menu->clear();
        menu->addAction(ShellTr::tr("A complete lecture"), menu,
                        [&window] { window.files().openExample(lecture()); });
        menu->addAction(ShellTr::tr("The tour, as a lesson to edit"), menu,
                        [&window] { window.files().openExample(tourLesson(activeLanguage())); });
        menu->addSeparator();
        QString title;
        QMenu* group = menu;
        for (SavedScene example : examples()) {
            if (std::exchange(title, groupOf(example)) != groupOf(example)) {
                menu->addSeparator();
                group = menu->addMenu(title);
            }
            if (isLowFirst(order)) {
                example.scene = reordered(std::move(example.scene), BitOrder::LowFirst);
            }
            group->addAction(withSideNote(example.name, summaryOf(example.scene)), menu,
                             [&window, example] { showExample(window.lesson(), window.scenes(), example); });
        }
    });
}

}  // namespace crclab
