#pragma once

#include <QJsonObject>

#include <optional>
#include <vector>

#include "ui/model/files/input_file.h"
#include "ui/model/files/keywords.h"

namespace crclab {

/// Parses a JSON object. Throws a FileError that says what is wrong with the text.
QJsonObject parseJson(const QByteArray& utf8);

/// Takes typed values out of a JSON object. A value of the wrong kind throws a FileError that names it
/// by its path, such as scenes[2].clock.
class JsonReader {
public:
    JsonReader(const QJsonValue& value, QString path);

    bool has(const char* key) const { return object_.contains(QLatin1String(key)); }
    void require(const char* key) const;
    QJsonValue take(const char* key) { return object_.take(QLatin1String(key)); }
    QJsonValue peek(const char* key) const { return object_.value(QLatin1String(key)); }

    std::optional<QString> text(const char* key);
    std::optional<bool> flag(const char* key);
    std::optional<double> number(const char* key, double max);
    std::optional<std::size_t> count(const char* key, std::size_t max);
    std::optional<QString> choice(const char* key, const QStringList& words);
    JsonReader child(const char* key) { return {take(key), pathOf(key)}; }
    /// Like child(), but a missing key reads as an empty object.
    JsonReader childOrEmpty(const char* key) { return {has(key) ? take(key) : QJsonObject(), pathOf(key)}; }
    /// Readers for the objects in the array at `key`; empty if the key is missing.
    std::vector<JsonReader> children(const char* key, std::size_t max);

    template <typename T, std::size_t Count>
    std::optional<T> choice(const char* key, const Keywords<T, Count>& words) {
        const auto word = choice(key, words.all());
        return word ? words.find(*word) : std::nullopt;
    }

    /// Throws if any key was not read, since it would be lost on the next save.
    void finish() const;
    QString pathOf(const QString& key) const { return path_.isEmpty() ? key : path_ + u'.' + key; }

private:
    QJsonObject object_;
    QString path_;
};

}  // namespace crclab
