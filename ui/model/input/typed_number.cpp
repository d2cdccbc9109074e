#include "ui/model/input/typed_number.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

#include "ui/model/language/language.h"
#include "ui/model/language/tr.h"

namespace crclab {
namespace {

/// With full-width characters and all kinds of space made plain. Empty if that would turn 10² into 102.
QString plainText(const QString& typed) {
    const bool hasPower =
        std::ranges::any_of(typed, [](QChar one) { return one.category() == QChar::Number_Other; });
    return hasPower ? QString() : typed.normalized(QString::NormalizationForm_KC).simplified();
}

/// Any usual separator may group the thousands, since there is no fraction to confuse them with.
std::optional<double> readWhole(const QString& typed) {
    static const QRegularExpression whole(R"(^[+-]?(\d+|[1-9]\d{0,2}([ ,.'])\d{3}(\2\d{3})*)$)");
    static const QRegularExpression separators("[ ,.']");
    QString text = plainText(typed);
    return whole.match(text).hasMatch() ? std::optional(text.remove(separators).toDouble()) : std::nullopt;
}

/// Removes the error that scaling by 100 leaves in the last binary digit.
double rounded(double value) {
    return QString::number(value, 'g', 15).toDouble();
}

std::optional<double> readPercentage(const QString& typed) {
    const QString text = plainText(typed);
    const std::optional<double> percent = readDecimal(text.endsWith(u'%') ? text.chopped(1) : text);
    return percent ? std::optional(rounded(*percent / 100)) : std::nullopt;
}

}  // namespace

std::optional<double> readDecimal(const QString& typed) {
    QString text = plainText(typed).remove(u' ');
    const QString separator = activeLocale().groupSeparator();
    const QRegularExpression grouped("^[1-9]\\d{0,2}(" + QRegularExpression::escape(separator) + "\\d{3})+$");
    if (grouped.match(text).hasMatch()) {
        text.remove(separator);
    }
    bool isNumber = false;
    const double value = text.replace(u',', u'.').replace(u'−', u'-').toDouble(&isNumber);
    return isNumber && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

Result<double, QString> NumberRule::read(const QString& typed) const {
    const std::optional<double> value = isPercentage ? readPercentage(typed) : readWhole(typed);
    if (value && *value >= low && *value <= high) {
        return *value;
    }
    if (isPercentage) {
        //: %1 and %2 have their per cent signs
        return Tr::tr("Write a percentage from %1 to %2.").arg(write(low), write(high));
    }
    return (value ? Tr::tr("This number must be from %1 to %2.")
                  : Tr::tr("Write a whole number from %1 to %2, in digits only."))
        .arg(write(low), write(high));
}

QString NumberRule::write(double value) const {
    if (!isPercentage) {
        return QString::number(static_cast<qint64>(value));
    }
    QLocale locale = activeLocale();
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale.toString(rounded(100 * value), 'f', QLocale::FloatingPointShortest) + QChar(QChar::Nbsp) +
           u'%';
}

double NumberRule::stepped(double value, int steps) const {
    if (!isPercentage) {
        return std::clamp(value + steps, low, high);
    }
    // A step changes the second significant digit: 10 is followed by 11, and preceded by 9.9.
    constexpr double firstStep = 1e-6;
    const double step = value > 0
                            ? std::pow(10.0, std::floor(std::log10(value * (steps < 0 ? 0.999 : 1.001))) - 1)
                            : firstStep;
    return std::clamp(rounded(value + steps * step), low, high);
}

}  // namespace crclab
