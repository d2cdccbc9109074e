#include "core/inspect/recover/recover.h"

#include <gtest/gtest.h>

#include <numeric>

#include "core/inspect/recover/read_frames.h"
#include "core/standard/catalogue.h"
#include "tests/support/crc_by_hand.h"

namespace crclab {
namespace {

Frames framesOf(const Model& model, reference::Random& random, std::size_t count, bool bigEndian) {
    Frames frames;
    for (std::size_t index = 0; index < count; ++index) {
        frames.push_back(reference::frameOf(model, random.bytes(index % 3 == 2 ? 21 : 20), bigEndian));
    }
    return frames;
}

TEST(Recover, FindsRandomModelsThatThenPredictAnotherFrame) {
    reference::Random random(17);
    for (std::size_t round = 0; round < 40; ++round) {
        const Model model = reference::anyModel(random, 8 * (1 + round % 8));
        const Recovered recovered = recover(framesOf(model, random, 10, round % 3 == 0));
        ASSERT_FALSE(recovered.crcs.empty()) << round;
        const FoundCrc& best = recovered.crcs.front();
        const std::string data = random.bytes(57);
        EXPECT_TRUE(best.isDetermined) << round;
        EXPECT_EQ(reference::frameOf(best.model, data, !best.finding.shape.isLittleEndian),
                  reference::frameOf(model, data, round % 3 == 0))
            << round;
    }
}

TEST(Recover, FindsAnyWidthThatIsGiven) {
    reference::Random random(18);
    for (const std::size_t width : {5, 12, 15, 21, 31, 63}) {
        const Model model = reference::anyModel(random, width);
        const Recovered recovered = recover(framesOf(model, random, 14, true), width);
        ASSERT_FALSE(recovered.crcs.empty()) << width;
        EXPECT_EQ(recovered.crcs.front().model.poly(), model.poly());
    }
}

TEST(Recover, NamesADamagedFrameWhereverItIsAndSkipsAHeader) {
    reference::Random random(19);
    for (std::size_t damaged = 0; damaged < 9; ++damaged) {
        const Model model = reference::anyModel(random, damaged % 2 == 0 ? 32 : 16);
        Frames frames = framesOf(model, random, 9, false);
        frames[damaged][3] ^= 0x11;
        for (std::string& frame : frames) {
            frame.insert(0, random.bytes(damaged % 3));
        }
        const Recovered recovered = recover(frames);
        ASSERT_FALSE(recovered.crcs.empty()) << damaged;
        EXPECT_EQ(recovered.crcs.front().model.poly(), model.poly());
        EXPECT_EQ(recovered.crcs.front().finding.outliers, std::vector{damaged});
        EXPECT_EQ(recovered.crcs.front().finding.shape.skip, damaged % 3);
    }
}

TEST(Recover, OneLengthLeavesTheInitialValueOpen) {
    reference::Random random(20);
    const Model model = reference::anyModel(random, 32);
    Frames frames = framesOf(model, random, 9, true);
    std::erase_if(frames, [](const std::string& frame) { return frame.size() != 24; });
    const Recovered recovered = recover(frames);
    ASSERT_FALSE(recovered.crcs.empty());
    EXPECT_TRUE(recovered.crcs.front().hasOneLength);
    EXPECT_FALSE(recovered.crcs.front().isUnique);
}

TEST(Recover, KnowsASumWithAConstant) {
    reference::Random random(21);
    Frames frames;
    for (std::size_t length = 6; length < 14; ++length) {
        const std::string data = random.bytes(length);
        frames.push_back(data + static_cast<char>(std::accumulate(data.begin(), data.end(), 0x5A)));
    }
    const Recovered recovered = recover(frames);
    ASSERT_FALSE(recovered.checksums.empty());
    EXPECT_NE(recovered.checksums.front().checksum.kind, ChecksumKind::Xor);
    EXPECT_EQ(recovered.checksums.front().constant, 0x5A);
}

TEST(Recover, KnowsASumThatIsXoredWithAConstant) {
    reference::Random random(23);
    Frames frames(7);
    for (std::string& frame : frames) {
        frame = random.bytes(5);
        frame += static_cast<char>(std::accumulate(frame.begin(), frame.end(), 0) ^ 0x5A);
    }
    const Recovered recovered = recover(frames);
    ASSERT_EQ(recovered.checksums.size(), 1);
    EXPECT_EQ(recovered.checksums.front().xorOut, 0x5A);
    EXPECT_EQ(recovered.checksums.front().constant, 0);
    EXPECT_TRUE(recovered.isStrong());
}

TEST(Recover, ConstantBytesAreNoEvidence) {
    const Recovered sensor = *recoverTyped(
        "D8 64 41 A0 99 C0 E5 BD AA\nD8 64 41 90 99 C0 E5 BD C5\n"
        "D8 64 41 80 99 C0 E5 BD E0\nD8 64 41 70 99 C0 E5 BD A8");
    ASSERT_EQ(sensor.crcs.size(), 1);
    EXPECT_EQ(sensor.crcs.front().model.poly().hex(), "9B");
    EXPECT_TRUE(sensor.crcs.front().finding.outliers.empty());

    reference::Random random(24);
    for (const std::string& tail :
         {std::string("\r\n"), std::string(9, '\0'), std::string("\xFF\xFF\x55\xAA")}) {
        Frames frames(6);
        std::ranges::generate(frames, [&] { return random.bytes(4) + tail; });
        EXPECT_TRUE(recover(frames).isEmpty()) << tail.size();
    }
}

TEST(Recover, SkipsAnEndMarkAndNamesAFrameThatLacksIt) {
    reference::Random random(25);
    for (const std::string& mark :
         {std::string("\r\n"), std::string("~"), std::string("\3"), std::string(20, '\0')}) {
        const Model model = reference::anyModel(random, 16);
        Frames frames = framesOf(model, random, 9, mark.size() == 1);
        for (std::string& frame : frames) {
            frame += mark;
        }
        frames[4].back() ^= 0x20;
        const Recovered recovered = recover(frames);
        ASSERT_EQ(recovered.crcs.size(), 1) << mark.size();
        EXPECT_EQ(recovered.crcs.front().model.poly(), model.poly());
        EXPECT_EQ(recovered.crcs.front().finding.framing.endMark, mark);
        EXPECT_EQ(recovered.crcs.front().finding.outliers, std::vector<std::size_t>{4});
    }
}

TEST(Recover, FindsADivisionWithoutAppendedZeros) {
    reference::Random random(26);
    for (const std::size_t width : {8, 16, 32}) {
        const std::string generator = random.generator(width - 1) + '1';
        const bool isReflected = width == 32;
        Frames frames;
        for (std::size_t index = 0; index < 9; ++index) {
            const std::string data = random.bytes(8 + index % 3);
            std::string crc = reference::remainder(
                std::string(width, '1') + reference::enteringBits(data, isReflected), generator);
            if (isReflected) {
                std::ranges::reverse(crc);
            }
            frames.push_back(data +
                             reference::bytesOf(std::stoull(crc, nullptr, 2), width / 8, !isReflected));
        }
        const Recovered recovered = recover(frames);
        ASSERT_EQ(recovered.crcs.size(), 1) << width;
        const FoundCrc& crc = recovered.crcs.front();
        EXPECT_FALSE(crc.appendsZeros);
        EXPECT_EQ(crc.model.generator.bits().digits(), generator);
        EXPECT_EQ(crc.model.init.weight(), width);
    }
}

TEST(Recover, ReadsACheckValueInHexFromTextOrFromItsBytes) {
    const Model& model = findModel("CRC-16/MODBUS")->model;
    // The lines of the last style can also be read as bytes.
    for (const std::string separator : {"*", " crc=", ","}) {
        reference::Random random(27);
        std::string text;
        std::string dump;
        for (int count = 0; count < 5; ++count) {
            const std::string data = (separator == "," ? "" : "T=") + std::to_string(random.between(10, 99)) +
                                     ',' + std::to_string(random.between(10, 99));
            const std::string line = data + separator + reference::crcByHand(model, data).hex();
            text += line + '\n';
            dump += Bits::fromBytes(line + "\r\n").hex() + '\n';
        }
        for (const std::string& typed : {text, dump}) {
            const Result<Recovered> recovered = recoverTyped(typed);
            ASSERT_TRUE(recovered && recovered->crcs.size() == 1) << typed;
            EXPECT_EQ(recovered->isText, typed == text);
            EXPECT_EQ(recovered->crcs.front().model.name, model.name);
            EXPECT_EQ(recovered->crcs.front().finding.framing,
                      (Framing{Framing::HexValue, typed == text ? "" : "\r\n", 4, separator}));
        }
    }
}

TEST(Recover, ReadsFramesInsideACodeFence) {
    const Result<Recovered> recovered =
        recoverTyped("  ```c\n01 03 00 00 00 0A C5 CD\n11 03 00 6B 00 03 76 87\n```\n");
    ASSERT_TRUE(recovered && recovered->crcs.size() == 1);
    EXPECT_EQ(recovered->frames.size(), 2);
    EXPECT_EQ(recovered->crcs.front().model.name, "CRC-16/MODBUS");
    EXPECT_EQ(recovered->droppedComment, "");
}

TEST(Recover, CallsALabelWithoutBytesTooShortAndNotEmpty) {
    const Result<Recovered> recovered =
        recoverTyped("Frames:\n01 03 00 00 00 0A C5 CD\n11 03 00 6B 00 03 76 87\n");
    ASSERT_FALSE(recovered);
    EXPECT_EQ(recovered.failure().fault, Fault::BadFrameLength);
    EXPECT_EQ(recovered.failure().line, 1);
}

TEST(Recover, ReadsFramesThatAreWhollyInHexDigits) {
    // Modbus ASCII ends in the negated sum of the bytes that the digits stand for.
    const Recovered recovered =
        recover({":010300000001FB\r\n", ":1103006B00037E\r\n", ":010604051234AA\r\n", ":F7031389000A60\r\n"});
    ASSERT_EQ(recovered.checksums.size(), 1);
    EXPECT_EQ(recovered.checksums.front().checksum.finish, ChecksumFinish::Negated);
    EXPECT_EQ(recovered.checksums.front().finding.framing, (Framing{Framing::HexFrame, "\r\n"}));
}

TEST(Recover, IsNotStrongWhileAnotherExplanationFitsAsWell) {
    // Only a counter's three low bits change, so the sum and the XOR both fit, with a constant.
    Frames frames;
    for (const int count : {0, 5, 2, 7, 1, 4, 3, 6}) {
        frames.push_back({'\x40', '\x50', static_cast<char>(count), static_cast<char>(0x28 + count)});
    }
    const Recovered recovered = recover(frames);
    EXPECT_GE(recovered.checksums.size(), 2);
    EXPECT_FALSE(recovered.isStrong());
}

TEST(Recover, ManyDamagedFramesDoNotOutweighAThousandOthers) {
    reference::Random random(28);
    Frames frames = framesOf(findModel("CRC-8/SMBUS")->model, random, 1000, true);
    for (std::size_t index = 0; index < frames.size(); index += 10) {
        frames[index][10] ^= 4;
    }
    const Recovered recovered = recover(frames);
    ASSERT_EQ(recovered.crcs.size(), 1);
    EXPECT_EQ(recovered.crcs.front().model.name, "CRC-8/SMBUS");
    EXPECT_EQ(recovered.crcs.front().finding.outliers.size(), 100);
}

TEST(Recover, FindsAModelInLongFrames) {
    reference::Random random(29);
    const Model model = reference::anyModel(random, 32);
    for (const std::size_t step : {0, 37}) {
        Frames frames;
        for (std::size_t index = 0; index < 7; ++index) {
            frames.push_back(reference::frameOf(model, random.bytes(900 + step * index + index / 6), true));
        }
        const Recovered recovered = recover(frames);
        ASSERT_FALSE(recovered.crcs.empty()) << step;
        EXPECT_EQ(recovered.crcs.front().model.poly(), model.poly());
    }
}

TEST(Recover, NoiseHasNoSolution) {
    reference::Random random(22);
    for (std::size_t round = 0; round < 30; ++round) {
        Frames frames(3 + round % 8);
        std::ranges::generate(frames, [&] { return random.bytes(12 + random.between(0, round % 2)); });
        EXPECT_TRUE(recover(frames).isEmpty()) << round;
    }
}

TEST(Recover, ReadsFramesWithAnyLineEnding) {
    for (const std::string end : {"\n", "\r\n", "\r"}) {
        const std::array<std::string, 5> lines{"# two frames", "41 42 43", "", "0x44, 0x45", "4G 46"};
        std::string typed;
        for (const std::string& line : lines) {
            typed.append(line).append(end);
        }
        EXPECT_EQ(readFrames(typed).bytes.failure().line, 5);
        EXPECT_EQ(*readFrames(typed.substr(0, typed.find("4G"))).bytes, (Frames{"ABC", "DE"}));
    }
}

}  // namespace
}  // namespace crclab
