#pragma once

#include <QAbstractSpinBox>

#include <optional>

#include "core/result.h"
#include "ui/widgets/controls/events.h"

namespace crclab {

/// A length in bits, which can also be typed in bytes. Unlike a QSpinBox, it keeps invalid text and reports
/// the error.
class LengthField : public QAbstractSpinBox {
    Q_OBJECT

public:
    LengthField();

    /// The last valid length.
    std::size_t bits() const { return bits_; }
    /// Sets the length. The text is rewritten only if the length changes.
    void setBits(std::size_t bits);
    /// Replaces the text, valid or not, with the current length.
    void showBits();
    const std::optional<Failure>& failure() const { return failure_; }

    void stepBy(int steps) override;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

signals:
    /// Emitted only when the user changes the length.
    void bitsChosen(std::size_t bits);
    void failureChanged();

protected:
    StepEnabled stepEnabled() const override { return StepUpEnabled | StepDownEnabled; }

private:
    void readText(bool isFinished);
    void setFailure(const std::optional<Failure>& failure);

    std::size_t bits_ = 1;
    std::optional<Failure> failure_;
    /// Delays the error for an unknown unit, as "by" may still become "bytes".
    Delay pause_{900, [this] { readText(true); }};
};

}  // namespace crclab
