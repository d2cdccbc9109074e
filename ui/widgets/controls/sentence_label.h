#pragma once

#include <QLabel>

namespace crclab {

/// Wrapped plain text in whatever room it is given, in a smaller type when it would not fit.
/// Only a text that does not fit in the smallest type moves the widgets around it.
class SentenceLabel : public QWidget {
public:
    SentenceLabel(const char* name, Qt::Alignment alignment);

    void setText(const QString& text);
    void setLargestType(int pixelSize);
    /// Makes it ask for the room that its text takes in the largest type.
    void askForItsHeight() { asksForHeight_ = true; }

    QSize sizeHint() const override { return {0, wantedHeight_}; }
    QSize minimumSizeHint() const override { return {0, leastHeight_}; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fit();

    QLabel* label_;
    QString text_;
    int largest_ = 14;
    int leastHeight_ = 0;
    int wantedHeight_ = 0;
    bool asksForHeight_ = false;
};

}  // namespace crclab
