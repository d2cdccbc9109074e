#include "ui/pages/common/trace_board.h"

#include "ui/figures/trace_figures.h"
#include "ui/language/tr.h"
#include "ui/pages/common/trace_views.h"
#include "ui/pages/common/view_menus.h"
#include "ui/text/names.h"
#include "ui/widgets/scaling.h"

namespace crclab {
namespace {

constexpr int panelGap = 8;
constexpr int leastForTable = 250;  // on a lower board it would show nothing but its heading

}  // namespace

TraceBoard::TraceBoard(Lesson& lesson)
    : lesson_(lesson),
      division_(new Panel(
          new FigureView("division"), [] { return Tr::tr("Long division"); }, this)),
      circuit_(new Panel(
          new FigureView("circuit"), [] { return Tr::tr("Circuit"); }, this)),
      table_(new Panel(
          new FigureView("table"), [] { return Tr::tr("Clock table"); }, this)),
      layoutButton_(new MenuButton("layout")),
      formButton_(new MenuButton("form")) {
    division_->view()->setExportedAs(divisionViewId);
    circuit_->view()->setExportedAs(circuitViewId);
    table_->view()->setExportedAs(tableViewId);
    addDivisionOptions(layoutButton_->menu(), lesson);
    addCircuitOptions(formButton_->menu(), lesson);
    division_->addControl(layoutButton_);
    circuit_->addControl(formButton_);
    setMinimumHeight(170);
    circuit_->setNoteTip(
        [] { return Tr::tr("The circuit from left to right: R is a flip-flop, and X an XOR gate."); });
}

void TraceBoard::setTrace(const std::shared_ptr<const Trace>& trace, const Bits& flips, bool dimmed) {
    const ViewOptions& view = lesson_.view();
    degree_ = trace->degree();
    arrange();
    const TraceFigures figures(trace, flips, view);
    division_->view()->setMaker(figures.division);
    circuit_->view()->setMaker(figures.circuit);
    table_->view()->setMaker(figures.table);
    for (Panel* panel : {division_, circuit_, table_}) {
        panel->view()->setDimmed(dimmed);
    }
    circuit_->setNote(qString(patternOf(trace->run().circuit())));
    layoutButton_->setText(nameOf(view.layout()));
    formButton_->setText(nameOf(view.form));
}

void TraceBoard::setMoment(Moment moment) {
    for (Panel* panel : {division_, circuit_, table_}) {
        panel->view()->setMoment(moment);
    }
}

void TraceBoard::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void TraceBoard::arrange() {
    const ViewOptions& view = lesson_.view();
    const Solo solo = view.presenting ? view.solo : Solo::None;
    const bool withTable = view.clockTable && !view.presenting && height() >= leastForTable;
    division_->setVisible(solo == Solo::None || solo == Solo::Division);
    circuit_->setVisible(solo == Solo::None || solo == Solo::Circuit);
    table_->setVisible(withTable || solo == Solo::Table);
    if (solo != Solo::None) {
        for (Panel* panel : {division_, circuit_, table_}) {
            panel->setGeometry(rect());
        }
        return;
    }
    const auto share = [](int whole, double part) { return qRound(whole * part); };
    if (!isWide(degree_)) {
        const double usual = view.presenting ? 0.485 : 0.43;
        const int split = share(width(), view.powers ? 0.52 : usual);
        const int left = split + panelGap;
        const int upper = withTable ? share(height(), degree_ <= 3 ? 0.55 : 0.5) : height();
        division_->setGeometry(0, 0, split, height());
        circuit_->setGeometry(left, 0, width() - left, upper);
        table_->setGeometry(left, upper + panelGap, width() - left, height() - upper - panelGap);
        return;
    }
    const int lower =
        std::max(share(height(), 0.42), std::min(height() / 2, qRound(204 * windowScale(this))));
    const int top = height() - lower;
    const int split = withTable ? share(width(), degree_ <= 32 ? 0.77 : 0.67) : width();
    division_->setGeometry(0, 0, width(), top - panelGap);
    circuit_->setGeometry(0, top, split, lower);
    table_->setGeometry(split + panelGap, top, width() - split - panelGap, lower);
}

}  // namespace crclab
