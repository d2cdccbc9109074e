#pragma once

#include <QPainter>

#include "ui/render/drawing/drawing.h"
#include "ui/render/drawing/typesetter.h"
#include "ui/render/theme/theme.h"

namespace crclab {

/// Paints a drawing so that the figure's point `origin` lands on the painter's (0, 0).
/// The mapping is done here in doubles: a long division is far larger than a paint device's range.
void paint(QPainter& painter, const Drawing& drawing, const Theme& theme, QPointF origin, double scale);

/// A paint engine that takes each label already shaped, instead of shaping its pieces again.
class TextEngine {
public:
    virtual ~TextEngine() = default;

    /// `start` is the left end of the baseline.
    virtual void writeLabel(const QString& text, const TextRun& shaped, QPointF start, const QColor& ink) = 0;
};

}  // namespace crclab
