#pragma once

#include <QJsonArray>

#include "app/output.h"
#include "core/division/division.h"
#include "core/notation/read_generator.h"
#include "ui/lesson/view_options.h"

/// Parts of a result that several commands print.
namespace crclab {

/// The generator's bits and how they were read.
std::pair<QString, InkedLine> generatorFact(const GeneratorReading& reading);

/// One object for each row whose quotient bit is 1.
QJsonArray stepsJson(const Division& division);

void printSteps(Output& output, const Division& division, const ViewOptions& view);

}  // namespace crclab
