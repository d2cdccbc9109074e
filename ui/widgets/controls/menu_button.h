#pragma once

#include <QToolButton>

namespace crclab {

/// Makes a press open the button's menu. QToolButton::InstantPopup would run an event loop of its own.
void openMenuOnPress(QToolButton* button);

/// A flat text button with a chevron, which opens its own menu.
class MenuButton : public QToolButton {
    Q_OBJECT

public:
    explicit MenuButton(const char* name);

protected:
    void paintEvent(QPaintEvent* event) override;
};

}  // namespace crclab
