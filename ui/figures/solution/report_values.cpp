#include "ui/figures/solution/report_values.h"

#include "core/notation/write.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

Report::Line withGap(Report::Line start, const Report::Line& end) {
    start.push_back({QStringLiteral(" … "), Face::Mono});
    start.insert(start.end(), end.begin(), end.end());
    return start;
}

}  // namespace

Report::Line bitsCell(const Bits& bits, BitOrder order, Ink ink, const Bits& flips, std::size_t tailBits,
                      Ink tailInk) {
    constexpr std::size_t maxUngroupedBits = 24;
    const QString digits =
        bits.size() > maxUngroupedBits ? groupedDigits(bits, order) : digitsText(bits, order);
    const Bits marks = asWritten(flips.lowest(bits.size()), order);
    Report::Line line;
    std::size_t index = 0;
    for (const QChar digit : digits) {
        const std::size_t power = isLowFirst(order) ? index : bits.size() - 1 - index;
        const bool flipped = digit != u' ' && marks[index++];
        const Ink plain = power < tailBits ? tailInk : ink;
        if (line.empty() || line.back().bold != flipped || (!flipped && line.back().ink != plain)) {
            line.push_back({{}, Face::Mono, flipped ? Ink::Error : plain, flipped, flipped});
        }
        line.back().text += digit;
    }
    return line;
}

Report::Line numberCell(std::size_t number) {
    return {{QString::number(number), Face::Mono, Ink::Muted}};
}

NamedValues& NamedValues::bits(const QString& name, const Bits& value, Ink ink, const Bits& flips) {
    constexpr std::size_t kept = maxBits / 4;
    if (value.size() <= maxBits) {
        table_.rows.push_back({{{name}}, bitsCell(value, order_, ink, flips)});
        return *this;
    }
    shortened_ = true;
    const Report::Line high =
        bitsCell(value.slice(0, kept), order_, ink, flips.lowest(value.size()).slice(0, kept));
    const Report::Line low = bitsCell(value.lowest(kept), order_, ink, flips);
    table_.rows.push_back({{{name}}, isLowFirst(order_) ? withGap(low, high) : withGap(high, low)});
    return *this;
}

NamedValues& NamedValues::word(const QString& name, const Bits& value, std::size_t tailBits, Ink tailInk,
                               const Bits& flips) {
    if (value.size() > maxBits) {
        return bits(name, value, Ink::Message, flips);
    }
    table_.rows.push_back({{{name}}, bitsCell(value, order_, Ink::Message, flips, tailBits, tailInk)});
    return *this;
}

NamedValues& NamedValues::polynomial(const QString& name, const Bits& value) {
    const bool isLong = value.weight() > maxTerms;
    shortened_ = shortened_ || isLong;
    return text(name,
                polynomialText(value, order_, isLong ? maxTerms / 4 : maxTerms).replace(" + ", "\u00A0+ "));
}

NamedValues& NamedValues::bytes(const QString& name, const Bits& value, Ink ink) {
    constexpr std::size_t kept = maxBits / 2;
    const auto hex = [](const Bits& part) { return qString(writeHexBytes(part)); };
    const bool isLong = value.size() > 2 * maxBits;
    shortened_ = shortened_ || isLong;
    return text(name, isLong ? hex(value.slice(0, kept)) + " … " + hex(value.lowest(kept)) : hex(value),
                Face::Mono, ink);
}

NamedValues& NamedValues::text(const QString& name, const QString& value, Face face, Ink ink) {
    table_.rows.push_back({{{name}}, {{value, face, ink}}});
    return *this;
}

void NamedValues::addTo(Report& report) const {
    report.blocks.emplace_back(table_);
    if (shortened_) {
        report.addText({Tr::tr("The dots stand for the middle of a value that is too long to print.")});
    }
}

}  // namespace crclab
