#include <QImage>
#include <QScreen>

#include <cmath>

#include "tests/support/window.h"
#include "ui/shell/pages/examples.h"

namespace crclab {
namespace {

/// A frame repaints only what changed, so the screen must still equal a picture that is painted afresh.
TEST_F(Window, PartlyRepaintedFiguresLeaveNothingBehind) {
    std::size_t compared = 0;
    for (const SavedScene& example : examples()) {
        window.scenes().open({example}, {});
        waitUntilIdle();
        Playback& playback = window.currentPage()->playback();
        const double middle = std::floor(static_cast<double>(playback.lastStep()) / 2);
        for (const double part : {0.0, 0.2, 0.45, 0.7, 0.9, 1.0, 2.0}) {
            playback.seek(middle + part);
            settle();
            const QImage screen = window.screen()->grabWindow(window.winId()).toImage();
            for (FigureView* view : window.findChildren<FigureView*>()) {
                if (view->isVisible() && view->visibleRegion() == view->rect()) {
                    // Grab the window, not the view, because a button may lie on top of a figure.
                    const QRect area(view->mapTo(&window, QPoint()), view->size());
                    const QImage seen = screen.copy(area);
                    ASSERT_TRUE(seen == window.grab(area).toImage().convertToFormat(seen.format()))
                        << example.name << " " << view->objectName() << " " << part;
                    ++compared;
                }
            }
        }
    }
    EXPECT_GT(compared, 100U);
}

}  // namespace
}  // namespace crclab
