#include "ui/features/code/page/code_board.h"

#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/page/trace_board.h"

namespace crclab {

CodeBoard::CodeBoard(Lesson& lesson)
    : lesson_(lesson), columns_(new PanelSplitter("codeColumns", Qt::Horizontal)) {
    constexpr int minHeight = 240;
    for (Stack& stack : stacks_) {
        stack.splitter = new PanelSplitter("codePanels", Qt::Vertical);
        for (QWidget*& holder : stack.holders) {
            holder = widgetWith(makeColumn({}));
            stack.splitter->addWidget(holder);
        }
        columns_->addWidget(stack.splitter);
    }
    for (const CodePanel& described : codePanels()) {
        Panel* made = makePanel(described.title, described.view, described.digit, lesson);
        stacks_.front().holders.front()->layout()->addWidget(made);
        panels_[described.view] = made;
    }
    setLayout(makeColumn({columns_}));
    setMinimumHeight(minHeight);
}

void CodeBoard::fill(const Stack& stack, const CodeColumn& column, MaximizedPanel alone) const {
    for (std::size_t place = 0; place < stack.holders.size(); ++place) {
        QWidget* holder = stack.holders[place];
        const bool isUsed = place < column.panels.size();
        if (isUsed && panel(column.panels[place])->parentWidget() != holder) {
            holder->layout()->addWidget(panel(column.panels[place]));
        }
        holder->setVisible(isUsed && (!alone || alone == column.panels[place]));
    }
    stack.splitter->setHidden(std::ranges::all_of(stack.holders, &QWidget::isHidden));
    stack.splitter->setDefaultShare(column.topShare);
}

void CodeBoard::setWalk(const SharedWalk& walk, bool dimmed) {
    const ViewOptions& view = lesson_.view();
    const CodeLayout layout = CodeLayout::of(walk->run.part(), walk->run.routine().bits());
    const MaximizedPanel alone = layout.has(view.maximized) ? view.maximized : std::nullopt;
    const bool isOtherPart = std::exchange(part_, walk->run.part()) != walk->run.part();
    for (const auto& [maximized, one] : panels_) {
        one->view()->setMaker({});
    }
    for (std::size_t side = 0; side < stacks_.size(); ++side) {
        fill(stacks_[side], layout.columns[side], alone);
        if (isOtherPart) {
            stacks_[side].splitter->resetShare();
        }
    }
    columns_->setDefaultShare(layout.leftShare);
    for (const auto& [maximized, one] : panels_) {
        one->setVisible(layout.has(maximized));
        one->maximizeButton()->setChecked(maximized == alone);
        one->view()->setDimmed(dimmed);
        if (layout.has(maximized)) {
            one->view()->setMaker(figureOf(maximized, walk, view));
        }
    }
}

void CodeBoard::setMoment(Moment moment) {
    for (const auto& [maximized, one] : panels_) {
        one->view()->setMoment(moment);
    }
}

}  // namespace crclab
