#pragma once

#include <QByteArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QString>

#include <optional>
#include <utility>
#include <vector>

#include "app/terminal.h"
#include "ui/model/text/division_text.h"

namespace crclab {

using Facts = std::vector<std::pair<QString, InkedLine>>;

/// A command's result, on standard output or in a file. Colour is used only on a terminal.
class Output {
public:
    /// Sends the result to this file, if any. Call it before writing.
    void setFile(std::optional<QString> path) { path_ = std::move(path); }

    /// Control characters, a line feed among them, are written as their codes.
    void line(const InkedLine& line = {});
    /// A text may have several lines.
    void lines(const QStringList& texts, const QString& indent = {});
    LineSink sink() {
        return [this](const InkedLine& written) { line(written); };
    }
    /// Writes the program's own UTF-8 text as it is, adding no colour and no newline.
    void write(QByteArrayView text);
    void json(const QJsonObject& object);
    /// Names on the left, values aligned beside them.
    void facts(const Facts& rows);
    void table(const std::vector<QStringList>& rows);
    /// Writes what is buffered. Throws a UsageError if that fails.
    void finish();

private:
    void flush();

    std::optional<QString> path_;
    QByteArray pending_;
    bool coloured_ = terminalHasColours() && qEnvironmentVariableIsEmpty("NO_COLOR");
};

/// Writes a file, and returns its path and size for --json. Throws a UsageError if that fails.
QJsonObject saveFile(const QString& path, const QByteArray& contents);

/// Compact JSON in which control characters are escapes, so that it is as safe to print as a line.
QByteArray jsonText(const QJsonDocument& document);

/// Pads to a width in terminal columns, where a Chinese character takes two.
QString padded(const QString& text, qsizetype columns);
qsizetype columnsOf(const QString& text);

}  // namespace crclab
