#pragma once

#include <QJsonArray>

#include "app/data_input.h"
#include "app/inputs.h"
#include "app/output.h"
#include "core/division/division.h"
#include "core/notation/read_generator.h"
#include "core/practice/exercise.h"
#include "ui/model/scene/view_options.h"

/// Parts of a result that several commands print.
namespace crclab {

/// The generator's bits and how they were read, or the model and its generator in every notation.
Facts factsOf(const Code& code, BitOrder order);

template <typename Range, typename Convert>
QJsonArray jsonArrayOf(const Range& values, Convert convert) {
    QJsonArray array;
    for (const auto& value : values) {
        array.append(convert(value));
    }
    return array;
}

QJsonArray digitsJson(const std::vector<Bits>& values, BitOrder order);

/// `code` is unset for an exercise made from the user's own input.
QJsonObject exerciseJson(const Exercise& exercise, std::optional<ExerciseCode> code, bool withAnswer,
                         BitOrder order);

/// A JSON number, or a string above 2^53, where most JSON readers would lose digits.
QJsonValue integerJson(const Integer& number);

/// One object for each row whose quotient bit is 1.
QJsonArray stepsJson(const Division& division, BitOrder order);

void printSteps(Output& output, const Trace& trace, const ViewOptions& view, BitOrder order);

/// Inserts the input's note on how it was read, if any, as the first fact.
void addReading(Facts& facts, const Input& input);

}  // namespace crclab
