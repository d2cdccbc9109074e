#pragma once

#include "ui/features/analyse/charts/chart_readout.h"
#include "ui/widgets/controls/figure_view.h"

namespace crclab {

/// A chart that can be zoomed and moved, and that tells the values under the pointer or at the keyboard's
/// cursor. It only asks for a zoom; setView() applies it. A click on the legend's entry i is wordClicked(i).
class ChartView : public FigureView {
    Q_OBJECT

public:
    ChartView();

    void present(ChartData chart);
    void setView(const ChartZoom& zoom, const QList<int>& hidden);
    const ChartData& shown() const { return data_; }
    bool isZoomed() const { return data_.x.zoomed || data_.y.zoomed; }
    bool isUsedByKeys() const { return hasFocus() && framesFocus_; }

    /// From positions on the axes to the widget.
    QPoint placeOf(QPointF position) const;
    /// The values that are shown beside the pointer or the cursor.
    std::optional<ChartReadout> readout() const;

    /// About the keyboard's cursor, or else the point nearest to the middle.
    void zoomBy(double factor) override;
    void fit() override;

signals:
    void zoomChosen(const crclab::ChartZoom& zoom);
    /// What is shown has changed, or isUsedByKeys() has.
    void viewChanged();
    /// `generator` counts the compared generators, with the lesson's own as 0.
    void witnessClicked(const crclab::Witness& witness, std::size_t generator);

protected:
    bool framesFocus() const override { return framesFocus_; }

    bool event(QEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    /// Its points are in the figure.
    struct Drag {
        QPointF from;
        QPointF to;
        AxisRange x;  ///< as shown when it began
        AxisRange y;
        bool pans = false;  ///< or else it draws a box
        bool hasMoved = false;
    };

    ChartLayout chartLayout() const { return {data_, panel()}; }
    void showData();
    void zoomAbout(double factor, QPointF position, Qt::Orientations axes);
    /// By shares of the plot's width and height.
    void pan(QPointF shares);
    void moveCursor(int key);
    /// The value near the pointer whose missed error a click would show.
    std::optional<ChartReadout::Row> clickableRow() const;

    ChartData data_{};
    std::optional<ChartStop> cursor_;  // without a point it is on the series' entry in the legend
    std::optional<QPointF> pointer_;   // in the figure
    std::optional<Drag> drag_;
    bool framesFocus_ = true;
};

}  // namespace crclab
