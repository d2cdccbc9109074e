#include "app/data_input.h"

#include <QSet>

#include "app/command_tr.h"
#include "app/terminal.h"
#include "core/notation/write.h"
#include "ui/model/text/data_advice.h"
#include "ui/model/text/failure_text.h"
#include "ui/model/text/names.h"
#include "ui/model/text/reading_text.h"

namespace crclab {
namespace {

QStringList givenInputs(const Arguments& arguments) {
    QStringList names = inputOptions();
    names.removeIf([&arguments](const QString& name) { return !arguments.has(name); });
    return names;
}

TextEncoding encodingFrom(const Arguments& arguments) {
    const auto encoding = findEncoding(arguments.value("encoding"));
    // For an unknown name, choice() throws an error that lists the valid ones.
    return encoding ? *encoding : arguments.choice("encoding", encodingWords).value_or(TextEncoding::Utf8);
}

Assumptions assumptionsFrom(const Arguments& arguments) {
    std::optional<Assumptions> assumptions = Assumptions();
    if (arguments.has("reading")) {
        assumptions = assumptionsNamed(arguments.value("reading"));
    }
    if (!assumptions) {
        arguments.choice("reading", assumptionWords);
    }
    if (const auto order = arguments.choice("word-order", {"big", "little"})) {
        assumptions->insert(*assumptionWords.find(*order));
    }
    return *assumptions;
}

TypedBits typedInputFrom(const Arguments& arguments, const QString& option, std::size_t maxBits) {
    const TextEncoding encoding = encodingFrom(arguments);
    arguments.checkNeeds({"encoding"}, "--text", option == "text");
    for (const char* name : {"word-order", "reading"}) {
        if (arguments.has(name) && option != "hex" && option != "decimal") {
            throw UsageError{
                CommandTr::tr("The option %1 needs --hex or --decimal.").arg(QStringLiteral("--") + name)};
        }
    }
    if (option == "file") {
        return TypedBits::ofBytes(orThrow(readBinaryFile(arguments.value(option), maxBits / 8)));
    }
    if (option == "text") {
        return {arguments.value(option), InputFormat::Text, encoding};
    }
    return {typedFrom(arguments, option), *formatWords.find(option), encoding, assumptionsFrom(arguments)};
}

/// The options to add so that a command reads `typed` as `settled`.
QString optionsFor(const TypedBits& settled, const TypedBits& typed) {
    if (settled.format != typed.format) {
        return "--" + formatWords.of(settled.format);
    }
    QStringList options;
    Assumptions others = settled.assumptions;
    for (const Assumption order : {Assumption::BigEndian, Assumption::LittleEndian}) {
        if (others.erase(order) > 0) {
            options.append("--word-order " + assumptionWords.of(order));
        }
    }
    if (!others.empty()) {
        options.append("--reading " + wordsFor(others));
    }
    return options.join(u' ');
}

/// Lists the readings that were not chosen, each with the options that would select it.
QString otherReadings(const ByteChoice& choice, const TypedBits& typed, std::size_t maxBits) {
    QStringList ways;
    for (const ByteReading& other : choice.others) {
        ways.append(QStringLiteral("%1 (%2)").arg(offerText(other),
                                                  optionsFor(withReading(typed, other, maxBits), typed)));
    }
    return ways.join("; ");
}

Input writtenBytesFrom(const QString& option, const TypedBits& given, std::size_t maxBits) {
    constexpr std::size_t maxBytesShown = 16;
    TypedBits typed = given;
    ByteChoice choice = readWrittenBytes(typed, maxBits);
    const bool isGuess = choice.fallback.has_value();
    if (choice.fallback) {
        typed.assumptions = choice.others[*choice.fallback].assumptions;
        choice = readWrittenBytes(typed, maxBits);
    }
    const QString others = otherReadings(choice, typed, maxBits);
    if (!choice.taken && others.isEmpty()) {
        throwOptionError(option, choice.taken.failure());
    }
    if (!choice.taken) {
        throw UsageError{"--" + option + ": " +
                         paragraphOf({describe(choice.taken.failure(), Medium::Terminal),
                                      //: %1 lists the possible readings of the input, each with its options
                                      CommandTr::tr("It may mean: %1.").arg(others)})};
    }
    Input input{option, typed, Bits::fromBytes(choice.taken->bytes)};
    const QString shown = qString(writeHexBytes(input.bits, maxBytesShown));
    const std::string& comment = choice.taken->droppedComment;
    warnAboutComment(option, comment);
    if ((isGuess || !comment.empty()) && !others.isEmpty()) {
        //: %1 is bytes in hex; %2 lists the other possible readings of the input, each with its options
        warnAbout(option, CommandTr::tr("This is read as %1. It may also mean: %2.").arg(shown, others));
    }
    const QString facts = listOfFacts({droppedCommentText(comment), factsAbout(*choice.taken, typed.format)});
    if (!facts.isEmpty() || !others.isEmpty()) {
        input.note = listOfFacts({shown, countOfBytes(choice.taken->bytes.size()), facts,
                                  //: %1 lists other possible readings of the input, each with its options
                                  others.isEmpty() ? others : CommandTr::tr("or else %1").arg(others)});
    }
    if (input.note.isEmpty() && typed.format == InputFormat::Hex && mayBeBits(typed)) {
        input.note = CommandTr::tr("hex; if these zeros and ones are bits, use --bits");
    }
    return input;
}

}  // namespace

void throwOptionError(const QString& option, const Failure& failure) {
    throw UsageError{"--" + option + ": " + describe(failure, Medium::Terminal)};
}

void warnAbout(const QString& option, const QString& warning) {
    // Some commands read an option more than once.
    static QSet<QString> written;
    const QString line = "--" + option + ": " + warning;
    if (!written.contains(line)) {
        written.insert(line);
        writeError(line);
    }
}

void warnAboutComment(const QString& option, const std::string& comment) {
    if (!comment.empty()) {
        warnAbout(option, CommandTr::tr("The comment “%1” could be data, but is left out.")
                              .arg(qString(comment).simplified()));
    }
}

QString fallbackFor(const QString& option, const Failure& failure) {
    constexpr qsizetype maxBitsShown = 64;
    if (failure.fallback.empty()) {
        throwOptionError(option, failure);
    }
    QString bits = qString(failure.fallback);
    const QString shown = bits.size() > maxBitsShown ? bits.left(maxBitsShown) + u'…' : bits;
    if (failure.fault == Fault::SeveralValues) {
        //: %1 is bits
        warnAbout(option,
                  CommandTr::tr("This is read as %1, though the comma may separate two values.").arg(shown));
    } else if (failure.fault == Fault::BitsOrPowers) {
        //: %1 is bits, %2 a polynomial
        warnAbout(option, CommandTr::tr("This is read as %1, though it may list the powers of %2.")
                              .arg(shown, qString(failure.candidates.front())));
    } else {
        //: %1 is bits
        warnAbout(
            option,
            CommandTr::tr("This is read as %1, though the label before it holds numbers too.").arg(shown));
    }
    return bits;
}

QString typedFrom(const Arguments& arguments, const QString& name) {
    return typedFrom(arguments.value(name));
}

QString typedFrom(const QString& value) {
    return value.startsWith(u'@') ? orThrow(readTextFile(value.mid(1), maxTypedBytes)) : value;
}

QStringList inputOptions() {
    return formatWords.all() + QStringList{"file"};
}

bool hasInput(const Arguments& arguments) {
    return !givenInputs(arguments).isEmpty();
}

Input inputFrom(const Arguments& arguments, BitOrder order, std::size_t maxBits) {
    const QStringList given = givenInputs(arguments);
    if (given.size() != 1) {
        throw UsageError{
            CommandTr::tr("Give exactly one of --bits, --hex, --decimal, --base64, --text and --file.")};
    }
    const QString& option = given.first();
    TypedBits typed = typedInputFrom(arguments, option, maxBits);
    if (typed.isWrittenBytes()) {
        return writtenBytesFrom(option, typed, maxBits);
    }
    auto read = readTyped(typed, order, maxBits);
    if (!read) {
        typed.text = fallbackFor(option, read.failure());
        read = readTyped(typed, order, maxBits);
    }
    const BitsReading reading = orThrow(option, std::move(read));
    return {option, typed, reading.bits, noteOn(reading.spelling, reading.hasLookAlikes)};
}

}  // namespace crclab
