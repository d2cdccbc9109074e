#pragma once

#include <QLabel>

namespace crclab {

/// Wrapped plain text whose font shrinks to fit the space. The label moves its neighbours only when the text
/// does not fit at the minimum font size.
class SentenceLabel : public QWidget {
public:
    SentenceLabel(const char* name, Qt::Alignment alignment);

    void setText(const QString& text);
    void setMaxFontSize(int pixelSize);
    /// Makes sizeHint() ask for the text's height at the maximum font size.
    void enableHeightHint() { hasHeightHint_ = true; }

    QSize sizeHint() const override { return {0, wantedHeight_}; }
    QSize minimumSizeHint() const override { return {0, minHeight_}; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fit();

    QLabel* label_;
    QString text_;
    int maxFontSize_ = 14;
    int minHeight_ = 0;
    int wantedHeight_ = 0;
    bool hasHeightHint_ = false;
};

}  // namespace crclab
