#pragma once

#include <QDialog>
#include <QLabel>
#include <QTreeWidget>

#include "core/analyse/best.h"
#include "core/notation/bit_order.h"
#include "ui/model/jobs/job.h"
#include "ui/widgets/controls/number_field.h"

namespace crclab {

/// The best generators of a degree for one length.
class BestDialog : public QDialog {
    Q_OBJECT

public:
    BestDialog(std::size_t degree, std::size_t dataBits, QWidget* parent, BitOrder order);

signals:
    void chosen(const QString& generator);

private:
    void search();
    void list();
    /// Lists the shortest generators that correct one error.
    void listCorrecting();
    void addRow(const Generator& generator, const QStringList& facts);

    static constexpr std::size_t maxListed = 100;

    BitOrder order_;
    std::size_t dataBits_;
    NumberField* degree_;
    QLabel* status_;
    QTreeWidget* list_;
    Job<std::vector<Ranked>> job_;
};

}  // namespace crclab
