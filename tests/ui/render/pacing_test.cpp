#include "ui/render/playback/pacing.h"

#include "tests/support/reference.h"
#include "tests/support/window.h"
#include "ui/figures/trace/trace_figures.h"
#include "ui/shell/pages/slides.h"

namespace crclab {
namespace {

std::vector<std::size_t> stopsOf(const Timeline& timeline) {
    std::vector<std::size_t> stops;
    stops.reserve(timeline.stopCount());
    for (std::size_t index = 0; index < timeline.stopCount(); ++index) {
        stops.push_back(timeline.stopAt(index));
    }
    return stops;
}

TEST(Pacing, EachSizeStopsWhereItShould) {
    // The quotient is 1100001010, and four clocks fill the register.
    const Trace trace(Side::Sender, reference::bits("1101011011"), reference::generator("10011"),
                      SerialForm::Divider);
    const auto stops = [&trace](StepSize size, StepRange range = {}) {
        return stopsOf(paced(timelineOf(trace), &trace, size, range));
    };
    using Stops = std::vector<std::size_t>;
    EXPECT_EQ(stops(StepSize::Automatic).size(), 16U);
    EXPECT_EQ(stops(StepSize::Subtraction), (Stops{0, 5, 6, 11, 13, 15}));
    EXPECT_EQ(stops(StepSize::Byte), (Stops{0, 8, 15}));
    EXPECT_EQ(stops(StepSize::Stage), (Stops{0, 15}));
    EXPECT_EQ(stops(StepSize::Subtraction, {6, 12}), (Stops{6, 11, 12}));
    EXPECT_EQ(stops(StepSize::Clock, {90, 99}), Stops{15});
}

TEST(Pacing, ByDefaultEverySceneTakesAFewDozenSteps) {
    std::vector<SavedScene> scenes = examples();
    reference::Random random(15);
    for (const std::size_t length : {45U, 46U, 90U, 333U, 12'000U}) {
        for (const char* generator : {"1101", "CRC-32"}) {
            scenes.push_back({.scene = {{qString(random.digits(length))}, generator}});
        }
    }
    for (const SavedScene& scene : scenes) {
        const Timeline timeline = slideOf(scene, {}, {})->timeline;
        EXPECT_LE(timeline.stopCount(), 50U) << scene.name << scene.scene.message.text.size();
        EXPECT_GE(timeline.stopCount(), std::min<std::size_t>(timeline.last, 12)) << scene.name;
        EXPECT_EQ(timeline.lastStop(), timeline.last);
    }
}

TEST_F(Window, TheKeysAndPlayFollowTheSizeOfAStep) {
    show({{"123456789", InputFormat::Text}, "CRC-16/ARC"}, {sendPage, 2});
    choose(find<MenuButton>("stepSize")->menu(), "Step: a byte");
    press(Qt::Key_Right);
    playback().advance(0.1);
    EXPECT_EQ(playback().moment().step, 10U) << "only the byte's last clock is played";
    press(Qt::Key_Right);
    playback().advance(10);
    EXPECT_EQ(textOf("step"), "Clock 16 of 88");
    // Two bytes only fill the divider: 31 and 32, low bit first.
    EXPECT_EQ(textOf("narration"), "After 2 bytes, the register holds 1000110001001100.");
    press(Qt::Key_Left);
    playback().advance(10);
    EXPECT_EQ(textOf("step"), "Clock 8 of 88");
    press(Qt::Key_Space);
    playback().advance(40);
    EXPECT_EQ(textOf("step"), "On the wire");
}

}  // namespace
}  // namespace crclab
