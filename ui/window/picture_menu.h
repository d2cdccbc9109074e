#pragma once

#include <QMenu>
#include <QObject>

#include "ui/pages/page.h"

namespace crclab {

/// Saving and copying pictures of a window's page and figures.
class PictureMenu : public QObject {
public:
    using CurrentPage = std::function<Page*()>;

    PictureMenu(QWidget* window, CurrentPage currentPage);

    void addTo(QMenu* menu);
    /// Gives each figure of the page a menu under the right mouse button.
    void serve(Page* page);

private:
    /// Null `view`: the whole page.
    QImage pictureOf(FigureView* view);
    void save(FigureView* view);
    void copy(FigureView* view);
    void addFigures(QMenu* menu, void (PictureMenu::*run)(FigureView*));

    QWidget* window_;
    CurrentPage currentPage_;
    QString folder_;
};

}  // namespace crclab
