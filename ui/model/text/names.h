#pragma once

#include <QString>
#include <QStringList>

#include <cstddef>
#include <cstdint>

#include "core/circuit/serial_circuit.h"
#include "core/division/paper.h"
#include "core/notation/bit_order.h"
#include "core/notation/read_generator.h"
#include "core/trace/trace.h"
#include "ui/model/scene/theme_kind.h"
#include "ui/model/scene/view_options.h"

/// Short translated names and facts about values.
namespace crclab {

QString nameOf(PaperLayout layout);
QString nameOf(SerialForm form);
QString nameOf(HexForm form);
QString nameOf(CorrectPart part);
QString nameOf(StepSize size);
QString nameOf(ThemeKind theme);
QString nameOf(BitOrder order);
/// Long division, or long multiplication.
QString nameOfWorking(const Trace& trace);

/// In threes, as the language groups them.
QString groupedNumber(std::uint64_t number);
QString countOfBits(std::size_t count);
QString countOfBytes(std::size_t count);

QString digitsText(const Bits& bits, BitOrder order, std::size_t maxDigits = SIZE_MAX);
/// In fours, counted from the lowest power.
QString groupedDigits(const Bits& bits, BitOrder order);
QString polynomialText(const Bits& bits, BitOrder order, std::size_t maxTerms = SIZE_MAX);
/// As it would be typed: x^3 + x + 1.
QString typedPolynomial(const Bits& bits, BitOrder order);
/// R for each flip-flop and X for each gate.
QString patternText(const SerialCircuit& circuit, BitOrder order, bool mirrored = false);
/// Names the value that stands beside it, with the equals sign on the value's side.
QString equalsCaption(const QString& name, BitOrder order);
/// For a sentence: a short one stays on one line.
QString unbrokenPolynomial(const Bits& bits, BitOrder order, std::size_t maxTerms = SIZE_MAX);

/// For a screen reader. `index` counts from the highest power, and `flips` is aligned at the right.
QString nameOfBit(const Bits& word, const Bits& flips, std::size_t index, BitOrder order);

/// Independent facts in a row, with dots between them. Empty ones are left out.
QString listOfFacts(QStringList facts);

/// What is worth saying about how bits were written; empty for plain digits and polynomials.
QString noteOn(Spelling spelling, bool hasLookAlikes);

/// How a generator was read, apart from the polynomial itself: its degree, name and hex form.
QString factsAbout(const GeneratorReading& reading);

/// Whole sentences in a row. A Chinese full stop has its own space.
QString paragraphOf(const QStringList& sentences);

}  // namespace crclab
