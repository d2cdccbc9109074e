#include "ui/render/export/latex_text.h"

#include <QRegularExpression>

#include <map>
#include <set>

namespace crclab {

QString latexText(const QString& text) {
    static const std::map<QChar, const char*> special{{u'\\', "\\textbackslash{}"},
                                                      {u'^', "\\^{}"},
                                                      {u'~', "\\~{}"},
                                                      {u'⊕', "$\\oplus$"},
                                                      {u'✓', "$\\surd$"},
                                                      {u'✗', "$\\times$"},
                                                      {u'…', "\\dots{}"},
                                                      {u'·', "$\\cdot$"},
                                                      {u'′', "$'$"},
                                                      {u'−', "$-$"},
                                                      {u'←', "$\\leftarrow$"},
                                                      {u'\u00A0', "~"},
                                                      {u'<', "{<}"},
                                                      {u'>', "{>}"},
                                                      {u'[', "{[}"},
                                                      {u']', "{]}"},
                                                      {u'-', "{-}"},
                                                      {u'`', "{`}"},
                                                      {u'*', "{*}"}};
    QString result;
    for (const QChar character : text) {
        const auto found = special.find(character);
        const QChar::Decomposition kind = character.decompositionTag();
        if (found != special.end()) {
            result += found->second;
        } else if (kind == QChar::Super || kind == QChar::Sub) {
            result += (kind == QChar::Super ? "\\textsuperscript{" : "\\textsubscript{") +
                      character.decomposition() + u'}';
        } else {
            result += QStringLiteral("#$%&_{}").contains(character) ? QString(u'\\') + character
                                                                    : QString(character);
        }
    }
    static const QRegularExpression nextDigit(R"((?<=\d)\}\\text(?:super|sub)script\{)");
    return result.remove(nextDigit);
}

std::pair<QString, QString> withLatexFonts(const QString& body) {
    static const QRegularExpression han(QStringLiteral("\\p{Han}"));
    QString packages = "\\usepackage[T1]{fontenc}\n\\usepackage{lmodern}\n";
    QString text = body;
    if (body.contains(han)) {
        packages += "\\usepackage{CJKutf8}\n";
        text = "\\begin{CJK}{UTF8}{gbsn}\n" + body + "\n\\end{CJK}";
    }
    // Latin letters and their punctuation, and the blocks that the Chinese font covers.
    static const QRegularExpression latin(
        R"([\x{0}-\x{125}\x{128}-\x{137}\x{139}-\x{13E}\x{141}-\x{148}\x{14A}-\x{165}\x{168}-\x{17E}–—‘’‚“”„€])");
    static const QRegularExpression chinese(R"([\x{3000}-\x{303F}\x{4E00}-\x{9FFF}\x{FF00}-\x{FFEF}])");
    const bool hasChinese = text != body;
    const QList<uint> codes = body.toUcs4();
    for (const char32_t code : std::set<char32_t>(codes.begin(), codes.end())) {
        const QString character = QString::fromUcs4(&code, 1);
        if (!character.contains(latin) && (!hasChinese || !character.contains(chinese))) {
            text.replace(character,
                         "{[U+" + QString::number(code, 16).toUpper().rightJustified(4, u'0') + "]}");
        }
    }
    return {packages, text};
}

}  // namespace crclab
