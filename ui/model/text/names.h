#pragma once

#include <QString>
#include <QStringList>

#include <cstddef>
#include <cstdint>
#include <utility>

#include "core/circuit/serial_circuit.h"
#include "core/cyclic/cyclic_code.h"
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

QString nameOf(StepSize size);
QString nameOf(ThemeKind theme);
QString nameOf(BitOrder order);
/// A scene's title in its lesson: its name, or else its number. `index` counts from 0.
QString sceneTitle(const QString& name, std::size_t index);
/// Such as "2 / 5".
QString scenePlace(std::size_t index, std::size_t count);
/// Long division, or long multiplication.
QString nameOfWorking(const Trace& trace);

/// A number with its digits in groups of three, using the language's separator.
QString groupedNumber(std::uint64_t number);
QString countOfBits(std::size_t count);
QString countOfBytes(std::size_t count);
/// "(n, k)".
QString sizeOfCode(std::size_t wordBits, std::size_t dataBits);
/// The displayed number, counted from 1, of a row of the generator matrix.
std::size_t numberOfRow(const CyclicCode& code, std::size_t row, BitOrder order);

QString digitsText(const Bits& bits, BitOrder order, std::size_t maxDigits = SIZE_MAX);
/// The bits in groups of four, counted from the lowest power.
QString groupedDigits(const Bits& bits, BitOrder order);
QString polynomialText(const Bits& bits, BitOrder order, std::size_t maxTerms = SIZE_MAX);
/// A polynomial as it would be typed: x^3 + x + 1.
QString typedPolynomial(const Bits& bits, BitOrder order);
/// The circuit as letters: R for each flip-flop and X for each gate.
QString patternText(const SerialCircuit& circuit, BitOrder order, bool mirrored = false);
/// Names the value that stands beside it, with the equals sign on the value's side.
QString equalsCaption(const QString& name, BitOrder order);
/// polynomialText for use in a sentence: a short polynomial gets no-break spaces.
QString noBreakPolynomial(const Bits& bits, BitOrder order, std::size_t maxTerms = SIZE_MAX);

/// A bit's name for a screen reader. `index` counts from the highest power; `flips` is right-aligned.
QString nameOfBit(const Bits& word, const Bits& flips, std::size_t index, BitOrder order);

template <typename Range, typename Write>
QStringList stringListOf(Range&& values, Write write) {
    QStringList texts;
    for (const auto& value : std::forward<Range>(values)) {
        texts.append(write(value));
    }
    return texts;
}

/// Joins short facts with " · ", leaving out empty ones.
QString listOfFacts(QStringList facts);

/// A short note on the notation in which bits were typed; empty for plain digits and polynomials.
QString noteOn(Spelling spelling, bool hasLookAlikes);

/// How a generator was read, apart from the polynomial itself: its degree, name and hex form.
QString factsAbout(const GeneratorReading& reading);

/// Joins sentences with spaces, except after a Chinese full stop, which includes its own.
QString paragraphOf(const QStringList& sentences);

}  // namespace crclab
