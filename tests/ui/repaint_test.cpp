#include <QImage>
#include <QScreen>

#include <cmath>

#include "tests/support/window.h"
#include "ui/pages/examples.h"

namespace crclab {
namespace {

/// A frame repaints only what changed, so the screen must still equal a picture that is painted afresh.
TEST_F(Window, PartlyRepaintedFiguresLeaveNothingBehind) {
    std::size_t compared = 0;
    for (const SavedScene& example : examples()) {
        window.scenes().open({example}, {});
        settle();
        Playback& playback = window.currentPage()->playback();
        const double middle = std::floor(static_cast<double>(playback.lastStep()) / 2);
        for (const double part : {0.0, 0.2, 0.45, 0.7, 0.9, 1.0, 2.0}) {
            playback.seek(middle + part);
            const bool busy = window.currentPage()->isBusy();  // its result may arrive between two pictures
            QCoreApplication::processEvents();
            const QImage screen = window.screen()->grabWindow(window.winId()).toImage();
            for (FigureView* view : window.findChildren<FigureView*>()) {
                if (view->isVisible() && view->visibleRegion() == view->rect() && !busy) {
                    const QImage seen = screen.copy({view->mapTo(&window, QPoint()), view->size()});
                    ASSERT_TRUE(seen == view->grab().toImage().convertToFormat(seen.format()))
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
