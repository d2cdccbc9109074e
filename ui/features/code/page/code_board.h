#pragma once

#include <QWidget>

#include <map>

#include "ui/features/code/figures/code_panels.h"
#include "ui/model/lesson/lesson.h"
#include "ui/widgets/controls/panel.h"
#include "ui/widgets/controls/panel_splitter.h"

namespace crclab {

/// The panels of one part of the Code page, in two columns.
class CodeBoard : public QWidget {
public:
    explicit CodeBoard(Lesson& lesson);

    Panel* panel(ViewId which) const { return panels_.at(which); }
    void setWalk(const SharedWalk& walk, bool dimmed);
    void setMoment(Moment moment);

private:
    /// Panels move between fixed holders, since removing one from a splitter deletes a handle mid-event.
    struct Stack {
        PanelSplitter* splitter = nullptr;
        std::array<QWidget*, 2> holders{};
    };

    void fill(const Stack& stack, const CodeColumn& column, MaximizedPanel alone) const;

    Lesson& lesson_;
    std::map<ViewId, Panel*> panels_;
    PanelSplitter* columns_;
    std::array<Stack, 2> stacks_;
    std::optional<CodePart> part_;
};

}  // namespace crclab
