#pragma once

#include <QToolButton>
#include <QWidget>

#include "ui/lesson/lesson.h"
#include "ui/widgets/bit_view.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/verdict_box.h"

namespace crclab {

/// The word on its way: the strip of bits to flip, the error polynomial, and the receiver's verdict.
class ChannelCard : public QWidget {
public:
    explicit ChannelCard(Lesson& lesson);

    void refresh();
    BitView* strip() const { return strip_; }
    QToolButton* typeButton() const { return type_; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    Lesson& lesson_;
    BitView* strip_;
    ElidedLabel* error_;
    QToolButton* clear_;
    QToolButton* type_;
    VerdictBox* verdict_;
};

}  // namespace crclab
