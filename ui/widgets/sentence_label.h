#pragma once

#include <QLabel>

namespace crclab {

/// Wrapped plain text in whatever room it is given, in a smaller type when it would not fit.
/// A new text never moves the widgets around it.
class SentenceLabel : public QWidget {
public:
    SentenceLabel(const char* name, Qt::Alignment alignment);

    void setText(const QString& text);
    void setLargestType(int pixelSize);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fit();

    QLabel* label_;
    int largest_ = 14;
};

}  // namespace crclab
