#pragma once

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QFutureWatcher>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>
#include <QTimer>

#include <optional>

#include "ui/worksheet/worksheet.h"

namespace crclab {

/// Chooses a worksheet beside a picture of its first page, and saves it, its key or its Moodle questions.
class WorksheetDialog : public QDialog {
    Q_OBJECT

public:
    WorksheetDialog(int level, const ViewOptions& view, QWidget* parent);
    ~WorksheetDialog() override { job_.cancel(); }

    void reject() override;

private:
    QWidget* makeChoices(int level);
    QLayout* makeButtons();
    /// Unset, with the reason in the status line, when the choices make none.
    std::optional<Worksheet> worksheet(std::size_t mostVariants);
    const Language& language() const;
    void showPreview();
    /// Unset: for Moodle.
    void save(std::optional<WorksheetPart> part);
    void finish();
    void setBusy(bool busy);
    void report(const QString& text, bool failed);

    ViewOptions view_;
    QLineEdit* title_;
    std::vector<QCheckBox*> kinds_;
    QComboBox* level_;
    QSpinBox* count_;
    QSpinBox* variants_;
    QSpinBox* seed_;
    QComboBox* language_;
    QComboBox* paper_;
    QWidget* choices_ = nullptr;
    QLabel* sheetPreview_;
    QLabel* keyPreview_;
    QLabel* status_;
    QProgressBar* progress_;
    QPushButton* close_;
    std::vector<QPushButton*> saves_;
    QTimer previewDelay_;
    QString path_;
    QFutureWatcher<QByteArray> job_;
};

}  // namespace crclab
