#pragma once

#include <QLabel>
#include <QTimer>

namespace crclab {

/// A toast: a message that floats over the window for a few seconds.
class Notice : public QLabel {
public:
    explicit Notice(QWidget* window);

    void say(const QString& sentence);

private:
    void place();

    QTimer time_;
};

}  // namespace crclab
