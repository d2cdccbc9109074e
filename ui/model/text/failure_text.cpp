#include "ui/model/text/failure_text.h"

#include <ranges>

#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"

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

QString candidateList(const Failure& failure) {
    constexpr std::size_t maxNamed = 8;
    const QStringList names = stringListOf(failure.candidates | std::views::take(maxNamed), qString);
    return names.join(", ") + (failure.candidates.size() > maxNamed ? ", …" : "");
}

QString modelCauseOf(const Failure& failure, Medium medium) {
    const QString excerpt = printable(failure.excerpt);
    const int number = pluralCount(failure.number);
    switch (failure.fault) {
    case Fault::UnknownModel:
        return (medium == Medium::Window
                    ? Tr::tr("No standard CRC is called “%1”. Search for it in the list.")
                    : /*: "crclab models" is a command: keep it */ Tr::tr(
                          "No standard CRC is called “%1”. See crclab models."))
            .arg(excerpt);
    case Fault::AmbiguousModel:
        return medium == Medium::Window
                   ? Tr::tr("“%1” names several models. Choose one.").arg(excerpt)
                   //: %2 is a list of names
                   : Tr::tr("“%1” names several models: %2.").arg(excerpt, candidateList(failure));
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
        //: Keep "true" and "false": they are typed as they are
        return Tr::tr("“%1” must be true or false.").arg(excerpt);
    case Fault::BadModelValue:
        return Tr::tr("“%1” must be hex, with 0x, of at most %n bit(s).", nullptr, number).arg(excerpt);
    case Fault::EvenPoly:
        //: "poly" is a parameter's name: keep it
        return Tr::tr(
            "A model’s poly is odd, as it is written with the constant term last. This one may be reversed.");
    case Fault::ModelContradicts:
        return Tr::tr("“%1” is not what the other parameters give.").arg(excerpt);
    case Fault::NotAValue:
        return Tr::tr("“%1” is not a number.").arg(excerpt);
    case Fault::InexactValue:
        return Tr::
            tr("“%1” has a fraction or is rounded. Print each value as a whole number, with all its digits.")
                .arg(excerpt);
    case Fault::NoValues:
        return Tr::tr("There is no number in this text.");
    case Fault::NoFrames:
        return Tr::tr("There are no frames. Give one on each line, with its check value last.");
    case Fault::TooManyFrames:
        return Tr::tr("There are more frames than the limit of %n.", nullptr, number);
    case Fault::BadFrameLength:
        return Tr::tr("A frame has from 2 to %n byte(s).", nullptr, number);
    case Fault::NoEndBit:
        return Tr::tr("An SD card’s command ends in an end bit of 1, but here the last bit is 0.");
    case Fault::CrcFieldTooWide:
        return Tr::tr("The last bytes hold more than a CRC of %n bit(s). Give the word as bits instead.",
                      nullptr, number);
    case Fault::UnknownGenerator:
        return Tr::tr("“%1” is not bits, a polynomial, or the name of a standard CRC.").arg(excerpt);
    default:
        return {};
    }
}

