#include "ui/model/text/csv.h"

#include <utility>

#include "ui/model/language/language.h"

namespace crclab {
namespace {

CsvSeparator usualSeparator() {
    // Unset where the system has no region, as in the C locale.
    static const std::optional<QString> systemMark = [] {
        const QLocale system = QLocale::system();
        return system.language() == QLocale::C ? std::nullopt : std::optional(system.decimalPoint());
    }();
    const bool hasDecimalComma = activeLocale().decimalPoint() == u',' && systemMark.value_or(",") == u',';
    return hasDecimalComma ? CsvSeparator::Semicolon : CsvSeparator::Comma;
}

}  // namespace

QString csvLine(const QStringList& cells) {
    return cells.join(u',') + "\r\n";
}

QString csvText(QString text) {
    return u'"' + text.replace(u'"', "\"\"") + u'"';
}

QString csvDigits(const QString& digits) {
    return csvText("=\"" + digits + u'"');
}

QByteArray csvFile(const QString& lines) {
    const QByteArray bytes = lines.toUtf8();
    return bytes.size() == lines.size() ? bytes : "\xEF\xBB\xBF" + bytes;
}

QByteArray csvWith(std::optional<CsvSeparator> separator, const QByteArray& file) {
    if (separator.value_or(usualSeparator()) == CsvSeparator::Comma) {
        return file;
    }
    QByteArray result;
    result.reserve(file.size());
    qsizetype cellStart = 0;
    bool inQuotes = false;
    bool isFraction = false;
    for (const char byte : file) {
        inQuotes = inQuotes != (byte == '"');
        if (inQuotes || (byte != '.' && byte != ',' && byte != '\r' && byte != '\n')) {
            result += byte;
        } else if (byte == '.') {
            // Quoted, because by default LibreOffice also splits cells at commas.
            result.insert(cellStart, '"').append(',');
            isFraction = true;
        } else {
            result.append(std::exchange(isFraction, false) ? "\"" : "").append(byte == ',' ? ';' : byte);
            cellStart = result.size();
        }
    }
    return result;
}

}  // namespace crclab
