#pragma once

#include "ui/charts/chart_data.h"
#include "ui/widgets/figure_view.h"

namespace crclab {

/// A chart that tells the value under the pointer, or at the keyboard's cursor.
class ChartView : public FigureView {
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
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    const ChartData::Point* pointNear(QPointF place) const;

    /// Those that have something to tell, in the order that the arrow keys visit them.
    std::vector<const ChartData::Point*> stops() const;

    ChartData data_{};
    std::optional<std::size_t> cursor_;
};

}  // namespace crclab
