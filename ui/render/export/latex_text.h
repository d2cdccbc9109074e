#pragma once

#include <QString>

#include <utility>

namespace crclab {

/// Plain text as LaTeX that prints it. Unicode superscript and subscript digits become true ones.
QString latexText(const QString& text);

/// The preamble's lines for the characters of `body`, and `body` in the environment that Chinese needs. A
/// character that pdfLaTeX has no font for is printed as its code.
std::pair<QString, QString> withLatexFonts(const QString& body);

}  // namespace crclab
