#include <functional>
#include <iomanip>
#include <sstream>

#include "tests/support/pasted_bytes.h"

/// These tests write random bytes as other programs do, without using the core, and read them back.
namespace crclab {
namespace {

using ByteWriter = std::function<std::string(unsigned char)>;

std::string paddedHex(std::size_t value, int digits) {
    std::ostringstream text;
    text << std::hex << std::setfill('0') << std::setw(digits) << value;
    return text.str();
}

ByteWriter hexBetween(const std::string& prefix, const std::string& suffix = {}, int digits = 2) {
    return [=](unsigned char byte) { return prefix + paddedHex(byte, digits) + suffix; };
}

std::string unsignedByte(unsigned char byte) {
    return std::to_string(byte);
}

std::string signedByte(unsigned char byte) {
    return std::to_string(byte < 128 ? byte : byte - 256);
}

std::string pythonByte(unsigned char byte) {
    if (byte == '\\' || byte == '\'') {
        return {'\\', static_cast<char>(byte)};
    }
    return byte >= ' ' && byte <= '~' ? std::string(1, static_cast<char>(byte)) : "\\x" + paddedHex(byte, 2);
}

std::string gdbByte(unsigned char byte) {
    return signedByte(byte) + " '" + pythonByte(byte) + "'";
}

struct ListStyle {
    std::string start;
    ByteWriter write;
    std::string separator;
    std::string end{};
    bool counted = false;

    std::string operator()(const std::string& bytes) const {
        std::string text = start;
        for (std::size_t index = 0; index < bytes.size(); ++index) {
            text += (index == 0 ? "" : separator) + write(static_cast<unsigned char>(bytes[index]));
        }
        return text + end + (counted ? " (" + std::to_string(bytes.size()) + ")" : "");
    }
};

struct IndexedStyle {
    std::string beforeIndex;
    std::string afterIndex;
    ByteWriter write;
    std::string separator;
    std::string start{};
    std::string end{};

    std::string operator()(const std::string& bytes) const {
        std::size_t index = 0;
        const auto entry = [&](unsigned char byte) {
            return beforeIndex + std::to_string(index++) + afterIndex + write(byte);
        };
        return ListStyle{start, entry, separator, end}(bytes);
    }
};

struct DumpStyle {
    int offsetDigits;
    std::string afterOffset;
    std::string offsetPrefix{};
    std::size_t firstOffset = 0;
    std::size_t lineBytes = 16;
    std::size_t groupBytes = 1;
    std::string cellPrefix{};
    bool hasMiddleGap = false;
    std::string beforeText{};  ///< empty for no text column
    std::string afterText{};
    std::string heading{};
    char space = ' ';  ///< how the text column shows a space

    std::string operator()(const std::string& bytes) const {
        std::string text = heading;
        for (std::size_t start = 0; start < bytes.size(); start += lineBytes) {
            text += offsetPrefix + paddedHex(firstOffset + start, offsetDigits) + afterOffset;
            text += lineOf(bytes.substr(start, lineBytes)) + "\n";
        }
        return text;
    }

