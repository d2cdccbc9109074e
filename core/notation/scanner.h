#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "core/result.h"

namespace crclab {

/// A cursor over typed text in its plain form. Positions stay those of the text as it was typed.
/// That text must outlive the scanner.
class Scanner {
public:
    static Result<Scanner> over(std::string_view typed);

    /// Narrows to the value itself, dropping what people put around one: space, quotes, brackets,
    /// LaTeX delimiters, a closing full stop, and a label such as "G(x) =".
    void unwrap();
    /// Turns C comments into spaces.
    void blankComments();
    /// True if unwrap() took away the brackets of a programming language's list.
    bool isList() const { return isList_; }

    bool atEnd() const { return position_ >= end_; }
    std::size_t position() const { return position_; }
    std::u32string_view rest() const {
        return std::u32string_view(text_).substr(position_, end_ - position_);
    }
    /// 0 past the end.
    char32_t peek(std::size_t ahead = 0) const {
        return position_ + ahead < end_ ? text_[position_ + ahead] : 0;
    }
    char32_t next() { return text_[position_++]; }
    /// These ignore the case of the text; `word` is in lower case.
    bool sees(std::u32string_view word) const;
    bool take(std::u32string_view word);
    bool dropSuffix(std::u32string_view word);
    /// Skips spaces, line ends and LaTeX's spacing commands.
    void skipSpace();

    Span since(std::size_t begin) const { return {begin, position_ - begin}; }
    Failure fail(Fault fault, Span span, std::size_t number = 0) const;
    Failure failHere(Fault fault) const { return fail(fault, {position_, atEnd() ? 0U : 1U}); }
    Failure failOnRest(Fault fault) const { return fail(fault, {position_, end_ - position_}); }

private:
    Scanner(std::string_view typed, std::u32string text);

    bool matches(std::size_t at, std::u32string_view word) const;
    bool dropPair();
    bool dropLabel();

    std::string_view typed_;
    std::u32string text_;
    std::size_t position_ = 0;
    std::size_t end_;
    bool isList_ = false;
};

}  // namespace crclab
