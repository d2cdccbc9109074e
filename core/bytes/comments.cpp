#include "core/bytes/comments.h"

#include <functional>

namespace crclab {

std::vector<Text> findComments(Text text) {
    std::vector<Text> comments;
    while (!text.empty()) {
        std::size_t length = 0;
        if (text.starts_with(U"//") || text.starts_with(U"# ")) {
            length = std::min(text.find(U'\n'), text.size());
        } else if (text.starts_with(U"/*")) {
            const std::size_t close = text.find(U"*/", 2);
            if (close == Text::npos) {
                break;
            }
            length = close + 2;
        }
        if (length > 0) {
            comments.push_back(text.substr(0, length));
        }
        text.remove_prefix(length > 0 ? length : quotedLengthAt(text));
    }
    return comments;
}

CommentContent contentOf(Text comment) {
    const auto isInWord = [](char32_t character) { return isWordLetter(character) || isDigit(character); };
    bool hasWords = false;
    bool hasNumbers = false;
    bool hasData = false;
    bool followsNumber = false;
    for (takeRun(comment, std::not_fn(isInWord)); !comment.empty(); takeRun(comment, std::not_fn(isInWord))) {
        Text word = takeRun(comment, isInWord);
        const bool marked = word.size() > 2 && (takeAnyOf(word, {U"0x", U"x"}) || dropAnyOf(word, {U"h"}));
        const bool hasDigits = std::ranges::any_of(word, isDigit);
        const bool isNumber =
            std::ranges::all_of(word, isHexDigit) && (hasDigits || word.size() == 1 || word.size() % 2 == 0);
        // Among words, "de" or "1" by itself is only another word.
        hasData = hasData || (isNumber && (marked || (word.size() > 1 && (hasDigits || followsNumber))));
        hasWords = hasWords || !isNumber;
        hasNumbers = hasNumbers || isNumber;
        followsNumber = isNumber;
    }
    if (hasNumbers && !hasWords) {
        return CommentContent::OnlyNumbers;
    }
    return hasData ? CommentContent::SomeNumbers : CommentContent::Prose;
}

bool maySeparateBytes(Text whole, Text comment) {
    const Text mark = comment.substr(0, comment.starts_with(U"//") ? 2 : 1);
    Text passed = before(whole, comment);
    passed.remove_suffix(lastRunOf(passed, [](char32_t character) { return character == U' '; }));
    if ((mark != U"#" && mark != U"//") || passed.empty() || !isAlphanumeric(passed.back())) {
        return false;
    }
    if (comment.find(mark, mark.size()) != Text::npos) {
        return true;
    }
    if (mark != U"#" || !trimmed(whole.substr(before(whole, comment).size() + comment.size())).empty()) {
        return false;
    }
    // A comment is seldom longer than all the data, or as long as a lone number.
    const bool isLoneNumber = std::ranges::all_of(trimmed(passed), isAlphanumeric);
    const auto digitsOf = [](Text text) {
        auto digits = std::ranges::count_if(text, isHexDigit);
        for (std::size_t at = text.find(U"0x"); at != Text::npos; at = text.find(U"0x", at + 1)) {
            --digits;
        }
        return digits;
    };
    return digitsOf(comment) + (isLoneNumber ? 1 : 0) > digitsOf(passed);
}

}  // namespace crclab