QString byteCauseOf(const Failure& failure, Medium medium) {
    const QString excerpt = printable(failure.excerpt);
    const int number = pluralCount(failure.number);
    switch (failure.fault) {
    case Fault::NotAHexDigit:
        return Tr::tr("“%1” is not a hex digit.").arg(excerpt);
    case Fault::NotANumber:
        return Tr::tr("“%1” does not belong in a list of decimal numbers.").arg(excerpt);
    case Fault::NotAByte:
        return Tr::tr("“%1” is not a byte.").arg(excerpt);
    case Fault::NotAWord:
        return Tr::tr("“%1” does not fit in a word of %n bit(s).", nullptr, number).arg(excerpt);
    case Fault::NotBase64:
        return Tr::tr("“%1” does not belong here in base64.").arg(excerpt);
    case Fault::BadEscape:
        return Tr::tr("“%1” is not the escape of a byte, such as \\x0A or \\n.").arg(excerpt);
    case Fault::NotAscii:
        return Tr::tr("The bytes of “%1” depend on the encoding. Give the string as text instead.")
            .arg(excerpt);
    case Fault::CutShort:
        return Tr::tr("The data seems to be cut short at “%1”. Copy all of it.").arg(excerpt);
    case Fault::SeveralReadings:
        return medium == Medium::Window ? Tr::tr("This can be read in several ways. Choose one.")
                                        : Tr::tr("This can be read in several ways.");
    case Fault::CountDisagrees:
        return Tr::tr("The length “%1” does not agree with the data, whose length is %2.")
            .arg(excerpt, QString::number(failure.number));
    case Fault::SizeWithoutData:
        return Tr::tr("“%1” is the size of an array. Give the values that it holds.").arg(excerpt);
    case Fault::WrongIndex:
        return Tr::tr("Index %2 was expected, not “%1”. Is a value missing?")
            .arg(excerpt, QString::number(failure.number));
    case Fault::DumpOffset:
        return Tr::tr("“%1” is not the offset that follows the %n byte(s) before it. Is a line missing?",
                      nullptr, number)
            .arg(excerpt);
    case Fault::DumpText:
        return Tr::tr("“%1” is neither bytes nor the text of the bytes on its line.").arg(excerpt);
    case Fault::SeveralRows:
        //: %1 is a number of bits in braces, such as {24}
        return Tr::tr("Another row of data starts at “%1”. Give one row at a time.").arg(excerpt);
    case Fault::NotWholeBytes:
        return (medium == Medium::Window
                    ? /*: "Bits" is the name of an input format */ Tr::tr(
                          "“%1” counts %n bit(s), which is not a whole number of bytes. Choose Bits.",
                          nullptr, number)
                    : Tr::tr("“%1” counts %n bit(s), which is not a whole number of bytes. Use --bits.",
                             nullptr, number))
            .arg(excerpt);
    case Fault::SeveralDumps:
        return Tr::tr("A second dump starts here. Give one at a time.");
    default:
        return modelCauseOf(failure, medium);
    }
}

QString notationCauseOf(const Failure& failure, Medium medium) {
    const QString excerpt = printable(failure.excerpt);
    const int number = pluralCount(failure.number);
    const auto candidate = [&failure](std::size_t index) { return qString(failure.candidates.at(index)); };
    switch (failure.fault) {
    case Fault::Unclosed:
        //: %1 is an opening bracket or quotation mark
        return Tr::tr("“%1” is not closed.").arg(excerpt);
    case Fault::BitCountDisagrees:
        //: %1 is a remark that was typed beside the value
        return Tr::tr("The note “%1” does not agree with the value, which has %n bit(s).", nullptr, number)
            .arg(excerpt);
    case Fault::DegreeDisagrees:
        //: %1 is a remark that was typed beside the value
        return Tr::tr("The note “%1” does not agree with the value, whose degree is %2.")
            .arg(excerpt, QString::number(number));
    case Fault::SpellingsDisagree:
        return Tr::tr("“%1” is not the same value as the one before it.").arg(excerpt);
    case Fault::SeveralValues:
        return Tr::tr("“%1” seems to be a second value. Give one value here, or leave out the comma.")
            .arg(excerpt);
    case Fault::BitsOrPowers:
        //: %1 and %2 are two unambiguous ways to type the input
        return Tr::tr("These numbers could be powers or bits. Write %1 or %2.")
            .arg(candidate(0), candidate(1));
    case Fault::PowersWithoutZero:
        //: %1 and %2 are two unambiguous ways to type the input
        return Tr::tr("These powers may leave out the constant term. Write %1 or %2.")
            .arg(candidate(0), candidate(1));
    case Fault::NotALength:
        return Tr::tr("A length is a whole number of bits or bytes, such as 12000 or 1500 B.");
    case Fault::UnknownLengthUnit:
        return Tr::tr("“%1” is not a unit that can be used here. Write bits, bytes, B or KiB.").arg(excerpt);
    case Fault::LengthOutOfRange:
        return Tr::tr("A length is from 1 to %n bit(s).", nullptr, number);
    case Fault::NotOctal:
        return Tr::tr("“%1” is not an octal digit.").arg(excerpt);
    case Fault::ProductTooHigh:
        return Tr::tr("The degree of this product is above the limit of %1.").arg(number);
    default:
        return byteCauseOf(failure, medium);
    }
}

