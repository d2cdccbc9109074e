#pragma once

#include <QBoxLayout>
#include <QFrame>
#include <QLineEdit>
#include <QToolButton>
#include <QVariantAnimation>

#include "ui/features/guided/figures/activity.h"
#include "ui/widgets/controls/bit_view.h"

namespace crclab {

/// An activity's figures, above the field or the button that it needs.
class ActivityCard : public QFrame {
    Q_OBJECT

public:
    ActivityCard();

    /// `activity` must live until the next call. With `animated`, the figures move to its position instead of
    /// jumping.
    void present(const Activity& activity, const ViewOptions& view, bool animated);
    void focusBits() { first_->setFocus(); }
    /// The field or the button, while it is in use; otherwise null.
    QWidget* focusTarget() const;

signals:
    void flipped(std::size_t index);
    void answered(const QString& typed);
    void clocked();

private:
    QWidget* makeControls();
    void showPosition(double position);

    BitView* first_;
    FigureView* second_;
    QLineEdit* answer_;
    QToolButton* check_;
    QToolButton* clock_;
    QWidget* controls_ = nullptr;
    QVariantAnimation motion_;
    double position_ = 0;
};

}  // namespace crclab
