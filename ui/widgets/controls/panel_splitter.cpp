#include "ui/widgets/controls/panel_splitter.h"

#include <QPainter>

#include "ui/render/theme/theme.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

class Grip : public QSplitterHandle {
public:
    using QSplitterHandle::QSplitterHandle;

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const QSizeF upright(3, 28);
        QRectF bar({}, orientation() == Qt::Horizontal ? upright : upright.transposed());
        bar.moveCenter(QRectF(rect()).center());
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(activeTheme()[underMouse() ? Ink::Accent : Ink::Border]);
        painter.drawRoundedRect(bar, 1.5, 1.5);
    }
};

}  // namespace

PanelSplitter::PanelSplitter(const char* name, Qt::Orientation orientation) : QSplitter(orientation) {
    setObjectName(name);
    setHandleWidth(gap);
    setChildrenCollapsible(false);
    connect(this, &QSplitter::splitterMoved, this, [this] {
        const QList<int> now = sizes();
        dragged_ = static_cast<double>(now.first()) / std::max(1, now.first() + now.last());
    });
}

void PanelSplitter::setDefaultShare(double share) {
    defaultShare_ = share;
    divide();
}

void PanelSplitter::resetShare() {
    dragged_.reset();
    divide();
}

QSplitterHandle* PanelSplitter::createHandle() {
    auto* grip = new Grip(orientation(), this);
    grip->setAttribute(Qt::WA_Hover);
    whenEvent(grip, {QEvent::MouseButtonDblClick}, [this] { resetShare(); });
    return grip;
}

void PanelSplitter::resizeEvent(QResizeEvent* event) {
    QSplitter::resizeEvent(event);
    divide();
}

void PanelSplitter::divide() {
    const int room = (orientation() == Qt::Horizontal ? width() : height()) - gap;
    const int first = qRound(room * dragged_.value_or(defaultShare_));
    if (count() == 2 && first > 0) {
        setSizes({first, room - first});
    }
}

PanelSplitter* makeSideBySide(const char* name, QWidget* left, QWidget* right, double leftShare) {
    auto* splitter = new PanelSplitter(name, Qt::Horizontal);
    splitter->addWidget(left);
    splitter->addWidget(right);
    splitter->setDefaultShare(leftShare);
    return splitter;
}

}  // namespace crclab
