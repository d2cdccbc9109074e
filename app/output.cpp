#include "app/output.h"

#include <algorithm>

#include "app/arguments.h"
#include "app/command_tr.h"
#include "ui/model/files/safe_write.h"
#include "ui/model/text/control_characters.h"

namespace crclab {
namespace {

const char* escapeFor(Ink ink) {
    switch (ink) {
    case Ink::Message:
        return "\x1B[94m";
    case Ink::Generator:
        return "\x1B[33m";
    case Ink::Remainder:
        return "\x1B[1;32m";
    case Ink::Quotient:
        return "\x1B[35m";
    case Ink::Error:
        return "\x1B[1;31m";
    case Ink::Muted:
        return "\x1B[2m";
    default:
        return nullptr;
    }
}

}  // namespace

void Output::line(const InkedLine& line) {
    for (const InkedText& piece : line) {
        const char* escape = coloured_ && !path_ && !piece.text.isEmpty() ? escapeFor(piece.ink) : nullptr;
        const QByteArray text = withVisibleControls(piece.text).toUtf8();
        pending_ += escape != nullptr ? escape + text + "\x1B[0m" : text;
    }
    write("\n");
}

void Output::lines(const QStringList& texts, const QString& indent) {
    for (const QString& text : texts) {
        for (const QString& part : (indent + text).split(u'\n')) {
            line({{part}});
        }
    }
}

void Output::write(QByteArrayView text) {
    pending_ += text;
    if (!path_ && pending_.size() > 65'536) {
        flush();
    }
}

void Output::json(const QJsonObject& object) {
    pending_ += jsonText(QJsonDocument(object)) + '\n';
}

void Output::table(const std::vector<QStringList>& rows) {
    std::vector<qsizetype> widths(static_cast<std::size_t>(rows.front().size()));
    for (const QStringList& row : rows) {
        std::ranges::transform(row, widths, widths.begin(), [](const QString& cell, qsizetype width) {
            return std::max(columnsOf(cell), width);
        });
    }
    for (const QStringList& row : rows) {
        QString text;
        for (std::size_t column = 0; column < widths.size(); ++column) {
            text += padded(row[static_cast<qsizetype>(column)], widths[column] + 2);
        }
        line({{text.trimmed()}});
    }
}

void Output::facts(const Facts& rows) {
    qsizetype maxWidth = 0;
    for (const auto& row : rows) {
        maxWidth = std::max(maxWidth, columnsOf(row.first));
    }
    for (const auto& [name, value] : rows) {
        InkedLine whole{{padded(name, maxWidth + 2)}};
        whole.insert(whole.end(), value.begin(), value.end());
        line(whole);
    }
}

void Output::flush() {
    if (!writeOutput(pending_)) {
        throw UsageError{CommandTr::tr("Cannot write to standard output.")};
    }
    pending_.clear();
}

void Output::finish() {
    if (!path_) {
        flush();
    } else {
        saveFile(*path_, pending_);
    }
}

QJsonObject saveFile(const QString& path, const QByteArray& contents) {
    if (const auto error = writeFile(path, contents)) {
        throw UsageError{error->message};
    }
    return {{"file", path}, {"bytes", contents.size()}};
}

QByteArray jsonText(const QJsonDocument& document) {
    const QByteArray json = document.toJson(QJsonDocument::Compact);
    // Qt escapes only the characters below the space.
    const bool isPlain = std::ranges::all_of(json, [](unsigned char byte) { return byte <= '~'; });
    return isPlain ? json : withVisibleControls(QString::fromUtf8(json), u"\\u%1").toUtf8();
}

qsizetype columnsOf(const QString& text) {
    const auto isWide = [](QChar character) {
        const char16_t unit = character.unicode();
        return (unit >= 0x2E80 && unit <= 0xA4CF) || (unit >= 0xFF01 && unit <= 0xFF60);
    };
    return text.size() + std::ranges::count_if(text, isWide);
}

QString padded(const QString& text, qsizetype columns) {
    return text + QString(std::max<qsizetype>(columns - columnsOf(text), 0), u' ');
}

}  // namespace crclab
