#include "ui/features/send/model/result_text.h"

#include "core/notation/write.h"
#include "ui/features/send/model/send_tr.h"
#include "ui/model/text/model_text.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

/// Writes a value of more than `maxBits` bits as its two ends, unless the whole value is asked for.
template <typename Write>
QString shortened(const Bits& bits, std::size_t maxBits, TextLength length, Write write) {
    constexpr std::size_t keptAtEachEnd = 24;
    if (length == TextLength::Whole || bits.size() <= maxBits) {
        return write(bits);
    }
    return write(bits.slice(0, keptAtEachEnd)) + " … " + write(bits.lowest(keptAtEachEnd));
}

ResultLine lineOfBits(const QString& name, const Bits& given, const Bits& computed, TextLength length,
                      BitOrder order) {
    constexpr std::size_t maxUngroupedBits = 24;
    constexpr std::size_t maxShownBits = 96;
    if (given.size() + computed.size() <= maxUngroupedBits) {
        return {name, digitsText(given, order), digitsText(computed, order), isLowFirst(order)};
    }
    const auto write = [length, order](const Bits& bits) {
        if (length == TextLength::Whole || bits.size() <= maxShownBits) {
            return groupedDigits(bits, order);
        }
        return shortened(asWritten(bits, order), maxShownBits, length,
                         [](const Bits& end) { return groupedDigits(end, BitOrder::HighFirst); });
    };
    const QString gap = given.empty() ? QString() : QStringLiteral(" ");
    return {name, isLowFirst(order) ? gap + write(given) : write(given) + gap, write(computed),
            isLowFirst(order)};
}

ResultLine lineOfBytes(const QString& name, const Bits& given, const Bits& computed, TextLength length) {
    constexpr std::size_t maxShownBits = std::size_t{24} * 8;
    const auto write = [](const Bits& bits) { return qString(writeHexBytes(bits)); };
    return {name, given.empty() ? QString() : shortened(given, maxShownBits, length, write) + u' ',
            write(computed)};
}

ResultText resultOfModel(const StagedMessage& staged, bool typedAsText, TextLength length, BitOrder order) {
    const Bits sent = staged.valueAfter(ModelStage::Wire);
    ResultText result{
        .lines = {{QStringLiteral("CRC"), {}, "0x" + hexText(staged.valueAfter(ModelStage::XorOut))}},
        .checkBits = 1,
        .codeword = 2};
    // For a text the user usually wants the CRC as a number, and for a frame the bytes to append.
    result.defaultLine = typedAsText ? 0 : result.checkBits;
    if (staged.endsInBytes()) {
        result.lines.push_back(lineOfBytes(nameOf(ModelStage::Wire), {}, sent, length));
        result.lines.push_back(lineOfBytes(SendTr::tr("Whole frame"), staged.typed, sent, length));
    } else {
        result.lines.push_back(lineOfBits(nameOf(ModelStage::Wire), {}, sent, length, order));
        result.lines.push_back(lineOfBits(SendTr::tr("Codeword"), staged.trace->word(), sent, length, order));
    }
    return result;
}

ResultText resultOfFreeRun(const Trace& trace, TextLength length, BitOrder order) {
    constexpr std::size_t maxShownBits = 80;
    const std::size_t fitting =
        length == TextLength::Whole ? maxFreeRunClocks : maxShownBits / (trace.degree() + 1);
    const std::size_t count = std::min(trace.clockCount(), fitting);
    QStringList states;
    for (const ClockRecord& record : count > 0 ? trace.run().records(1, count) : std::vector<ClockRecord>()) {
        states.append(digitsText(record.contents, order));
    }
    if (count < trace.clockCount()) {
        states.append(QStringLiteral("…"));
    }
    const std::optional<Integer>& period = trace.freeRun()->period;
    const QString start = length == TextLength::Whole ? digitsText(trace.preset(), order)
                                                      : digitsText(trace.preset(), order, maxShownBits / 2);
    //: Label: the register's successive contents
    return {{{SendTr::tr("States"), start + u' ', states.join(u' ')},
             //: Label: the number of clocks after which the register repeats
             {SendTr::tr("Period"), {}, period ? qString(period->decimal()) : QStringLiteral("–")}}};
}

}  // namespace

ResultText resultOf(const SceneValues& values, TextLength length) {
    constexpr std::size_t maxTerms = 16;
    if (const auto staged = values.stagedMessage()) {
        const TypedBits& typed = values.scene().message;
        return resultOfModel(*staged, typed.format == InputFormat::Text, length, values.order());
    }
    const std::shared_ptr<const Trace> trace = values.sending();
    if (trace->freeRun()) {
        return resultOfFreeRun(*trace, length, values.order());
    }
    const Bits& remainder = trace->division().remainder();
    const Spelling spelling = values.message().value.spelling;
    const bool inBytes =
        spelling == Spelling::Hex && trace->word().size() % 8 == 0 && remainder.size() % 8 == 0;
    const auto lineOf = [&](const QString& name, const Bits& given, const Bits& computed) {
        return inBytes ? lineOfBytes(name, given, computed, length)
                       : lineOfBits(name, given, computed, length, values.order());
    };
    //: A noun: the bits appended to the message
    ResultText result{.lines = {lineOf(SendTr::tr("Check bits"), {}, remainder),
                                lineOf(SendTr::tr("Codeword"), trace->word(), remainder)},
                      .codeword = 1,
                      .defaultLine = 1};
    if (trace->multiplies()) {
        result = {.lines = {lineOf(SendTr::tr("Codeword"), {}, trace->codeword())}};
    }
    if (spelling == Spelling::Polynomial) {
        result.defaultLine = result.lines.size();
        result.lines.push_back({SendTr::tr("As a polynomial"),
                                {},
                                polynomialText(trace->codeword(), values.order(),
                                               length == TextLength::Whole ? SIZE_MAX : maxTerms)});
    }
    return result;
}

}  // namespace crclab
