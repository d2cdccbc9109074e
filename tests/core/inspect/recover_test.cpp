#include "core/inspect/recover/recover.h"

#include <gtest/gtest.h>

#include <numeric>

#include "tests/support/captures.h"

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
        EXPECT_EQ(readFrames(typed).failure().line, 5);
        EXPECT_EQ(*readFrames(typed.substr(0, typed.find("4G"))), (Frames{"ABC", "DE"}));
    }
}

}  // namespace
}  // namespace crclab
