#include "ui/pages/analyse/zoom_row.h"

#include <QHBoxLayout>

#include "ui/language/tr.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/events.h"

namespace crclab {
namespace {

QString hintFor(const ChartView& chart) {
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
    QToolButton* farther = makeChip("zoomChartOut");
    QToolButton* closer = makeChip("zoomChartIn");
    farther->setText(QStringLiteral("−"));
    closer->setText(QStringLiteral("+"));

    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(6, 0, 2, 2);
    layout->setSpacing(4);
    layout->addWidget(hint, 1);
    for (QToolButton* button : {reset, farther, closer}) {
        layout->addWidget(button);
    }

    const auto follow = [=] {
        hint->setFullText(hintFor(*chart));
        reset->setVisible(chart->isZoomed());
        farther->setEnabled(chart->isZoomed());
    };
    whenTranslated(row, [=] {
        reset->setText(Tr::tr("Reset zoom"));
        for (const auto& [button, name] :
             {std::pair(farther, Tr::tr("Zoom out")), {closer, Tr::tr("Zoom in")}}) {
            button->setAccessibleName(name);
            button->setToolTip(name);
        }
        follow();
    });
    QObject::connect(chart, &ChartView::viewChanged, row, follow);
    QObject::connect(reset, &QToolButton::clicked, chart, &ChartView::fit);
    QObject::connect(farther, &QToolButton::clicked, chart, [chart] { chart->zoomBy(1 / buttonZoom); });
    QObject::connect(closer, &QToolButton::clicked, chart, [chart] { chart->zoomBy(buttonZoom); });
    return row;
}

}  // namespace crclab
