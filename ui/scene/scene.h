#pragma once

#include <QString>

#include <cstddef>
#include <optional>

#include "core/algebra/bits.h"
#include "core/notation/read_generator.h"
#include "core/practice/exercise.h"
#include "core/standard/model.h"
#include "ui/analysis/analysis_setup.h"
#include "ui/correction/transmission.h"
#include "ui/input/code.h"
#include "ui/input/typed_bits.h"

namespace crclab {

/// A named part of a message.
struct FrameField {
    QString name;
    std::size_t bits = 0;

    bool operator==(const FrameField&) const = default;
};

struct NoiseSetup {
    static constexpr int highestSeed = 999'999;

    double rate = 0.1;
    std::uint32_t seed = 1;

    bool operator==(const NoiseSetup&) const = default;
};

struct PracticeSetup {
    ExerciseCode code{};
    bool own = false;  ///< made from the scene's inputs: the code then gives only its kind and a pick

    bool operator==(const PracticeSetup&) const = default;
};

/// What the user has entered, as it was typed.
struct Scene {
    TypedBits message;
    QString generator;
    Bits flips{};                     ///< the error pattern, aligned at the right
    std::optional<TypedBits> word{};  ///< when set, the receiver gets this instead of the codeword

    std::size_t insertedZeros = 0;
    NoiseSetup noise{};   ///< as it was last used; its result is in `flips`
    bool parity = false;  ///< whether the Correct page appends an overall parity bit
    bool parityFlipped = false;
    TransmissionSetup transmission{};
    StageSwitches stages{};  ///< when `generator` names a model
    std::vector<FrameField> fields{};
    AnalysisSetup analysis{};
    PracticeSetup practice{};
    std::optional<TypedBits> wordSetAside{};  ///< what `word` was, while the codeword is sent

    /// Makes the receiver get the codeword again, and keeps a typed word for later.
    void setWordAside();
    /// The flips, followed by that of the parity bit if there is one.
    Bits wordError() const;
    void setWordError(const Bits& error);

    bool operator==(const Scene&) const = default;
};

}  // namespace crclab
