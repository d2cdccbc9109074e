#pragma once

#include <QString>

#include <optional>

#include "core/notation/read_generator.h"
#include "core/standard/model.h"

namespace crclab {

/// A generator for plain division, or a model with its generator.
struct Code {
    GeneratorReading reading;
    std::optional<Model> model{};

    const Generator& generator() const { return reading.generator; }
};

/// Reads the text of the generator field: a generator or a model.
Result<Code> readCode(const QString& typed, BitOrder order);

}  // namespace crclab
