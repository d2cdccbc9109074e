#pragma once

#include <QString>

#include <cstddef>
#include <optional>
#include <utility>

#include "core/algebra/bits.h"
#include "core/standard/model.h"
#include "core/trace/trace.h"
#include "ui/model/input/typed_bits.h"
#include "ui/model/scene/page_setups.h"
#include "ui/model/scene/slide_options.h"

namespace crclab {

/// Which input has been edited since the scene's errors were made. It is not saved, and so not compared.
struct EditedInput {
    enum Which { Neither, Message, Generator };

    Which which = Neither;

    bool operator==(const EditedInput& /*other*/) const { return true; }
};

/// What the user has entered, as it was typed: the inputs that the pages share, and a part for each page.
struct Scene {
    TypedBits message;
    QString generator;
    Bits flips{};                     ///< the error pattern, aligned at the right
    std::optional<TypedBits> word{};  ///< when set, the receiver gets this instead of the codeword
    std::size_t insertedZeros = 0;
    bool parityFlipped = false;               ///< in a word that has an overall parity bit
    StageSwitches stages{};                   ///< when `generator` names a model
    std::optional<TypedBits> wordSetAside{};  ///< the previous `word`, kept while the codeword is sent
    PageSetups setups{};
    SlideOptions slide{};
    BitOrder order = BitOrder::HighFirst;  ///< for both input and display
    Coding coding{};                       ///< ignored when `generator` names a model
    EditedInput editedSinceErrors{};

    template <typename Setup>
    const Setup& setup() const {
        return setups.get<Setup>();
    }

    /// Makes the receiver get the codeword again, and keeps a typed word for later.
    void setWordAside() {
        if (word) {
            wordSetAside = std::exchange(word, std::nullopt);
        }
    }

    bool hasErrors() const { return !flips.isZero() || insertedZeros > 0 || parityFlipped; }
    bool hasErrorsOf(const Scene& other) const {
        return flips == other.flips && insertedZeros == other.insertedZeros &&
               parityFlipped == other.parityFlipped;
    }
    void clearErrors() {
        flips = {};
        insertedZeros = 0;
        parityFlipped = false;
    }

    bool operator==(const Scene&) const = default;
};

}  // namespace crclab
