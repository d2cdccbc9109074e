#include "core/code/check_values.h"

#include <gtest/gtest.h>

#include <array>
#include <functional>
#include <sstream>

#include "core/standard/catalogue.h"
#include "tests/support/crc_by_hand.h"

namespace crclab {
namespace {

using Printed = std::vector<std::uint64_t>;
using CodeMistakes = std::vector<CodeMistake>;

constexpr std::string_view studentsMessage = "\x01\x03\xC2\x9F Lab\xFF";

std::string inHex(const Printed& values) {
    std::ostringstream text;
    for (const std::uint64_t value : values) {
        text << "0x" << std::hex << value << ",\n";
    }
    return text.str();
}

ValueCheck checked(const std::string& text, const char* name) {
    const Model& model = findModel(name)->model;
    return checkValues(
        *readValues(text), model,
        reference::bits(reference::enteringBits(std::string(studentsMessage), model.reflectIn)));
}

/// rightShifting and leftShifting are the CRC loops that students copy, with the types that they declare.
template <typename Register, typename Byte = std::uint8_t>
Printed rightShifting(Register reg, Register poly, bool eachBit = false) {
    Printed values;
    for (const char byte : studentsMessage) {
        reg = static_cast<Register>(reg ^ static_cast<Register>(static_cast<Byte>(byte)));
        for (int bit = 0; bit < 8; ++bit) {
            reg = static_cast<Register>((reg & 1) != 0 ? (reg >> 1) ^ poly : reg >> 1);
            if (eachBit || bit == 7) {
                values.push_back(static_cast<std::make_unsigned_t<Register>>(reg));
            }
        }
    }
    return values;
}

template <typename Register>
Printed leftShifting(Register reg, Register poly, int width, bool eachBit = false) {
    Printed values;
    for (const char byte : studentsMessage) {
        reg = static_cast<Register>(reg ^ Register{static_cast<std::uint8_t>(byte)} << (width - 8));
        for (int bit = 0; bit < 8; ++bit) {
            reg = static_cast<Register>((reg >> (width - 1) & 1) != 0 ? (reg << 1) ^ poly : reg << 1);
            if (eachBit || bit == 7) {
                values.push_back(reg);
            }
        }
    }
    return values;
}

template <typename Register>
Printed tableOf(Register poly, bool right, int width, int indexBits = 8) {
    Printed entries;
    for (std::uint64_t index = 0; index < 1U << indexBits; ++index) {
        auto reg = static_cast<Register>(right ? index : index << (width - indexBits));
        for (int bit = 0; bit < indexBits; ++bit) {
            const bool leaving = (reg >> (right ? 0 : width - 1) & 1) != 0;
            reg = static_cast<Register>((right ? reg >> 1 : reg << 1) ^ (leaving ? poly : 0));
        }
        entries.push_back(static_cast<std::make_unsigned_t<Register>>(reg));
    }
    return entries;
}

void expectMistakes(const Printed& values, const char* model, const CodeMistakes& mistakes,
                    RecordKind recorded) {
    const ValueCheck check = checked(inHex(values), model);
    EXPECT_EQ(check.mistakes, mistakes) << model << ' ' << inHex(values).substr(0, 60);
    EXPECT_EQ(check.recorded, recorded) << model;
    EXPECT_EQ(check.firstMismatch.has_value(), !mistakes.empty()) << model;
}

TEST(CheckValues, EachSimulatedMistakeIsNamed) {
    using enum CodeMistake;
    using U16 = std::uint16_t;
    using U32 = std::uint32_t;
    for (const bool bits : {false, true}) {
        const RecordKind kind = bits ? RecordKind::EachBit : RecordKind::EachByte;
        expectMistakes(rightShifting<U16>(0xFFFF, 0xA001, bits), "CRC-16/MODBUS", {}, kind);
        expectMistakes(leftShifting<U16>(0, 0x1021, 16, bits), "CRC-16/XMODEM", {}, kind);
        expectMistakes(leftShifting<U16>(0xFFFF, 0x8005, 16, bits), "CRC-16/MODBUS", {WrongDirection}, kind);
        expectMistakes(rightShifting<U16>(0, 0x8408, bits), "CRC-16/XMODEM", {WrongDirection}, kind);
        expectMistakes(rightShifting<U16>(0xFFFF, 0x8005, bits), "CRC-16/MODBUS", {UnreversedPolynomial},
                       kind);
        expectMistakes(rightShifting<U32>(0xFFFFFFFF, 0x04C11DB7, bits), "CRC-32", {UnreversedPolynomial},
                       kind);
        expectMistakes(leftShifting<U32>(0, 0x1021, 16, bits), "CRC-16/XMODEM", {MissingMask}, kind);
        expectMistakes(leftShifting<std::uint64_t>(0, 0x07, 8, bits), "CRC-8/SMBUS", {MissingMask}, kind);
        expectMistakes(rightShifting<std::int32_t>(-1, static_cast<std::int32_t>(0xEDB88320), bits), "CRC-32",
                       {SignExtension}, kind);
        expectMistakes(rightShifting<U16, std::int8_t>(0xFFFF, 0xA001, bits), "CRC-16/MODBUS",
                       {SignExtension}, kind);
        expectMistakes(rightShifting<U32, std::int8_t>(0xFFFF, 0xA001, bits), "CRC-16/MODBUS",
                       {SignExtension}, kind);
        expectMistakes(rightShifting<U16>(0, 0xA001, bits), "CRC-16/MODBUS", {WrongInit}, kind);
        expectMistakes(rightShifting<U16>(0xB2AA, 0x8408, bits), "CRC-16/RIELLO", {WrongInit}, kind);
        expectMistakes(rightShifting<U16>(0, 0x8005, bits), "CRC-16/MODBUS",
                       {UnreversedPolynomial, WrongInit}, kind);
        EXPECT_EQ(
            checked(inHex(leftShifting<U16>(0x1D0F, 0x1021, 16, bits)), "CRC-16/XMODEM").wrongProgram.init,
            0x1D0F);
    }
    expectMistakes(tableOf<U16>(0x8005, false, 16), "CRC-16/MODBUS", {WrongDirection}, RecordKind::Table);
    expectMistakes(tableOf<U32>(0x04C11DB7, true, 32), "CRC-32", {UnreversedPolynomial}, RecordKind::Table);
    expectMistakes(tableOf<U32>(0x1021, false, 16), "CRC-16/XMODEM", {MissingMask}, RecordKind::Table);
    expectMistakes(tableOf<std::int32_t>(static_cast<std::int32_t>(0xEDB88320), true, 32), "CRC-32",
                   {SignExtension}, RecordKind::Table);
}

TEST(CheckValues, TheFirstWrongPlaceIsShownAndNoiseHasNoMistake) {
    reference::Random random(4);
    for (int round = 0; round < 40; ++round) {
        Printed values = rightShifting<std::uint16_t>(0xFFFF, 0xA001);
        const std::size_t place = random.between(0, values.size() - 1);
        const std::uint64_t right = values[place];
        for (std::size_t index = place; index < values.size(); ++index) {
            values[index] ^= random.between(1, 0xFFFF);
        }
        const ValueCheck check = checked(inHex(values), "CRC-16/MODBUS");
        ASSERT_TRUE(check.firstMismatch);
        EXPECT_EQ(check.firstMismatch->place, place + 1);
        EXPECT_EQ(check.firstMismatch->right, right);
        EXPECT_EQ(check.mistakes, CodeMistakes());
    }
}

TEST(CheckValues, AProgramsOutputCanStayAsItWasPrinted) {
    const Printed values = rightShifting<std::uint32_t>(0xFFFFFFFF, 0xEDB88320);
    using Format = std::function<void(std::ostream&, std::size_t, std::uint64_t)>;
    const std::vector<Format> formats{
        [](auto& out, auto index, auto value) {
            out << "byte " << index << ": crc=0x" << std::hex << value << std::dec << '\n';
        },
        [](auto& out, auto index, auto value) { out << "reg[" << index << "] = " << value << "\r\n"; },
        [](auto& out, auto /*index*/, auto value) { out << static_cast<std::int32_t>(value) << ' '; },
        [](auto& out, auto /*index*/, auto value) { out << std::bitset<32>(value) << '\n'; },
        [](auto& out, auto index, auto value) {
            out << "第" << index << "个字节：" << std::hex << std::uppercase << value << std::dec << "H\n";
        },
        [](auto& out, auto /*index*/, auto value) {
            out << std::hex << (value ^ 0xFFFFFFFF) << " // so far, 1 more\n";
        },
        [](auto& out, auto index, auto value) {
            out << (index == 0 ? "start ffffffff\n" : "") << std::hex << value << '\n';
        },
    };
    for (const Format& format : formats) {
        std::ostringstream text;
        for (std::size_t index = 0; index < values.size(); ++index) {
            format(text, index, values[index]);
        }
        const ValueCheck check = checked(text.str(), "CRC-32");
        EXPECT_FALSE(check.firstMismatch) << text.str();
        EXPECT_EQ(check.list.values.size(), check.rightCount) << text.str();
    }
}

std::string grouped(std::uint64_t value, const std::string& separator) {
    std::string digits = std::to_string(value);
    for (std::size_t end = digits.size(); end > 3; end -= 3) {
        digits.insert(end - 3, separator);
    }
    return digits;
}

/// Each value after its counter, or alone if there is no text to go between them.
std::string spreadsheetOf(const Printed& values, const std::array<std::string, 3>& style) {
    const auto& [between, separator, ending] = style;
    std::string text = "byte,register\n";
    for (std::size_t index = 0; index < values.size(); ++index) {
        text += between.empty() ? "" : std::to_string(index + 1) + between;
        text += grouped(values[index], separator) + ending + '\n';
    }
    return text;
}

TEST(CheckValues, DecimalPointsAndThousandsSeparatorsStayInsideTheirNumbers) {
    const std::vector<std::array<std::string, 3>> styles{
        {".0,", "", ".0"},    {"", "", ".00"}, {",0;", "", ",0"}, {"", ",", ""},
        {",\"", ",", "\""},   {",", ",", ""},  {" ", ",", ".00"}, {"", ".", ""},
        {";", ".", ",00"},    {" ", " ", ""},  {"\t", " ", ",0"}, {" ", "\u00A0", ""},
        {": ", "\u202F", ""}, {",", "'", ""},  {".25 ", "", ""},  {" ", "", " in 0.25 ms"}};
    const Printed right = leftShifting<std::uint16_t>(0, 0x1021, 16);
    Printed wrong = right;
    wrong[4] += 1000;
    for (const auto& style : styles) {
        SCOPED_TRACE(spreadsheetOf(right, style));
        const ValueCheck check = checked(spreadsheetOf(right, style), "CRC-16/XMODEM");
        EXPECT_FALSE(check.firstMismatch);
        EXPECT_EQ(check.list.values.size(), right.size());
        const auto mismatch = checked(spreadsheetOf(wrong, style), "CRC-16/XMODEM").firstMismatch;
        ASSERT_TRUE(mismatch);
        EXPECT_EQ(mismatch->place, 5);
        EXPECT_EQ(mismatch->given.bits, wrong[4]);
    }
    EXPECT_FALSE(
        checked(spreadsheetOf(rightShifting<std::uint32_t>(0xFFFFFFFF, 0xEDB88320), {",", ",", ""}), "CRC-32")
            .firstMismatch);
    EXPECT_FALSE(
        checkValues(*readValues("1,0\n2,0\n3,0"), findModel("CRC-16/XMODEM")->model, Bits(24)).firstMismatch);
    EXPECT_EQ(readValues("9.842000000000000000e+03")->at(1).values.at(0).bits, 9842);
}

TEST(CheckValues, AFractionOrARoundedValueIsRefused) {
    for (const std::string value : {"9842.5", "3.87E+04", "1e+06", "0.5", "2.5e-01"}) {
        const auto readings = readValues("1,8373\n2," + value);
        ASSERT_FALSE(readings) << value;
        EXPECT_EQ(readings.failure().fault, Fault::InexactValue);
        EXPECT_EQ(readings.failure().excerpt, value);
        EXPECT_EQ(readings.failure().line, 2);
        EXPECT_EQ(readings.failure().column, 3);
    }
}

TEST(CheckValues, ATableAloneNamesItsPolynomialAndDirection) {
    for (const CatalogueEntry& entry : catalogue()) {
        const Model& model = entry.model;
        const auto width = static_cast<int>(model.width());
        if (width > 64) {
            continue;
        }
        const int held = model.reflectIn ? width : (width + 7) / 8 * 8;
        Printed entries = tableOf<std::uint64_t>(
            model.reflectIn ? model.poly().reversed().number() : model.poly().number() << (held - width),
            model.reflectIn, held);
        for (std::uint64_t& value : entries) {
            value &= ~std::uint64_t{0} >> (64 - held);
        }
        entries[200] ^= 1;
        const auto check = checkTable(
            *readValues("static const uint64_t crc16_table[256] = {\n" + inHex(entries) + "};\nint x = 5;"));
        ASSERT_TRUE(check) << model.name;
        EXPECT_EQ(check->origin->generator, model.generator) << model.name;
        EXPECT_EQ(check->origin->shiftsRight, model.reflectIn) << model.name;
        EXPECT_EQ(check->firstMismatch->place, 200) << model.name;
    }
}

TEST(CheckValues, ATableOfSixteenOrTheStartOfATableNamesItsPolynomial) {
    for (const std::string& text : {inHex(tableOf<std::uint32_t>(0xEDB88320, true, 32, 4)),
                                    std::string("00000000 77073096 EE0E612C 990951BA")}) {
        const auto check = checkTable(*readValues(text));
        EXPECT_EQ(check->origin->poly(), 0x04C11DB7);
        EXPECT_FALSE(check->firstMismatch);
    }
    EXPECT_TRUE(
        checkTable(*readValues(inHex(tableOf<std::uint16_t>(0x1021, false, 16))))->origin->widthIsKnown);
    EXPECT_FALSE(checkTable(*readValues("0000 1021 2042 3063 4084"))->origin->widthIsKnown);
}

TEST(CheckValues, ValuesThatNoMistakeExplainsAreStillReadFromTheirColumn) {
    const Model& modbus = findModel("CRC-16/MODBUS")->model;
    const auto check = [&modbus](const char* text) {
        return checkValues(*readValues(text), modbus,
                           modbus.inTransmissionOrder(Bits::fromHex("01030000000A")));
    };
    for (const auto& [text, first] :
         {std::pair(
              "after byte 0x1 crc = 0x40bf\nafter byte 0x3 crc = 0xb001\nafter byte 0x0 crc = 0xc071\nafter "
              "byte 0x0 crc = 0x2400\nafter byte 0x0 crc = 0x24\nafter byte 0xa crc = 0x1c80\nCRC: 0x1c80",
              0x40BF),
          {"1 254 32641\n3 130 57472\n0 128 8193\n0 1 49601\n0 193 20929\n10 203 22081", 32641}}) {
        EXPECT_EQ(check(text).recorded, RecordKind::EachByte);
        EXPECT_EQ(check(text).firstMismatch->given.bits, first);
        EXPECT_EQ(check(text).firstMismatch->right, 0x807E);
    }
    const char* wrongShifts =
        "i=0 byte=01 crc=40FF\ni=1 byte=03 crc=8280\ni=2 byte=00 crc=0105\ni=3 byte=00 "
        "crc=0782\ni=4 byte=00 crc=C30E\ni=5 byte=0A crc=C787\nresult C787";
    EXPECT_EQ(check(wrongShifts).mistakes, CodeMistakes{CodeMistake::ShiftCount});
    const char* eachBit =
        "byte 0 bit 0: 1101111111111110\nbyte 0 bit 1: 1100111111111110\nbyte 0 bit 2: 1100011111111110";
    EXPECT_EQ(check(eachBit).firstMismatch->given.bits, 0xDFFE);
    EXPECT_FALSE(check("CRC: 0xcdc5").firstMismatch);
    EXPECT_EQ(check("C5CD").mistakes, CodeMistakes{CodeMistake::SwappedBytes});
    EXPECT_EQ(check("1234").firstMismatch->right, 0xCDC5);
}

}  // namespace
}  // namespace crclab
