#pragma once

#include "ui/widgets/controls/figure_view.h"

namespace crclab {

/// A figure whose bits can also be flipped from the keyboard: the arrows move a cursor, Space or Enter flips,
/// and Shift with an arrow makes a burst. A click does not give it the focus, so Space still starts the
/// playback.
class BitView : public FigureView {
public:
    explicit BitView(const char* key);

    void setBitCount(std::size_t count);
    std::size_t bitCount() const { return count_; }
    /// The bits per row, for moving with Up and Down; 0 for a single line.
    void setRowLength(std::size_t length) { rowLength_ = length; }

protected:
    std::size_t bitCursor() const { return cursor_; }
    void advanceCursor() { cursor_ = std::min(cursor_ + 1, count_ - 1); }
    /// In a mirrored figure, swaps Left/Right, Home/End and Page Up/Page Down.
    int unmirrored(int key) const;

    std::optional<Target> highlighted() const override;
    bool hasFocusFrame() const override { return count_ == 0; }
    void focusInEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    std::optional<std::size_t> cursorAfter(int key) const;

    std::size_t count_ = 1;
    std::size_t cursor_ = 0;
    std::size_t rowLength_ = 0;
    std::optional<std::size_t> burstStart_;
};

}  // namespace crclab
