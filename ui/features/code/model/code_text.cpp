#include "ui/features/code/model/code_text.h"

#include <QTextBoundaryFinder>

#include "core/standard/catalogue.h"
#include "ui/features/code/model/code_tr.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

/// The width of a text in columns; a Chinese character takes two.
std::size_t commentWidthOf(const QString& text) {
    constexpr char16_t firstWide = 0x2E80;
    return static_cast<std::size_t>(
        text.size() + std::ranges::count_if(text, [](QChar one) { return one.unicode() >= firstWide; }));
}

std::vector<std::string> commentLines(const QString& text) {
    std::vector<std::string> lines;
    QString line;
    QTextBoundaryFinder breaks(QTextBoundaryFinder::Line, text);
    for (qsizetype from = 0; breaks.toNextBoundary() > 0; from = breaks.position()) {
        const QString word = text.mid(from, breaks.position() - from);
        if (!line.isEmpty() && commentWidthOf((line + word).trimmed()) > commentColumns) {
            lines.push_back(std::exchange(line, {}).trimmed().toStdString());
        }
        line += word;
    }
    lines.push_back(line.trimmed().toStdString());
    return lines;
}

QString updateComment(Method method) {
    switch (method) {
    case Method::Bitwise:
        return CodeTr::tr("One clock of the circuit for each bit of the data.");
    case Method::BitString:
        return CodeTr::tr("One clock for each element of the data, which is 0 or 1.");
    case Method::Nibble:
        return CodeTr::tr("Two look-ups for each byte, of four clocks each.");
    case Method::Table:
        return CodeTr::tr("One look-up does the eight clocks of a byte.");
    case Method::Slice8:
        break;
    }
    return CodeTr::tr("Eight bytes at once, and then the rest one by one.");
}

QString tableComment(Method method) {
    if (method == Method::Slice8) {
        //: Comment in a generated program; s is a variable
        return CodeTr::tr("Table s has the remainder of each byte when s more bytes of zeros follow it.");
    }
    return method == Method::Nibble
               ? CodeTr::tr("The remainder of each group of four bits.")
               : /*: Comment in a generated program, above the look-up table */ CodeTr::tr(
                     "One table entry for each byte value.");
}

QString appendComment(const Dialect& dialect) {
    const Model& model = dialect.routine().model;
    const bool inBits = dialect.routine().method == Method::BitString;
    QStringList sentences;
    if (inBits) {
        sentences << (model.reflectOut ? CodeTr::tr("Appends the CRC to the data, low bit first.")
                                       : CodeTr::tr("Appends the CRC to the data, high bit first."));
    } else if (model.width() <= byteBits) {
        sentences << CodeTr::tr("Appends the CRC to the data, as one byte.");
    } else {
        sentences << (model.reflectOut
                          ? CodeTr::tr("Appends the CRC to the data, low byte first, as it is usually sent.")
                          : CodeTr::tr(
                                "Appends the CRC to the data, high byte first, as it is usually sent."));
    }
    if (!inBits && model.width() % byteBits != 0) {
        sentences << CodeTr::tr("Its unused high bits are zeros; a protocol may place it otherwise.");
    }
    if (dialect.syntax().appendsInPlace) {
        sentences << CodeTr::tr("The array must have room for it. Returns the new length.");
    }
    return paragraphOf(sentences);
}

