#pragma once

#include <QPainter>

#include <vector>

#include "core/hardware/module.h"
#include "ui/export/export_format.h"
#include "ui/figures/sheet_figure.h"
#include "ui/playback/timeline.h"
#include "ui/scene/scene_values.h"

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
    QString key;  ///< in commands and file names
    QString title;
    std::vector<ExportFormat> formats;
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

using Narration = std::function<QString(std::size_t step)>;

/// `subject` as one figure, which has its narration in an animation.
Subject asFigure(Subject subject, const FigureMaker& maker, const Narration& narration);
/// `subject` as a whole page.
Subject asPage(Subject subject, SheetPlan plan);
/// The lines above a page: the message or the typed word, and the generator. A `plain` page uses only a
/// model's polynomial.
QStringList inputFacts(const SceneValues& values, bool typedWord, bool plain = false);

}  // namespace crclab
