#include <gtest/gtest.h>

#include <numeric>
#include <set>

#include "core/inspect/recover/recover.h"
#include "core/standard/catalogue.h"
#include "tests/support/crc_by_hand.h"

namespace crclab {
namespace {

/// A made-up device, whose frames are mostly constant, as real ones are.
struct Device {
    enum Field { Constant, Counter, Reading, Flags, Noise };

    explicit Device(reference::Random& random) : header(random.bytes(random.between(0, 4))) {
        const std::size_t choice = random.between(0, 19);
        if (choice < 12) {
            const auto models = entriesWhere([](const CatalogueEntry& entry) {
                return std::set<std::size_t>{8, 16, 32}.contains(entry.model.width());
            });
            model = models[random.between(0, models.size() - 1)]->model;
        } else if (choice < 17) {
            model = reference::anyModel(random, std::size_t{8} << random.between(0, 2));
            model->reflectOut = model->reflectIn;
        }
        isXor = choice == 19;
        isBigEndian = model && (random.between(0, 4) == 0) == model->reflectOut;
        uncovered = random.between(0, 3) == 0 ? header.size() : 0;
        endMark = std::array{"", "", "", "\r\n", "\x7E", "\x03"}[random.between(0, 5)];
        values = random.bytes(random.between(2, 9));
        for (std::size_t place = 0; place < values.size(); ++place) {
            fields.push_back(random.between(0, 3) > 0 ? Constant : static_cast<Field>(random.between(1, 4)));
        }
        fields[random.between(0, fields.size() - 1)] = static_cast<Field>(random.between(1, 4));
        maxExtraBytes = random.between(0, 4) == 0 ? 2 : 0;
    }

    std::size_t width() const { return model ? model->width() : 8; }

    std::string nextFrame(reference::Random& random) {
        for (std::size_t place = 0; place < values.size(); ++place) {
            const std::size_t value = static_cast<unsigned char>(values[place]);
            const std::array next{value, value + 1, value + random.between(0, 12) - 6,
                                  value ^ random.between(0, 15) << 4, random.between(0, 255)};
            values[place] = static_cast<char>(next[fields[place]]);
        }
        const std::string data =
            header.substr(uncovered) + values + random.bytes(random.between(0, maxExtraBytes));
        const int sum = isXor ? std::accumulate(data.begin(), data.end(), 0, std::bit_xor())
                              : std::accumulate(data.begin(), data.end(), 0);
        return header.substr(0, uncovered) +
               (model ? reference::frameOf(*model, data, isBigEndian) : data + static_cast<char>(sum)) +
               endMark;
    }

    std::optional<Model> model;  // without one, the check value is the sum or the XOR
    bool isXor = false;
    bool isBigEndian = false;
    std::string header;
    std::size_t uncovered = 0;
    std::string endMark;
    std::string values;
    std::vector<Field> fields;
    std::size_t maxExtraBytes = 0;
};

/// How many frames are neither repeats nor XORs of others, by Gaussian elimination on digits.
std::size_t independentCount(const Frames& frames) {
    std::vector<std::string> basis;
    for (const std::string& frame : frames) {
        std::string rest = '1' + reference::enteringBits(frame, false);
        for (const std::string& known : basis) {
            if (known.size() == rest.size() && rest[known.find('1')] == '1') {
                reference::addAt(rest, 0, known);
            }
        }
        if (rest.find('1') != std::string::npos) {
            basis.push_back(rest);
        }
    }
    return basis.size();
}

struct Capture {
    explicit Capture(reference::Random& random) : device(random), frames(random.between(3, 10)) {
        std::ranges::generate(frames, [&] { return device.nextFrame(random); });
        intact = frames;
        if (random.between(0, 2) == 0) {
            const std::size_t index = random.between(0, frames.size() - 1);
            char& byte = frames[index][random.between(device.uncovered, frames[index].size() - 1)];
            byte = static_cast<char>(
                byte ^ (random.between(0, 1) == 0 ? 1 << random.between(0, 7) : random.between(1, 255)));
            intact.erase(intact.begin() + static_cast<std::ptrdiff_t>(index));
            damaged = {index};
        }
    }

