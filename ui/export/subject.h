#pragma once

#include <vector>

#include "core/hardware/module.h"
#include "ui/charts/chart_data.h"
#include "ui/figures/sheet_figure.h"
#include "ui/lesson/lesson.h"
#include "ui/playback/timeline.h"

namespace crclab {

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
    /// Instead of figures. It can be painted only on the window's thread.
    std::shared_ptr<const ChartData> chart{};
};

/// The page with that key first, then each of its figures. On the Correct page, the encoder has the
/// key "parallel"; that page has no subjects while it cannot be drawn.
std::vector<Subject> subjectsOf(const Lesson& lesson, const QString& page, const QString& sceneName);

/// One for each chart, `first` first.
std::vector<Subject> chartSubjects(const AnalysisAnswer& answer, ChartKind first, const QString& sceneName);

}  // namespace crclab
