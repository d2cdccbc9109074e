#include "ui/render/playback/playback.h"

#include <gtest/gtest.h>

namespace crclab {
namespace {

class TenSteps : public testing::Test {
protected:
    TenSteps() { playback.setTimeline({10, 0, 9, 3}); }

    Playback playback;
};

TEST_F(TenSteps, PlaysToTheEndAndThenUsesNoTimer) {
    playback.play();
    playback.advance(0.2);
    EXPECT_EQ(playback.moment().step, 1U);
    EXPECT_FALSE(playback.moment().atRest());
    playback.advance(100);
    EXPECT_EQ(playback.moment(), Moment{10});
    EXPECT_FALSE(playback.isPlaying());
    EXPECT_TRUE(playback.isIdle());
    playback.play();
    EXPECT_EQ(playback.moment(), Moment{0});
}

TEST_F(TenSteps, QuickPressesAreNeverLost) {
    for (int press = 0; press < 7; ++press) {
        playback.forward();
    }
    playback.advance(100);
    EXPECT_EQ(playback.moment(), Moment{7});
    playback.back();
    playback.back();
    playback.advance(100);
    EXPECT_EQ(playback.moment(), Moment{5});
}

TEST_F(TenSteps, BackTurnsRoundInMidStep) {
    playback.seek(5);
    playback.forward();
    playback.advance(0.3);
    playback.back();
    playback.advance(100);
    EXPECT_EQ(playback.moment(), Moment{5});
}

TEST_F(TenSteps, PauseComesToRestOnAWholeClock) {
    playback.seek(5);
    playback.play();
    playback.advance(0.3);
    playback.pause();
    playback.advance(0.3);
    EXPECT_EQ(playback.moment(), Moment{6});
    EXPECT_TRUE(playback.isIdle());
}

TEST_F(TenSteps, WithoutMotionEveryMomentIsAtRest) {
    playback.setMotion(false);
    playback.forward();
    EXPECT_EQ(playback.moment(), Moment{1});
    playback.play();
    while (playback.isPlaying()) {
        playback.advance(0.07);
        ASSERT_TRUE(playback.moment().atRest());
    }
}

TEST_F(TenSteps, SpeedScalesTime) {
    playback.seek(5);
    playback.forward();
    playback.advance(0.4);
    const double defaultPhase = playback.moment().phase;
    playback.seek(5);
    playback.setSpeed(0.1);
    playback.forward();
    playback.advance(4);
    EXPECT_NEAR(playback.moment().phase, defaultPhase, 1e-9);
}

}  // namespace
}  // namespace crclab
