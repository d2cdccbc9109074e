#pragma once

#include "ui/features/analyse/charts/chart_readout.h"
#include "ui/widgets/controls/figure_view.h"

namespace crclab {

/// A chart that zooms and pans, and shows the values at the mouse pointer or the keyboard cursor. It only
/// emits zoomChosen(); setView() applies the zoom. A click on legend entry i emits wordClicked(i).
class ChartView : public FigureView {
    Q_OBJECT

public:
    ChartView();

    void present(ChartData chart);
    void setView(const ChartZoom& zoom, const QList<int>& hidden);
    const ChartData& shown() const { return data_; }
    bool isZoomed() const { return data_.x.zoomed || data_.y.zoomed; }
    bool hasKeyboardFocus() const { return hasFocus() && hasFocusFrame_; }

    /// Maps a position on the axes to widget coordinates.
    QPoint placeOf(QPointF position) const;
    /// The values that are shown beside the pointer or the cursor.
    std::optional<ChartReadout> readout() const;

    /// Zooms about the keyboard cursor, or else about the point nearest to the middle.
    void zoomBy(double factor) override;
    void fit() override;

signals:
    void zoomChosen(const crclab::ChartZoom& zoom);
    /// The displayed chart or hasKeyboardFocus() has changed.
    void viewChanged();
    /// `generator` counts the compared generators, with the lesson's own as 0.
    void witnessClicked(const crclab::Witness& witness, std::size_t generator);

protected:
    bool hasFocusFrame() const override { return hasFocusFrame_; }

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
    /// A mouse drag in progress; `from` and `to` are in figure coordinates.
    struct Drag {
        QPointF from;
        QPointF to;
        AxisRange x;  ///< the range shown when the drag began
        AxisRange y;
        bool pans = false;  ///< false: the drag draws a zoom box
        bool hasMoved = false;
    };

    ChartLayout chartLayout() const { return {data_, panel()}; }
    void showData();
    void zoomAbout(double factor, QPointF position, Qt::Orientations axes);
    /// `shares` are fractions of the plot's width and height.
    void pan(QPointF shares);
    void moveCursor(int key);
    /// The readout row near the pointer, if a click on it would show an undetected error.
    std::optional<ChartReadout::Row> clickableRow() const;

    ChartData data_{};
    std::optional<ChartStop> cursor_;  // with a null point, it is on the series' legend entry
    std::optional<QPointF> pointer_;   // in figure coordinates
    std::optional<Drag> drag_;
    bool hasFocusFrame_ = true;
};

}  // namespace crclab
