#pragma once

#include "ui/features/correct/model/codeword_list.h"
#include "ui/features/correct/model/factoring.h"
#include "ui/model/text/inked_line.h"

namespace crclab {

/// A cyclic code in words and in plain text.

/// With the lowest power on the left, the lowest row comes first too, so that a message as it is written
/// still selects the rows from the top. The rows' own bits are not turned.
BitMatrix rowsAsWritten(BitMatrix rows, BitOrder order);
/// From 1, for a row of the generator matrix.
std::size_t numberOfRow(const CyclicCode& code, std::size_t row, BitOrder order);
QString formOfGeneratorMatrix(BitOrder order);
QString formOfCheckMatrix(BitOrder order);

QString titleOf(const CyclicCode& code);
/// Why it is cyclic or shortened.
QString describe(const CyclicCode& code, BitOrder order);
/// Empty for a code whose words are too many to list.
QString distanceFact(const CyclicCode& code);
QString checkPolynomialText(const CyclicCode& code, BitOrder order, std::size_t mostTerms = SIZE_MAX);

/// Step 0 has the shifts. Each step after it makes a row systematic, from the second lowest up, and the last
/// adds H.
QString narrateMatrices(const CyclicCode& code, std::size_t step, BitOrder order);
QString narrateRotation(const CodewordList& list, std::size_t places, BitOrder order);
/// How many words have each weight, or why they are not listed.
QString weightsText(const CodewordList& list);

QString cycleText(std::size_t wordBits, BitOrder order);
QString countOfGenerators(const Factoring& factoring);
QString narrateProduct(const Factoring& factoring, BitOrder order);
QString sizeOfCode(std::size_t wordBits, std::size_t dataBits);

void writeMatrices(const CyclicCode& code, const LineSink& sink, BitOrder order);
void writeCodewords(const CodewordList& list, const LineSink& sink, BitOrder order);
void writeGenerators(const Factoring& factoring, const LineSink& sink, BitOrder order);

}  // namespace crclab
