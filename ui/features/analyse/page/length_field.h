#pragma once

#include <QAbstractSpinBox>
#include <QTimer>

#include <optional>

#include "core/result.h"

namespace crclab {

/// A number of bits, which can be typed in bytes too. Unlike a QSpinBox, it keeps a text that it cannot read,
/// and says so.
class LengthField : public QAbstractSpinBox {
    Q_OBJECT

public:
    LengthField();

    /// The last length that could be read.
    std::size_t bits() const { return bits_; }
    /// Leaves the text alone while it is being typed, or if it says the same.
    void setBits(std::size_t bits);
    /// Rewrites the text, whatever it is.
    void showBits();
    const std::optional<Failure>& failure() const { return failure_; }

    void stepBy(int steps) override;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

signals:
    /// By the user.
    void bitsChosen(std::size_t bits);
    void failureChanged();

protected:
    StepEnabled stepEnabled() const override { return StepUpEnabled | StepDownEnabled; }

private:
    void readText(bool isFinished);
    void setFailure(const std::optional<Failure>& failure);

    std::size_t bits_ = 1;
    std::optional<Failure> failure_;
    QTimer pause_;  // "by" is on its way to "bytes", so an unknown unit is a failure only after a while
};

}  // namespace crclab
