#include "ui/figures/solution/sender_sections.h"

#include "core/notation/read_model.h"
#include "core/notation/write.h"
#include "ui/figures/solution/report_values.h"
#include "ui/figures/solution/report_working.h"
#include "ui/figures/trace/trace_figures.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/model_text.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

QString shiftedMessageName(const Trace& trace) {
    return "M(x)·" + qString(writeTerm(trace.degree()));
}

/// The message as it was typed, unless that was as bits.
void listTypedMessage(NamedValues& list, const SceneValues& values) {
    constexpr qsizetype maxTextLength = 200;
    const TypedBits& typed = values.scene().message;
    if (const QString text = printableTitle(typed.text.left(maxTextLength + 1));
        typed.format == InputFormat::Text && text == typed.text && text.size() <= maxTextLength) {
        list.text(Tr::tr("Text"), text);
    }
    if (typed.isBytes()) {
        list.bytes(Tr::tr("Bytes"), values.message().value.bits, Ink::Message);
    }
}

bool isPlainDivision(const Trace& trace) {
    return !trace.model() && trace.preset().empty();
}

}  // namespace

void explainData(Report& report, const SceneValues& values, Side side) {
    const bool sends = side == Side::Sender;
    const Bits word = sends ? values.sentMessage() : values.word().value.bits;
    const Generator& generator = values.generator().value.generator;
    const int length = pluralCount(word.size());
    report.addText({sends ? Tr::tr("The message has %n bit(s).", nullptr, length)
                          : Tr::tr("The received word has %n bit(s).", nullptr, length),
                    Tr::tr("The generator has degree %1, so a codeword is %n bit(s) longer than its message.",
                           nullptr, pluralCount(generator.degree()))
                        .arg(generator.degree()),
                    isLowFirst(values.order()) ? Tr::tr("Each string of bits lists the coefficients of a "
                                                        "polynomial, from the lowest power on the left.")
                                               : Tr::tr("Each string of bits lists the coefficients of a "
                                                        "polynomial, from the highest power on the left.")});
    const QString name = sends ? Tr::tr("Message") : Tr::tr("Received word");
    NamedValues list(values.order());
    if (sends) {
        listTypedMessage(list, values);
    }
    list.bits(sends && values.model() ? Tr::tr("Bits, as sent") : name, word, Ink::Message)
        .polynomial(sends ? "M(x)" : "T′(x)", word)
        .bits(Tr::tr("Generator"), generator.bits(), Ink::Generator)
        .polynomial("G(x)", generator.bits());
    if (values.model()) {
        //: Noun: a standard CRC, such as CRC-16/MODBUS
        list.text(Tr::tr("Model"), titleOf(*values.model()))
            .text(Tr::tr("Parameters"), qString(writeModelLine(*values.appliedModel())), Face::Mono);
    }
    list.addTo(report);
}

void explainDividend(Report& report, const SceneValues& values) {
    const Trace& trace = *values.sending();
    const Bits shifted = concatenate(trace.word(), Bits(trace.degree()));
    report.addText({Tr::tr("To make room for the check bits, append %n zero(s) to the message.", nullptr,
                           pluralCount(trace.degree())),
                    //: %1 is a power of x, such as x³
                    Tr::tr("This multiplies M(x) by %1.").arg(qString(writeTerm(trace.degree())))});
    const Bits& dividend = trace.division().dividend();
    NamedValues(values.order())
        .word(dividend == shifted ? Tr::tr("Dividend") : Tr::tr("With the zeros"), shifted, trace.degree(),
              Ink::Muted)
        .polynomial(shiftedMessageName(trace), shifted)
        .addTo(report);
    if (dividend == shifted) {
        return;
    }
    const QString start =
        digitsText(trace.model() ? trace.model()->init : trace.preset(), values.order(), 64);
    report.addText(
        {(trace.presetBits() > 0
              ? Tr::tr("The register starts at %1, so these bits go before the message.")
              : Tr::tr("The register starts at %1, so these bits are XORed into the highest powers."))
             .arg(start)});
    NamedValues(values.order()).bits(Tr::tr("Dividend"), dividend, Ink::Message).addTo(report);
}

void explainDivision(Report& report, const SceneValues& values) {
    const Trace& trace = *values.sending();
    const DivisionStyle style = divisionStyleOf(values.view(), values.order());
    if (trace.multiplies()) {
        report.addText(
            {Tr::tr("Multiply the message by the generator, modulo 2: each 1 of the message gives a shifted "
                    "copy of the generator, and the copies are XORed.")});
        addWorking(report, trace, {}, style);
        return;
    }
    report.addText(
        {Tr::tr("Divide by the generator modulo 2, where subtracting is XOR and nothing is borrowed."),
         style.powers
             ? Tr::tr("Each term of the quotient, times G(x), cancels the highest power that is left.")
             : Tr::tr("Where a row starts with 1, the quotient gets a 1 and the generator is subtracted. "
                      "Where it starts with 0, the quotient gets a 0. Then the next bit comes down."),
         isLowFirst(style.order) && !style.powers ? Tr::tr("The division runs from right to left.")
                                                  : QString()});
    addWorking(report, trace, {}, style);
    report.addText(
        {Tr::tr("The division ends when what is left has a lower degree than G(x). Only this remainder is "
                "needed; the quotient is not sent.")});
    const Division& division = trace.division();
    NamedValues(values.order())
        .bits(Tr::tr("Quotient"), division.quotient(), Ink::Quotient)
        .polynomial("Q(x)", division.quotient())
        .bits(Tr::tr("Remainder"), division.remainder(), Ink::Remainder)
        .polynomial("R(x)", division.remainder())
        .addTo(report);
}

