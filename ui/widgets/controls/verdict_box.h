#pragma once

#include <QFrame>
#include <QLabel>

#include "ui/widgets/controls/sentence_label.h"

namespace crclab {

/// A conclusion with its explanation. A sign and the border carry the tone as well as the colour.
class VerdictBox : public QFrame {
public:
    enum class Tone { Neutral, Good, Caught, Missed };

    /// A tall box has larger type, and is as tall as its text.
    enum class Form { Wide, Tall };

    explicit VerdictBox(Form form = Form::Wide);

    void present(Tone tone, const QString& title, const QString& detail);
    /// For a result that the presentation has not reached.
    void conceal();
    QSize minimumSizeHint() const override;

private:
    void scaleText();

    int typeSize_;
    QLabel* title_;
    SentenceLabel* detail_;
};

}  // namespace crclab
