#pragma once

#include <QDialog>
#include <QImage>
#include <QLabel>
#include <QLayout>
#include <QProgressBar>
#include <QPushButton>
#include <QTabWidget>

#include "ui/features/practice/page/worksheet_form.h"
#include "ui/model/files/input_file.h"
#include "ui/model/jobs/job.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/dialogs/page_preview.h"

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

    struct Preview {
        QImage pages{};  ///< null if `status` is an error
        QString status{};
    };
    using Written = Result<QByteArray, FileError>;

    QLayout* makeButtons();
    PagePreview* previewArea() const;
    void preparePreview();
    void showPreview(Preview preview);
    void save(File file);
    void write(File file, const QString& path);
    void finish();
    void setBusy(bool busy);
    void report(const QString& text, bool failed);

    WorksheetForm* form_;
    QTabWidget* previews_;
    QLabel* status_;
    QProgressBar* progress_;
    QPushButton* close_;
    std::vector<QPushButton*> saves_;
    Delay previewDelay_{60, [this] { preparePreview(); }};
    QString path_;
    Job<Preview> previewing_;
    Job<Written> job_;
};

}  // namespace crclab
