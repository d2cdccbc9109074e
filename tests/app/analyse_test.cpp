#include <QImage>
#include <QJsonArray>

#include "core/analyse/distance.h"
#include "tests/support/program.h"
#include "tests/support/reference.h"

namespace crclab {
namespace {

/// x^power mod the divisor, by squaring, since a power may be in the billions.
std::string powerMod(std::uint64_t power, const std::string& divisor) {
    if (power == 0) {
        return reference::remainder("1", divisor);
    }
    const std::string half = powerMod(power / 2, divisor);
    return reference::remainder(reference::product(half, half) + (power % 2 == 1 ? "0" : ""), divisor);
}

TEST(Vectors, EveryDistanceProfileHoldsWithAWitnessThatIsMissed) {
    const QStringList lines =
        QString(contentsOf(CRCLAB_VECTORS "/distance-profiles.tsv")).split('\n', Qt::SkipEmptyParts).mid(1);
    if (lines.isEmpty()) {
        GTEST_SKIP() << noVectors;
    }
    ASSERT_EQ(lines.size(), 360);
    for (const QString& line : lines) {
        const std::string divisor = line.section('\t', 1, 1).toStdString();
        QStringList lengths;
        for (const ProfileStep& step :
             distanceProfile(Algebra(reference::generator(divisor)), Budget(3600))) {
            ASSERT_TRUE(step.isExact()) << line;
            std::string sum(divisor.size() - 1, '0');
            for (const Integer& power : step.witness) {
                reference::addAt(sum, 0, powerMod(*power.small(), divisor));
            }
            ASSERT_EQ(sum.find('1'), std::string::npos) << line;
            ASSERT_LT(step.witness.size(), step.distance);
            ASSERT_EQ(step.witness.front(), step.maxLength + (divisor.size() - 1));
            lengths.append(step.maxLength.decimal().c_str());
        }
        EXPECT_EQ(lengths.join(','), line.section('\t', 2));
    }
}

TEST(Analyse, PrintsEveryKey) {
    EXPECT_EQ(
        runProgram({"analyze", "--generator", "1011", "--length", "4", "--json"}).out,
        R"({"degree":3,"factors":["1011"],"hd":3,"hd_exact":true,"irreducible":true,"period":7,"primitive":true,)"
        R"("profile":[{"exact":true,"hd":3,"max_length":4,"witness":[7,0]}],"weights":{"3":7,"4":7,"7":1},"weights_complete":true})"
        "\n");
    EXPECT_TRUE(runProgram({"analyse", "--generator", "1010", "--json"}).json()["period"].isNull());
    EXPECT_TRUE(runProgram({"analyse", "--generator", "1011", "--length", "5", "--best"})
                    .out.contains("Some double errors are missed."));
}

TEST(Analyse, ASixtyFourBitGeneratorGetsBoundsAndLongNumbersAreStrings) {
    const QJsonObject result = runProgram({"analyse", "--model", "CRC-64/NVME", "--json"}).json();
    EXPECT_TRUE(result["period"].isString());
    EXPECT_TRUE(result["profile"][0]["exact"].toBool());
    EXPECT_FALSE(result["profile"][2]["exact"].toBool());
}

TEST(Analyse, TakesALengthInBytes) {
    // Koopman's table gives CRC-32 the distance 5 up to 2,974 data bits, and 4 from there to 91,607.
    for (const auto& [length, distance] :
         {std::pair("1500", 5), {"1500 bytes", 4}, {"1500B", 4}, {"371 B", 5}, {"372 B", 4}}) {
        EXPECT_EQ(runProgram({"analyse", "--model", "CRC-32", "--length", length, "--json"}).json()["hd"],
                  distance)
            << length;
    }
    expectRefused({"analyse", "--model", "CRC-32", "--length", "2kB"}, "“kB” is not a unit");
}

TEST(Export, RefusesARangeThatAChartCannotShow) {
    const Scratch scratch;
    const QStringList chart{
        "export", "--generator", "1011", "--view", "chart", "-o", scratch.filePath("a.svg")};
    expectRefused(chart + QStringList{"--x-range", "10"}, "two numbers, such as");
    expectRefused(chart + QStringList{"--x-range", "0:10"}, "--x-range takes two numbers above 0");
    expectRefused(chart + QStringList{"--x-range", "nan:inf"}, "--x-range takes two numbers above 0");
    expectRefused(chart + QStringList{"--y-range", "5:2"}, "--y-range takes two numbers from 0");
    expectRefused(chart + QStringList{"--hide", "2"}, "from 1 to 1");
    expectRefused(
        {"export", "--bits", "1", "--generator", "11", "--hide", "1", "-o", scratch.filePath("a.svg")},
        "needs --view chart");
}

TEST(Export, WritesChartsInEveryFormat) {
    const Scratch scratch;
    const auto chart = [&scratch](const char* kind, const char* name) {
        return contentsOf(
            exportTo(scratch.filePath(name), {"--generator", "1011", "--length", "4", "--compare", "CRC-8",
                                              "--view", "chart", "--chart", kind, "--lang", "pl"}));
    };
    EXPECT_TRUE(chart("weights", "a.csv")
                    .startsWith("generator;weight;missed;kind\r\n0b1011;3;7;exact\r\n0b1011;4;7;"
                                "exact\r\n0b1011;7;1;exact\r\n"));
    EXPECT_TRUE(chart("bursts", "b.csv").contains("0b1011;4;\"0,25\";exact"));
    EXPECT_TRUE(chart("distance", "a.svg").contains("Hamminga"));
    EXPECT_TRUE(chart("bursts", "a.pdf").startsWith("%PDF"));
    EXPECT_FALSE(QImage::fromData(chart("probability", "a.png")).allGray());
}

}  // namespace
}  // namespace crclab
