#include "core/receive/reception.h"

#include <utility>

namespace crclab {

Reception transmit(const Bits& word, const Bits& error, bool fromSender, std::size_t insertedZeros) {
    Bits original = word.lowest(word.size() + insertedZeros);
    Bits applied = error.lowest(original.size());
    Bits received = original ^ applied;
    return {std::move(original), std::move(applied), std::move(received), fromSender, insertedZeros};
}

bool startedAsCodeword(const Reception& reception, const Trace& receiver) {
    return (reception.fromSender && reception.insertedZeros == 0) ||
           receiver.with(Side::Receiver, reception.original).accepts();
}

Bits damageBeforeFlips(const Reception& reception, const Trace& receiver) {
    if (!receiver.model()) {
        return receiver.with(Side::Receiver, reception.original).division().remainder();
    }
    const Trace sender = receiver.with(Side::Sender, reception.original.slice(0, receiver.messageBits()));
    return (sender.codeword() ^ reception.original).lowest(receiver.degree());
}

Verdict verdictOf(const Reception& reception, const Trace& receiver) {
    if (!receiver.accepts()) {
        return Verdict::Detected;
    }
    if (reception.error.isZero() && reception.insertedZeros == 0) {
        return reception.fromSender ? Verdict::Intact : Verdict::Accepted;
    }
    // Flips that turn a typed non-codeword into a codeword may have corrected it.
    return reception.fromSender || startedAsCodeword(reception, receiver) ? Verdict::Undetected
                                                                          : Verdict::Accepted;
}

std::optional<Failure> checkWordLength(const Bits& word, const Generator& generator) {
    if (word.size() <= generator.degree()) {
        return Failure{.fault = Fault::WordTooShort, .number = generator.degree() + 1};
    }
    if (word.size() > maxMessageBits + generator.degree()) {
        return Failure{.fault = Fault::TooManyBits, .number = maxMessageBits + generator.degree()};
    }
    return std::nullopt;
}

std::optional<Failure> checkErrorFits(const Bits& error, const Bits& word) {
    if (error.trimmed().size() > word.size()) {
        return Failure{.fault = Fault::ErrorTooLong, .number = word.size()};
    }
    return std::nullopt;
}

}  // namespace crclab
