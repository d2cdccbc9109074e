#pragma once

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLayout>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>

#include "ui/render/export/export_job.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/number_field.h"
#include "ui/widgets/dialogs/export_preview.h"

namespace crclab {

/// Chooses what to export and how, shows a preview, and does the work in the background.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// `step` is the current playback step; `key` names the source that is selected first.
    ExportDialog(std::vector<ExportSource> exportSources, std::size_t step, const QString& key,
                 QWidget* parent);

    /// Selects the format, if the source offers it. For hardware, the dialog then offers nothing else.
    void chooseFormat(ExportFormat format);
    /// Starts the chosen export. An empty `path` means the clipboard.
    void start(const QString& path);
    /// The path of the last export; empty for the clipboard.
    const QString& path() const { return path_; }
    /// Cancels the export under way, or else closes the dialog.
    void reject() override;

private:
    QLayout* makeForm();
    QLayout* makeButtons();
    const ExportSource& chosenSource() const {
        return sources_[static_cast<std::size_t>(source_->currentIndex())];
    }
    ExportRequest request() const;
    void report(const QString& text, bool failed);
    void showFormats();
    void followChoices();
    /// Completes the source, runs its search and draws the preview, as far as possible in the background.
    void preparePreview();
    void showPreview(const ExportPreview::Contents& contents);
    void stopPreview();
    void enableButtons(bool enabled);
    void save();
    void finish(const ExportResult& outcome);
    void setBusy(bool busy);

    std::vector<ExportSource> sources_;
    std::size_t step_;
    bool onlyHardware_ = false;
    QWidget* choices_;
    QFormLayout* form_ = nullptr;
    QComboBox* source_;
    QComboBox* format_;
    QComboBox* moment_;

    QComboBox* size_;
    QWidget* sides_;
    NumberField* width_;
    NumberField* height_;
    QComboBox* theme_;
    QCheckBox* transparent_;
    QLineEdit* moduleName_;
    NumberField* bitsInAClock_;
    QCheckBox* testBench_;
    QCheckBox* lastSteps_;
    ExportPreview* preview_;
    QLabel* status_;
    QProgressBar* progress_;
    QPushButton* save_;
    QPushButton* copy_;
    QPushButton* close_;
    Delay previewDelay_{30, [this] { preparePreview(); }};
    Job<ExportSource> completing_;
    Job<bool> previewSearch_;
    Job<ExportPreview::Contents> previewDrawing_;
    ExportJob job_;
    QString path_;
};

}  // namespace crclab
