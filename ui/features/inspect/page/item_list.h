#pragma once

#include <QFrame>
#include <QLabel>
#include <QTreeView>

#include <memory>

#include "ui/features/inspect/model/file_report.h"
#include "ui/model/lesson/lesson.h"
#include "ui/widgets/controls/menu_button.h"

namespace crclab {

class ItemRows;

/// The frames, chunks or entries of a file, all or only the bad ones.
class ItemList : public QFrame {
    Q_OBJECT

public:
    explicit ItemList(const Lesson& lesson);

    /// Shows the report and selects its first bad item, or else its first item. With `hidesDiagnosis`,
    /// nothing tells the bad items from the others until they are revealed.
    void setReport(std::shared_ptr<const FileReport> report, bool hidesDiagnosis);
    void revealCurrent();
    bool hidesDiagnosisOf(std::size_t place) const;
    bool hasRevealedAny() const;

signals:
    /// `place` is the item's index in the report.
    void chosen(std::size_t place);

private:
    void showRows();
    void retranslate();

    std::shared_ptr<const FileReport> report_;
    bool onlyBad_ = false;
    ItemRows* rows_;
    QTreeView* view_;
    QLabel* title_;
    MenuButton* filter_;
};

}  // namespace crclab
