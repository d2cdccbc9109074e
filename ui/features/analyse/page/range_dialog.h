#pragma once

#include <QDialog>
#include <QLabel>
#include <QLineEdit>

#include <array>

#include "ui/features/analyse/charts/chart_data.h"

namespace crclab {

/// Lets the ends of a chart's axes be typed. An empty field stands for that end of the whole chart.
class RangeDialog : public QDialog {
    Q_OBJECT

public:
    RangeDialog(const ChartData& chart, QWidget* parent);

    void accept() override;

signals:
    void chosen(const crclab::ChartZoom& zoom);

private:
    struct AxisRow {
        Qt::Orientation orientation;
        ChartData::Axis axis;
        QLineEdit* low;
        QLineEdit* high;
    };

    /// Unset, with the reason shown, if the field holds no number.
    std::optional<double> numberIn(QLineEdit* field, double whenEmpty);
    void refuse(QLineEdit* field, const QString& reason);

    ChartKind kind_;
    std::array<AxisRow, 2> rows_;
    QLabel* mistake_;
};

}  // namespace crclab
