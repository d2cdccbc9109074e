#pragma once

#include "core/notation/bit_order.h"
#include "ui/render/report/report.h"

namespace crclab {

/// A list of names and values for a report. A very long value loses its middle, and the list says so.
class NamedValues {
public:
    static constexpr std::size_t maxBits = 512;
    static constexpr std::size_t maxTerms = 80;

    explicit NamedValues(BitOrder order) : order_(order) {}

    /// `flips`, aligned at the right, are in bold.
    NamedValues& bits(const QString& name, const Bits& value, Ink ink, const Bits& flips = {});
    /// A word whose last `tailBits` have a colour of their own.
    NamedValues& word(const QString& name, const Bits& value, std::size_t tailBits, Ink tailInk,
                      const Bits& flips = {});
    NamedValues& polynomial(const QString& name, const Bits& value);
    NamedValues& bytes(const QString& name, const Bits& value, Ink ink);
    NamedValues& text(const QString& name, const QString& value, Face face = Face::Sans, Ink ink = Ink::Text);
    void addTo(Report& report) const;

private:
    BitOrder order_;
    Report::Table table_{};
    bool shortened_ = false;
};

/// Bits for a cell of a table: in groups of four if there are many, so that they can wrap.
Report::Line bitsCell(const Bits& bits, BitOrder order, Ink ink, const Bits& flips = {},
                      std::size_t tailBits = 0, Ink tailInk = Ink::Text);
Report::Line numberCell(std::size_t number);

/// Which of `count` rows a report shows: all up to `maxWhole`, and otherwise the first and last ones.
struct ShownRows {
    static constexpr std::size_t maxWhole = 128;
    static constexpr std::size_t atStart = 32;
    static constexpr std::size_t atEnd = 16;

    explicit ShownRows(std::size_t count)
        : gapStart(count > maxWhole ? atStart : count), gapEnd(count > maxWhole ? count - atEnd : count) {}

    bool hasGap() const { return gapStart < gapEnd; }
    std::size_t after(std::size_t row) const { return row + 1 == gapStart ? gapEnd : row + 1; }

    std::size_t gapStart;
    std::size_t gapEnd;
};

}  // namespace crclab
