#include "ui/features/code/model/tokens.h"

#include <QRegularExpression>

#include "core/code/names.h"
#include "ui/model/language/tr.h"

namespace crclab {

Ink inkOfName(const QString& name) {
    if (name == "reg" || name == "mirrored") {
        return Ink::Remainder;
    }
    if (name == "poly" || name.endsWith("table", Qt::CaseInsensitive)) {
        return Ink::Generator;
    }
    if (name == "data" || name == "byte" || name == "b" || name == "bit") {
        return Ink::Message;
    }
    return name == "i" || name == "feedback" ? Ink::Quotient : Ink::Text;
}

std::vector<CodeToken> tokensOf(const QString& line, const Syntax& syntax) {
    if (const QString words = line.trimmed();
        words.startsWith(qString(syntax.comment)) || words.startsWith(u"/*")) {
        return {{words, line.indexOf(words), Ink::Muted}};
    }
    static const QRegularExpression piece(QStringLiteral(R"(\w+|[^\w\s]+)"));
    std::vector<CodeToken> tokens;
    for (const QRegularExpressionMatch& match : piece.globalMatch(line)) {
        const QString text = match.captured();
        const bool isKeyword = isInWordList(text.toStdString(), syntax.keywords);
        tokens.push_back({text, match.capturedStart(), isKeyword ? Ink::Soft : inkOfName(text), isKeyword});
    }
    return tokens;
}

}  // namespace crclab
