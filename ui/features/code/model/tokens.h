#pragma once

#include <QString>

#include <vector>

#include "core/code/dialect.h"
#include "ui/model/text/ink.h"

namespace crclab {

/// A word or a run of punctuation in a line of a program.
struct CodeToken {
    QString text;
    qsizetype column = 0;
    Ink ink = Ink::Text;
    bool isKeyword = false;
};

/// A variable has the colour of what it holds, as in every figure.
Ink inkOfName(const QString& name);
/// A comment is one token.
std::vector<CodeToken> tokensOf(const QString& line, const Syntax& syntax);

}  // namespace crclab
