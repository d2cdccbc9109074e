#pragma once

#include <QLabel>

namespace crclab {

/// One line of plain text that gives way in the middle when there is too little room.
class ElidedLabel : public QLabel {
public:
    ElidedLabel();

    void setFullText(const QString& text);
    const QString& fullText() const { return full_; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QString full_;
};

}  // namespace crclab
