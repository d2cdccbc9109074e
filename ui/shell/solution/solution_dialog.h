#pragma once

#include <QDialog>
#include <QPushButton>

#include "ui/model/jobs/job.h"
#include "ui/shell/solution/solution_form.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/dialogs/page_preview.h"

namespace crclab {

/// A worked solution's choices beside its pages. Saves, copies or prints it.
class SolutionDialog : public QDialog {
public:
    /// `toPrint` makes Print the default button, in place of Save.
    SolutionDialog(SolutionRequest request, SolutionChoices& choices, bool toPrint, QWidget* parent);

private:
    struct Preview {
        QImage pages{};
        std::size_t pageCount = 0;
    };

    void preparePreview();
    void showPreview();
    void save();
    void finishSaving();
    void report(const QString& text, bool failed);

    SolutionForm* form_;
    PagePreview* preview_;
    QLabel* length_;
    QLabel* status_;
    std::vector<QPushButton*> buttons_;
    Delay previewDelay_{120, [this] { preparePreview(); }};
    QString path_;
    Job<Preview> previewing_;
    Job<QByteArray> saving_;
};

}  // namespace crclab
