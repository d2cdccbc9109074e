#pragma once

#include <QVBoxLayout>
#include <QWidget>

#include <memory>

#include "ui/model/lesson/lesson.h"
#include "ui/widgets/controls/menu_button.h"
#include "ui/widgets/controls/panel.h"
#include "ui/widgets/controls/panel_splitter.h"

namespace crclab {

/// The shortcut that maximizes and restores this panel.
QKeySequence maximizeKey(int digit);
void toggleMaximized(Lesson& lesson, MaximizedPanel panel);
/// The button "Save as circuit", not yet connected.
QToolButton* makeCircuitButton();
/// A panel for `view`, with a button and Alt + `digit` to maximize it.
Panel* makePanel(const TextGetter& title, ViewId view, int digit, Lesson& lesson);

/// The division, circuit and clock table of one trace. The circuit stands beside the division, or under it
/// when the division needs the width.
class TraceBoard : public QWidget {
public:
    explicit TraceBoard(Lesson& lesson);

    /// Puts a card at the top of the right column. A presentation and an enlarged panel hide it.
    void addCard(QWidget* card);
    /// Puts a control into the heading of the division.
    void addDivisionControl(QWidget* control) { division_->addControl(control); }
    void setTrace(const std::shared_ptr<const Trace>& trace, const Bits& flips, bool dimmed);
    void setMoment(Moment moment);
    bool hasMaximizedPanel() const;
    FigureView* divisionView() const { return division_->view(); }
    FigureView* circuitView() const { return circuit_->view(); }
    FigureView* tableView() const { return table_->view(); }

private:
    void arrange();
    void arrangeInOneColumn();
    void showCircuitNote();
    /// The division's fraction of the width; unset if the circuit does not fit beside it.
    std::optional<double> shareBesideCircuit() const;
    void moveCircuit(bool stacked);
    void showPanels(MaximizedPanel maximized, bool withCircuit, bool withTable, bool withCard);

    Lesson& lesson_;
    Panel* division_;
    Panel* circuit_;
    Panel* table_;
    MenuButton* layoutButton_;
    MenuButton* formButton_;
    PanelSplitter* columns_;
    PanelSplitter* left_;
    PanelSplitter* right_;
    QWidget* rightColumn_;
    // Holders that the circuit moves between, since removing it from a splitter deletes a handle mid-event.
    QWidget* besideDivision_;
    QWidget* underDivision_;
    QWidget* card_ = nullptr;
    bool narrow_ = false;
    std::shared_ptr<const Trace> trace_;
};

}  // namespace crclab
