#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "ui/model/scene/ids.h"
#include "ui/render/export/subject.h"

namespace crclab {

/// A subject, or the translated reason why the scene has none.
using MadeSubject = Result<Subject, QString>;

/// One picture that a page offers, to the export dialog, the `export` command and the guide.
struct View {
    /// Fills in a subject that has its key, title, formats, scene name and view options.
    using Maker = std::function<MadeSubject(const SceneValues& values, Subject subject)>;

    /// What a command draws when it is given a generator and no message.
    struct StandIn {
        std::size_t zeros = 16;
        bool atStart = false;
    };

    View(ViewId viewId, std::function<QString()> name, std::vector<ExportFormat> offered, Maker maker)
        : id(viewId), title(std::move(name)), formats(std::move(offered)), make(std::move(maker)) {}

    ViewId id;
    std::function<QString()> title;
    std::vector<ExportFormat> formats;
    Maker make;
    std::optional<StandIn> standIn;   ///< unset: it needs a message
    std::optional<CorrectPart> part;  ///< that its page must show for it
};

MadeSubject subjectOf(const View& view, const SceneValues& values, const QString& sceneName,
                      const QString& place = {});

std::vector<ExportFormat> stillFormatsAnd(const std::vector<ExportFormat>& more = {});
std::vector<ExportFormat> movingFormatsAnd(const std::vector<ExportFormat>& more = {});
/// For a circuit that has a HardwareModule.
std::vector<ExportFormat> circuitFormats();

QString wholePageTitle();
/// What is wrong with the generator's field, in the words of a command.
std::optional<QString> faultOfGenerator(const SceneValues& values);
/// The same for both of the fields that a side depends on.
std::optional<QString> faultOfInputs(const SceneValues& values, Side side);

}  // namespace crclab
