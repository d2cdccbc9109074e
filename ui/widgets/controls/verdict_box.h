#pragma once

#include <QBoxLayout>
#include <QFrame>
#include <QLabel>
#include <QToolButton>

#include <functional>

#include "ui/widgets/controls/offer_row.h"
#include "ui/widgets/controls/sentence_label.h"

namespace crclab {

/// A conclusion with its explanation. A symbol and the border show the tone, not just the colour.
class VerdictBox : public QFrame {
public:
    enum class Tone { Neutral, Good, Caught, Missed };

    /// A tall box has a larger font, and is as tall as its text.
    enum class Form { Wide, Tall };

    explicit VerdictBox(Form form = Form::Wide);

    /// `offer` is a button for what to do next.
    void present(Tone tone, const QString& title, const QString& detail, const Offer& offer = {});
    /// Hides the verdict, for a presentation that has not reached the result yet.
    void conceal();
    QSize minimumSizeHint() const override;

private:
    void placeOffer();
    void scaleText();

    Form form_;
    QLabel* title_;
    SentenceLabel* detail_;
    QToolButton* button_;
    QBoxLayout* heading_ = nullptr;
    QBoxLayout* column_ = nullptr;
    std::function<void()> take_;
};

}  // namespace crclab
