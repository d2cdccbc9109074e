#pragma once

#include <vector>

#include "core/text/text.h"

/// Comments among bytes. Each comment is given with its marks.
namespace crclab {

/// The comments of C and Python.
std::vector<Text> findComments(Text text);

enum class CommentContent { Prose, SomeNumbers, OnlyNumbers };

CommentContent contentOf(Text comment);

/// Whether the mark of a comment that holds only numbers may as well separate bytes, as in "48 # 4f" and
/// "48 // 4f // cc". The comment is a part of `whole`.
bool maySeparateBytes(Text whole, Text comment);

}  // namespace crclab
