#pragma once

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QScrollArea>

#include <vector>

#include "ui/features/practice/worksheet/worksheet.h"
#include "ui/widgets/controls/number_field.h"

namespace crclab {

struct WorksheetChoices {
    /// The default choices, with a random seed and the paper size of the user's country.
    static WorksheetChoices defaults(int level, const ViewOptions& view, BitOrder order);

    WorksheetPlan plan;
    Worksheet sheet;  ///< the options only; `variants` is empty
    const Language* language = nullptr;
    bool forClass = true;  ///< false: one sheet to revise with, and no options for tests or Moodle
};

/// The form with a worksheet's options.
class WorksheetForm : public QScrollArea {
    Q_OBJECT

public:
    explicit WorksheetForm(const WorksheetChoices& start);

    WorksheetChoices choices() const;

signals:
    void changed();

private:
    void fillPlan(const WorksheetPlan& plan);
    void fillSheetOptions(const WorksheetChoices& start);
    const Language& language() const;
    void followChange();

    ViewOptions view_;
    QLineEdit* title_;
    std::vector<QCheckBox*> kinds_;
    QComboBox* level_;
    NumberField* count_;
    NumberField* variants_;
    NumberField* seed_;
    QComboBox* language_;
    QComboBox* layout_;
    QComboBox* paper_;
    QComboBox* grouping_;
    QCheckBox* even_;
    QCheckBox* test_;
    QCheckBox* workedKey_;
    QCheckBox* twoSided_;
    QCheckBox* lowFirst_;
    QCheckBox* forClass_;
};

}  // namespace crclab
