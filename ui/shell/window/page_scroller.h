#pragma once

#include <QScrollArea>
#include <QStackedWidget>

namespace crclab {

/// Sizes the pages to the viewport, with scroll bars only when the current page does not fit, as with large
/// text on a small screen.
class PageScroller : public QScrollArea {
public:
    explicit PageScroller(QStackedWidget* pages);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fit();

    QStackedWidget* pages_;
};

}  // namespace crclab