QString causeOf(const Failure& failure, Medium medium) {
    const QString excerpt = printable(failure.excerpt);
    const int number = pluralCount(failure.number);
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
                    ? /*: "Hex" is the name of an input format */ Tr::tr(
                          "“%1” looks like hex. Choose Hex for bytes; start a generator with 0x.")
                    : Tr::tr("“%1” looks like hex. Use --hex for bytes; start a generator with 0x."))
            .arg(excerpt);
    case Fault::HexOrPower:
        return Tr::tr("“%1” could be hex or a power. Write a power with ^, and hex with 0x.").arg(excerpt);
    case Fault::LabelOrPower:
        return Tr::tr("“%1” could be labelled bits or a power. Put = after a label, or ^ before an exponent.")
            .arg(excerpt);
    case Fault::LooksLikeWords:
        return (medium == Medium::Window
                    ? /*: "Text" is the name of an input format */ Tr::tr(
                          "“%1” is not bits or a polynomial. For a message in words, choose Text.")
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
    case Fault::DegreeTooLow:
        return Tr::tr("A generator needs a degree of at least 1, as in 11 or x + 1.");
    case Fault::DegreeTooHigh:
        return Tr::tr("The degree is above the limit of %1.").arg(number);
    case Fault::GeneratorTrailingZero:
        return Tr::tr(
            "With the lowest power on the left, a generator ends in 1, its highest term. Add that 1, or drop "
            "the last zeros.");
    case Fault::GeneratorLeadingZero:
        return Tr::tr("A generator starts with 1, its highest term. Add that 1, or drop the leading zeros.");
    case Fault::AmbiguousHex:
        return medium == Medium::Window
                   ? Tr::tr("This number can be read in several ways. Choose one.")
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
        //: %1 is a text encoding, such as GB2312
        return Tr::tr("This system has no converter for %1.").arg(excerpt);
    case Fault::WordTooShort:
        return Tr::tr("With this generator a received word has at least %n bit(s).", nullptr, number);
    case Fault::ErrorTooLong:
        return Tr::tr("The error pattern is longer than the word, which has %n bit(s).", nullptr, number);
    default:
        return notationCauseOf(failure, medium);
    }
}

}  // namespace

QString describe(const Failure& failure, Medium medium) {
    QString cause = causeOf(failure, medium);
    if (failure.line != 0) {
        //: %3 is an error message
        return Tr::tr("Line %1, position %2: %3").arg(failure.line).arg(failure.column).arg(cause);
    }
    if (failure.column != 0) {
        //: %2 is an error message
        return Tr::tr("Position %1: %2").arg(failure.column).arg(cause);
    }
    return cause;
}

QString describe(NameError error, const QString& name) {
    if (error == NameError::TooLong) {
        return Tr::tr("The text is longer than the limit of %n character(s).", nullptr, maxIdentifierLength);
    }
    const QString quoted = name.simplified().left(maxIdentifierLength);
    if (error == NameError::Reserved) {
        return Tr::tr("The name “%1” is taken, by the language or by the file itself.").arg(quoted);
    }
    return Tr::tr(
               "“%1” is not an identifier. Start with a letter, and use English letters and digits, with "
               "single underscores between them.")
        .arg(quoted);
}

}  // namespace crclab
