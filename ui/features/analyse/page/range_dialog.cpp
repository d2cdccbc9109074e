#include "ui/features/analyse/page/range_dialog.h"

#include <QDialogButtonBox>
#include <QGridLayout>

#include "ui/features/analyse/charts/zooming.h"
#include "ui/features/analyse/model/analyse_tr.h"
#include "ui/model/input/typed_number.h"
#include "ui/widgets/controls/controls.h"

namespace crclab {
namespace {

QString fieldText(double value) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator | QLocale::OmitLeadingZeroInExponent);
    return locale.toString(value, 'g', 7);
}

}  // namespace

RangeDialog::RangeDialog(const ChartData& chart, QWidget* parent)
    : QDialog(parent),
      kind_(chart.kind),
      rows_{{{Qt::Horizontal, chart.x, named<QLineEdit>("lowX"), named<QLineEdit>("highX")},
             {Qt::Vertical, chart.y, named<QLineEdit>("lowY"), named<QLineEdit>("highY")}}},
      error_(makeParagraph("error", "rangeMistake")) {
    setWindowTitle(AnalyseTr::tr("The range of the chart"));
    auto* grid = new QGridLayout(this);
    grid->addWidget(new QLabel(AnalyseTr::tr("From", "the start of an axis")), 0, 1);
    grid->addWidget(new QLabel(AnalyseTr::tr("To", "the end of an axis")), 0, 2);
    int line = 1;
    for (const AxisRow& row : rows_) {
        grid->addWidget(new QLabel(row.axis.title), line, 0);
        grid->addWidget(row.low, line, 1);
        grid->addWidget(row.high, line++, 2);
        //: %1 is an axis title; names the field for the axis's lower limit
        row.low->setAccessibleName(AnalyseTr::tr("%1, from", "an axis").arg(row.axis.title));
        //: %1 is an axis title; names the field for the axis's upper limit
        row.high->setAccessibleName(AnalyseTr::tr("%1, to", "an axis").arg(row.axis.title));
        row.low->setPlaceholderText(fieldText(valueAt(row.axis.whole.low, row.axis)));
        row.high->setPlaceholderText(fieldText(valueAt(row.axis.whole.high, row.axis)));
        if (const auto& zoomed = row.axis.zoomed) {
            row.low->setText(fieldText(valueAt(zoomed->low, row.axis)));
            row.high->setText(fieldText(valueAt(zoomed->high, row.axis)));
        }
    }
    error_->setMinimumHeight(2 * error_->fontMetrics().lineSpacing());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    grid->addWidget(error_, line, 0, 1, 3);
    grid->addWidget(buttons, line + 1, 0, 1, 3);
    rows_.front().low->selectAll();
    connect(buttons, &QDialogButtonBox::accepted, this, &RangeDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void RangeDialog::accept() {
    ChartZoom zoom;
    for (const AxisRow& row : rows_) {
        if ((row.low->text() + row.high->text()).trimmed().isEmpty()) {
            continue;
        }
        const auto low = numberIn(row.low, valueAt(row.axis.whole.low, row.axis));
        const auto high = low ? numberIn(row.high, valueAt(row.axis.whole.high, row.axis)) : std::nullopt;
        if (!low || !high) {
            return;
        }
        const AxisRange range{*low, *high};
        if (!canShow(range, kind_, row.orientation)) {
            showFieldError(row.low, axisRule(kind_, row.orientation));
            return;
        }
        (row.orientation == Qt::Horizontal ? zoom.x : zoom.y) = range;
    }
    emit chosen(zoom);
    QDialog::accept();
}

std::optional<double> RangeDialog::numberIn(QLineEdit* field, double whenEmpty) {
    const auto number = field->text().trimmed().isEmpty() ? whenEmpty : readDecimal(field->text());
    if (!number) {
        showFieldError(field, AnalyseTr::tr("Write a number, such as %1 or 1e-4.").arg(fieldText(0.0001)));
    }
    return number;
}

void RangeDialog::showFieldError(QLineEdit* field, const QString& reason) {
    error_->setText(reason);
    adjustSize();
    updateDescription(field, reason);
    field->setFocus();
    field->selectAll();
}

}  // namespace crclab
