#pragma once

#include <QLabel>

namespace crclab {

/// One line of plain text, shortened with an ellipsis when it does not fit.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(Qt::TextElideMode mode = Qt::ElideMiddle);

    void setFullText(const QString& text);
    const QString& fullText() const { return full_; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QString full_;
    Qt::TextElideMode mode_;
};

}  // namespace crclab
