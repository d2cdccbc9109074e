#pragma once

#include <QLabel>

#include "ui/widgets/controls/events.h"

namespace crclab {

/// A toast: a message that floats over the window for a few seconds.
class Notice : public QLabel {
public:
    explicit Notice(QWidget* window);

    void say(const QString& sentence);

private:
    void place();

    Delay time_{0, [this] { hide(); }};  // say() sets the interval
};

}  // namespace crclab
