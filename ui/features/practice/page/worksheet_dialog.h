#pragma once

#include <QDialog>
#include <QLabel>
#include <QLayout>
#include <QProgressBar>
#include <QPushButton>
#include <QTabWidget>

#include <optional>

#include "ui/features/practice/page/worksheet_form.h"
#include "ui/model/jobs/job.h"
#include "ui/widgets/controls/events.h"

namespace crclab {

/// A worksheet's options beside a preview. Saves the sheets, the answer key or Moodle questions.
class WorksheetDialog : public QDialog {
    Q_OBJECT

public:
    WorksheetDialog(const WorksheetChoices& start, QWidget* parent);

    WorksheetChoices choices() const { return form_->choices(); }
    void reject() override;

private:
    enum class File { Sheets, Key, Answers, Moodle };

    QLayout* makeButtons();
    /// Builds the worksheet. On failure, returns nothing and shows the error in the status line.
    std::optional<Worksheet> worksheet(std::size_t maxVariants);
    void showPreview();
    void save(File file);
    void finish();
    void setBusy(bool busy);
    void report(const QString& text, bool failed);

    WorksheetForm* form_;
    QTabWidget* previews_;
    QLabel* status_;
    QProgressBar* progress_;
    QPushButton* close_;
    std::vector<QPushButton*> saves_;
    Delay previewDelay_{60, [this] { showPreview(); }};
    QString path_;
    Job<QByteArray> job_;
};

}  // namespace crclab
