#include <QDir>

#include "tests/fuzz/file_readers.h"
#include "tests/fuzz/lesson_reader.h"
#include "tests/support/files.h"
#include "tests/support/reference.h"

namespace crclab {
namespace {

std::vector<std::string> seedsIn(const QStringList& folders, const QString& pattern = "*") {
    std::vector<std::string> seeds;
    for (const QString& folder : folders) {
        for (const QFileInfo& file :
             QDir(CRCLAB_SOURCE "/tests/" + folder).entryInfoList({pattern}, QDir::Files, QDir::Name)) {
            seeds.push_back(contentsOf(file.filePath()).toStdString());
        }
    }
    return seeds;
}

std::string mutated(const std::vector<std::string>& seeds, reference::Random& random) {
    const auto anySeed = [&]() -> const std::string& { return seeds[random.between(0, seeds.size() - 1)]; };
    std::string text = anySeed();
    for (std::size_t edits = random.between(0, 3); edits > 0; --edits) {
        const std::size_t at = random.between(0, text.size());
        const std::size_t removed = random.between(0, 2);
        const std::string& donor = anySeed();
        const std::size_t from = random.between(0, donor.size() - 1);
        const std::size_t taken = random.between(0, 6);
        const std::array<std::string, 4> insertions{donor.substr(from, taken), random.bytes(1),
                                                    random.digits(taken), std::string(3 * taken, '9')};
        text.replace(at, removed, insertions[random.between(0, insertions.size() - 1)]);
    }
    return text;
}

/// Runs a fuzzer's checks on its seed files and on reproducible mutations of them.
void replay(bool (*reader)(std::string_view), const std::vector<std::string>& seeds, int rounds) {
    ASSERT_FALSE(seeds.empty());
    reference::Random random(31);
    int accepted = 0;
    for (int round = 0; round < rounds; ++round) {
        const std::string text = mutated(seeds, random);
        ASSERT_NO_THROW(accepted += reader(text) ? 1 : 0) << text;
    }
    EXPECT_GT(accepted, rounds / 10);
    EXPECT_LT(accepted, rounds * 9 / 10);
}

TEST(FuzzReplay, Bits) {
    replay(fuzz::bits, seedsIn({"fuzz/seeds/bits"}), 4000);
}

TEST(FuzzReplay, Polynomials) {
    replay(fuzz::polynomial, seedsIn({"fuzz/seeds/polynomial"}), 4000);
}

TEST(FuzzReplay, HexDumps) {
    replay(fuzz::dump, seedsIn({"fuzz/seeds/dump"}), 4000);
}

TEST(FuzzReplay, Literals) {
    replay(fuzz::literal, seedsIn({"fuzz/seeds/literal"}), 4000);
}

TEST(FuzzReplay, SeenValues) {
    replay(fuzz::seen, seedsIn({"fuzz/seeds/seen"}), 2000);
}

TEST(FuzzReplay, Sentences) {
    replay(fuzz::sentence, seedsIn({"fuzz/seeds/sentence"}), 1000);
}

TEST(FuzzReplay, ModelLines) {
    replay(fuzz::model, seedsIn({"fuzz/seeds/model"}), 2000);
}

TEST(FuzzReplay, StudentsValues) {
    replay(fuzz::values, seedsIn({"fuzz/seeds/values"}), 150);
}

TEST(FuzzReplay, Captures) {
    replay(fuzz::pcap, seedsIn({"fuzz/seeds/pcap"}), 1000);
    replay(fuzz::pcapng, seedsIn({"fuzz/seeds/pcapng"}), 1000);
}

TEST(FuzzReplay, PicturesAndArchives) {
    replay(fuzz::png, seedsIn({"fuzz/seeds/png"}), 1000);
    replay(fuzz::gzip, seedsIn({"fuzz/seeds/gzip"}), 300);
    replay(fuzz::zip, seedsIn({"fuzz/seeds/zip"}), 300);
}

TEST(FuzzReplay, Frames) {
    replay(fuzz::frames, seedsIn({"fuzz/seeds/frames"}), 24);
}

TEST(FuzzReplay, Lessons) {
    replay(fuzz::lesson, seedsIn({"fuzz/seeds/lesson", "data"}, "*.crclab"), 600);
}

}  // namespace
}  // namespace crclab
