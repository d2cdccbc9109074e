#pragma once

#include <cstddef>
#include <memory>
#include <optional>

#include "core/division/paper.h"
#include "core/practice/mistakes.h"

namespace crclab {

/// Where a wrong line first differs from the right one.
struct WrongDigit {
    enum class Kind {
        Wrong,
        Missing,  ///< after what was written
        Omitted,  ///< a zero before what was written
        Extra,
    };

    Kind kind = Kind::Wrong;
    std::size_t index = 0;  ///< in what was written

    bool operator==(const WrongDigit&) const = default;
};

/// A long division being written by hand, one line at a time. Only a right line advances it.
class Working {
public:
    enum class Line {
        Divisor,
        Padding,     ///< the zeros after a message
        Subtrahend,  ///< the generator, or zeros
        Difference,  ///< with the bits that come down beside it
        Finished,
    };

    /// The trace is a plain division of degree at most maxExerciseDegree.
    Working(std::shared_ptr<const Trace> trace, PaperLayout layout, ZeroRows zeroRows);

    const std::shared_ptr<const Trace>& trace() const { return trace_; }
    Line line() const { return line_; }
    /// The division's row, during Subtrahend and Difference.
    std::size_t row() const { return row_; }
    /// Whether this is the line of the remainder.
    bool isLastLine() const;
    /// The current line in its simplest form. A difference starts after the leading bit that cancelled.
    Bits expected() const;
    /// The most digits that are worth typing on this line.
    std::size_t maxDigits() const;

    /// Marks a line; unset when it is right so far but needs more bits brought down. Every common form of a
    /// right line is accepted: with the cancelled zero, or with rows of zeros skipped. An empty line, where a
    /// subtraction is due, claims that the division is over.
    std::optional<Marking> submit(const Bits& written);
    /// The dividend's column in which a subtrahend or a difference starts. A difference may be written with
    /// the zeros that cancelled, or without its own leading zeros, so it goes where its digits agree best
    /// with the columns.
    std::size_t firstColumn(const Bits& written) const;
    /// `written` is a line that submit() rejected. A difference is taken to start in firstColumn().
    WrongDigit firstWrongDigit(const Bits& written) const;
    /// Switches to another layout, keeping the position.
    void rewrite(PaperLayout layout, ZeroRows zeroRows);
    /// Goes to a line that was reached earlier. False when this division has no such line.
    bool resumeAt(Line line, std::size_t row);

private:
    const Division& division() const { return trace_->division(); }
    std::size_t width() const { return trace_->degree() + 1; }
    /// One past the last column of the first row from `row` on that is written, or that has a 1.
    std::size_t endOfNext(std::size_t row, bool everyRow) const;
    /// The difference from its first column up to `end`.
    Bits differenceTo(std::size_t end) const;
    /// The difference in all its columns from column 0, with as many bits as may be brought down.
    Bits differenceByColumn() const;
    void goToRow(std::size_t row);
    std::optional<Marking> submitDifference(const Bits& written);
    std::vector<HandMistake> mistakesInSubtrahend(const Bits& written) const;
    std::vector<HandMistake> mistakesInDifference(const Bits& written) const;

    std::shared_ptr<const Trace> trace_;
    bool sliding_ = false;
    bool everyRow_ = true;
    Line line_ = Line::Divisor;
    std::size_t row_ = 0;
};

}  // namespace crclab