QString commentText(CommentTopic topic, const Dialect& dialect) {
    const Routine& routine = dialect.routine();
    const Model& model = routine.model;
    const auto function = [&dialect](std::string_view role) { return qString(dialect.functionName(role)); };
    switch (topic) {
    case CommentTopic::Title: {
        // Use the catalogue's name: no text that a user has typed may get into a generated program.
        const QString name = qString(catalogueNameOf(model));
        //: Title of a generated program: %1 is the CRC's name, %2 the method
        return CodeTr::tr("%1: %2").arg(name.isEmpty() ? QStringLiteral("CRC-%1").arg(model.width()) : name,
                                        nameOf(routine.method));
    }
    case CommentTopic::Mirrored:
        return CodeTr::tr(
                   "Each byte enters low bit first, so the register is kept mirrored: it shifts right, and "
                   "the polynomial %1 becomes %2.")
            .arg(hexValueText(model.poly().number(), model.width()),
                 hexValueText(routine.poly(), model.width()));
    case CommentTopic::ShiftedUp:
        return CodeTr::tr("The register is kept shifted up by %n bit(s), so that its top is a whole byte.",
                          nullptr, pluralCount(routine.padding()));
    case CommentTopic::Flash:
        return CodeTr::tr(
            "On an AVR, as in an Arduino Uno, the table stays in flash: it would not fit in RAM.");
    case CommentTopic::Append:
        return appendComment(dialect);
    case CommentTopic::Check:
        return CodeTr::tr("Whether a received frame ends in the CRC of its data.");
    case CommentTopic::Pieces:
        //: Comment in a generated program; %1, %2 and %3 are names of functions
        return CodeTr::tr("For data in pieces, call %1 once, %2 for each piece, and then %3.")
            .arg(function("start"), function("update"), function("finish"));
    case CommentTopic::Entry:
        //: Comment in a generated program; i is a variable
        return CodeTr::tr("The remainder of the byte i, after eight clocks.");
    case CommentTopic::Table:
        return tableComment(routine.method);
    case CommentTopic::Start:
        return CodeTr::tr("The register before any data.");
    case CommentTopic::Update:
        return updateComment(routine.method);
    case CommentTopic::Finish:
        return CodeTr::tr("From the register to the CRC.");
    case CommentTopic::Whole:
        return CodeTr::tr("The CRC of a whole message.");
    case CommentTopic::Main:
        break;
    }
    return CodeTr::tr(
        "Prints the CRC of the raw bytes of the standard input. Run it with “< file”, or it waits for the "
        "keyboard.");
}

}  // namespace

QString nameOf(CodeLanguage language) {
    return QStringList{"C", "Python", "Java", "JavaScript", "Rust"}.at(static_cast<qsizetype>(language));
}

QString extensionOf(CodeLanguage language) {
    return QStringList{"c", "py", "java", "js", "rs"}.at(static_cast<qsizetype>(language));
}

QString nameOf(Method method) {
    switch (method) {
    case Method::Bitwise:
        return CodeTr::tr("Bit by bit");
    case Method::Nibble:
        return CodeTr::tr("A table of 16 entries");
    case Method::Table:
        return CodeTr::tr("A table of 256 entries");
    case Method::Slice8:
        return CodeTr::tr("Slicing-by-8");
    case Method::BitString:
        break;
    }
    return CodeTr::tr("Bit by bit, from a list of bits");
}

QString nameOf(CodePart part) {
    if (part == CodePart::Bits) {
        return CodeTr::tr("Bit by bit");
    }
    return part == CodePart::Table ? CodeTr::tr("Build the table") : CodeTr::tr("A byte at a time");
}

std::optional<QString> codeWidthError(const Generator& generator) {
    if (generator.degree() <= maxRoutineBits) {
        return std::nullopt;
    }
    return CodeTr::tr(
               "A program holds the register in one variable of at most %1 bits, and this generator needs %n "
               "bit(s).",
               nullptr, pluralCount(generator.degree()))
        .arg(maxRoutineBits);
}

std::optional<QString> codeLengthError(std::size_t bits) {
    if (bits % byteBits == 0) {
        return std::nullopt;
    }
    return CodeTr::tr(
        "One look-up stands for exactly eight clocks, so the table needs whole bytes. This message has %n "
        "bit(s).",
        nullptr, pluralCount(bits));
}

QString hexValueText(std::uint64_t value, std::size_t bits) {
    return qString(hexLiteral(value, bits));
}

Listing listingOf(const Program& program, const SourceOptions& options) {
    return writeListing(program, options, [](CommentTopic topic, const Dialect& dialect) {
        return commentLines(commentText(topic, dialect));
    });
}

}  // namespace crclab
