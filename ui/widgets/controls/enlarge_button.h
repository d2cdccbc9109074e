#pragma once

#include <QToolButton>

namespace crclab {

/// The button that maximizes a panel. Its two arrows point outwards, or inwards when checked.
class EnlargeButton : public QToolButton {
public:
    explicit EnlargeButton(const QKeySequence& key = {});

protected:
    void paintEvent(QPaintEvent* event) override;
};

}  // namespace crclab
