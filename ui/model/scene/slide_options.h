#pragma once

#include <QString>

#include <optional>

namespace crclab {

/// The steps that a presentation or an export shows. An unset end means that end of the timeline.
struct StepRange {
    std::optional<std::size_t> from{};
    std::optional<std::size_t> to{};

    bool operator==(const StepRange&) const = default;
};

/// What a teacher adds to a scene to make it a slide.
struct SlideOptions {
    static constexpr qsizetype maxCaptionLength = 400;

    QString caption{};
    StepRange range{};

    bool operator==(const SlideOptions&) const = default;
};

}  // namespace crclab
