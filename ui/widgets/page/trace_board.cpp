#include "ui/widgets/page/trace_board.h"

#include "core/circuit/serial_circuit.h"
#include "ui/figures/circuit/circuit_layout.h"
#include "ui/figures/trace/trace_figures.h"
#include "ui/figures/trace/trace_views.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/narrow.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/controls/style.h"
#include "ui/widgets/page/view_menus.h"

namespace crclab {
namespace {

constexpr std::array tracePanels{divisionViewId, circuitViewId, tableViewId};
constexpr int minBoardHeight = 170;
constexpr int minCircuitHeight = 170;
constexpr int minTableHeight = 120;  // a shorter table would show only its heading
/// The space that a panel's frame and title add around its figure.
constexpr QSize panelFrame(8, 34);

/// The maximized panel, or None if that panel belongs to another page.
MaximizedPanel ownPanel(const ViewOptions& view) {
    return std::ranges::count(tracePanels, view.maximized) > 0 ? view.maximized : std::nullopt;
}

}  // namespace

QKeySequence maximizeKey(int digit) {
    return Qt::ALT | static_cast<Qt::Key>(Qt::Key_0 + digit);
}

void toggleMaximized(Lesson& lesson, MaximizedPanel panel) {
    lesson.setView(&ViewOptions::maximized, lesson.view().maximized == panel ? std::nullopt : panel);
}

QToolButton* makeCircuitButton() {
    //: Button: saves the circuit for Logisim, or as Verilog or VHDL
    return makeChip("saveCircuit", [] { return Tr::tr("Save as circuit…"); });
}

Panel* makePanel(const TextGetter& title, ViewId view, int digit, Lesson& lesson) {
    auto* panel = new Panel(new FigureView(qPrintable(view.key())), title, maximizeKey(digit));
    panel->view()->setExportedAs(view);
    QObject::connect(panel->maximizeButton(), &QAbstractButton::clicked, panel,
                     [&lesson, view] { toggleMaximized(lesson, view); });
    if (view == circuitViewId) {
        QToolButton* save = makeCircuitButton();
        save->setProperty("role", "link");
        panel->addControl(save);
        hideWhenNarrow(panel, {save});  // the figure's menu and File have it too
        QObject::connect(save, &QToolButton::clicked, panel,
                         [panel] { emit panel->view()->exportWanted(ExportFormat::Logisim); });
    }
    return panel;
}

TraceBoard::TraceBoard(Lesson& lesson)
    : lesson_(lesson),
      division_(makePanel([] { return Tr::tr("Long division"); }, divisionViewId, 1, lesson)),
      circuit_(makePanel([] { return Tr::tr("Circuit"); }, circuitViewId, 2, lesson)),
      table_(makePanel([] { return Tr::tr("Clock table"); }, tableViewId, 3, lesson)),
      layoutButton_(new MenuButton("layout")),
      formButton_(new MenuButton("form")),
      columns_(new PanelSplitter("columns", Qt::Horizontal)),
      left_(new PanelSplitter("leftPanels", Qt::Vertical)),
      right_(new PanelSplitter("rightPanels", Qt::Vertical)),
      rightColumn_(new QWidget),
      besideDivision_(widgetWith(makeColumn({circuit_}))),
      underDivision_(widgetWith(makeColumn({}))) {
    addDivisionOptions(layoutButton_->menu(), lesson);
    addCircuitOptions(formButton_->menu(), lesson);
    division_->addControl(layoutButton_);
    circuit_->addControl(formButton_);

    left_->addWidget(division_);
    left_->addWidget(underDivision_);
    right_->addWidget(besideDivision_);
    right_->addWidget(table_);
    rightColumn_->setLayout(makeColumn({{right_, 1}}, {.spacing = PanelSplitter::gap}));
    columns_->setParent(this);
    columns_->addWidget(left_);
    columns_->addWidget(rightColumn_);
    setMinimumHeight(minBoardHeight);
    whenScaled(this, [this] { arrange(); });
    whenEvent(circuit_->view(), {QEvent::Enter, QEvent::Leave}, [this] { showCircuitNote(); });
    connect(columns_, &QSplitter::splitterMoved, this, [this] { arrange(); });
}

void TraceBoard::addCard(QWidget* card) {
    card_ = card;
    static_cast<QBoxLayout*>(rightColumn_->layout())->insertWidget(0, card);
}

void TraceBoard::setTrace(const std::shared_ptr<const Trace>& trace, const Bits& flips, bool dimmed) {
    ViewOptions view = lesson_.view();
    view.narrow = isNarrow();
    trace_ = trace;
    arrange();
    const TraceFigures figures(trace, flips, view, lesson_.order(),
                               trace->side() == Side::Sender ? lesson_.stagedMessage() : nullptr);
    const Placement shared = view.presenting ? Placement::Presented : Placement::Page;
    const Placement placement = view.maximized == divisionViewId ? Placement::Alone : shared;
    division_->view()->setMaker(figures.divisionAt(view.narrow ? Placement::Page : placement));
    circuit_->view()->setMaker(figures.circuit);
    table_->view()->setMaker(figures.table);
    for (Panel* panel : {division_, circuit_, table_}) {
        panel->view()->setDimmed(dimmed);
    }
    showCircuitNote();
    division_->setTitle(nameOfWorking(*trace));
    division_->view()->setAccessibleName(nameOfWorking(*trace));
    layoutButton_->setText(trace->multiplies() ? Tr::tr("Non-systematic code") : nameOf(view.layout()));
    formButton_->setText(nameOf(trace->form()));
}

/// Where the shorthand is shown, the hint about clicking takes its place under the pointer.
void TraceBoard::showCircuitNote() {
    if (!trace_) {
        return;
    }
    const bool shorthand = lesson_.view().showsShorthand();
    const bool hints = (!shorthand || circuit_->view()->underMouse()) && trace_->side() == Side::Sender &&
                       !trace_->model() && !trace_->multiplies() && !lesson_.view().presenting;
    constexpr std::size_t maxShorthandDegree = 16;  // a longer shorthand is too hard to read
    if (hints) {
        circuit_->setNote(Tr::tr("Click a wire, a gate or a flip-flop to change it"));
    } else if (!shorthand || trace_->degree() > maxShorthandDegree || trace_->model()) {
        circuit_->setNote({});
    } else {
        circuit_->setNote(
            //: %1 is a string of the letters R and X, which are not translated
            Tr::tr("Shorthand (R = flip-flop, X = gate): %1")
                .arg(patternText(trace_->run().circuit(), lesson_.order(), lesson_.view().mirroredCircuit)));
    }
}

void TraceBoard::setMoment(Moment moment) {
    for (Panel* panel : {division_, circuit_, table_}) {
        panel->view()->setMoment(moment);
    }
}

bool TraceBoard::hasMaximizedPanel() const {
    return ownPanel(lesson_.view()).has_value();
}

std::optional<double> TraceBoard::shareBesideCircuit() const {
    constexpr double goodDigitSize = 17;
    const ViewOptions& view = lesson_.view();
    const double inBits = view.presenting ? 0.485 : 0.43;
    const double defaultShare = view.powers ? 0.52 : inBits;
    // Widen the division if it then fits without scrolling, or gets larger digits.
    std::optional<double> best;
    double bestDigit = 0;
    for (const double share : {defaultShare, 0.53, 0.6, 0.66}) {
        const QSizeF panel = QSizeF((width() - PanelSplitter::gap) * share, height()) - panelFrame;
        const auto digit = digitSizeWhenWhole(*trace_, view, lesson_.order(), panel / windowScale(this));
        if (digit && *digit > bestDigit && bestDigit < goodDigitSize) {
            best = share;
            bestDigit = *digit;
        }
    }
    // If one column makes the digits too small for an audience, give the division room for two.
    if (view.presenting && best && bestDigit < goodDigitSize && !isWide(trace_->degree())) {
        return shareOfTwoColumns;
    }
    return best || isWide(trace_->degree()) ? best : defaultShare;
}

void TraceBoard::moveCircuit(bool stacked) {
    QWidget* place = stacked ? underDivision_ : besideDivision_;
    if (circuit_->parentWidget() != place) {
        place->layout()->addWidget(circuit_);
        columns_->resetShare();
    }
}

void TraceBoard::showPanels(MaximizedPanel maximized, bool withCircuit, bool withTable, bool withCard) {
    for (const auto& [panel, own] : {std::pair(division_, divisionViewId), std::pair(circuit_, circuitViewId),
                                     std::pair(table_, tableViewId)}) {
        const bool wanted = (own != tableViewId || withTable) && (own != circuitViewId || withCircuit);
        panel->setVisible(maximized ? maximized == own : wanted);
        panel->maximizeButton()->setChecked(maximized == own);
    }
    for (QWidget* holder : {besideDivision_, underDivision_}) {
        holder->setVisible(circuit_->parentWidget() == holder && !circuit_->isHidden());
    }
    for (PanelSplitter* side : {left_, right_}) {
        side->setHidden(side->widget(0)->isHidden() && side->widget(1)->isHidden());
    }
    if (card_ != nullptr) {
        card_->setVisible(withCard);
    }
    rightColumn_->setVisible(withCard || !right_->isHidden());
}

/// The division, the circuit and the card, one under another. The receiver's circuit needs room to spare.
void TraceBoard::arrangeInOneColumn() {
    constexpr int minDivisionHeight = 140;
    constexpr int roomyHeight = 400;
    const MaximizedPanel maximized = ownPanel(lesson_.view());
    const bool withCard = card_ != nullptr && !lesson_.view().presenting && !maximized;
    const bool withCircuit = trace_->side() == Side::Sender || height() >= roomyHeight;
    const int cardHeight = withCard ? card_->heightForWidth(width()) + PanelSplitter::gap : 0;
    const QSizeF oneRow(width() - panelFrame.width(), 90);
    const double wanted =
        CircuitLayout::fit(trace_->run().circuit(), oneRow).size.height() * windowScale(this);
    const int circuitHeight = withCircuit && !maximized ? std::min(qRound(wanted) + 12, 160) : 0;
    moveCircuit(true);
    showPanels(maximized, withCircuit, false, withCard);
    setMinimumHeight(minDivisionHeight + (trace_->side() == Side::Sender ? circuitHeight : 0) + cardHeight);
    const double figures = std::max(1, height() - cardHeight);
    columns_->setDefaultShare(figures / std::max(1, height() - PanelSplitter::gap));
    left_->setDefaultShare(1 - std::max((circuitHeight + PanelSplitter::gap) / figures, 0.27));
}

void TraceBoard::arrange() {
    columns_->setGeometry(rect());
    if (!trace_) {
        return;
    }
    if (std::exchange(narrow_, isNarrow()) != isNarrow()) {
        columns_->setOrientation(narrow_ ? Qt::Vertical : Qt::Horizontal);
        columns_->resetShare();
    }
    // A narrow window needs a heading only for its way back. The sender's division has that beside the
    // timeline.
    for (Panel* panel : {division_, circuit_, table_}) {
        panel->showHeading(!narrow_ ||
                           (hasMaximizedPanel() && (panel != division_ || trace_->side() != Side::Sender)));
    }
    if (narrow_) {
        arrangeInOneColumn();
        return;
    }
    const ViewOptions& view = lesson_.view();
    const std::size_t degree = trace_->degree();
    const std::optional<double> beside = shareBesideCircuit();
    moveCircuit(!beside);
    const double stackedShare = degree <= 32 ? 0.76 : 0.67;
    columns_->setDefaultShare(beside.value_or(stackedShare));

    const bool withCard = card_ != nullptr && !view.presenting && !ownPanel(view);
    const int rightWidth = rightColumn_->isHidden() ? qRound(width() * (1 - beside.value_or(stackedShare)))
                                                    : rightColumn_->width();
    const int cardHeight = withCard ? card_->heightForWidth(rightWidth) + PanelSplitter::gap : 0;
    const int underCard = height() - cardHeight;
    // A long register beside the division wraps onto many rows, and needs the table's space too.
    const int circuitHeight =
        beside ? qRound(minCircuitHeight * (isWide(degree) ? 2 : 1) * activeTextScale()) : 0;
    const int tableHeight = qRound(minTableHeight * activeTextScale());
    showPanels(ownPanel(view), true,
               view.clockTable && !view.presenting && underCard >= circuitHeight + tableHeight, withCard);
    setMinimumHeight(std::max(minBoardHeight, cardHeight + (beside ? minBoardHeight : 0)));

    const double circuitRoom = std::max(0.42 * height(), std::min(height() / 2.0, 204 * windowScale(this)));
    left_->setDefaultShare(1 - circuitRoom / std::max(height(), 1));
    const double besideTable = degree <= 3 ? 0.55 : 0.51;
    right_->setDefaultShare(isWide(degree) ? 0.72 : besideTable);
}

}  // namespace crclab
