#pragma once

#include <QToolButton>

#include "ui/features/inspect/model/file_report.h"
#include "ui/model/lesson/lesson.h"
#include "ui/widgets/controls/bit_view.h"
#include "ui/widgets/controls/panel.h"
#include "ui/widgets/controls/verdict_box.h"

namespace crclab {

/// One item of a file: its bytes, its two CRCs, the verdict, and what can be done with it.
class ItemBoard : public QWidget {
    Q_OBJECT

public:
    enum class Change { Damage, Correction, ComputedCrc };

    explicit ItemBoard(Lesson& lesson);

    void showItem(std::shared_ptr<const FileReport> report, std::size_t place, bool hidesDiagnosis);
    /// Null until an item is shown.
    const SharedDetail& detail() const { return detail_; }
    /// Shows the item's hidden diagnosis.
    void reveal();
    void focusBytes() { bytes_->setFocus(); }

signals:
    /// Asks to save a copy with these flips, whose offsets count as the item's do.
    void copyWanted(const crclab::FileFlips& flips, crclab::ItemBoard::Change change);
    /// The user has asked for the item's hidden diagnosis.
    void revealed();

private:
    void setFlips(FileFlips flips);
    void chooseFirstByte();
    void refresh();
    void showVerdict();
    void showButtons();
    void askForCopy();
    void openInReceive();
    void openInSend();
    void openPreview(Scene scene, const ViewState& viewState);

    Lesson& lesson_;
    std::shared_ptr<const FileReport> report_;
    std::size_t place_ = 0;
    bool hidesDiagnosis_ = false;
    SharedDetail detail_;
    std::optional<std::uint64_t> chosen_;
    BitView* bytes_;
    BitView* pair_;
    Panel* panel_;
    QFrame* pairCard_;
    VerdictBox* verdict_;
    QToolButton* receive_;
    QToolButton* save_;
    QToolButton* clear_;
};

}  // namespace crclab
