#pragma once

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

#include "core/code/dialect.h"
#include "ui/render/export/export_format.h"
#include "ui/widgets/controls/number_field.h"

namespace crclab {

/// Saves a program, or a circuit that takes many bits per clock. Starts with the page's program.
class SaveCodeDialog : public QDialog {
public:
    SaveCodeDialog(Routine shown, CodeLanguage language, QWidget* parent);

    /// After the dialog is accepted: a sentence that says what was saved or copied.
    const QString& outcome() const { return outcome_; }

private:
    /// The chosen HDL; unset if a programming language is chosen.
    std::optional<ExportFormat> hardwareFormat() const;
    CodeLanguage language() const { return static_cast<CodeLanguage>(language_->currentIndex()); }
    QLayout* makeForm(CodeLanguage first);
    QString source() const;
    void followChoices();
    void save();

    Routine routine_;
    QFormLayout* form_;
    QComboBox* language_;
    QComboBox* method_;
    NumberField* bitsInAClock_;
    QLineEdit* name_;
    QCheckBox* main_;
    QCheckBox* testBench_;
    QPlainTextEdit* preview_;
    QLabel* status_;
    QPushButton* copy_;
    QPushButton* save_;
    QString outcome_;
};

}  // namespace crclab
