#include "ui/lesson/examples.h"

#include "ui/text/tr.h"

namespace crclab {

std::vector<Example> examples() {
    const QString sixtyBits = "111010001100101011100110111010010001110100011110010100011010";
    const QString crc32 = "0x04C11DB7";
    const QString send = "send";
    const QString receive = "receive";
    const Bits lastBit = Bits::fromDigits("1");
    const QString correct = "correct";
    const Scene lab{.message = {"1011 1011 1010 1010"},
                    .generator = "100101",
                    .transmission = {"循环冗余校验能纠正一位错误。", TextEncoding::Gb2312}};
    const auto damaged = [&lab](const char* flips, bool parity) {
        Scene scene = lab;
        scene.flips = Bits::fromDigits(flips);
        scene.parity = parity;
        return scene;
    };
    return {
        {send, Tr::tr("A first division"), {{"100100"}, "x^3 + x^2 + 1"}},
        {send, Tr::tr("Two check bits"), {{"110101"}, "101"}},
        {send, Tr::tr("A remainder that ends in zero"), {{"1101011"}, "101"}},
        {send, Tr::tr("A run of zeros in the quotient"), {{"1000101"}, "x^2 + 1"}},
        {send, Tr::tr("A circuit with one gate"), {{"101110"}, "x^3 + 1"}},
        {send, Tr::tr("A message with leading zeros"), {{"0011"}, "1011"}},
        {send, Tr::tr("One Chinese character in GB2312"), {{"1011 1011 1010 1010"}, "100101"}},
        {send, Tr::tr("A message shorter than the generator"), {{"101110"}, "x^16 + x^12 + x^5 + 1"}},
        {send, Tr::tr("60 bits and the CRC-32 polynomial"), {{sixtyBits}, crc32}},
        {receive, Tr::tr("An intact word"), {{"100100"}, "1101"}},
        {receive, Tr::tr("An intact word with two check bits"), {{"1000101"}, "101"}},
        {receive, Tr::tr("An intact word that ends in zero"), {{"1101011"}, "101"}},
        {receive, Tr::tr("The last bit flipped"), {{"110101"}, "101", lastBit}},
        {receive, Tr::tr("An error that slips through"), {{"100100"}, "1101", Bits::fromDigits("1101000")}},
        {receive, Tr::tr("CRC-32 polynomial, intact"), {{sixtyBits}, crc32}},
        {receive, Tr::tr("CRC-32 polynomial, last bit flipped"), {{sixtyBits}, crc32, lastBit}},
        {correct, Tr::tr("The 16-bit encoder"), lab, CorrectPart::Encoder},
        {correct, Tr::tr("One error mended"), damaged("1000000000000", false)},
        {correct, Tr::tr("Two errors mended wrongly"), damaged("1010000000000", false)},
        {correct, Tr::tr("Two errors flagged by parity"), damaged("1010000000000", true)},
        {correct, Tr::tr("Chinese text through noise"), lab, CorrectPart::Transmission},
    };
}

}  // namespace crclab