void explainCodeword(Report& report, const SceneValues& values) {
    const Trace& trace = *values.sending();
    const Bits codeword = trace.codeword();
    NamedValues list(values.order());
    if (trace.multiplies()) {
        report.addText(
            {Tr::tr("The codeword is the product T(x) = M(x)·G(x). It has no separate check bits.")});
    } else {
        report.addText(
            {trace.model()
                 ? Tr::tr("The check bits are the CRC, in the order in which its bits are sent. They follow "
                          "the message.")
                 : Tr::tr("The remainder, with any leading zeros, is the CRC. These check bits take the "
                          "place of the appended zeros, which gives the codeword: the frame that is sent."),
             isPlainDivision(trace) ? /*: %1 is a formula, such as M(x)·x³ */ Tr::tr(
                                          "Modulo 2, adding the remainder is the same as subtracting it, so "
                                          "T(x) = %1 + R(x) is a multiple of G(x).")
                                          .arg(shiftedMessageName(trace))
                                    : QString()});
        list.bits(trace.model() ? Tr::tr("Check bits") : Tr::tr("CRC (check bits)"),
                  codeword.lowest(trace.degree()), Ink::Remainder);
    }
    list.word(Tr::tr("Codeword"), codeword, trace.checkBits(), Ink::Remainder).polynomial("T(x)", codeword);
    if (const auto staged = values.stagedMessage(); staged && staged->endsInBytes()) {
        list.bytes(Tr::tr("Whole frame"), concatenate(staged->typed, staged->valueAfter(ModelStage::Wire)),
                   Ink::Message);
    }
    list.addTo(report);
}

void explainFirstStages(Report& report, const SceneValues& values) {
    const auto staged = values.stagedMessage();
    QStringList sentences;
    for (const ModelStage stage : {ModelStage::Input, ModelStage::ReflectIn, ModelStage::Init}) {
        sentences.append(narrateStage(*staged, stage, values.order()));
    }
    report.addText(sentences);
    if (staged->applies(ModelStage::ReflectIn)) {
        NamedValues(values.order())
            .bits(Tr::tr("Bytes"), staged->typed, Ink::Message)
            .bits(nameOf(ModelStage::ReflectIn), staged->valueAfter(ModelStage::ReflectIn), Ink::Message)
            .addTo(report);
    }
}

void explainLastStages(Report& report, const SceneValues& values) {
    const auto staged = values.stagedMessage();
    QStringList sentences;
    for (const ModelStage stage : {ModelStage::ReflectOut, ModelStage::XorOut, ModelStage::Wire}) {
        sentences.append(narrateStage(*staged, stage, values.order()));
    }
    report.addText(sentences);
    Report::Table table{{Tr::tr("Stage"), Tr::tr("Bits"), Tr::tr("Hex")}};
    for (const ModelStage stage : {ModelStage::Division, ModelStage::ReflectOut, ModelStage::XorOut}) {
        const Bits value = staged->valueAfter(stage);
        table.rows.push_back({{{nameOf(stage)}},
                              bitsCell(value, values.order(), Ink::Remainder),
                              {{hexText(value), Face::Mono}}});
    }
    report.blocks.emplace_back(std::move(table));
}

QString senderConclusion(const SceneValues& values) {
    constexpr std::size_t maxQuotedBits = 64;
    const Trace& trace = *values.sending();
    const Bits codeword = trace.codeword();
    const auto quoted = [&values](const Bits& bits) {
        return bits.size() > maxQuotedBits ? groupedDigits(bits, values.order())
                                           : digitsText(bits, values.order());
    };
    const QString sent = codeword.size() <= maxQuotedBits
                             ? Tr::tr("The message %1 is sent as the codeword (frame) %2.")
                                   .arg(quoted(trace.word()), quoted(codeword))
                             : Tr::tr("The codeword has %n bit(s).", nullptr, pluralCount(codeword.size()));
    if (const auto staged = values.stagedMessage()) {
        return paragraphOf(
            {Tr::tr("The CRC of the message is %1.")
                 .arg("0x" + hexText(staged->valueAfter(ModelStage::XorOut))),
             staged->endsInBytes() ? narrateStage(*staged, ModelStage::Wire, values.order()) : sent});
    }
    return paragraphOf(
        {trace.multiplies()
             ? QString()
             : Tr::tr("The CRC (the check bits) is %1.").arg(quoted(trace.division().remainder())),
         sent});
}

}  // namespace crclab
