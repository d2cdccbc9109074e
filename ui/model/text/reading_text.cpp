#include "ui/model/text/reading_text.h"

#include "core/notation/write.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/control_characters.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

QString nameOfAssumption(Assumption assumption, std::size_t wordBytes) {
    const int wordBits = pluralCount(8 * wordBytes);
    switch (assumption) {
    case Assumption::AllData:
        return Tr::tr("every number is data");
    case Assumption::Labelled:
        //: How pasted data is read: each line's address or timestamp is skipped
        return Tr::tr("without the offset or time");
    case Assumption::TextColumn:
        //: How a pasted hex dump is read
        return Tr::tr("without the text column");
    case Assumption::NoTextColumn:
        return Tr::tr("the last column is data");
    case Assumption::HexOffsets:
        return Tr::tr("hex offsets");
    case Assumption::OctalOffsets:
        return Tr::tr("octal offsets");
    case Assumption::DecimalOffsets:
        return Tr::tr("decimal offsets");
    case Assumption::Hex:
        return Tr::tr("hex");
    case Assumption::Decimal:
        return Tr::tr("decimal");
    case Assumption::Octal:
        return Tr::tr("octal");
    case Assumption::Binary:
        return Tr::tr("binary");
    case Assumption::Characters:
        return Tr::tr("characters");
    case Assumption::Base64:
        return QStringLiteral("base64");
    case Assumption::ZeroBefore:
        //: How hex with an odd number of digits is padded to whole bytes
        return Tr::tr("padded with a leading 0");
    case Assumption::ZeroAfter:
        //: How hex with an odd number of digits is padded to whole bytes
        return Tr::tr("padded with a trailing 0");
    case Assumption::Bytes:
        //: How pasted numbers are read: each is one byte
        return Tr::tr("one byte each");
    case Assumption::Words32:
    case Assumption::Words64:
        return {};  // the order names the size
    case Assumption::BigEndian:
        return Tr::tr("%1-bit words, big-endian").arg(wordBits);
    case Assumption::LittleEndian:
        return Tr::tr("%1-bit words, little-endian").arg(wordBits);
    case Assumption::AsListed:
        return Tr::tr("only the listed values");
    case Assumption::ZeroFilled:
        return Tr::tr("the whole array");
    }
    return {};
}

QString namesOfAssumptions(const ByteReading& reading) {
    const auto name = [&reading](Assumption one) {
        //: How pasted data is read: a comment in it is skipped
        const QString withoutComment = Tr::tr("without the comment");
        return one == Assumption::Labelled && !reading.droppedComment.empty()
                   ? withoutComment
                   : nameOfAssumption(one, reading.wordBytes);
    };
    return listOfFacts(stringListOf(reading.assumptions, name));
}

}  // namespace

QString formatName(const TypedBits& typed) {
    switch (typed.format) {
    case InputFormat::Bits:
        return Tr::tr("Bits");
    case InputFormat::Hex:
        return Tr::tr("Hex");
    case InputFormat::Decimal:
        return Tr::tr("Decimal");
    case InputFormat::Base64:
        return QStringLiteral("Base64");
    case InputFormat::Text:
        //: %1 is a text encoding, such as UTF-8
        return Tr::tr("Text in %1").arg(encodingWords.of(typed.encoding));
    }
    return {};
}

QString factsAbout(const ByteReading& reading, InputFormat format) {
    ByteReading reported{.assumptions = reading.assumptions, .wordBytes = reading.wordBytes};
    for (const Assumption implied : {Assumption::Hex, Assumption::NoTextColumn, Assumption::HexOffsets}) {
        reported.assumptions.erase(implied);
    }
    if (format != InputFormat::Hex) {
        reported.assumptions.erase(format == InputFormat::Decimal ? Assumption::Decimal : Assumption::Base64);
    }
    if (!reading.droppedComment.empty()) {
        reported.assumptions.erase(Assumption::Labelled);  // droppedCommentText() says more
    }
    if (reading.style != ByteStyle::Dump) {
        return namesOfAssumptions(reported);
    }
    reported.assumptions.erase(Assumption::Labelled);
    reported.assumptions.erase(Assumption::TextColumn);
    //: The bytes were read from a pasted hex dump
    return listOfFacts({namesOfAssumptions(reported), Tr::tr("from a dump")});
}

QString droppedCommentText(const std::string& comment) {
    if (comment.empty()) {
        return {};
    }
    //: Note on pasted data; %1 is the start of a comment in it
    return Tr::tr("comment “%1” left out").arg(withVisibleControls(qString(comment).simplified()));
}

QString offerText(const ByteReading& reading) {
    return offerText(namesOfAssumptions(reading), Bits::fromBytes(reading.bytes));
}

QString offerText(const QString& name, const Bits& bytes) {
    constexpr std::size_t maxBytes = 8;
    //: %1 is a way to read the data, %2 the first bytes that it gives
    return Tr::tr("%1: %2").arg(name, qString(writeHexBytes(bytes, maxBytes)));
}

}  // namespace crclab
