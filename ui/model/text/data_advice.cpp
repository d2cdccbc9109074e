#include "ui/model/text/data_advice.h"

#include <QRegularExpression>

#include <algorithm>

#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"
#include "ui/model/text/reading_text.h"

namespace crclab {
namespace {

/// The limit allows for a received word, which is longer than a message.
constexpr std::size_t maxAdviceBits = maxMessageBits + maxDegree;

/// Bytes such as "01 00 10" are ordinary; bits come in longer runs, or in several groups of four.
bool hasLongRunOfBits(const QString& text) {
    static const QRegularExpression run(QStringLiteral("[01]{6}|[01]{4}[ _][01]{4}"));
    return text.contains(u'1') && text.contains(run);
}

/// "123456789" is neither bits nor whole bytes, and most often means its characters.
bool isOddRunOfDigits(const QString& text) {
    static const QRegularExpression digits(QStringLiteral("^[0-9]*[3-9][0-9]*[3-9][0-9]*$"));
    constexpr qsizetype maxRunLength = 99;
    return text.size() % 2 == 1 && text.size() <= maxRunLength && text.contains(digits);
}

DataAdvice::Alternative asText(const TypedBits& typed) {
    //: Button; "Read" is an imperative
    return {Tr::tr("Read as text"), {typed.text, InputFormat::Text}};
}

void offerBytes(DataAdvice& advice, const TypedBits& typed) {
    const TypedBits hex{typed.text, InputFormat::Hex};
    const ByteChoice choice = readWrittenBytes(hex, maxAdviceBits);
    if (choice.taken) {
        const bool base64 = choice.taken->assumptions == Assumptions{Assumption::Base64};
        advice.alternatives.push_back(
            //: Button; "Read" is an imperative
            {offerText(Tr::tr("Read as bytes"), Bits::fromBytes(choice.taken->bytes)),
             base64 ? withReading(hex, *choice.taken, maxAdviceBits) : hex});
    } else if (choice.taken.failure().fault == Fault::SeveralReadings &&
               !choice.others.front().assumptions.contains(Assumption::ZeroBefore)) {
        // An odd number of digits is more likely mistyped bits.
        advice.alternatives.push_back({Tr::tr("Read as bytes"), hex});
    }
}

DataAdvice adviceOnBits(const TypedBits& typed, BitOrder order) {
    const auto reading = readTyped(typed, order, maxAdviceBits);
    if (reading) {
        return {*reading, noteOn(reading->spelling, reading->hasLookAlikes)};
    }
    DataAdvice advice;
    for (const std::string& candidate : reading.failure().candidates) {
        advice.alternatives.push_back({qString(candidate), {qString(candidate)}});
    }
    if (advice.alternatives.empty() && reading.failure().fault != Fault::TooManyBits) {
        offerBytes(advice, typed);
    }
    if (advice.alternatives.empty() &&
        (reading.failure().fault == Fault::LooksLikeWords || isOddRunOfDigits(typed.text))) {
        advice.alternatives.push_back(asText(typed));
    }
    return advice;
}

DataAdvice adviceOnBytes(const TypedBits& typed) {
    const ByteChoice choice = readWrittenBytes(typed, maxAdviceBits);
    DataAdvice advice;
    if (choice.taken) {
        advice = {BitsReading{Bits::fromBytes(choice.taken->bytes), Spelling::Hex},
                  listOfFacts({droppedCommentText(choice.taken->droppedComment),
                               factsAbout(*choice.taken, typed.format)})};
    }
    if (!choice.taken || mayBeBits(typed)) {
        if (const auto bits = readTyped({typed.text}, BitOrder::HighFirst, maxAdviceBits)) {
            advice.hint = choice.taken ? Tr::tr("These zeros and ones may be bits.") : QString();
            advice.alternatives.push_back(
                //: Button; "Read" is an imperative
                {Tr::tr("Read as %n bit(s)", nullptr, pluralCount(bits->bits.size())), {typed.text}});
        } else if (isOddRunOfDigits(typed.text) ||
                   (bits.failure().fault == Fault::LooksLikeWords && choice.others.empty() &&
                    std::ranges::none_of(typed.text, [](QChar c) { return c.isDigit(); }))) {
            advice.alternatives.push_back(asText(typed));
        }
    }
    for (const ByteReading& other : choice.others) {
        advice.alternatives.push_back({offerText(other), withReading(typed, other, maxAdviceBits)});
    }
    if (choice.taken && advice.hint.isEmpty()) {
        //: Precedes buttons that offer other ways to read the data
        advice.hint = Tr::tr("Or:");
    }
    if (!choice.taken && advice.alternatives.empty() && typed.format != InputFormat::Hex) {
        offerBytes(advice, typed);
    }
    return advice;
}

}  // namespace

bool mayBeBits(const TypedBits& typed) {
    if (!typed.isWrittenBytes() || !hasLongRunOfBits(typed.text)) {
        return false;
    }
    const auto bits = readTyped({typed.text}, BitOrder::HighFirst, maxAdviceBits);
    return bits && bits->spelling == Spelling::Digits;
}

DataAdvice adviceOn(const TypedBits& typed, BitOrder order) {
    if (typed.format == InputFormat::Text) {
        const auto reading = readTyped(typed, BitOrder::HighFirst, maxAdviceBits);
        return reading ? DataAdvice{*reading} : DataAdvice();
    }
    return typed.format == InputFormat::Bits ? adviceOnBits(typed, order) : adviceOnBytes(typed);
}

}  // namespace crclab
