#pragma once

#include <QCheckBox>
#include <QDialog>
#include <QListWidget>
#include <QTimer>

#include "ui/fields/data_field.h"
#include "ui/lesson/mismatch.h"

namespace crclab {

/// "My CRC differs": from data and the value seen, the models and slips that produce it.
class IdentifyDialog : public QDialog {
    Q_OBJECT

public:
    IdentifyDialog(TypedBits typed, std::optional<Model> expected, QWidget* parent);

signals:
    void explained(const crclab::Scene& scene);

private:
    void search();
    void showSeen(const Result<std::vector<SeenValue>>& seen);

    TypedBits typed_;
    std::optional<Model> expected_;
    std::vector<Match> matches_;
    DataField* data_;
    InputField* seen_;
    QCheckBox* expect_;
    QLabel* summary_;
    QListWidget* list_;
    QTimer delay_;
};

}  // namespace crclab
