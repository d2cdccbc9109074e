#pragma once

#include <QAbstractSpinBox>
#include <QLabel>
#include <QPointer>

#include <cstddef>
#include <optional>

#include "ui/model/input/typed_number.h"
#include "ui/widgets/controls/events.h"

namespace crclab {

/// The field for a number. Unlike a QSpinBox, which ignores a key that it cannot use, it keeps whatever is
/// typed. Text that breaks its rule is refused, with the reason beside the field, and the value is again what
/// it was before the typing. Without keyboard tracking, a number is taken only when the typing ends or
/// pauses.
class NumberField : public QAbstractSpinBox {
    Q_OBJECT

public:
    NumberField();
    ~NumberField() override { delete note_; }

    const NumberRule& rule() const { return rule_; }
    void setRule(const NumberRule& rule);
    /// Takes the whole numbers from `low` to `high`.
    void setRange(std::size_t low, std::size_t high) {
        setRule({static_cast<double>(low), static_cast<double>(high)});
    }

    double value() const { return value_; }
    std::size_t count() const { return static_cast<std::size_t>(value_); }
    /// The text is rewritten only if the value changes.
    void setValue(double value);
    void setCount(std::size_t count) { setValue(static_cast<double>(count)); }
    /// Replaces the text, refused or not, with the value.
    void showValue();
    /// Why the text is refused, if it is.
    const std::optional<QString>& refusal() const { return refusal_; }
    /// Takes the text, or shows why it is refused, without waiting for a pause. False if it is refused.
    bool finishTyping();

    void stepBy(int steps) override;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

signals:
    void valueChanged();
    void refusalChanged();

protected:
    StepEnabled stepEnabled() const override { return StepUpEnabled | StepDownEnabled; }

private:
    void readText(bool isFinished);
    void take(double value, const std::optional<QString>& refusal);
    void showRefusal();
    void placeNote();

    NumberRule rule_;
    double value_ = 0;
    double valueBeforeTyping_ = 0;
    std::optional<QString> refusal_;
    QPointer<QLabel> note_;  // floats in the field's window while the refusal is shown
    /// Delays a refusal, as "1" may still become "1600".
    Delay pause_{700, [this] { readText(true); }};
};

/// The reason of the first number field in `form` that is in use and refuses its text.
std::optional<QString> refusalIn(const QWidget* form);

}  // namespace crclab