    std::string lineOf(const std::string& bytes) const {
        std::string line;
        for (std::size_t index = 0; index < (beforeText.empty() ? bytes.size() : lineBytes); ++index) {
            line += index > 0 && index % groupBytes == 0 ? " " : "";
            line += hasMiddleGap && index == lineBytes / 2 ? " " : "";
            line += index < bytes.size() ? cellPrefix + paddedHex(static_cast<unsigned char>(bytes[index]), 2)
                                         : "  ";
        }
        if (beforeText.empty()) {
            return line;
        }
        line += beforeText;
        for (const char byte : bytes) {
            const char visible = byte > ' ' && byte <= '~' ? byte : '.';
            line += byte == ' ' ? space : visible;
        }
        return line + afterText;
    }
};

/// No style may be misread, and at least `minPercentTaken` percent of its texts must be unambiguous.
template <typename Style>
void expectReadBack(const std::vector<Style>& styles, int minPercentTaken) {
    constexpr int rounds = 200;
    reference::Random random(41);
    for (const Style& style : styles) {
        int taken = 0;
        for (int round = 0; round < rounds && !testing::Test::HasFailure(); ++round) {
            const std::string bytes = awkwardBytes(random);
            taken += expectReadOrOffered(style(bytes), bytes) ? 1 : 0;
        }
        ASSERT_GE(taken * 100, minPercentTaken * rounds) << style("123");
    }
}

TEST(ByteStyles, LiteralsAndLogsAreAlwaysRead) {
    expectReadBack<ListStyle>({{"", hexBetween(""), " "},
                               {"", hexBetween(""), "  "},
                               {"", hexBetween(""), ":"},
                               {"", hexBetween(""), "-"},
                               {"", hexBetween("$"), ""},
                               {"", hexBetween("\\x"), ""},
                               {"", hexBetween("0x", "", 1), " "},
                               {"RX: ", hexBetween("<", ">"), ""},
                               {"<Buffer ", hexBetween(""), " ", ">"},
                               {"static const uint8_t data[] = {\n  ", hexBetween("0x"), ",\n  ", "\n};\n"},
                               {"uint8_t data[] = {", unsignedByte, ", ", "};"},
                               {"byte[] data = {", signedByte, ", ", "};"},
                               {"var data = new byte[] { ", hexBetween("(byte) 0x"), ", ", " };"},
                               {"data := []byte{", unsignedByte, ", ", "}"},
                               {"bytes([", unsignedByte, ", ", "])"},
                               {"DB ", hexBetween("0", "H"), ", "},
                               {"$1 = {", gdbByte, ", ", "}"},
                               {"np.array([", unsignedByte, ", ", "], dtype=np.uint8)"},
                               {"", hexBetween("12:00:01.123 -> RX: "), "\n"},
                               {"b'", pythonByte, "", "'"},
                               {"bytearray(b'", pythonByte, "", "')"}},
                              100);
}

TEST(ByteStyles, BareListsAreReadOrAskedAbout) {
    expectReadBack<ListStyle>({{"[", unsignedByte, ", ", "]"},
                               {"[", signedByte, ", ", "]"},
                               {"", hexBetween("", "", 1), " "},
                               {"", hexBetween("[", "]"), ""},
                               {"", hexBetween(""), ".", "", true}},
                              30);
}

TEST(ByteStyles, IndicesAreNeverData) {
    expectReadBack<IndexedStyle>({{"[", "] ", hexBetween("0x"), "\n"},
                                  {"[", "] = ", gdbByte, "\n"},
                                  {"buf[", "] = ", hexBetween("0x", ";"), "\n"},
                                  {"buf[", "] = ", unsignedByte, "; ", "", ";"},
                                  {"Byte ", ": ", hexBetween(""), "\n"},
                                  {"\"", "\":", unsignedByte, ",", "{", "}"}},
                                 30);
}

TEST(ByteStyles, DumpsAreReadWithoutOffsetsAndText) {
    const std::string powerShell =
        "\n   Label: C:\\data.bin\n\n          Offset Bytes                                           Ascii\n"
        "                 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F\n"
        "          ------ ----------------------------------------------- -----\n";
    const std::string tcpdump = "12:00:01.123456 IP 192.0.2.1.5000 > 192.0.2.2.53: UDP, length 9\n";
    expectReadBack<DumpStyle>(
        {{.offsetDigits = 4, .afterOffset = "   ", .beforeText = "   "},  // Wireshark
         {.offsetDigits = 4, .afterOffset = "  ", .hasMiddleGap = true, .beforeText = "   "},
         {.offsetDigits = 4, .afterOffset = ": ", .hasMiddleGap = true},
         {.offsetDigits = 8,
          .afterOffset = ": ",
          .firstOffset = 4,
          .groupBytes = 2,
          .beforeText = "  "},  // xxd
         {.offsetDigits = 8,
          .afterOffset = "  ",
          .hasMiddleGap = true,
          .beforeText = "  |",
          .afterText = "|"},
         {.offsetDigits = 6, .afterOffset = " "},  // od
         {.offsetDigits = 6, .afterOffset = " ", .beforeText = "  >", .afterText = "<"},
         {.offsetDigits = 12,
          .afterOffset = ":\t",
          .offsetPrefix = "0x",
          .firstOffset = 0x7FFFE413,
          .lineBytes = 8,
          .cellPrefix = "0x"},  // gdb
         {.offsetDigits = 16, .afterOffset = " ", .beforeText = " ", .heading = powerShell},
         {.offsetDigits = 4,
          .afterOffset = ":  ",
          .offsetPrefix = "\t0x",
          .groupBytes = 2,
          .beforeText = "  ",
          .heading = tcpdump,
          .space = '.'}},
        97);
}

TEST(ByteStyles, ArraysOfWordsNeedTheirOrder) {
    reference::Random random(42);
    for (const std::size_t size : {2U, 4U, 8U}) {
        for (int round = 0; round < 50; ++round) {
            const std::string bytes = random.bytes(size * random.between(1, 5));
            std::string text = "uint" + std::to_string(8 * size) + "_t words[] = {";
            std::string swapped;
            for (std::size_t start = 0; start < bytes.size(); start += size) {
                const std::string word = bytes.substr(start, size);
                text += ListStyle{"0x", hexBetween(""), "", ", "}(word);
                swapped.append(word.rbegin(), word.rend());
            }
            text += "};";
            ASSERT_EQ(static_cast<bool>(readBytes(text).taken), swapped == bytes) << text;
            ASSERT_EQ(readBytes(text, ByteFormat::Hex, {Assumption::BigEndian}).taken->bytes, bytes) << text;
            ASSERT_EQ(readBytes(text, ByteFormat::Hex, {Assumption::LittleEndian}).taken->bytes, swapped)
                << text;
        }
    }
}

}  // namespace
}  // namespace crclab
