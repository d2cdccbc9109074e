#pragma once

#include <QPainter>

#include <vector>

#include "core/hardware/module.h"
#include "ui/figures/sheet_figure.h"
#include "ui/lesson/lesson.h"
#include "ui/playback/timeline.h"

namespace crclab {

/// A chart for a picture or a table. Its library is made of widgets, so it works only on the window's thread.
class ExportedChart {
public:
    virtual ~ExportedChart() = default;

    /// Over `size` units of the painter.
    virtual void paint(QPainter& painter, const Theme& theme, QSizeF size) const = 0;
    virtual QByteArray csv() const = 0;
};

/// Something that can be exported. It holds its own copy of the values, so it can go to another thread.
struct Subject {
    QString key;
    QString title;
    QString sceneName{};
    FigureMaker whole{};   ///< for a still picture
    FigureMaker framed{};  ///< with its narration, for an animation
    Timeline timeline{};
    bool isPage = false;

    // For the formats that are not pictures.
    std::shared_ptr<const Trace> trace{};
    ViewOptions view{};
    std::optional<HardwareModule> hardware{};
    Bits message{};
    std::shared_ptr<const ExportedChart> chart{};  ///< instead of figures
};

/// The page with that key first, then each of its figures. On the Correct page, the encoder has the
/// key "parallel"; that page has no subjects while it cannot be drawn.
std::vector<Subject> subjectsOf(const Lesson& lesson, const QString& page, const QString& sceneName);

}  // namespace crclab
