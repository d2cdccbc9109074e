#pragma once

#include <QCheckBox>
#include <QDialog>
#include <QListWidget>
#include <QPushButton>

#include "core/analyse/missed_errors.h"
#include "ui/model/jobs/job.h"
#include "ui/model/lesson/lesson.h"
#include "ui/widgets/controls/number_field.h"

namespace crclab {

/// Lists the undetected errors of a chosen weight or burst length, and puts the chosen one on the received
/// word. The receiver's inputs must be readable.
class MissedDialog : public QDialog {
public:
    MissedDialog(Lesson& lesson, QWidget* parent);

private:
    void search();
    void list();
    void apply();

    Lesson& lesson_;
    QCheckBox* byWeight_;
    NumberField* weight_;
    QCheckBox* byBurst_;
    NumberField* burst_;
    QLabel* finding_;
    QListWidget* examples_;
    QPushButton* apply_;
    Job<MissedErrors> job_;
};

}  // namespace crclab
