#pragma once

#include <QDialog>
#include <QLabel>
#include <QLineEdit>

#include <array>

#include "ui/features/analyse/charts/chart_data.h"

namespace crclab {

/// A dialog for typing the ranges of a chart's axes. An empty field means the unzoomed limit.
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

    /// The number in `field`. If the text is not a number, shows an error and returns nothing.
    std::optional<double> numberIn(QLineEdit* field, double whenEmpty);
    void showFieldError(QLineEdit* field, const QString& reason);

    ChartKind kind_;
    std::array<AxisRow, 2> rows_;
    QLabel* error_;
};

}  // namespace crclab
