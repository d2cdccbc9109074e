#include "app/arguments.h"

#include <algorithm>

#include "app/command_tr.h"

namespace crclab {
namespace {

QString flagOf(const QString& name) {
    return (name.size() == 1 ? "-" : "--") + name;
}

}  // namespace

UsageError needsError(const QString& option, const QString& other) {
    //: %2 is another option or argument, such as --view chart
    return {CommandTr::tr("The option %1 needs %2.").arg(option, other)};
}

UsageError onlyOneError(const QString& one, const QString& other) {
    //: %1 and %2 are command-line options
    return {CommandTr::tr("Give only one of %1 and %2.").arg(one, other)};
}

Arguments::Arguments(const QStringList& words) : words_(words) {
    for (const Option& option : allOptions()) {
        QStringList names{option.name};
        if (option.name == "output" || option.name == "help") {
            names.append(option.name.first(1));
        }
        parser_.addOption({names, QString(), option.value});
    }
    parsed_ = parser_.parse(words);
}

void Arguments::checkKnown() const {
    if (const QStringList unknown = parser_.unknownOptionNames(); !unknown.isEmpty()) {
        throw UsageError{
            CommandTr::tr("There is no option %1. See crclab --help.").arg(flagOf(unknown.first()))};
    }
}

void Arguments::check(const QStringList& allowed, const QStringList& repeatable) const {
    for (const Option& option : allOptions()) {
        if (!has(option.name)) {
            continue;
        }
        const qsizetype given = option.value.isEmpty() ? 0 : parser_.values(option.name).size();
        if (!allowed.contains(option.name)) {
            throw UsageError{
                CommandTr::tr("The option %1 does not apply to this command.").arg(option.flag())};
        }
        if (!option.value.isEmpty() && (given == 0 || (!parsed_ && words_.last() == option.flag()))) {
            throw UsageError{CommandTr::tr("The option %1 needs a value.").arg(option.flag())};
        }
        if (given > 1 && !repeatable.contains(option.name)) {
            throw UsageError{CommandTr::tr("The option %1 is given more than once.").arg(option.flag())};
        }
        const auto givesValue = [&](const QString& word) {
            return word.startsWith("--" + option.name + "=");
        };
        if (!parsed_ && option.value.isEmpty() && std::ranges::any_of(words_, givesValue)) {
            throw UsageError{CommandTr::tr("The option %1 takes no value.").arg(option.flag())};
        }
    }
    if (!parsed_) {
        throw UsageError{parser_.errorText()};
    }
}

void Arguments::checkNeeds(const QStringList& names, const QString& other, bool isMet) const {
    for (const QString& name : names) {
        if (!isMet && has(name)) {
            throw needsError(flagOf(name), other);
        }
    }
}

QString Arguments::required(const QString& name) const {
    if (!has(name)) {
        throw UsageError{CommandTr::tr("The option %1 is missing.").arg(Option{name}.flag())};
    }
    return value(name);
}

std::optional<std::size_t> Arguments::number(const QString& name, std::size_t low, std::size_t high) const {
    if (!has(name)) {
        return std::nullopt;
    }
    bool readable = false;
    const qulonglong number = value(name).toULongLong(&readable);
    if (!readable || number < low || number > high) {
        throw UsageError{CommandTr::tr("The option %1 takes a whole number from %2 to %3, not “%4”.")
                             .arg(flagOf(name), QString::number(low), QString::number(high), value(name))};
    }
    return static_cast<std::size_t>(number);
}

std::optional<QString> Arguments::choice(const QString& name, const QStringList& words) const {
    if (!has(name)) {
        return std::nullopt;
    }
    if (!words.contains(value(name))) {
        //: %2 is a list of the allowed words, %3 what was typed
        throw UsageError{CommandTr::tr("The option %1 takes one of %2, not “%3”.")
                             .arg(flagOf(name), words.join(", "), value(name))};
    }
    return value(name);
}

}  // namespace crclab
