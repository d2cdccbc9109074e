#pragma once

#include "ui/widgets/controls/figure_view.h"

namespace crclab {

/// A figure whose bits can also be flipped from the keyboard: the arrows move a cursor, and Space or
/// Enter flips; with Shift, the arrows make a burst. It takes the keyboard only when asked to, so that Space
/// still plays after a click.
class BitView : public FigureView {
public:
    explicit BitView(const char* key);

    void setBitCount(std::size_t count);
    std::size_t bitCount() const { return count_; }
    /// For bits that stand in rows, between which the arrows then move too; 0 for one line.
    void setRowLength(std::size_t length) { rowLength_ = length; }

protected:
    std::size_t bitCursor() const { return cursor_; }
    void advanceCursor() { cursor_ = std::min(cursor_ + 1, count_ - 1); }
    /// The key that moves the same way through the indices, if the figure is mirrored.
    int unmirrored(int key) const;

    std::optional<Target> highlighted() const override;
    bool framesFocus() const override { return count_ == 0; }
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    std::optional<std::size_t> cursorAfter(int key) const;

    std::size_t count_ = 1;
    std::size_t cursor_ = 0;
    std::size_t rowLength_ = 0;
    std::optional<std::size_t> burstStart_;
};

}  // namespace crclab
