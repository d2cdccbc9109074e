#pragma once

#include <QFrame>
#include <QLabel>

namespace crclab {

/// A conclusion with its explanation. A sign and the border carry the tone as well as the colour.
class VerdictBox : public QFrame {
public:
    enum class Tone { Neutral, Good, Caught, Missed };

    VerdictBox();

    void present(Tone tone, const QString& title, const QString& detail);

private:
    QLabel* title_;
    QLabel* detail_;
};

}  // namespace crclab
