#pragma once

#include <QCommandLineParser>
#include <QString>

#include <cstddef>
#include <optional>
#include <vector>

#include "core/notation/bit_order.h"
#include "ui/model/scene/choice_words.h"

namespace crclab {

/// Bad input or a failed write. It ends the program with status 2 and this one translated message.
struct UsageError {
    QString message;
};

struct Option {
    QString name;
    QString value{};  ///< the value's name in the help; empty for a switch
    QString help{};

    QString flag() const { return name == "output" ? QStringLiteral("-o") : "--" + name; }
};

/// Every option of every command, with its help in the active language.
std::vector<Option> allOptions();

UsageError needsError(const QString& option, const QString& other);
UsageError onlyOneError(const QString& one, const QString& other);

/// The command line, read before it is known which command it is for.
class Arguments {
public:
    explicit Arguments(const QStringList& words);

    /// Throws a UsageError for an option that no command has.
    void checkKnown() const;
    /// Throws a UsageError for an option that lacks its value, is not in `allowed`, or is repeated
    /// and not in `repeatable`.
    void check(const QStringList& allowed, const QStringList& repeatable = {}) const;
    /// Unless `isMet`, throws a UsageError that the first of `names` that is given needs `other`.
    void checkNeeds(const QStringList& names, const QString& other, bool isMet) const;

    QStringList positional() const { return parser_.positionalArguments(); }
    bool has(const QString& name) const { return parser_.isSet(name); }
    QString value(const QString& name) const { return parser_.value(name); }
    QStringList values(const QString& name) const { return parser_.values(name); }
    BitOrder order() const { return has("low-first") ? BitOrder::LowFirst : BitOrder::HighFirst; }
    std::optional<QString> optionalValue(const QString& name) const {
        return has(name) ? std::optional(value(name)) : std::nullopt;
    }
    QString required(const QString& name) const;
    std::optional<std::size_t> number(const QString& name, std::size_t low, std::size_t high) const;
    /// The option's value, which must be one of `words`.
    std::optional<QString> choice(const QString& name, const QStringList& words) const;

    template <typename T, std::size_t Count>
    std::optional<T> choice(const QString& name, const Keywords<T, Count>& words) const {
        const auto word = choice(name, words.all());
        return word ? words.find(*word) : std::nullopt;
    }

private:
    QCommandLineParser parser_;
    QStringList words_;
    bool parsed_;
};

}  // namespace crclab
