#pragma once

#include <memory>

#include "ui/widgets/fields/input_bar.h"
#include "ui/widgets/page/page.h"
#include "ui/widgets/page/trace_board.h"

namespace crclab {

/// Base class of the Send and Receive pages. The steps are the start, each clock, and the result.
class TracePage : public Page {
public:
    QString stepText(std::size_t step) const override;
    bool hasNarrowLayout() const override { return true; }
    bool hasStepSizes() const override { return true; }

protected:
    /// `middle`, if any, goes between the fields and the figures.
    TracePage(const PageContext& context, Side side, QWidget* middle);

    /// Shows `trace`, staying at the same place in the division.
    void showTrace(std::shared_ptr<const Trace> trace, const Bits& flips);
    /// Seeks to the start or to the result, and resets each figure's zoom and scrolling.
    void restart(bool finished);
    TraceBoard* board() const { return board_; }

    void showMoment(Moment moment) override { board_->setMoment(moment); }
    QString narration(Moment moment) const override;

private:
    InputBar* inputBar_;
    TraceBoard* board_;
    std::shared_ptr<const Trace> trace_;
};

}  // namespace crclab
