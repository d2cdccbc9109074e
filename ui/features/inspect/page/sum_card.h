#pragma once

#include <QComboBox>
#include <QFrame>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

#include <vector>

#include "core/standard/model.h"
#include "ui/model/files/input_file.h"
#include "ui/model/jobs/job.h"

namespace crclab {

/// The CRC of a whole file, computed in the background.
class SumCard : public QFrame {
    Q_OBJECT

public:
    SumCard();

    /// `model` is preselected. `isOther` means that the file's format has no CRCs inside it.
    void open(const QString& path, const Model& model, bool isOther);
    void cancel() { job_.cancel(); }
    bool isBusy() const { return job_.isRunning(); }

signals:
    /// The user wants the lines of this text file read as frames.
    void framesWanted(const QString& path);

private:
    using Outcome = Result<Bits, FileError>;

    void start();
    void finish();
    void showState();

    QString path_;
    std::vector<Model> models_;
    bool isOther_ = false;
    QLabel* note_;
    QComboBox* model_;
    QLabel* result_;
    QProgressBar* progress_;
    QToolButton* copy_;
    QToolButton* cancel_;
    QToolButton* frames_;
    Job<Outcome> job_;
};

}  // namespace crclab
