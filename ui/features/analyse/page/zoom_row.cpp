#include "ui/features/analyse/page/zoom_row.h"

#include "ui/features/analyse/model/analyse_tr.h"
#include "ui/features/analyse/page/range_dialog.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/elided_label.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/prompts.h"

namespace crclab {
namespace {

QString hintFor(const ChartView& chart) {
    if (chart.hasKeyboardFocus()) {
        //: "Shift" is the key
        return chart.isZoomed() ? AnalyseTr::tr("Shift and the arrows move the chart.")
                                : AnalyseTr::tr("← and → read the values; + and − zoom.");
    }
    if (chart.isZoomed()) {
        return AnalyseTr::tr("To move the chart, drag with Shift held.");
    }
    return chart.shown().series.size() > 1
               ? AnalyseTr::tr("Scroll or drag a box to zoom. Click a name to hide it.")
               : AnalyseTr::tr("To zoom, turn the mouse wheel or drag a box.");
}

}  // namespace

QWidget* makeZoomRow(ChartView* chart) {
    constexpr double buttonZoom = 1.6;
    auto* hint = named<ElidedLabel>("zoomHint", Qt::ElideRight);
    hint->setProperty("role", "muted");
    QToolButton* reset = makeChip("resetZoom");
    QToolButton* range = makeChip("chartRange");
    QToolButton* zoomOut = makeChip("zoomChartOut");
    QToolButton* zoomIn = makeChip("zoomChartIn");
    zoomOut->setText(QStringLiteral("−"));
    zoomIn->setText(QStringLiteral("+"));

    QWidget* row = widgetWith(
        makeRow({{hint, 1}, reset, range, zoomOut, zoomIn}, {.margins = {6, 0, 2, 2}, .spacing = 4}));

    const auto follow = [=] {
        hint->setFullText(hintFor(*chart));
        reset->setVisible(chart->isZoomed());
        zoomOut->setEnabled(chart->isZoomed());
    };
    whenTranslated(row, [=] {
        reset->setText(AnalyseTr::tr("Reset zoom"));
        //: Noun, button: opens a dialog for the ranges of the chart's axes
        range->setText(AnalyseTr::tr("Range…"));
        for (const auto& [button, name] :
             {std::pair(zoomOut, AnalyseTr::tr("Zoom out")), {zoomIn, AnalyseTr::tr("Zoom in")}}) {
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
