#pragma once

#include <QToolButton>
#include <QWidget>

#include "ui/model/lesson/lesson.h"
#include "ui/widgets/controls/bit_view.h"
#include "ui/widgets/controls/marked_edit.h"
#include "ui/widgets/controls/verdict_box.h"

namespace crclab {

/// The word on its way: the strip of bits to flip, the ways to damage it, and the receiver's verdict.
class ChannelCard : public QWidget {
    Q_OBJECT

public:
    explicit ChannelCard(Lesson& lesson);

    void refresh();
    /// Adds the flips that make the error pass, or says that there are none.
    void fool();
    void setConcealed(bool concealed);
    BitView* strip() const { return strip_; }

signals:
    /// While the typed E(x) cannot be used, the pictures show an earlier one.
    void errorTyped(bool usable);

private:
    QWidget* makeTools();
    void fitStrip();
    void typeError(const QString& text);
    void showVerdict();

    Lesson& lesson_;
    BitView* strip_;
    MarkedEdit* error_;
    QToolButton* clear_;
    VerdictBox* verdict_;
    bool typing_ = false;
    bool concealed_ = false;
};

}  // namespace crclab
