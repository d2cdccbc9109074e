#pragma once

#include <QByteArray>
#include <QStringList>

namespace crclab {

/// The cell separator that spreadsheets expect in the active language: a semicolon if the language has a
/// decimal comma, otherwise a comma.

QChar csvSeparator();
QString csvLine(const QStringList& cells);
/// A cell for `number`, which is given with a decimal point, in the active language's notation.
QString csvNumber(QString number);
QString csvText(QString text);
/// A formula that gives the digits as text, since a spreadsheet drops a number's leading zeros.
QString csvDigits(const QString& digits);
/// The lines in UTF-8, with a byte order mark unless they are pure ASCII.
QByteArray csvFile(const QString& lines);

}  // namespace crclab
