#pragma once

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

#include "ui/files/file_sum.h"
#include "ui/jobs/job.h"

namespace crclab {

/// The CRC of a file, computed in the background.
class SumDialog : public QDialog {
public:
    SumDialog(QString path, const Model& model, QWidget* parent);

private:
    using Outcome = Result<Bits, FileError>;

    void start();

    void finish();

    QString path_;
    std::vector<Model> models_;
    QComboBox* model_;
    QLabel* result_;
    QProgressBar* progress_;
    QPushButton* copy_;
    QPushButton* close_;
    Job<Outcome> job_;
};

}  // namespace crclab
