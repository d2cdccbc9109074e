#pragma once

#include "app/arguments.h"
#include "core/circuit/parallel_circuit.h"
#include "core/notation/read_generator.h"
#include "ui/lesson/saved_scene.h"
#include "ui/lesson/scene.h"
#include "ui/lesson/view_options.h"

/// The options that several commands share, read into values. Each throws a Refusal for bad input.
namespace crclab {

/// Names the option in front of the failure's cause.
[[noreturn]] void refuse(const QString& option, const Failure& failure);

std::vector<SavedScene> lessonFrom(const QString& path);

bool hasInput(const Arguments& arguments);

struct Input {
    QString option;  ///< which of --bits, --hex, --text and --file gave it
    TypedBits typed;
    Bits bits;
};

Input inputFrom(const Arguments& arguments, std::size_t maxBits = maxMessageBits);
/// A received word, with its check bits.
Input wordFrom(const Arguments& arguments, const Generator& generator);
GeneratorReading generatorFrom(const Arguments& arguments);
/// What the generator's field should hold to mean the same as --generator with --width.
QString typedGeneratorFrom(const Arguments& arguments);
/// The code of --data-bits and INPUT, and the data itself, which is empty without INPUT.
std::pair<BlockCode, Bits> parallelFrom(const Arguments& arguments, const Generator& generator);
/// Empty without --error.
Bits errorFrom(const Arguments& arguments, const Bits& word);
/// `view` with the options that are given applied to it.
ViewOptions viewFrom(const Arguments& arguments, ViewOptions view = {});

}  // namespace crclab