    /// Whether three intact frames, with 24 check bits, are left over once the unknowns are solved for.
    bool determinesTheCheck() const {
        const bool isUnnamed = device.model && device.model->name.empty();
        const std::size_t unknowns = (isUnnamed ? 2 + device.maxExtraBytes / 2 : 0) + damaged.size();
        const std::size_t count = independentCount(intact);
        return count >= 3 && count * device.width() >= unknowns * device.width() + 24;
    }

    Device device;
    Frames frames;
    Frames intact;
    std::vector<std::size_t> damaged;
};

struct Answer {
    bool isRight = false;
    bool isStrong = false;
};

Answer firstAnswerTo(const Capture& capture) {
    const Recovered recovered = recover(capture.frames);
    const Device& device = capture.device;
    const auto judged = [&](const Finding& finding, bool isSameCheck) {
        return Answer{isSameCheck && finding.shape.width == device.width() &&
                          finding.outliers == capture.damaged && finding.framing.endMark == device.endMark,
                      finding.isStrong};
    };
    if (!recovered.checksums.empty() && (recovered.crcs.empty() || recovered.checksums[0].finding.evidence >=
                                                                       recovered.crcs[0].finding.evidence)) {
        const FoundChecksum& found = recovered.checksums[0];
        // The catalogue has no x^8 + 1, but a random generator may be that XOR.
        const bool isXor =
            device.model ? device.model->generator.bits().digits() == "100000001" : device.isXor;
        return judged(found.finding,
                      found.checksum.kind == ChecksumKind::Xor ? isXor : !device.model && !isXor);
    }
    if (recovered.crcs.empty()) {
        return {};
    }
    const FoundCrc& found = recovered.crcs[0];
    return judged(found.finding, device.model && found.model.generator == device.model->generator &&
                                     found.model.reflectIn == device.model->reflectIn &&
                                     found.model.reflectOut == device.model->reflectOut &&
                                     found.appendsZeros);
}

TEST(RecoverCalibration, TheFirstAnswerIsRightAndAStrongOneIsSeldomWrong) {
    reference::Random random(28);
    int determined = 0;
    int right = 0;
    int strong = 0;
    int strongAndWrong = 0;
    for (int round = 0; round < 400; ++round) {
        const Capture capture(random);
        const Answer answer = firstAnswerTo(capture);
        determined += capture.determinesTheCheck() ? 1 : 0;
        right += capture.determinesTheCheck() && answer.isRight ? 1 : 0;
        strong += answer.isStrong ? 1 : 0;
        strongAndWrong += answer.isStrong && !answer.isRight ? 1 : 0;
    }
    std::cout << "right " << right << " of " << determined << ", wrong " << strongAndWrong << " of " << strong
              << '\n';
    EXPECT_GT(determined, 250);
    EXPECT_GE(100 * right, 95 * determined);
    EXPECT_GT(strong, 250);
    EXPECT_LT(100 * strongAndWrong, strong);
}

TEST(RecoverCalibration, FramesWithoutACheckValueAreSeldomExplained) {
    reference::Random random(29);
    int explained = 0;
    int strong = 0;
    for (int round = 0; round < 150; ++round) {
        Device device(random);
        Frames frames(random.between(3, 10));
        std::ranges::generate(frames, [&] {
            device.nextFrame(random);
            return device.header + device.values + random.bytes(round % 3) + device.endMark;
        });
        const Recovered recovered = recover(frames);
        explained += recovered.isEmpty() ? 0 : 1;
        strong += recovered.isStrong() ? 1 : 0;
    }
    std::cout << "explained " << explained << ", strongly " << strong << '\n';
    EXPECT_LE(explained, 4);
    EXPECT_EQ(strong, 0);
}

}  // namespace
}  // namespace crclab
