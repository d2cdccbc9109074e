#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/code/dialect.h"
#include "core/code/program.h"

namespace crclab {

/// What a comment is about. The core has no sentences, so the caller gives the words.
enum class CommentTopic {
    Title,
    Mirrored,
    ShiftedUp,
    Flash,
    Pieces,
    Entry,
    Table,
    Start,
    Update,
    Finish,
    Whole,
    Append,
    Check,
    Main
};

/// The lines of a comment, as UTF-8 without the comment's mark.
using CommentSource = std::function<std::vector<std::string>(CommentTopic topic, const Dialect& dialect)>;

struct SourceOptions {
    CodeLanguage language = CodeLanguage::C;
    std::string name{};     ///< must pass checkName; empty for defaultName()
    bool withMain = false;  ///< not for Method::BitString
};

/// "crc", or "Crc" for a class.
std::string defaultName(CodeLanguage language);

struct SourceLine {
    std::string text;
    std::optional<StatementRange> statements{};  ///< those on this line; a function's head has its whole body
    bool isHead = false;                         ///< the first line of a function
    bool isTableRow = false;
};

using Listing = std::vector<SourceLine>;

/// The maximum width of a comment.
inline constexpr std::size_t commentColumns = 60;

Listing writeListing(const Program& program, const SourceOptions& options, const CommentSource& comments);
std::string textOf(const Listing& listing);

}  // namespace crclab
