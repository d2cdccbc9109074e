#pragma once

#include <QRectF>

#include <functional>
#include <memory>
#include <optional>

#include "ui/render/drawing/drawing.h"
#include "ui/render/playback/moment.h"

namespace crclab {

/// No text in a figure is smaller than this.
inline constexpr double minFontSize = 13;

/// What to draw of a figure.
struct Frame {
    Moment moment;
    QRectF visible;
    std::optional<Target> pointed{};
};

/// Core values laid out for a panel. A figure holds no state, knows no widget, and draws only what is
/// visible, so its cost does not grow with the message.
class Figure {
public:
    Figure() = default;
    Figure(const Figure&) = delete;
    Figure& operator=(const Figure&) = delete;
    virtual ~Figure() = default;

    /// The size of the whole figure. Exceeds the panel when the figure would be illegible inside it.
    virtual QSizeF size() const = 0;
    virtual Drawing draw(const Frame& frame) const = 0;

    /// The top left of a view at rest after `step`. The point may be out of range.
    virtual QPointF follow(std::size_t /*step*/, QSizeF /*view*/) const { return {}; }
    /// For a figure that runs diagonally: the left edge that keeps it in a view scrolled to `top`.
    virtual std::optional<double> leftFor(double /*top*/, QSizeF /*view*/) const { return std::nullopt; }
    /// For a figure that can be split into pages: the height of the header and overlap on each page.
    virtual std::optional<double> repeatedHeight() const { return std::nullopt; }
    /// Whether the figure reads well in `panel`, the one it was laid out for.
    virtual bool fitsWell(QSizeF panel) const {
        return size().width() <= panel.width() + 1 && size().height() <= panel.height() + 1;
    }
    /// What must be in sight while the keyboard's cursor is on `target`.
    virtual std::optional<QRectF> boundsOf(Target /*target*/) const { return std::nullopt; }
    /// Whether the figure's bit indices rise from right to left.
    virtual bool isMirrored() const { return false; }

    /// A view near `topLeft` that stays inside the figure, or has the figure in its middle.
    QRectF viewAt(QPointF topLeft, QSizeF view) const;
    /// The view that follows the animation.
    QRectF viewAt(Moment moment, QSizeF view) const;
};

/// Lays a figure out for a panel of the given size.
using FigureMaker = std::function<std::unique_ptr<Figure>(QSizeF panel)>;

/// A maker that constructs a `Kind` from these values and the panel.
template <typename Kind, typename... Values>
FigureMaker figureMaker(Values... values) {
    return [... kept = std::move(values)](QSizeF panel) { return std::make_unique<Kind>(kept..., panel); };
}

}  // namespace crclab
