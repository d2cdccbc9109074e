#pragma once

#include <QCheckBox>
#include <QLabel>
#include <QListWidget>

#include "ui/features/inspect/model/mismatch.h"
#include "ui/model/lesson/lesson.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/fields/data_field.h"

namespace crclab {

/// "My CRC differs": finds the models and mistakes that turn the message into the value seen.
class MismatchPane : public QWidget {
public:
    explicit MismatchPane(Lesson& lesson);

    void refresh();
    void focusSeen() { seen_->edit()->setFocus(); }
    bool isBusy() const { return delay_.isActive(); }

private:
    void search();
    void showSeen(const Result<std::vector<SeenValue>>& seen);
    void openMatch(QListWidgetItem* item);

    Lesson& lesson_;
    std::vector<Match> matches_;
    DataField* data_;
    InputField* seen_;
    QCheckBox* expect_;
    QLabel* summary_;
    QListWidget* list_;
    Delay delay_{120, [this] { search(); }};
};

}  // namespace crclab
