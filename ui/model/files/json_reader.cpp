#include "ui/model/files/json_reader.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <cmath>
#include <utility>

#include "ui/model/language/tr.h"

namespace crclab {

QJsonObject parseJson(const QByteArray& utf8) {
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(utf8, &error);
    if (utf8.trimmed().isEmpty()) {
        throw FileError{Tr::tr("The file is empty.")};
    }
    if (error.error == QJsonParseError::DeepNesting) {
        //: "Its" refers to a JSON file
        throw FileError{Tr::tr("Its brackets are nested too deeply.")};
    }
    if (error.error != QJsonParseError::NoError) {
        //: "It" is a file
        throw FileError{Tr::tr("It is not valid JSON: it is damaged or cut short at line %1.")
                            .arg(utf8.left(error.offset).count('\n') + 1)};
    }
    return document.object();
}

JsonReader::JsonReader(const QJsonValue& value, QString path)
    : object_(value.toObject()), path_(std::move(path)) {
    if (!value.isObject()) {
        //: %1 is a key in a JSON file, such as scenes[2].message
        throw FileError{Tr::tr("%1 must be an object in braces.").arg(path_)};
    }
}

void JsonReader::require(const char* key) const {
    if (!has(key)) {
        //: %1 is a key in a JSON file
        throw FileError{Tr::tr("%1 is missing.").arg(pathOf(key))};
    }
}

std::optional<QString> JsonReader::text(const char* key) {
    const QJsonValue value = take(key);
    if (!value.isUndefined() && !value.isString()) {
        //: %1 is a key in a JSON file
        throw FileError{Tr::tr("%1 must be a text in quotes.").arg(pathOf(key))};
    }
    return value.isString() ? std::optional(value.toString()) : std::nullopt;
}

std::optional<bool> JsonReader::flag(const char* key) {
    const QJsonValue value = take(key);
    if (!value.isUndefined() && !value.isBool()) {
        //: %1 is a JSON key or a command-line option, %2 a list of allowed values
        throw FileError{Tr::tr("%1 must be one of: %2.").arg(pathOf(key), "true, false")};
    }
    return value.isBool() ? std::optional(value.toBool()) : std::nullopt;
}

std::optional<double> JsonReader::number(const char* key, double max) {
    const QJsonValue value = take(key);
    if (value.isUndefined()) {
        return std::nullopt;
    }
    if (value.toDouble(-1) < 0 || value.toDouble() > max) {
        throw FileError{
            //: %1 is a key in a JSON file
            Tr::tr("%1 must be a number from 0 to %2.").arg(pathOf(key), QString::number(max, 'f', 0))};
    }
    return value.toDouble();
}

std::optional<std::size_t> JsonReader::count(const char* key, std::size_t max) {
    const auto value = number(key, static_cast<double>(max));
    if (value && std::floor(*value) != *value) {
        //: %1 is a key in a JSON file
        throw FileError{Tr::tr("%1 must be a whole number.").arg(pathOf(key))};
    }
    return value ? std::optional(static_cast<std::size_t>(*value)) : std::nullopt;
}

std::optional<QString> JsonReader::choice(const char* key, const QStringList& words) {
    std::optional<QString> word = text(key);
    if (word && !words.contains(*word)) {
        throw FileError{Tr::tr("%1 must be one of: %2.").arg(pathOf(key), words.join(", "))};
    }
    return word;
}

std::vector<JsonReader> JsonReader::children(const char* key, std::size_t max) {
    const QJsonValue list = take(key);
    if (!list.isUndefined() && (!list.isArray() || static_cast<std::size_t>(list.toArray().size()) > max)) {
        //: %1 is a JSON key or a command-line option, %2 a number of items
        throw FileError{Tr::tr("%1 must be a list of at most %2 items.").arg(pathOf(key)).arg(max)};
    }
    std::vector<JsonReader> readers;
    for (const auto& value : list.toArray()) {
        readers.emplace_back(value, pathOf(key) + QStringLiteral("[%1]").arg(readers.size()));
    }
    return readers;
}

void JsonReader::finish() const {
    if (!object_.isEmpty()) {
        //: %1 is a key in a JSON file
        throw FileError{Tr::tr("%1 is not a key of this format.")
                            .arg(pathOf(object_.begin().key().left(40).simplified()))};
    }
}

}  // namespace crclab
