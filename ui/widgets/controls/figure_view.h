#pragma once

#include <QScrollBar>
#include <QWidget>

#include <memory>
#include <optional>

#include "ui/model/scene/ids.h"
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
    /// For a picture that no longer matches what is typed.
    void setDimmed(bool dimmed);
    bool isDimmed() const { return dimmed_; }
    /// Makes it a line of text among widgets: their background and size, no zoom, no export.
    void makeInline(Ink background, double height);
    bool isInline() const { return inline_; }
    void setZoomable(bool zoomable) { zoomable_ = zoomable; }
    bool isZoomable() const { return zoomable_; }

    /// What a screen reader calls a bit or word. Where this gives nothing, it reads the text drawn there.
    using Namer = std::function<QString(Target)>;
    void setNamer(Namer namer) { namer_ = std::move(namer); }
    QString nameOf(Target target) const {
        return namer_ && target.isButton() ? namer_(target) : actionOn(target);
    }

    /// Makes buttons of targets that can otherwise only be pointed at: those that `action` names. A click on
    /// one
    /// emits pressed(), and its name is its tool tip.
    void setActions(Namer action) { action_ = std::move(action); }
    bool isButton(Target target) const { return target.isButton() || !actionOn(target).isEmpty(); }
    /// Does what a click on a button does.
    void press(Target target);
    bool isMirrored() const { return figure() != nullptr && figure()->isMirrored(); }

    virtual void zoomBy(double factor);
    /// Back to the size that fits, following the animation.
    virtual void fit();
    /// Drops the user's scrolling, and keeps the zoom.
    void followAgain();
    void reveal(Target target);

    /// The panel that the figure is laid out for.
    QSizeF panel() const;
    /// Widget pixels to a unit of the figure.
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
    /// Or a line.
    void wordClicked(std::size_t index);
    void pressed(crclab::Target target);

protected:
    virtual std::optional<Target> highlighted() const { return pointed_; }
    std::optional<Target> targetAt(QPointF widgetPoint) const;

    /// Whether a frame shows that it has the keyboard; a figure with a cursor of its own needs none.
    virtual bool framesFocus() const { return true; }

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
    double baseScale() const;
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
    // What the screen holds, once the repainting that has been asked for is done.
    Drawing shown_;
    QRectF shownPart_;
    std::optional<Target> shownTarget_;
    bool awaitsPainting_ = false;  // shown_ was drawn for the next painting, which need not draw it again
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
    QScrollBar* across_;
    QScrollBar* down_;
};

}  // namespace crclab
