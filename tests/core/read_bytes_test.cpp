#include "core/bytes/read_bytes.h"

#include <gtest/gtest.h>

namespace crclab {
namespace {

std::string hexRead(const std::string& typed, ByteFormat format = ByteFormat::Hex,
                    const Assumptions& chosen = {}) {
    const auto taken = readBytes(typed, format, chosen).taken;
    return taken ? Bits::fromBytes(taken->bytes).hex() : "refused";
}

void expectBytes(const std::string& hex, const std::vector<std::string>& spellings) {
    for (const std::string& typed : spellings) {
        EXPECT_EQ(hexRead(typed), hex) << typed;
    }
}

/// The readings that are not taken, each checked to come out when it is chosen.
std::vector<std::string> otherReadingsOf(const std::string& typed) {
    std::vector<std::string> others;
    for (const ByteReading& other : readBytes(typed).others) {
        others.push_back(Bits::fromBytes(other.bytes).hex());
        EXPECT_EQ(hexRead(typed, ByteFormat::Hex, other.assumptions), others.back()) << typed;
    }
    return others;
}

TEST(ReadBytes, TakesHexAsPeopleWriteIt) {
    expectBytes("283C0A", {"28 3C 0A", "283c0a", "0x283C0A", "0x28, 0x3C, 0xA", "28:3C:0A", "28-3C-0A",
                           "\\x28\\x3c\\x0a", "0x280x3C0x0A", "28h 3Ch 0Ah", "283C\r\n0A\r\n", "{28, 3C, 0A}",
                           "data: 283C 0A", "２８　３Ｃ　０Ａ", "28 3C A", "$28$3C$0A", "&H28, &H3C, &HA",
                           "28  3C  0A", "283C  0A"});
    expectBytes("AABB", {"AA:BB"});
    expectBytes("FF", {"0FFh"});
    expectBytes("080045000024", {"0800  4500  0024", "0800.4500.0024"});
    expectBytes("00000010A47B", {"0000 0010 a47b"});
}

TEST(ReadBytes, TakesTheLinesOfLogs) {
    expectBytes("0103C5",
                {"[01][03][C5]", "<01><03><C5>", "(01)(03)(C5)", "01.03.C5 (3)", "3 bytes: 01 03 C5",
                 "len=3 01 03 C5", "TX: 01 03 C5", "TX 01:03:C5", R"("data": "01 03 C5")",
                 "[12:00:01.123] RX <- 01 03 C5", "2026-01-02 12:00:01,123 DEBUG SEND: 0x1 0x3 0xc5",
                 "[V][modbus:199]: Modbus write: 01.03.C5 (3)", "<Buffer 01 03 c5>"});
}

TEST(ReadBytes, TakesTheLiteralsOfPrograms) {
    expectBytes(
        "0110C5",
        {"const uint8_t rom[3] = {\n  0x01, /* a = b */ 0x10u, // family\n  0xC5\n};", "{0x01, 16, 197,}",
         "unsigned char a[] = {0x01, 0x10, 0xc5};\nunsigned int a_len = 3;", "byte[] b = {1, 16, -59};",
         "new byte[] { 1, (byte) 0x10, (byte)197 }", "data := []byte{1, 0x10, 197}", "bytes([1, 16, 197])",
         "b'\\x01\\x10\\xc5'", "bytes.fromhex('01 10 c5')", "array('B', [1, 16, 197])",
         "let d: [u8; 3] = [1, 16, 0xc5];", "Uint8Array(3) [ 1, 16, 197 ]", "[1, 16, 197]", "1 16 197",
         "{0b1, 0b10000, 0xC5}", "[1, 16, -59]"});
    expectBytes("41420A", {"b'AB\\n'", "char s[] = \"AB\\n\";", "{'A', 'B', '\\n'}"});
}

TEST(ReadBytes, TakesAPrefixOnEveryLine) {
    expectBytes("0103C5",
                {"Received: 01\nReceived: 03\nReceived: C5", "Received: 1\nReceived: 3\nReceived: 197",
                 "12:00:01.123 -> 01 03\n12:00:01.456 -> C5", "[10:23:45.123]发→◇01 03 C5 □",
                 "[  123.456789] data: 01 03 C5", "  can0  123   [3]  01 03 C5",
                 "(1700000000.123456) vcan0 1F3#0103C5", "```\n01 03 C5\n```",
                 "```c\nuint8_t a[] = {1, 3, 197};\n```\n"});
    EXPECT_EQ(hexRead("TX: 01 03\nRX: 01 04"), "refused");
    EXPECT_EQ(hexRead("10:23:45 1 3 197", ByteFormat::Decimal), "0103C5");
    expectBytes("102345010203", {"10:23:45\n01:02:03"});
}

TEST(ReadBytes, DropsIndicesThatAgreeWithTheValues) {
    expectBytes("0141C5",
                {"[0] 0x01\n[1] 0x41\n[2] 0xC5", "[0]: 0x01\n[1]: 0x41\n[2]: 0xC5",
                 "buf[0] = 0x01;\nbuf[1] = 65;\nbuf[2] = 0xC5;", "[0]=01 [1]=41 [2]=C5",
                 "Byte 1: 01\nByte 2: 41\nByte 3: C5", R"({"0":1,"1":65,"2":197})",
                 "Uint8Array(3) {0: 1, 1: 65, 2: 197}", "[0000] 01 41\n[0002] C5",
                 "Array ( [0] => 1 [1] => 65 [2] => 197 )", "uint8_t a[] = {[0] = 1, [1] = 65, [2] = 197};",
                 "[0]\t0x01 '\\x1'\tunsigned char\n[1]\t0x41 'A'\tunsigned char\n[2]\t0xc5\tunsigned char"});
    expectBytes("0A10", {"buf[0] = 10; buf[1] = 16;"});
    expectBytes("01020205", {"RX 01:02\nRX 02:05"});
    expectBytes("0231035A", {"[02] 31 [03] 5A"});
}

TEST(ReadBytes, TakesWhatDebuggersAndAssemblersWrite) {
    expectBytes("0141C5",
                {"$1 = {0x1, 0x41, 0xc5}", "{1 '\\001', 65 'A', 197 '\\305'}", "$2 = \"\\001A\\305\"",
                 "0x01, 0x41 'A', 0xC5", "0x01, 'A', 0xC5", "DB 01H, 41H, 0C5H", "db 1, 65, 197",
                 "frame: .byte $01, $41 ; head\n .byte $C5", "ser.write([1, 65, 197])",
                 "np.array([1, 65, 197], dtype=np.uint8)", R"({"type":"Buffer","data":[1,65,197]})",
                 "uint8_t a[] __attribute__((aligned(4))) = {1, 65, 197};"});
    expectBytes("DB0103", {"DB 01 03", "TX: DB 01 03", "DB, 01, 03"});
    expectBytes("FFFFFF", {"[0xFF; 3]", "let a = [255u8; 3];", "vec![255; 3]"});
    expectBytes("01000000", {"(gdb) p/x buf\n$1 = {0x1, 0x0 <repeats 3 times>}", "(4) [1, 0, 0, 0]",
                             "000012-Tx:01 00 00 00", "can0 123 [04] 01 00 00 00", "01 00 00 00 (hex)"});
    expectBytes("01C5", {"byte b[] = {B00000001, B11000101};"});
    expectBytes("0A", {"uint8_t x = 10;", "const byte x = 0x0A;"});
    EXPECT_EQ(hexRead(R"(write(3, "\1\3", 2) = 2)"), "refused");
    expectBytes("08", {"byteArrayOf(8)", "bytes([8])", "vec![8]"});
    EXPECT_EQ(hexRead("array([1, 2], dtype=uint16)", ByteFormat::Hex, {Assumption::LittleEndian}),
              "01000200");
}

TEST(ReadBytes, NeverTakesTheLetterBeforeAStringForAByte) {
    expectBytes("0103",
                {R"(>>> b'\x01\x03')", ">>> data\nb'\\x01\\x03'", R"(Out[3]: b'\x01\x03')",
                 R"(print(b'\x01\x03'))", R"(ser.write(b"\x01\x03"))", R"(Received b'\x01\x03')",
                 R"(Sent 2 bytes: b'\x01\x03')", R"(2024-03-12 10:15:22,123 DEBUG Sent: b'\x01\x03')"});
    for (const char* typed : {R"(05 b'\x01\x03')", R"(b'\x01' + b'\x03')", R"(Sent 3 bytes: b'\x01\x03')"}) {
        EXPECT_EQ(hexRead(typed), "refused") << typed;
    }
    expectBytes("0B01", {R"(["b", "1"])"});
    expectBytes("3132", {R"("12".getBytes())"});
}

TEST(ReadBytes, DropsNoWordThatChangesTheMeaning) {
    for (const char* typed :
         {"base64.b64decode(b'AQM=')", "binascii.a2b_hex(b'0103')", R"(FF b'\x01')", "1 3 197 (hex)"}) {
        EXPECT_EQ(hexRead(typed), "refused") << typed;
    }
    EXPECT_EQ(hexRead("10 20 (hex)", ByteFormat::Decimal), "refused");
    expectBytes("010310", {"1 3 10 (hex)", "[1, 3, 10] (hex)"});
}

TEST(ReadBytes, NeverTakesASizeForData) {
    for (const char* typed : {"new byte[8]", "uint8_t buf[8];", "new Uint8Array(8)", "Buffer.alloc(8)",
                              "bytes(8)", "std::vector<uint8_t> v(8, 0);", "char a[2][8];"}) {
        const auto taken = readBytes(typed).taken;
        ASSERT_FALSE(taken) << typed;
        EXPECT_EQ(taken.failure().fault, Fault::SizeWithoutData) << typed;
        EXPECT_EQ(taken.failure().excerpt, "8") << typed;
    }
}

TEST(ReadBytes, TakesDecimalAndBase64ByName) {
    EXPECT_EQ(hexRead("001 010 197", ByteFormat::Decimal), "010AC5");
    EXPECT_EQ(hexRead("{1, 010}", ByteFormat::Decimal), "refused");
    EXPECT_EQ(hexRead("10, 20, -1", ByteFormat::Decimal), "0A14FF");
    EXPECT_EQ(hexRead("{50, 1000}", ByteFormat::Decimal, {Assumption::LittleEndian}), "3200E803");
    EXPECT_EQ(hexRead("1.5", ByteFormat::Decimal), "refused");
    // From RFC 4648.
    for (const char* typed :
         {"Zm9vYg==", "Zm9vYg", "Zm9v\nYg==", "data Zm9vYg==", "Payload Zm9vYg", "data:;base64,Zm9vYg=="}) {
        EXPECT_EQ(hexRead(typed, ByteFormat::Base64), "666F6F62") << typed;
    }
    EXPECT_EQ(hexRead("Zm9vYg=="), "666F6F62");
    EXPECT_EQ(hexRead("text Zm9vYg==", ByteFormat::Base64), "refused");
    EXPECT_EQ(hexRead("Zm9vY", ByteFormat::Base64), "refused");
}

TEST(ReadBytes, DropsOffsetsAndATextColumnThatLooksLikeHex) {
    const std::string gap(37, ' ');
    expectBytes(
        Bits::fromBytes("ab cd 12 34 5678ef").hex(),
        {"00000000: 6162 2063 6420 3132 2033 3420 3536 3738  ab cd 12 34 5678\n00000010: 6566" + gap + "ef\n",
         "00000000  61 62 20 63 64 20 31 32  20 33 34 20 35 36 37 38  |ab cd 12 34 5678|\r\n00000010  65 66" +
             gap + "|ef|\r\n00000012\r\n",
         "0000   61 62 20 63 64 20 31 32 20 33 34 20 35 36 37 38   ab cd 12 34 5678\n0010   65 66" + gap +
             "ef",
         "0000   61 62 20 63 64 20 31 32 20 33 34 20 35 36 37 38\n0010   65 66",
         "\t0x0020:  6162 2063 6420 3132 2033 3420 3536 3738  ab.cd.12.34.5678\n\t0x0030:  6566",
         "6162 2063 6420 3132 2033 3420 3536 3738  ab cd 12 34 5678\n6566" + gap + "ef"});
    expectBytes("000102030405060708090A0B", {"0000: 00 01 02 03 04 05 06 07  08 09 0a 0b"});
    expectBytes("000100010001", {"00000000  00 01  |..|\n*\n00000006\n"});
    expectBytes("313233", {"000000 31 32 33", "0040   31 32 33", "00000000:   333231    123",
                           "0x601040 <buf>:\t0x31\t0x32\n0x601042 <buf+2>:\t0x33"});
}

TEST(ReadBytes, AsksWhereSeveralReadingsAreLikely) {
    const std::vector<std::pair<const char*, std::vector<std::string>>> cases{
        {"[10, 20, 30]", {"102030", "0A141E"}},
        {"[10 20]", {"1020", "0A14"}},
        {"1 3 10", {"010310", "01030A"}},
        {"  49  50", {"4950", "3132"}},
        {"ABC", {"0ABC", "ABC0"}},
        {"01 03 A", {"01030A", "0103A0"}},
        {"uint32_t a[] = {0x01};", {"00000001", "01000000", "01"}},
        {"uint16_t x = 0x01;", {"0001", "0100", "01"}},
        {"$01, $03, 10", {"010310", "01030A"}},
        {"   1   2", {"0102", "3132"}},
        {" 143 141", {"8F8D", "6361"}},
        {"[02] 31 32", {"3132", "023132"}},
        {"{0x1234}", {"1234", "3412"}},
        {"char a[] = {010};", {"0A", "08"}},
        {"char a[2] = {0};", {"00", "0000"}},
        {"[10:23] 01 03", {"0103", "10230103"}},
        {"10:23:45\n01 03", {"0103", "1023450103"}},
        {"10:23:45 01 03\n10:23:46 C5", {"0103C5", "1023450103102346C5"}},
        {"2024-01-15 01 03", {"0103", "202401150103"}},
        {"01 ffffffc5", {"01FFFFFFC5", "01C5"}},
        {"00000000: 00000301 0a00 ......", {"000003010A00", "01030000000A"}},
        {"0800  45 00", {"4500", "08004500"}},
        {"00000000: 04030201  ....", {"04030201", "01020304"}}};
    for (const auto& [typed, readings] : cases) {
        ASSERT_FALSE(readBytes(typed).taken) << typed;
        EXPECT_EQ(readBytes(typed).taken.failure().fault, Fault::SeveralReadings) << typed;
        EXPECT_EQ(otherReadingsOf(typed), readings) << typed;
    }
}

TEST(ReadBytes, TakesTheLikelyReadingAndOffersTheOther) {
    const std::vector<std::array<const char*, 3>> cases{
        {"10, 20", "1020", "0A14"},
        {"uint8_t a[4] = {1, 3};", "0103", "01030000"},
        {"ffffffc5", "FFFFFFC5", "C5"},
        {"b'0103'", "30313033", "0103"},
        {"0000000 3231 3433\n0000004\n", "31323334", "32313433"}};
    for (const auto& [typed, taken, other] : cases) {
        EXPECT_EQ(hexRead(typed), taken) << typed;
        EXPECT_EQ(otherReadingsOf(typed), std::vector<std::string>{other}) << typed;
    }
}

TEST(ReadBytes, RefusesWhatItCannotAccountFor) {
    struct Case {
        std::string typed;
        Fault fault;
        std::size_t column;
    };
    const std::vector<Case> cases{{"28 3G", Fault::NotAHexDigit, 5},
                                  {"28 0x", Fault::NotAByte, 4},
                                  {"uint8_t a[] = {256};", Fault::NotAByte, 16},
                                  {"uint16_t a[] = {70000};", Fault::NotAWord, 17},
                                  {"[1.0, 2.0]", Fault::NotAByte, 2},
                                  {"01.03 (3)", Fault::CountDisagrees, 7},
                                  {"<Buffer 01 05 ... 50 more bytes>", Fault::CutShort, 15},
                                  {"01 03 00 ...", Fault::CutShort, 10},
                                  {"[0] 01\n[2] 03", Fault::WrongIndex, 1},
                                  {"DB 'AB', 0", Fault::NotAByte, 4},
                                  {"[0xFF; 99999999999]", Fault::TooManyBits, 8},
                                  {"b'\\q'", Fault::BadEscape, 3},
                                  {"b'ż'", Fault::NotAscii, 3},
                                  {"0000   01 02\n0020   03", Fault::DumpOffset, 1},
                                  {"0000   01 02\n0000   03", Fault::SeveralDumps, 1},
                                  {"00000000: 3132 3334       1235", Fault::DumpText, 27},
                                  {"0000   01 02\n*\nFFFFFFF0", Fault::TooManyBits, 0},
                                  {" , ", Fault::Empty, 0},
                                  {std::string(maxMessageBits / 4 + 2, '1'), Fault::TooManyBits, 1}};
    for (const auto& [typed, fault, column] : cases) {
        const auto taken = readBytes(typed).taken;
        ASSERT_FALSE(taken) << typed.substr(0, 80);
        EXPECT_EQ(taken.failure().fault, fault) << typed.substr(0, 80);
        EXPECT_EQ(taken.failure().column, column) << typed.substr(0, 80);
    }
}

}  // namespace
}  // namespace crclab
