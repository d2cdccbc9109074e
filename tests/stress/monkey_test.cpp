#include "tests/stress/monkey.h"

#include "tests/support/scenes.h"

namespace crclab {
namespace {

/// The two halves can run side by side. CRCLAB_STRESS_SEED moves both to other seeds.
class RandomUse : public testing::TestWithParam<int> {};

TEST_P(RandomUse, FiveThousandActionsDoNoHarm) {
    Monkey monkey(static_cast<unsigned>(GetParam() + qEnvironmentVariableIntValue("CRCLAB_STRESS_SEED")));
    monkey.run(5000);
    for (const QString& situation :
         pageKeys() + QStringList{"on an excursion", "in a dialog or menu", "edit during playback",
                                  "page switched during a job", "language switched during a job",
                                  "closed during an export", "matrices", "codewords", "generators",
                                  "lowest power first", "multiplying", "from a preset"}) {
        EXPECT_GT(monkey.seen()[situation], 0) << situation;
    }
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomUse, testing::Values(1, 2));

}  // namespace
}  // namespace crclab
