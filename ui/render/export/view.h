#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "ui/model/scene/ids.h"
#include "ui/render/export/export_source.h"

namespace crclab {

/// An export source, or the translated reason why the scene has none.
using SourceResult = Result<ExportSource, QString>;

/// One picture that a page offers, to the export dialog, the `export` command and the guide.
struct View {
    /// Completes a source whose key, title, formats and scene name are already set.
    using Maker = std::function<SourceResult(const SceneValues& values, ExportSource source)>;

    /// What a command draws when it is given a generator and no message.
    struct DefaultMessage {
        std::size_t zeros = 16;
        bool atStart = false;
    };

    View(ViewId viewId, std::function<QString()> name, std::vector<ExportFormat> offered, Maker maker)
        : id(viewId), title(std::move(name)), formats(std::move(offered)), make(std::move(maker)) {}

    ViewId id;
    std::function<QString()> title;
    std::vector<ExportFormat> formats;
    Maker make;
    std::optional<DefaultMessage> defaultMessage;  ///< unset: a message is required
    std::optional<PartId> part;                    ///< the part of its page that shows this view
    bool isPanel = false;                          ///< the page can maximize it
    int formatVersion = 1;  ///< the first version of the lesson format that can name this part or panel
};

SourceResult exportSourceOf(const View& view, const SceneValues& values, const QString& sceneName,
                            const QString& place = {});

std::vector<ExportFormat> stillFormatsAnd(const std::vector<ExportFormat>& more = {});
std::vector<ExportFormat> movingFormatsAnd(const std::vector<ExportFormat>& more = {});
/// The formats of a circuit that has a HardwareModule.
std::vector<ExportFormat> circuitFormats();

QString wholePageTitle();
/// The error in the generator field, if any, worded for the command line.
std::optional<QString> generatorError(const SceneValues& values);
/// The first error in the two fields that `side` depends on, worded for the command line.
std::optional<QString> inputError(const SceneValues& values, Side side);

}  // namespace crclab
