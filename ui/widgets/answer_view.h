#pragma once

#include "ui/widgets/bit_view.h"

namespace crclab {

/// A figure that is written into: it takes digits, or has places to choose, and Enter hands the work in.
class AnswerView : public BitView {
    Q_OBJECT

public:
    enum class Mode { Idle, Writing, Placing, Pointing };

    explicit AnswerView(const char* key) : BitView(key) { setFocusPolicy(Qt::StrongFocus); }

    /// `places` is how many there are to choose from.
    void setMode(Mode mode, std::size_t places);
    /// Undo then takes back a digit, instead of the choice of the exercise.
    void setUndoErases(bool erases) { undoErases_ = erases; }

signals:
    void digitTyped(bool bit);
    void erased(std::size_t count);
    void strayTyped();
    void submitted();

protected:
    bool framesFocus() const override { return mode_ == Mode::Idle; }
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    Mode mode_ = Mode::Idle;
    bool undoErases_ = false;
};

}  // namespace crclab
