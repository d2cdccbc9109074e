#include "tests/stress/monkey.h"

#include "tests/support/scenes.h"

namespace crclab {
namespace {

/// Two seeds, as separate tests that can run in parallel. CRCLAB_STRESS_SEED is added to both.
class RandomUse : public testing::TestWithParam<int> {};

TEST_P(RandomUse, FiveThousandActionsDoNoHarm) {
    Monkey monkey(static_cast<unsigned>(GetParam() + qEnvironmentVariableIntValue("CRCLAB_STRESS_SEED")));
    monkey.run(5000);
    for (const QString& situation :
         pageKeys() + QStringList{"in a preview", "in a dialog or menu", "edit during playback",
                                  "page switched during a job", "language switched during a job",
                                  "closed during an export", "matrices", "codewords", "generators",
                                  "lowest power first", "multiplying", "from a preset"}) {
        EXPECT_GT(monkey.seen()[situation], 0) << situation;
    }
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomUse, testing::Values(1, 2));

}  // namespace
}  // namespace crclab
