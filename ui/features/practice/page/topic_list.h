#pragma once

#include <QLabel>
#include <QScrollArea>
#include <QToolButton>

#include <map>

#include "core/practice/progress.h"
#include "ui/widgets/controls/chip_group.h"

namespace crclab {

/// The kinds of exercise under their topics, each with how its latest attempts went. The rare kinds are
/// folded away.
class TopicList : public QScrollArea {
    Q_OBJECT

public:
    TopicList();

    void refresh(ExerciseKind current, const PracticeProgress& progress);

signals:
    void chosen(crclab::ExerciseKind kind);

private:
    void arrange();

    ChipGroup* kinds_;
    QToolButton* further_;
    std::map<ExerciseKind, QLabel*> briefs_;
};

}  // namespace crclab
