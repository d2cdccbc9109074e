#pragma once

#include "app/arguments.h"
#include "app/data_input.h"
#include "core/circuit/parallel_circuit.h"
#include "core/notation/read_generator.h"
#include "core/practice/exercise.h"
#include "core/standard/model.h"
#include "ui/model/input/code.h"
#include "ui/model/lesson/edits.h"
#include "ui/model/scene/saved_scene.h"
#include "ui/model/scene/view_options.h"
#include "ui/model/text/csv.h"

/// Readers of the options that several commands share. Each throws a UsageError for bad input.
namespace crclab {

std::vector<SavedScene> lessonFrom(const QString& path);

/// The output's extension, in lower case.
QString outputSuffix(const Arguments& arguments);

/// --separator, which needs an output that is CSV.
std::optional<CsvSeparator> separatorFrom(const Arguments& arguments);

/// A received word in transmission order, with its check bits.
Input wordFrom(const Arguments& arguments, const Code& code, BitOrder order);
bool hasCode(const Arguments& arguments);
Code codeFrom(const Arguments& arguments, BitOrder order);
std::optional<Model> modelFrom(const Arguments& arguments);
bool isLittleEndian(const Arguments& arguments, const Model& model);
/// The text for the window's generator field that means the same as CODE.
QString typedGeneratorFrom(const Arguments& arguments, BitOrder order);
/// The code of --data-bits and INPUT, and the data itself, which is empty without INPUT.
std::pair<BlockCode, Bits> parallelFrom(const Arguments& arguments, const Code& code, BitOrder order);
/// The error pattern from --error; empty without that option.
Bits errorFrom(const Arguments& arguments, const Bits& word, BitOrder order);
/// The error pattern that one value of --error spells.
Bits errorFrom(const QString& text, const Bits& word, BitOrder order);
/// --up-to, within the limit of the table of syndromes. Warns if the code is not sure to correct as
/// many.
std::size_t correctedFlipsFrom(const Arguments& arguments, const BlockCode& code);
/// The texts of --compare, as the Analyse page takes them.
QStringList comparedFrom(const Arguments& arguments, BitOrder order);
/// The value of --length in bits; the option may be written in bits or in bytes.
std::optional<std::size_t> lengthFrom(const Arguments& arguments);
std::optional<ExerciseCode> exerciseCodeFrom(const Arguments& arguments);
Coding codingFrom(const Arguments& arguments, const Code& code, BitOrder order);
/// Traces `word` with the code's model if it has one, or else with --product or --preset.
Trace traceFrom(const Arguments& arguments, Side side, const Bits& word, const Code& code, BitOrder order);

/// Applies --low-first to the scene. The other options are then read in the scene's bit order.
void enterOrder(const Arguments& arguments, Lesson& lesson);
/// Applies --product or --preset to the scene. Call it after the generator is set.
void enterCoding(const Arguments& arguments, Lesson& lesson);
/// Makes the scene send this message, as typing it on the Send page and choosing it on Receive would.
void enterMessage(Lesson& lesson, const TypedBits& message);
/// `view` with the options that are given applied to it.
ViewOptions viewFrom(const Arguments& arguments, ViewOptions view = {});

}  // namespace crclab
