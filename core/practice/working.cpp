#include "core/practice/working.h"

#include <algorithm>
#include <tuple>
#include <utility>
#include <vector>

namespace crclab {

Working::Working(std::shared_ptr<const Trace> trace, PaperLayout layout, ZeroRows zeroRows)
    : trace_(std::move(trace)) {
    rewrite(layout, zeroRows);
}

void Working::rewrite(PaperLayout layout, ZeroRows zeroRows) {
    sliding_ = layout == PaperLayout::Sliding;
    everyRow_ = zeroRows == ZeroRows::Shown;
    if ((line_ == Line::Subtrahend || line_ == Line::Difference) && !everyRow_ &&
        !division().quotient()[row_]) {
        goToRow(row_);
    }
}

bool Working::resumeAt(Line line, std::size_t row) {
    const bool inRows = line == Line::Subtrahend || line == Line::Difference;
    if (inRows && (row >= division().rowCount() || (!everyRow_ && !division().quotient()[row]))) {
        return false;
    }
    if (line == Line::Padding && trace_->side() != Side::Sender) {
        return false;
    }
    line_ = line;
    row_ = inRows ? row : 0;
    return true;
}

void Working::goToRow(std::size_t row) {
    row_ = everyRow_ ? row : division().quotient().nextOne(row);
    line_ = row_ < division().rowCount() ? Line::Subtrahend : Line::Finished;
}

std::size_t Working::endOfNext(std::size_t row, bool everyRow) const {
    const std::size_t next = everyRow ? row : division().quotient().nextOne(row);
    return std::min(next + width(), division().dividend().size());
}

bool Working::isLastLine() const {
    return line_ == Line::Difference &&
           (everyRow_ ? row_ + 1 : division().quotient().nextOne(row_ + 1)) == division().rowCount();
}

Bits Working::differenceTo(std::size_t end) const {
    const std::size_t taken = row_ + width();
    return concatenate(division().partialRemainder(taken), division().dividend().slice(taken, end - taken));
}

Bits Working::expected() const {
    switch (line_) {
    case Line::Divisor:
        return division().generator().bits();
    case Line::Padding:
        return Bits(trace_->degree());
    case Line::Subtrahend:
        return division().quotient()[row_] ? division().generator().bits() : Bits(width());
    case Line::Difference:
        return differenceTo(endOfNext(row_ + 1, everyRow_));
    case Line::Finished:
        break;
    }
    return {};
}

std::size_t Working::maxDigits() const {
    if (line_ == Line::Difference) {
        return division().dividend().size() - (sliding_ ? 0 : row_);
    }
    return line_ == Line::Finished ? 0 : width();
}

std::optional<Marking> Working::submit(const Bits& written) {
    if (line_ == Line::Difference) {
        return submitDifference(written);
    }
    const bool right = written == expected();
    Marking marking{right};
    if (right && line_ == Line::Subtrahend) {
        line_ = Line::Difference;
    } else if (right && line_ == Line::Divisor && trace_->side() == Side::Sender) {
        line_ = Line::Padding;
    } else if (right && line_ != Line::Finished) {
        goToRow(0);
    } else if (line_ == Line::Subtrahend) {
        marking.mistakes = mistakesInSubtrahend(written);
    } else if (line_ == Line::Padding && written.isZero()) {
        marking.mistakes = {HandMistake::WrongPadding};
    } else if (line_ == Line::Divisor && lacksZeros(written, expected())) {
        marking.mistakes = {HandMistake::DroppedTerm};
    } else if (line_ == Line::Divisor && written == expected().reversed()) {
        marking.mistakes = {HandMistake::Reversed};
    }
    return marking;
}

std::optional<Marking> Working::submitDifference(const Bits& written) {
    const std::size_t length = division().dividend().size();
    const std::size_t needed = endOfNext(row_ + 1, everyRow_);
    const std::size_t nextOne = division().quotient().nextOne(row_ + 1);
    const auto reaches = [&](std::size_t end) { return written.trimmed() == differenceTo(end).trimmed(); };

    const bool onlyZerosLeft = nextOne == division().rowCount();
    if (onlyZerosLeft && written == division().remainder()) {
        line_ = Line::Finished;
        return Marking{true};
    }
    const std::size_t maxEnd = endOfNext(row_ + 1, false);
    for (std::size_t end = needed; end <= (sliding_ ? length : maxEnd) && written.size() >= width(); ++end) {
        if (reaches(end)) {
            const std::size_t next = end <= maxEnd ? end - width() : row_ + 1;
            goToRow(isLastLine() ? division().rowCount() : next);
            return Marking{true};
        }
    }
    for (std::size_t end = row_ + width() + 1; end < needed; ++end) {
        if (written.size() >= end - row_ - 1 && reaches(end)) {
            return std::nullopt;
        }
    }
    return Marking{false, mistakesInDifference(written)};
}

Bits Working::differenceByColumn() const {
    return concatenate(Bits(row_ + 1),
                       differenceTo(sliding_ ? division().dividend().size() : endOfNext(row_ + 1, false)));
}

std::size_t Working::firstColumn(const Bits& written) const {
    const std::size_t length = division().dividend().size();
    if (line_ != Line::Difference) {
        return row_;
    }
    if (written.size() > maxDigits()) {
        return length - maxDigits();
    }
    const Bits right = differenceByColumn();
    const std::size_t usual = row_ + 1;
    const std::size_t needed = endOfNext(usual, everyRow_);
    const std::size_t zeros = written.nextOne(0);
    // One digit too many may stand past the dividend's end.
    const std::size_t lastStart = length + 1 - written.size();
    std::vector<std::size_t> starts{std::min(usual, lastStart)};
    if (zeros > 0) {
        starts.push_back(row_);
    }
    if (written.size() == maxDigits()) {
        starts.push_back(length - maxDigits());
    }
    if (sliding_ && zeros >= std::min(usual, written.size())) {
        starts.push_back(0);
    }
    // Any other number of zeros shows in where the first 1 stands.
    if (const std::size_t one = right.nextOne(0);
        one < right.size() && zeros < written.size() && zeros <= one &&
        (one - zeros > usual || one - zeros + written.size() >= needed)) {
        starts.push_back(one - zeros);
    }
    std::erase_if(starts, [lastStart](std::size_t start) { return start > lastStart; });
    return std::ranges::min(starts, {}, [&](std::size_t start) {
        std::size_t wrong = 0;
        for (std::size_t index = 0; index < written.size(); ++index) {
            wrong += start + index >= right.size() || written[index] != right[start + index] ? 1 : 0;
        }
        return std::tuple(wrong, start > usual, start + written.size() > needed);
    });
}

WrongDigit Working::firstWrongDigit(const Bits& written) const {
    const bool isDifference = line_ == Line::Difference;
    const std::size_t start = isDifference ? firstColumn(written) : 0;
    const Bits whole = isDifference ? differenceByColumn() : expected();
    const Bits right = whole.slice(start, whole.size() - start);
    const std::size_t index = commonPrefixLength(written, right);
    if (index < written.size()) {
        return {index == right.size() ? WrongDigit::Kind::Extra : WrongDigit::Kind::Wrong, index};
    }
    if (isDifference && start > row_ + 1 && start + index >= endOfNext(row_ + 1, everyRow_)) {
        return {WrongDigit::Kind::Omitted, 0};
    }
    return {WrongDigit::Kind::Missing, index};
}

std::vector<HandMistake> Working::mistakesInSubtrahend(const Bits& written) const {
    const Bits& generator = division().generator().bits();
    const DivisionRow row = division().row(row_);
    if (written.empty()) {
        return {HandMistake::StoppedEarly};
    }
    if (row.quotientBit && written.isZero() && row.window.number() < generator.number()) {
        return {HandMistake::ComparedSizes};
    }
    if (row.quotientBit && lacksZeros(written, generator)) {
        return {HandMistake::DroppedTerm};
    }
    if (!row.quotientBit && written.isZero()) {
        return {HandMistake::LostZero};
    }
    return {};
}

std::vector<HandMistake> Working::mistakesInDifference(const Bits& written) const {
    const DivisionRow row = division().row(row_);
    const std::size_t degree = trace_->degree();
    std::vector<HandMistake> mistakes;
    const bool bitsToCome = row_ + 1 < division().rowCount();
    if (bitsToCome && (written == row.result || written == row.result.lowest(width()))) {
        mistakes.push_back(isLastLine() ? HandMistake::StoppedEarly : HandMistake::ForgotBringDown);
    }
    if (!written.empty() && written.trimmed() == expected().trimmed()) {
        mistakes.push_back(HandMistake::LostZero);
    }
    const Bits borrowed = borrowedDifference(row.window, division().generator().bits()).lowest(degree);
    const auto startsWith = [&](const Bits& head) {
        return commonPrefixLength(written, head) == head.size();
    };
    // A line of the right length has no leading zero to spare: its last digit was brought down.
    const bool afterAZero = written.size() != expected().size() && startsWith(borrowed.lowest(width()));
    if (row.quotientBit && borrowed != row.result && (startsWith(borrowed) || afterAZero)) {
        mistakes.push_back(HandMistake::Borrowed);
    }
    if (mistakes.empty() && bitsToCome && !written.empty() && written.trimmed() == row.result.trimmed()) {
        mistakes.push_back(HandMistake::ForgotBringDown);
    }
    return mistakes;
}

}  // namespace crclab
