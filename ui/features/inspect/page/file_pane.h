#pragma once

#include <QProgressBar>
#include <QStackedWidget>

#include "ui/features/inspect/page/item_board.h"
#include "ui/features/inspect/page/item_list.h"
#include "ui/features/inspect/page/sum_card.h"
#include "ui/model/jobs/job.h"

namespace crclab {

/// A file or capture: the invitation to open one, the progress of reading it, and then its items or its sum.
class FilePane : public QStackedWidget {
    Q_OBJECT

public:
    explicit FilePane(Lesson& lesson);

    /// With `sumOnly`, it gives the CRC of all its bytes whatever its format.
    void open(const QString& path, bool sumOnly);
    /// Follows the scene, which may ask for the built-in capture in place of the user's file.
    void refresh();
    void showSum(bool shown);

    bool isBusy() const { return reading_.isRunning() || copying_.isRunning() || sum_->isBusy(); }
    bool showsSum() const { return currentWidget() == sum_; }
    /// Whether the user's file is shown, and has both items and a sum.
    bool hasBoth() const {
        return shown_ && !shown_->path.isEmpty() && shown_->summary.format != FileFormat::Other;
    }
    QString summary() const;
    QString narration() const;
    /// Null unless an item is shown.
    SharedDetail detail() const { return currentWidget() == results_ ? board_->detail() : nullptr; }
    void focusBytes() { board_->focusBytes(); }

signals:
    void changed();
    void fileWanted();
    void noticeWanted(const QString& sentence);

private:
    using SharedReport = std::shared_ptr<const FileReport>;

    QWidget* makeInvitation();
    QWidget* makeProgressCard();
    void saveCopy(const FileFlips& flips, bool corrects);
    void finishCopy();

    Lesson& lesson_;
    QLabel* invitation_;
    QProgressBar* progress_;
    QWidget* invitationCard_;
    QWidget* progressCard_;
    ItemList* list_;
    ItemBoard* board_;
    QWidget* results_;
    SumCard* sum_;
    Job<SharedReport> reading_;
    Job<std::optional<FileError>> copying_;
    SharedReport own_;
    SharedReport shown_;
    QString copyNotice_;
    bool wantsSum_ = false;
};

}  // namespace crclab
