#pragma once

#include <QResizeEvent>
#include <QWidget>

#include "ui/lesson/lesson.h"
#include "ui/widgets/menu_button.h"
#include "ui/widgets/panel.h"

namespace crclab {

/// The division, circuit and clock table of one trace: side by side, or stacked for a wide generator.
class TraceBoard : public QWidget {
public:
    explicit TraceBoard(Lesson& lesson);

    void setTrace(const std::shared_ptr<const Trace>& trace, const Bits& flips, bool dimmed);
    void setMoment(Moment moment);
    FigureView* divisionView() const { return division_->view(); }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();

    Lesson& lesson_;
    Panel* division_;
    Panel* circuit_;
    Panel* table_;
    MenuButton* layoutButton_;
    MenuButton* formButton_;
    std::size_t degree_ = 1;
};

}  // namespace crclab
