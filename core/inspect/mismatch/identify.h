#pragma once

#include <functional>
#include <optional>
#include <variant>
#include <vector>

#include "core/inspect/mismatch/checksum.h"
#include "core/inspect/mismatch/sample.h"
#include "core/inspect/mismatch/seen_value.h"
#include "core/standard/model.h"

namespace crclab {

struct ModelMatch {
    Model model;
    Model computed;  ///< what was really computed: `model` with the mistakes, perhaps with no constant term
    Bits crc;        ///< what `model` gives for the intended data
};

/// One explanation of the value.
struct Match {
    std::variant<ModelMatch, Checksum> method;
    std::vector<Mistake> mistakes;
    Sample sample;  ///< what was really fed in
    SeenForm form;  ///< how this match reads the value
    bool mayBeChance = false;

    /// Whether the value is right, though perhaps of another model, or written in another way.
    bool isExact() const;

    /// Each accessor returns null when the match is of the other kind.
    const ModelMatch* crc() const { return std::get_if<ModelMatch>(&method); }
    const Checksum* checksum() const { return std::get_if<Checksum>(&method); }
};

/// The models, checksums and mistakes that give the value, likeliest first. `samples` starts with the
/// intended data, followed by any variants that need text encodings; byte-level variants are added here.
/// Returns early, with an incomplete list, once `isCancelled` returns true.
std::vector<Match> identify(std::vector<Sample> samples, const std::vector<SeenValue>& seen,
                            const std::optional<Model>& expected = {},
                            const std::function<bool()>& isCancelled = {});

}  // namespace crclab
