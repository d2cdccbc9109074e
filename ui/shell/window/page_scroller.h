#pragma once

#include <QScrollArea>
#include <QStackedWidget>

namespace crclab {

/// Gives the pages the room that there is, and scroll bars only when the present one cannot do with it, as
/// happens with large text on a small screen.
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
