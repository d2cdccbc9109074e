#pragma once

#include <QBoxLayout>
#include <QToolButton>
#include <QWidget>

#include "ui/model/lesson/lesson.h"
#include "ui/widgets/controls/bit_view.h"
#include "ui/widgets/controls/marked_edit.h"
#include "ui/widgets/controls/verdict_box.h"

namespace crclab {

/// The channel: the strip of bits to flip, the tools that damage the word, and the receiver's verdict.
class ChannelCard : public QWidget {
    Q_OBJECT

public:
    explicit ChannelCard(Lesson& lesson);

    /// `strip`, if set, is shown in place of the whole word.
    void refresh(const FigureMaker& strip);
    /// Adds the flips that make the error undetectable, or reports that no such flips exist.
    void fool();
    /// Opens the search for an undetected error of a given weight or burst length.
    void findMissedError();
    void setConcealed(bool concealed);
    BitView* strip() const { return strip_; }

signals:
    /// `usable` is false while the typed E(x) is invalid, and the figures still show an earlier one.
    void errorTyped(bool usable);

private:
    QWidget* makeTools();
    void fitStrip();
    void typeError(const QString& text);
    void showVerdict();
    /// `asTyped`: the word was typed, and has no flips.
    Offer offerFor(bool asTyped);
    Offer missedErrorOffer();

    Lesson& lesson_;
    BitView* strip_;
    MarkedEdit* error_;
    QToolButton* clear_;
    VerdictBox* verdict_;
    QBoxLayout* tools_ = nullptr;
    bool typing_ = false;
    bool concealed_ = false;
};

}  // namespace crclab
