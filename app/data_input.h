#pragma once

#include "app/arguments.h"
#include "ui/model/files/input_file.h"
#include "ui/model/input/code.h"
#include "ui/model/scene/scene.h"

/// INPUT: the options that give a command its data. Bad input throws a UsageError.
namespace crclab {

/// Throws a UsageError with the option's name and a description of the failure.
[[noreturn]] void throwOptionError(const QString& option, const Failure& failure);

template <typename T>
T orThrow(Result<T, FileError> result) {
    if (!result) {
        throw UsageError{result.failure().message};
    }
    return std::move(*result);
}

template <typename T>
T orThrow(const QString& option, Result<T> result) {
    if (!result) {
        throwOptionError(option, result.failure());
    }
    return std::move(*result);
}

/// Writes a warning about an option's value to standard error, unless it has been written already.
void warnAbout(const QString& option, const QString& warning);
/// Warns that `comment` was left out, unless it is empty.
void warnAboutComment(const QString& option, const std::string& comment);

/// The fallback of a failure to read bits or a generator, after a warning. Throws if there is none.
QString fallbackFor(const QString& option, const Failure& failure);

/// The option's value, or the text of the file that @PATH names.
QString typedFrom(const Arguments& arguments, const QString& name);
QString typedFrom(const QString& value);

struct Input {
    QString option;  ///< which of inputOptions() gave it
    TypedBits typed;
    Bits bits;
    QString note{};  ///< how the input was read, if that is not obvious

    bool isBytes() const { return typed.isBytes(); }
    /// The message's bits in transmission order.
    Bits messageFor(const Code& code) const {
        return code.model && isBytes() ? code.model->inTransmissionOrder(bits) : bits;
    }
};

/// The names of the INPUT options; a command takes exactly one of them.
QStringList inputOptions();
bool hasInput(const Arguments& arguments);
Input inputFrom(const Arguments& arguments, BitOrder order, std::size_t maxBits = maxMessageBits);

}  // namespace crclab
