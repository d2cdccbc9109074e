#pragma once

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

#include "core/code/check_values.h"
#include "ui/model/jobs/job.h"
#include "ui/model/scene/scene_values.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/verdict_box.h"

namespace crclab {

/// Compares a student's values with the right ones. Accepting it asks the page to show the first mismatch.
class CheckDialog : public QDialog {
public:
    CheckDialog(const SceneValues& values, const QString& text, QWidget* parent);

    QString text() const { return text_->toPlainText(); }
    const std::optional<ValueCheck>& check() const { return check_; }

private:
    using Readings = Result<std::vector<ValueList>>;

    void read();
    void showReadings();
    void examine();
    void showCheck();
    /// Drops the last check, and any search for a new one.
    void forgetCheck();

    Model model_;
    Bits message_;
    QComboBox* kind_;
    QComboBox* numbers_;
    QPlainTextEdit* text_;
    QLabel* reading_;
    VerdictBox* verdict_;
    QPushButton* show_;
    Delay delay_{120, [this] { read(); }};
    Job<Readings> parsing_;
    Job<ValueCheck> checking_;
    Readings readings_ = Failure();
    std::optional<ValueCheck> check_;
};

}  // namespace crclab
