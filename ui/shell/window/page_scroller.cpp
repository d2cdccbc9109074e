#include "ui/shell/window/page_scroller.h"

#include <QApplication>

#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/style.h"
#include "ui/widgets/page/page.h"

namespace crclab {

PageScroller::PageScroller(QStackedWidget* pages) : pages_(pages) {
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidget(pages);
    connect(pages, &QStackedWidget::currentChanged, this, &PageScroller::fit);
    whenEvent(pages, {QEvent::LayoutRequest}, [this] { fit(); });
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget* /*before*/, QWidget* now) {
        if (now != nullptr && pages_->isAncestorOf(now)) {
            ensureWidgetVisible(now, 0, 0);
        }
    });
}

void PageScroller::resizeEvent(QResizeEvent* event) {
    fit();
    QScrollArea::resizeEvent(event);
}

void PageScroller::fit() {
    if (const auto* page = qobject_cast<const Page*>(pages_->currentWidget())) {
        constexpr QSize usualSize(minWideWidth, 460);
        const bool keepsWidth = isNarrow() && !page->hasNarrowLayout();
        const QSize minSize = page->minimumSizeHint().expandedTo(keepsWidth ? usualSize : QSize());
        const QSize whole = maximumViewportSize();
        const bool fits = minSize.width() <= whole.width() && minSize.height() <= whole.height();
        pages_->resize(fits ? whole : viewport()->size().expandedTo(minSize));
    }
}

}  // namespace crclab
