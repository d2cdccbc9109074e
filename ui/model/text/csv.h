#pragma once

#include <QByteArray>
#include <QStringList>

namespace crclab {

/// Cells for the spreadsheets of the active language. Where that writes a decimal comma, a semicolon divides
/// them.

QChar csvSeparator();
QString csvLine(const QStringList& cells);
/// `number` is written with a decimal point.
QString csvNumber(QString number);
QString csvText(QString text);
/// A formula that gives the digits as text, since a spreadsheet drops a number's leading zeros.
QString csvDigits(const QString& digits);
/// With the mark by which a spreadsheet knows UTF-8, where that matters.
QByteArray csvFile(const QString& lines);

}  // namespace crclab
