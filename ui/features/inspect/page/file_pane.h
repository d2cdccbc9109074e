#pragma once

#include <QProgressBar>
#include <QStackedWidget>

#include "ui/features/inspect/page/item_board.h"
#include "ui/features/inspect/page/item_list.h"
#include "ui/features/inspect/page/sum_card.h"
#include "ui/model/jobs/job.h"

namespace crclab {

/// Inspects a file or capture: a prompt to open one, a progress bar, then its items or its whole CRC.
class FilePane : public QStackedWidget {
    Q_OBJECT

public:
    explicit FilePane(Lesson& lesson);

    /// With `sumOnly`, shows the CRC of all the file's bytes, whatever its format.
    void open(const QString& path, bool sumOnly);
    /// Updates from the scene, which may ask for the built-in capture in place of the user's file.
    void refresh();
    void showSum(bool shown);
    /// Shows the current item's diagnosis. False if it was not hidden.
    bool reveal();

    bool isBusy() const { return reading_.isRunning() || copying_.isRunning() || sum_->isBusy(); }
    bool showsSum() const { return currentWidget() == sum_; }
    /// Whether the user's file is shown, and is in a format with CRCs inside it.
    bool hasItemsAndSum() const {
        return shown_ && !shown_->path.isEmpty() && shown_->summary.format != FileFormat::Other;
    }
    /// The name of the user's file, if that is what is shown.
    QString userFileName() const { return shown_ && !shown_->path.isEmpty() ? shown_->name : QString(); }
    QString summary() const;
    QString narration() const;
    /// Null unless an item is shown.
    SharedDetail detail() const { return currentWidget() == results_ ? board_->detail() : nullptr; }
    void focusBytes() { board_->focusBytes(); }

signals:
    void changed();
    void fileWanted();
    void framesWanted(const QString& path);
    void noticeWanted(const QString& sentence);

private:
    using SharedReport = std::shared_ptr<const FileReport>;

    QWidget* makePromptCard();
    QWidget* makeProgressCard();
    QWidget* makeResults();
    /// What concerns the whole file stays hidden until some item's diagnosis has been shown.
    bool hidesFindings() const;
    void showDamage();
    void saveCopy(const FileFlips& flips, ItemBoard::Change change);
    void finishCopy();

    Lesson& lesson_;
    QLabel* prompt_;
    QProgressBar* progress_;
    QWidget* promptCard_;
    QWidget* progressCard_;
    ItemList* list_;
    ItemBoard* board_;
    QToolButton* hide_;
    VerdictBox* damage_;
    QWidget* results_;
    SumCard* sum_;
    Job<SharedReport> reading_;
    Job<std::optional<FileError>> copying_;
    SharedReport userReport_;
    SharedReport shown_;
    QString copyNotice_;
    bool wantsSum_ = false;
    bool hidesDiagnosis_ = false;
};

}  // namespace crclab
