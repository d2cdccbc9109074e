#pragma once

#include <QLineEdit>

#include "ui/features/practice/model/attempt.h"
#include "ui/widgets/controls/bit_view.h"

namespace crclab {

/// A figure that is written into: it has a line of digits that is edited like a text field, or places to
/// choose, and Enter hands the work in.
class AnswerView : public BitView {
    Q_OBJECT

public:
    enum class Mode { Idle, Writing, Placing, Pointing, Filling };

    explicit AnswerView(const char* key);

    /// `places` is how many there are to choose from.
    void setMode(Mode mode, std::size_t places);
    /// The line and its cursor, as the figure draws them.
    /// When its only fault is digits in excess at its end, Backspace erases those one by one, not the whole
    /// selection.
    void showLine(const Bits& line, LineCursor cursor, bool endsInExcess);
    /// Undo then takes back typing, instead of the choice of the exercise.
    void setUndoErases(bool erases) { undoErases_ = erases; }

signals:
    void lineEdited(const crclab::Bits& line, crclab::LineCursor cursor);
    void strayTyped();
    void placeFilled(std::size_t place, bool bit);
    void submitted();

protected:
    std::optional<Target> highlighted() const override;
    bool framesFocus() const override { return mode_ == Mode::Idle; }
    bool event(QEvent* event) override;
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

    QLineEdit* editor_;  // never shown: it knows the system's editing keys, and the figure draws its text
    std::optional<std::pair<std::size_t, double>> dragStart_;  // the gap, and the height of the line
    Mode mode_ = Mode::Idle;
    bool undoErases_ = false;
    bool endsInExcess_ = false;
    bool selectedByUser_ = false;
    bool cursorShown_ = false;
};

}  // namespace crclab
