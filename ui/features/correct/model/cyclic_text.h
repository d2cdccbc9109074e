#pragma once

#include "ui/features/correct/model/codeword_list.h"
#include "ui/features/correct/model/factoring.h"
#include "ui/model/text/inked_line.h"

namespace crclab {

/// The rows in display order: reversed when the lowest power is on the left, so that a displayed message
/// still selects rows from the top. The bits within a row are not reversed.
BitMatrix rowsAsWritten(BitMatrix rows, BitOrder order);
QString formOfGeneratorMatrix(BitOrder order);
QString formOfCheckMatrix(BitOrder order);

QString titleOf(const CyclicCode& code);
/// Why the code is cyclic or shortened.
QString describe(const CyclicCode& code, BitOrder order);
/// "minimum distance d", or empty if the code has too many words to list.
QString distanceFact(const CyclicCode& code);
QString checkPolynomialText(const CyclicCode& code, BitOrder order, std::size_t maxTerms = SIZE_MAX);

/// Step 0 shows the shifts of the generator. Each later step makes one row systematic, from the second lowest
/// up, and the last step adds H.
QString narrateMatrices(const CyclicCode& code, std::size_t step, BitOrder order);
QString narrateRotation(const CodewordList& list, std::size_t places, BitOrder order);
/// The minimum weight and how many codewords have it, or why the codewords are not listed.
QString weightsText(const CodewordList& list);

QString cycleText(std::size_t wordBits, BitOrder order);
QString countOfGenerators(const Factoring& factoring);
QString narrateProduct(const Factoring& factoring, BitOrder order);

QString latexMatrices(const CyclicCode& code, BitOrder order);
void writeMatrices(const CyclicCode& code, const LineSink& sink, BitOrder order);
void writeCodewords(const CodewordList& list, const LineSink& sink, BitOrder order);
void writeGenerators(const Factoring& factoring, const LineSink& sink, BitOrder order);

}  // namespace crclab
