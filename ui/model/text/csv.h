#pragma once

#include <QByteArray>
#include <QStringList>

#include <optional>

namespace crclab {

/// Numbers have a decimal point between commas, and a decimal comma between semicolons.
enum class CsvSeparator { Comma, Semicolon };

/// Cells with commas between them. Numbers have a decimal point, and any text goes through csvText.
QString csvLine(const QStringList& cells);
QString csvText(QString text);
/// A formula that gives the digits as text, since a spreadsheet drops a number's leading zeros.
QString csvDigits(const QString& digits);
/// The lines in UTF-8, with a byte order mark unless they are pure ASCII.
QByteArray csvFile(const QString& lines);

/// Turns a file of such lines into the form with `separator`. Without one, a language that has a decimal
/// comma takes the form of the system's region, and any other keeps its commas.
QByteArray csvWith(std::optional<CsvSeparator> separator, const QByteArray& file);

}  // namespace crclab
