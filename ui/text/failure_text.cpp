#include "ui/text/failure_text.h"

#include "core/standard/catalogue.h"
#include "ui/text/tr.h"

namespace crclab {
namespace {

/// Control characters would be invisible in a label and could act on a terminal.
QString printable(const std::string& excerpt) {
    QString shown;
    for (const char32_t character : qString(excerpt).toUcs4()) {
        shown += QChar::isPrint(character) ? QString::fromUcs4(&character, 1)
                                           : QString::asprintf("U+%04X", static_cast<unsigned>(character));
    }
    return shown;
}

QString ccittNames() {
    QStringList names;
    for (const CatalogueEntry* entry : ccittModels()) {
        names.append(qString(entry->model.name));
    }
    return names.join(", ");
}

QString modelCauseOf(const Failure& failure, Medium medium) {
    const QString excerpt = printable(failure.excerpt);
    const int number = howMany(failure.number);
    switch (failure.fault) {
    case Fault::UnknownModel:
        return (medium == Medium::Window
                    ? Tr::tr("No standard CRC is called “%1”. Search for it in the list.")
                    : Tr::tr("No standard CRC is called “%1”. See crclab models."))
            .arg(excerpt);
    case Fault::AmbiguousModel:
        return medium == Medium::Window ? Tr::tr("“CCITT” names several models. Choose one from the list.")
                                        : Tr::tr("“CCITT” names several models: %1.").arg(ccittNames());
    case Fault::BadModelKey:
        return Tr::tr(
                   "“%1” is out of place. A model gives width=, poly=, init=, refin=, refout= and xorout=, "
                   "each once.")
            .arg(excerpt);
    case Fault::MissingModelKey:
        return Tr::tr("%1 is missing.").arg(excerpt + u'=');
    case Fault::BadModelWidth:
        return Tr::tr("The width must be a whole number from 1 to %1.").arg(number);
    case Fault::BadModelFlag:
        return Tr::tr("“%1” must be true or false.").arg(excerpt);
    case Fault::BadModelValue:
        return Tr::tr("“%1” must be hex, with 0x, of at most %n bit(s).", nullptr, number).arg(excerpt);
    case Fault::EvenPoly:
        return Tr::tr(
            "A model’s poly is odd, as it is written with the constant term last. This one may be reversed.");
    case Fault::ModelContradicts:
        return Tr::tr("“%1” is not what the other parameters give.").arg(excerpt);
    case Fault::CrcFieldTooWide:
        return Tr::tr("The last bytes hold more than a CRC of %n bit(s). Give the word as bits instead.",
                      nullptr, number);
    case Fault::DumpOffset:
        return Tr::tr("The dump should go on at offset %1 here, not with “%2”.")
            .arg(QString::number(failure.number, 16).rightJustified(4, u'0'), excerpt);
    case Fault::UnknownGenerator:
        return Tr::tr("“%1” is not bits, a polynomial, or the name of a standard CRC.").arg(excerpt);
    default:
        return {};
    }
}

QString causeOf(const Failure& failure, Medium medium) {
    const QString excerpt = printable(failure.excerpt);
    const int number = howMany(failure.number);
    switch (failure.fault) {
    case Fault::Empty:
        return Tr::tr("This is empty: at least one bit is needed.");
    case Fault::NotUtf8:
        return Tr::tr("The text is not valid UTF-8.");
    case Fault::TextTooLong:
        return Tr::tr("The text is longer than the limit of %n byte(s).", nullptr, number);
    case Fault::UnexpectedCharacter:
        return Tr::tr("“%1” does not belong in a polynomial such as x^4 + x + 1.").arg(excerpt);
    case Fault::NotABit:
        return Tr::tr("“%1” is not a bit. Use only 0 and 1.").arg(excerpt);
    case Fault::LooksLikeHex:
        return (medium == Medium::Window
                    ? Tr::tr("“%1” looks like hex. Choose Hex for bytes; start a generator with 0x.")
                    : Tr::tr("“%1” looks like hex. Use --hex for bytes; start a generator with 0x."))
            .arg(excerpt);
    case Fault::HexOrPower:
        return Tr::tr("“%1” could be hex or a power. Write a power with ^, and hex with 0x.").arg(excerpt);
    case Fault::LabelOrPower:
        return Tr::tr("“%1” could be labelled bits or a power. Put = after a label, or ^ before an exponent.")
            .arg(excerpt);
    case Fault::LooksLikeWords:
        return (medium == Medium::Window
                    ? Tr::tr("“%1” is not bits or a polynomial. For a message in words, choose Text.")
                    : Tr::tr("“%1” is not bits or a polynomial. For a message in words, use --text."))
            .arg(excerpt);
    case Fault::MissingTerm:
        return Tr::tr("A term is missing.");
    case Fault::MissingPlus:
        return Tr::tr("A + is missing before “%1”.").arg(excerpt);
    case Fault::MissingExponent:
        return Tr::tr("The exponent must be a whole number, 0 or more.");
    case Fault::UnclosedBracket:
        return Tr::tr("The exponent’s bracket is not closed.");
    case Fault::MixedVariables:
        return Tr::tr("“%1” is a second variable. Use one letter throughout.").arg(excerpt);
    case Fault::RepeatedTerm:
        return Tr::tr("The term “%1” is repeated.").arg(excerpt);
    case Fault::PowerTooHigh:
        return Tr::tr("The power is above the limit of %1.").arg(number);
    case Fault::TooManyBits:
        return Tr::tr("This is longer than the limit of %n bit(s).", nullptr, number);
    case Fault::NotAHexDigit:
        return Tr::tr("“%1” is not a hex digit.").arg(excerpt);
    case Fault::OddHexDigits:
        return Tr::tr("“%1” has an odd number of hex digits. Is it %2 or %3?")
            .arg(excerpt, u'0' + excerpt, excerpt + u'0');
    case Fault::NotAByte:
        return Tr::tr("“%1” is not a byte.").arg(excerpt);
    case Fault::DecimalInInitialiser:
        return Tr::tr("In a list, “%1” could be decimal. Write hex bytes with 0x.").arg(excerpt);
    case Fault::DegreeTooLow:
        return Tr::tr("A generator needs a degree of at least 1, as in 11 or x + 1.");
    case Fault::DegreeTooHigh:
        return Tr::tr("The degree is above the limit of %1.").arg(number);
    case Fault::GeneratorLeadingZero:
        return Tr::tr("A generator starts with 1, its highest term. Add that 1, or drop the leading zeros.");
    case Fault::AmbiguousHex:
        return medium == Medium::Window
                   ? Tr::tr("This number can be read in several ways. Choose one from the list.")
                   : Tr::tr("This number can be read in several ways. Give the degree with --width.");
    case Fault::WidthMismatch:
        return Tr::tr("This is not a generator of degree %1, which --width asks for.").arg(number);
    case Fault::TooManyDataBits:
        return Tr::tr("The parallel circuits take at most %n data bit(s).", nullptr, number);
    case Fault::TooManyCharacters:
        return Tr::tr("The text is longer than the limit of %n character(s).", nullptr, number);
    case Fault::NotInEncoding:
        return Tr::tr("The chosen encoding has no character “%1”.").arg(excerpt);
    case Fault::EncodingUnavailable:
        return Tr::tr("This system has no converter for %1.").arg(excerpt);
    case Fault::WordTooShort:
        return Tr::tr("With this generator a received word has at least %n bit(s).", nullptr, number);
    case Fault::ErrorTooLong:
        return Tr::tr("The error pattern is longer than the word, which has %n bit(s).", nullptr, number);
    default:
        return modelCauseOf(failure, medium);
    }
}

}  // namespace

QString describe(const Failure& failure, Medium medium) {
    QString cause = causeOf(failure, medium);
    if (failure.line != 0) {
        return Tr::tr("Line %1, position %2: %3").arg(failure.line).arg(failure.column).arg(cause);
    }
    if (failure.column != 0) {
        return Tr::tr("Position %1: %2").arg(failure.column).arg(cause);
    }
    return cause;
}

}  // namespace crclab
