#pragma once

#include <span>
#include <vector>

#include "core/cyclic/cyclic_code.h"
#include "core/hardware/module.h"
#include "core/notation/bit_order.h"
#include "ui/model/scene/scene_values.h"
#include "ui/model/text/inked_line.h"
#include "ui/render/export/export_format.h"
#include "ui/render/figure/sheet_figure.h"
#include "ui/render/playback/timeline.h"

namespace crclab {

/// Something that can be exported. It holds its own copy of the values, so it can go to another thread.
struct Subject {
    QString key;  ///< in commands and file names
    QString title;
    std::vector<ExportFormat> formats;
    QString sceneName{};
    QString place{};  ///< of the scene, when the whole lesson is exported
    QString caption{};
    FigureMaker whole{};             ///< for a still picture
    QSizeF naturalPanel{1320, 600};  ///< that it is laid out for when no size is asked for
    SheetPlan plan{};                ///< with its narration, for slides and animations
    /// Set for a chart. It does the slow search that the figures need, on any thread; they do it themselves
    /// otherwise, and cannot be cancelled. Such figures must first be laid out on the main thread: see
    /// ExportJob.
    std::function<void(const std::function<bool()>& cancelled)> search{};
    Timeline timeline{};
    bool isPage = false;

    // For the formats that are not pictures.
    std::shared_ptr<const Trace> trace{};
    ViewOptions view{};
    std::optional<HardwareModule> hardware{};
    Bits message{};
    std::function<QByteArray()> csv{};            ///< unset: that of the trace's clocks
    std::function<void(const LineSink&)> text{};  ///< unset: the trace's working
    std::optional<CyclicCode> matrices{};         ///< for LaTeX, in place of that working
    BitOrder order = BitOrder::HighFirst;

    // For a whole lesson, which has no figures of its own.
    std::vector<Subject> scenes{};
    QString refusal{};  ///< why one of them cannot be drawn

    /// Its scenes, or itself.
    std::span<const Subject> slides() const {
        return scenes.empty() ? std::span(this, 1) : std::span(scenes);
    }
};

using Narration = std::function<QString(std::size_t step)>;

/// `subject` as one figure, which has its narration in an animation.
Subject asFigure(Subject subject, const FigureMaker& maker, const Narration& narration);
/// `subject` as a whole page.
Subject asPage(Subject subject, SheetPlan plan);
/// A whole lesson with each scene cut to its last step.
Subject withLastStepsOnly(Subject lesson);
/// The lines above a page: the message or the typed word, and the generator. A `plain` page uses only a
/// model's polynomial.
QStringList inputFacts(const SceneValues& values, bool typedWord, bool plain = false);

/// Without an extension: the scene's name, and what is shown of it, in the active language.
QString suggestedFileName(const Subject& subject);

}  // namespace crclab
