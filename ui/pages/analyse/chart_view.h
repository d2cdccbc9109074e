#pragma once

#include <QGraphicsView>

#include "ui/charts/chart_data.h"

class QChart;

namespace crclab {

/// Paints a chart over `size` units of the painter. Like all of Qt Charts, only on the window's thread.
void paintChart(QPainter& painter, const ChartData& data, const Theme& theme, QSizeF size);

/// A chart that tells the value under the pointer, or at the keyboard's cursor.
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
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void drawForeground(QPainter* painter, const QRectF& exposed) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    void rebuild();
    const ChartData::Point* pointNear(QPointF place) const;

    /// Those that have something to tell, in the order that the arrow keys visit them.
    std::vector<const ChartData::Point*> stops() const;

    ChartData data_{};
    std::optional<std::size_t> cursor_;
    QChart* chart_ = nullptr;
};

}  // namespace crclab
