#pragma once

#include <QByteArray>
#include <QJsonObject>
#include <QString>

#include <optional>
#include <utility>
#include <vector>

#include "ui/model/text/division_text.h"

namespace crclab {

using Facts = std::vector<std::pair<QString, InkedLine>>;

/// A command's result, on standard output or in a file. Colour is used only on a terminal.
class Output {
public:
    explicit Output(std::optional<QString> path = std::nullopt);

    void line(const InkedLine& line = {});
    LineSink sink() {
        return [this](const InkedLine& written) { line(written); };
    }
    /// Writes UTF-8 text as it is, adding no colour and no newline.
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
    bool coloured_;
};

/// Pads to a width in terminal columns, where a Chinese character takes two.
QString padded(const QString& text, qsizetype columns);
qsizetype columnsOf(const QString& text);

}  // namespace crclab
