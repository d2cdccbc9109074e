#include "ui/features/analyse/page/zoom_row.h"

#include <QHBoxLayout>

#include "ui/features/analyse/page/range_dialog.h"
#include "ui/model/language/tr.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/elided_label.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/prompts.h"

namespace crclab {
namespace {

QString hintFor(const ChartView& chart) {
    if (chart.hasKeyboardFocus()) {
        return chart.isZoomed() ? Tr::tr("Shift and the arrows move the chart.")
                                : Tr::tr("← and → read the values; + and − zoom.");
    }
    if (chart.isZoomed()) {
        return Tr::tr("To move the chart, drag with Shift held.");
    }
    return chart.shown().series.size() > 1 ? Tr::tr("Scroll or drag a box to zoom. Click a name to hide it.")
                                           : Tr::tr("To zoom, turn the mouse wheel or drag a box.");
}

}  // namespace

QWidget* makeZoomRow(ChartView* chart) {
    constexpr double buttonZoom = 1.6;
    auto* hint = new ElidedLabel(Qt::ElideRight);
    hint->setObjectName("zoomHint");
    hint->setProperty("role", "muted");
    QToolButton* reset = makeChip("resetZoom");
    QToolButton* range = makeChip("chartRange");
    QToolButton* zoomOut = makeChip("zoomChartOut");
    QToolButton* zoomIn = makeChip("zoomChartIn");
    zoomOut->setText(QStringLiteral("−"));
    zoomIn->setText(QStringLiteral("+"));

    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(6, 0, 2, 2);
    layout->setSpacing(4);
    layout->addWidget(hint, 1);
    for (QToolButton* button : {reset, range, zoomOut, zoomIn}) {
        layout->addWidget(button);
    }

    const auto follow = [=] {
        hint->setFullText(hintFor(*chart));
        reset->setVisible(chart->isZoomed());
        zoomOut->setEnabled(chart->isZoomed());
    };
    whenTranslated(row, [=] {
        reset->setText(Tr::tr("Reset zoom"));
        range->setText(Tr::tr("Range…"));
        for (const auto& [button, name] :
             {std::pair(zoomOut, Tr::tr("Zoom out")), {zoomIn, Tr::tr("Zoom in")}}) {
            button->setAccessibleName(name);
            button->setToolTip(name);
        }
        follow();
    });
    QObject::connect(chart, &ChartView::viewChanged, row, follow);
    QObject::connect(reset, &QToolButton::clicked, chart, &ChartView::fit);
    QObject::connect(range, &QToolButton::clicked, chart, [chart] {
        auto* dialog = new RangeDialog(chart->shown(), chart);
        QObject::connect(dialog, &RangeDialog::chosen, chart, &ChartView::zoomChosen);
        openAndDelete(dialog);
    });
    QObject::connect(zoomOut, &QToolButton::clicked, chart, [chart] { chart->zoomBy(1 / buttonZoom); });
    QObject::connect(zoomIn, &QToolButton::clicked, chart, [chart] { chart->zoomBy(buttonZoom); });
    return row;
}

}  // namespace crclab
