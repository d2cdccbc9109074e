#pragma once

#include <QScrollBar>
#include <QWidget>

#include <memory>
#include <optional>

#include "ui/model/scene/ids.h"
#include "ui/render/export/export_format.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// Shows a figure, following the animation until the user scrolls or zooms.
class FigureView : public QWidget {
    Q_OBJECT

public:
    explicit FigureView(const char* key);

    /// The view that "Export this figure" starts with. Without one, it starts with the page.
    void setExportedAs(ViewId view) { exportedAs_ = view; }
    std::optional<ViewId> exportedAs() const { return exportedAs_; }

    void setMaker(FigureMaker maker);
    const FigureMaker& maker() const { return maker_; }
    void setMoment(Moment moment);
    Moment moment() const { return moment_; }
    void setPointed(std::optional<Target> target);
    std::optional<Target> pointedTarget() const { return pointed_; }
    /// Fades the figure and ignores clicks, for when it no longer matches the typed input.
    void setDimmed(bool dimmed);
    bool isDimmed() const { return dimmed_; }
    /// Makes the view look like a label: the given background, a fixed height, no zoom, no export.
    void makeInline(Ink background, double height);
    bool isInline() const { return inline_; }
    void setZoomable(bool zoomable) { zoomable_ = zoomable; }
    bool isZoomable() const { return zoomable_; }

    /// Names a bit or word for screen readers. If the name is empty, the drawn text is read instead.
    using Namer = std::function<QString(Target)>;
    void setNamer(Namer namer) { namer_ = std::move(namer); }
    QString nameOf(Target target) const {
        return namer_ && target.isButton() ? namer_(target) : actionOn(target);
    }

    /// Makes a button of every other target for which `action` returns a name. The name is its tool tip, and
    /// a click emits pressed().
    void setActions(Namer action) { action_ = std::move(action); }
    bool isButton(Target target) const { return target.isButton() || !actionOn(target).isEmpty(); }
    /// Emits the signal that a click on `target` would.
    void press(Target target);
    bool isMirrored() const { return figure() != nullptr && figure()->isMirrored(); }

    virtual void zoomBy(double factor);
    /// Resets the zoom and the scrolling, so that the view follows the animation again.
    virtual void fit();
    /// Resets the scrolling but not the zoom, so that the view follows the animation again.
    void resetScroll();
    void reveal(Target target);

    /// The size that the figure is laid out for, in figure units.
    QSizeF panel() const;
    /// Widget pixels per figure unit.
    double scale() const;
    Frame frame() const;
    Drawing drawing() const;
    QPointF toWidget(QPointF figurePoint) const;
    QPointF toFigure(QPointF widgetPoint) const;

signals:
    void pointed(std::optional<crclab::Target> target);
    void bitClicked(std::size_t index);
    /// The pointer has moved from the bit that was clicked to another.
    void dragged(std::size_t anchor, std::size_t index);
    /// A Word or Line target was clicked.
    void wordClicked(std::size_t index);
    void pressed(crclab::Target target);
    /// Asks for the export dialog, on this figure and format.
    void exportWanted(crclab::ExportFormat format);

protected:
    virtual std::optional<Target> highlighted() const { return pointed_; }
    std::optional<Target> targetAt(QPointF widgetPoint) const;

    /// Whether to draw a frame when focused. A figure with its own cursor needs none.
    virtual bool hasFocusFrame() const { return true; }

    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    QString actionOn(Target target) const { return action_ ? action_(target) : QString(); }
    const Figure* figure() const;
    QRectF visible() const;
    void scrollTo(QPointF topLeft);
    void scrollDownTo(double top);
    void zoomAbout(double factor, QPointF widgetPoint);
    void refresh();
    void showScrollBars();

    FigureMaker maker_;
    Namer namer_;
    Namer action_;
    std::optional<ViewId> exportedAs_;
    mutable std::unique_ptr<Figure> figure_;
    mutable QSizeF laidOutFor_;
    mutable double baseScale_ = 1;
    Moment moment_;
    // The drawing on screen, once any pending repaint is done.
    Drawing shown_;
    QRectF shownPart_;
    std::optional<Target> shownTarget_;
    bool awaitsPainting_ = false;  // shown_ is up to date, so the next paint event can reuse it
    std::optional<Target> pointed_;
    std::optional<QPointF> scrolled_;
    std::optional<QPointF> grabbed_;     // the figure's point under the mouse during a drag
    std::optional<std::size_t> anchor_;  // the bit that a drag started on
    double anchorY_ = 0;
    double zoom_ = 1;
    bool zoomable_ = true;
    bool dimmed_ = false;
    bool inline_ = false;
    double inlineHeight_ = 0;
    Ink background_ = Ink::Paper;
    QScrollBar* hBar_;
    QScrollBar* vBar_;
};

}  // namespace crclab
