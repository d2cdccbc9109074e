#pragma once

#include <QLineEdit>

#include "ui/features/practice/model/attempt.h"
#include "ui/widgets/controls/bit_view.h"

namespace crclab {

/// A figure that takes an answer: either a line of digits, edited like a text field, or positions to choose.
/// Enter submits the answer.
class AnswerView : public BitView {
    Q_OBJECT

public:
    enum class Mode { Idle, Writing, Placing, Pointing, Filling };

    explicit AnswerView(const char* key);

    /// `places` is the number of positions to choose from.
    void setMode(Mode mode, std::size_t places);
    /// Sets the line and its cursor to match the figure. `hasExtraDigits` means that the only error is extra
    /// digits at the end: Backspace then erases one of them, not the whole selection.
    void showLine(const Bits& line, LineCursor cursor, bool hasExtraDigits);
    /// If true, Undo reverts typing instead of the choice of exercise.
    void setUndoErases(bool erases) { undoErases_ = erases; }

signals:
    void lineEdited(const crclab::Bits& line, crclab::LineCursor cursor);
    void nonBitTyped();
    void placeFilled(std::size_t place, bool bit);
    void submitted();

protected:
    std::optional<Target> highlighted() const override;
    bool hasFocusFrame() const override { return mode_ == Mode::Idle && reachedByTab_; }
    void focusInEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    bool isEditingKey(const QKeyEvent& key) const;
    void insert(const QString& text);
    void fill(const QString& text);
    void select(LineCursor cursor);
    void report();
    std::optional<std::size_t> gapAt(QPointF point) const;

    QLineEdit* editor_;  // hidden: handles the platform's editing keys, while the figure draws the text
    std::optional<std::pair<std::size_t, double>> dragStart_;  // the gap's index, and the line's y
    Mode mode_ = Mode::Idle;
    bool undoErases_ = false;
    bool hasExtraDigits_ = false;
    bool selectedByUser_ = false;
    bool cursorShown_ = false;
    bool reachedByTab_ = false;
};

}  // namespace crclab
