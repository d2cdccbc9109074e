#pragma once

#include <QString>
#include <QStringList>

#include <array>
#include <cstddef>
#include <optional>
#include <utility>

namespace crclab {

/// The untranslated words that stand for choices in commands and files. They never change.
template <typename T, std::size_t Count>
struct Keywords {
    std::array<std::pair<const char*, T>, Count> entries;

    std::optional<T> find(const QString& word) const {
        for (const auto& [name, value] : entries) {
            if (word == QLatin1String(name)) {
                return value;
            }
        }
        return std::nullopt;
    }

    QString of(T wanted) const {
        for (const auto& [name, value] : entries) {
            if (value == wanted) {
                return QLatin1String(name);
            }
        }
        return {};
    }

    QStringList all() const {
        QStringList words;
        for (const auto& entry : entries) {
            words.append(QLatin1String(entry.first));
        }
        return words;
    }
};

}  // namespace crclab
