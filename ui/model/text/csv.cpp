#include "ui/model/text/csv.h"

#include "ui/model/language/language.h"

namespace crclab {
namespace {

bool writesDecimalComma() {
    return activeLocale().decimalPoint() == u',';
}

}  // namespace

QChar csvSeparator() {
    return writesDecimalComma() ? u';' : u',';
}

QString csvLine(const QStringList& cells) {
    return cells.join(csvSeparator()) + "\r\n";
}

QString csvNumber(QString number) {
    // Quoted, because by default LibreOffice also splits cells at commas.
    return writesDecimalComma() && number.contains(u'.') ? csvText(number.replace(u'.', u',')) : number;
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

}  // namespace crclab
