#pragma once

#include <QGraphicsView>

#include "ui/charts/chart_data.h"

class QChart;

namespace crclab {

/// Paints a chart over `size` units of the painter. Like all of Qt Charts, only on the window's thread.
void paintChart(QPainter& painter, const ChartData& data, const Theme& theme, QSizeF size);

/// A chart that tells the value under the pointer.
class ChartView : public QGraphicsView {
    Q_OBJECT

public:
    ChartView();

    void present(ChartData chart);
    const ChartData& shown() const { return data_; }
    QPoint placeOf(QPointF value) const;

signals:
    void witnessClicked(const crclab::Witness& witness);

protected:
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    void rebuild();
    const ChartData::Point* pointNear(QPointF place) const;

    ChartData data_{};
    QChart* chart_ = nullptr;
};

}  // namespace crclab
