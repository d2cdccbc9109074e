#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "core/result.h"
#include "core/text/text.h"

namespace crclab {

/// A cursor over typed text, normalised by plainForm(). Positions are those of the text as it was typed,
/// which must outlive the scanner.
class Scanner {
public:
    /// Creates a scanner. If the text is a Markdown code block, the scanner starts inside the fences.
    static Result<Scanner> over(std::string_view typed);

    /// Narrows to the value itself, dropping what people put around one: space, quotes, brackets,
    /// LaTeX delimiters, Markdown marks, closing punctuation, and a label such as "G(x) =".
    void unwrap();
    /// A copy that is narrowed to `part`, a view of this scanner's text, and unwrapped.
    Scanner unwrapped(Text part) const;
    /// `part` is a view of rest().
    void narrowTo(Text part) { narrowTo(spanOf(part)); }
    void narrowTo(Span span);
    /// Replaces each character of `from` in rest() by its counterpart in `to`. Returns whether it found any.
    bool replace(Text from, Text to);
    /// Turns `part`, a view of this scanner's text, into spaces.
    void blank(Text part);
    /// Turns the marks of Markdown's bold, italics and code in rest() into spaces. Returns whether it found
    /// any.
    bool blankEmphasis();
    /// The innermost opening bracket that unwrap() took away, or 0.
    char32_t bracket() const { return bracket_; }

    bool atEnd() const { return position_ >= end_; }
    std::size_t position() const { return position_; }
    Text rest() const { return Text(text_).substr(position_, end_ - position_); }
    /// The text before the current position.
    Text passed() const { return Text(text_).substr(0, position_); }
    /// The whole text as it was typed, character for character.
    std::u32string original() const;
    /// The character `ahead` places on, or 0 past the end.
    char32_t peek(std::size_t ahead = 0) const {
        return position_ + ahead < end_ ? text_[position_ + ahead] : 0;
    }
    char32_t next() { return text_[position_++]; }
    /// sees(), take() and dropSuffix() ignore the case of the text; `word` is in lower case.
    bool sees(Text word) const { return beginsWith(rest(), word); }
    bool take(Text word);
    bool dropSuffix(Text word);
    /// Skips spaces, line ends and LaTeX's commands for spacing and size.
    void skipSpace();

    Span since(std::size_t begin) const { return {begin, position_ - begin}; }
    /// `part` is a view of this scanner's text.
    Span spanOf(Text part) const { return {before(text_, part).size(), part.size()}; }
    Failure fail(Fault fault, Span span, std::size_t number = 0) const;
    Failure fail(const ParseError& error) const;
    Failure failHere(Fault fault) const { return fail(fault, {position_, atEnd() ? 0U : 1U}); }
    Failure failOnRest(Fault fault) const { return fail(fault, {position_, end_ - position_}); }

private:
    Scanner(std::string_view typed, std::u32string text);

    bool dropPair();
    bool dropLabel(bool afterAnother);

    std::string_view typed_;
    std::u32string text_;
    std::size_t position_ = 0;
    std::size_t end_;
    char32_t bracket_ = 0;
};

}  // namespace crclab
