#pragma once

#include <QString>

#include <memory>

#include "core/code/listing.h"
#include "core/code/program_run.h"
#include "ui/model/scene/scene_values.h"

namespace crclab {

/// A program as it is shown, with its run on the scene's message.
struct CodeWalk {
    CodeWalk(CodePart part, std::shared_ptr<const Trace> trace, CodeLanguage chosen);

    ProgramRun run;
    CodeLanguage language;
    Listing listing;

    /// Whether any step of this run can execute the line.
    bool reaches(const SourceLine& line) const;
    QString hexOf(std::uint64_t value) const;
};

/// Why a scene that encodes by multiplication has no program.
QString productNotice();

/// The walk for the last valid inputs, or the error if `part` cannot take them.
Result<std::shared_ptr<const CodeWalk>, QString> walkOf(const SceneValues& values, CodePart part);

}  // namespace crclab
