#pragma once

#include <QToolButton>

namespace crclab {

/// A flat text button with a chevron, which opens its own menu.
class MenuButton : public QToolButton {
    Q_OBJECT

public:
    explicit MenuButton(const char* name);

protected:
    void paintEvent(QPaintEvent* event) override;
};

}  // namespace crclab
