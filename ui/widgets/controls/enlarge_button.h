#pragma once

#include <QToolButton>

namespace crclab {

/// Two arrows that point outwards, or inwards once it is checked: it gives its panel the whole page.
class EnlargeButton : public QToolButton {
public:
    explicit EnlargeButton(const QKeySequence& key = {});

protected:
    void paintEvent(QPaintEvent* event) override;
};

}  // namespace crclab
