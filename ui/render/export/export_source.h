#pragma once

#include <map>
#include <span>
#include <vector>

#include "core/hardware/module.h"
#include "ui/model/files/input_file.h"
#include "ui/model/jobs/progress.h"
#include "ui/model/scene/scene_values.h"
#include "ui/render/export/export_format.h"
#include "ui/render/figure/sheet_figure.h"
#include "ui/render/playback/timeline.h"

namespace crclab {

/// Writes a text format, up to `step`. It owns its data.
using TextWriter = std::function<QByteArray(std::size_t step, const Progress& progress)>;

/// A writer whose text is the same at every step.
inline TextWriter wholeText(std::function<QByteArray()> write) {
    return [write = std::move(write)](std::size_t /*step*/, const Progress& /*progress*/) { return write(); };
}

struct HardwareSource {
    HardwareModule module;
    Bits benchMessage;
};

/// What can be exported from one view. Values are copied, so it can be passed to another thread.
struct ExportSource {
    QString key;  ///< in commands and file names
    QString title;
    std::vector<ExportFormat> formats;
    QString sceneName{};
    QString place{};  ///< the scene's position, when the whole lesson is exported
    QString caption{};
    FigureMaker whole{};             ///< for a still picture
    QSizeF naturalPanel{1320, 600};  ///< the layout size when no size is requested
    SheetPlan plan{};                ///< layout and narration, for slides and animations
    /// Set for a chart and for Inspect: runs the slow search that the figures need, on any thread. If it is
    /// not called, the figures search themselves and cannot be cancelled. Chart figures must first be laid
    /// out on the main thread: see ExportJob.
    std::function<void(const std::function<bool()>& cancelled)> search{};
    Timeline timeline{};
    std::shared_ptr<const Trace> trace{};  ///< set if the timeline follows a trace's clocks
    QString notice{};  ///< set if the picture only says why the scene's settings rule the view out
    bool isPage = false;
    bool hasLongRows = false;  ///< its figures need a wide picture

    /// A writer for each of Text, Latex and Csv that is offered, or why a format cannot be written.
    std::map<ExportFormat, Result<TextWriter, FileError>> writers{};
    std::optional<HardwareSource> hardware{};

    // For a whole lesson, which has no figures of its own.
    std::vector<ExportSource> scenes{};
    QString error{};  ///< why one of the scenes cannot be drawn

    /// Set while `scenes` is yet to be made: returns the complete source. Slow, so call it on a worker.
    std::function<ExportSource(const Progress& progress)> complete{};

    bool isLesson() const { return complete || !scenes.empty(); }
    /// The scenes of a whole lesson, or else this source alone.
    std::span<const ExportSource> slides() const {
        return scenes.empty() ? std::span(this, 1) : std::span(scenes);
    }
};

using Narration = std::function<QString(std::size_t step)>;

/// Makes the source a single figure, with `narration` for animations.
ExportSource asFigure(ExportSource source, const FigureMaker& maker, const Narration& narration);
/// Makes the source a whole page.
ExportSource asPage(ExportSource source, SheetPlan plan);
/// Makes the source a page that says `notice`, so that a lesson with such a scene can still be handed out.
ExportSource asNotice(ExportSource source, const QString& notice);

/// Makes each hardware format fail with this reason.
void declineHardware(ExportSource& source, const QString& reason);
/// A whole lesson with each scene cut to its last step.
ExportSource withLastStepsOnly(ExportSource lesson);
/// The heading lines of a page: the message or typed word, and the generator. The generator's line also names
/// a model, a multiplication or a preset.
QStringList inputFacts(const SceneValues& values, bool typedWord);

/// A file name without an extension, from the scene's name and the view's translated title.
QString suggestedFileName(const ExportSource& source);

}  // namespace crclab
