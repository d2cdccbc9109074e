#pragma once

#include <QDialog>

#include "core/practice/progress.h"

namespace crclab {

/// How each topic and each kind of exercise has gone, with the usual mistakes.
class ProgressDialog : public QDialog {
    Q_OBJECT

public:
    ProgressDialog(const PracticeProgress& progress, QWidget* parent);

signals:
    void resetWanted();
};

}  // namespace crclab
