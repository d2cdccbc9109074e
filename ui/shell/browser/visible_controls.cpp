#include <QApplication>
#include <QJsonArray>
#include <QJsonObject>

#include "ui/shell/browser/browser_window.h"

namespace crclab {
namespace {

QRect sensitivePart(const QWidget& widget) {
    const bool isTicked = widget.inherits("QCheckBox") || widget.inherits("QRadioButton");
    return {0, 0, isTicked ? std::min(widget.width(), widget.sizeHint().width()) : widget.width(),
            widget.height()};
}

QJsonObject descriptionOf(const QWidget& widget, QRect place, const QString& name, const QString& text) {
    const QPoint centre = widget.mapToGlobal(place.center());
    return {{"name", name},    {"text", text},           {"x", centre.x()},
            {"y", centre.y()}, {"width", place.width()}, {"height", place.height()}};
}

}  // namespace

QJsonArray visibleControls() {
    QJsonArray controls;
    const QWidget* dialog = QApplication::activeModalWidget();
    for (const QWidget* widget : QApplication::allWidgets()) {
        if (!widget->isVisible() ||
            (dialog != nullptr && !widget->window()->windowFlags().testFlag(Qt::Popup) &&
             widget->window() != dialog)) {
            continue;
        }
        controls.append(descriptionOf(*widget, sensitivePart(*widget), widget->objectName(),
                                      widget->property("text").toString()));
        if (const auto* menu = qobject_cast<const QMenu*>(widget)) {
            for (QAction* action : menu->actions()) {
                controls.append(descriptionOf(*menu, menu->actionGeometry(action), action->objectName(),
                                              action->iconText()));
            }
        } else if (const auto* bar = qobject_cast<const QMenuBar*>(widget)) {
            for (QAction* action : bar->actions()) {
                controls.append(descriptionOf(*bar, bar->actionGeometry(action), {}, action->iconText()));
            }
        } else if (const auto* tabs = qobject_cast<const QTabBar*>(widget)) {
            for (int tab = 0; tab < tabs->count(); ++tab) {
                controls.append(descriptionOf(*tabs, tabs->tabRect(tab), {}, tabs->tabText(tab)));
            }
        } else if (const auto* view = qobject_cast<const FigureView*>(widget)) {
            for (const HitRegion& region : view->drawing().hitRegions) {
                if (region.target.kind == Target::Kind::Bit) {
                    const QRectF place(view->toWidget(region.box.topLeft()),
                                       region.box.size() * view->scale());
                    controls.append(
                        descriptionOf(*view, place.toRect(),
                                      view->objectName() + u'/' + QString::number(region.target.index), {}));
                }
            }
        }
    }
    return controls;
}

}  // namespace crclab
