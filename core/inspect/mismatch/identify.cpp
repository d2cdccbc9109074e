#include "core/inspect/mismatch/identify.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/standard/catalogue.h"
#include "core/standard/engine.h"

namespace crclab {
namespace {

constexpr std::size_t mostMatches = 20;

// Surprise is in bits: each bit makes an explanation half as likely.
constexpr double surprisePerRank = 0.1;  // among the best known models
constexpr double surpriseOfUsedModel = 2;
constexpr double surpriseOfRareModel = 4;
constexpr double surpriseOfSiblingModel = 8.5;  // not the expected model, but with its generator
constexpr double surpriseOfOtherModel = 12;
constexpr double surpriseOfFinish = 1.5;  // of a checksum that is inverted or negated

// A match's chance is how many explanations, at least as likely, would fit a random value.
constexpr double luckWorthAWarning = 0.01;
constexpr double luckOfNoEvidence = 1;
constexpr std::size_t widestAlwaysDoubted = 8;

struct Computation {
    Model model;
    std::vector<Slip> slips;
};

/// The model of a loop that shifts one way but uses the polynomial constant for the other way.
Model withMirroredPoly(Model model, bool shiftsRight) {
    model.generator = *Generator::fromBits(concatenate(Bits::fromDigits("1"), model.poly().reversed()));
    model.reflectIn = model.reflectOut = shiftsRight;
    model.name.clear();
    return model;
}

std::vector<Computation> computationsOf(const Model& model) {
    Model unreflected = model;
    unreflected.init = model.reflectIn ? model.init.reversed() : model.init;
    const auto all = std::to_array<Computation>(
        {{model, {}},
         {model.with({false, false, false, false}), {Slip::PlainDivision}},
         {model.with({.init = false}), {Slip::NoInit}},
         {unreflected, {Slip::UnreflectedInit}},
         {model.with({.xorOut = false}), {Slip::NoFinalXor}},
         {model.with({.init = false, .xorOut = false}), {Slip::NoInit, Slip::NoFinalXor}},
         {withMirroredPoly(model, true), {Slip::RightShiftUnreversed}},
         {withMirroredPoly(model, false), {Slip::LeftShiftReversed}}});
    std::vector<Computation> different;
    for (const Computation& one : all) {
        if (std::ranges::none_of(different, [&one](const Computation& other) {
                return other.model.hasSameParameters(one.model);
            })) {
            different.push_back(one);
        }
    }
    return different;
}

/// Tries every explanation, and records the failed ones too, to estimate chance matches.
class Search {
public:
    Search(std::vector<Sample> samples, const std::vector<SeenValue>& seen)
        : samples_(std::move(samples)), seen_(seen) {
        addByteSamples(samples_);
        for (const Sample& sample : samples_) {
            bytes_.push_back(sample.isBytes ? sample.data.bytes() : std::string());
        }
    }

    void tryModel(const Model& model, double surprise, bool another) {
        const std::vector<WrittenValue> wanted = valuesBehind(seen_, model.width(), model.reflectOut);
        if (wanted.empty()) {
            return;
        }
        Bits meant;
        for (const Computation& computation : computationsOf(model)) {
            Engine engine(computation.model);
            std::vector<Slip> slips = computation.slips;
            if (another) {
                slips.push_back(Slip::AnotherModel);
            }
            for (std::size_t index = 0; index < samples_.size(); ++index) {
                const Sample& sample = samples_[index];
                if (std::ranges::count(sample.slips, Slip::LengthAppended) > 0 &&
                    model.name != "CRC-32/CKSUM") {
                    continue;
                }
                engine.reset();
                engine.update(bytes_[index]);
                const Bits crc = sample.isBytes ? engine.crc() : computation.model.crcOf(sample.data);
                meant = meant.empty() ? crc : meant;
                for (const WrittenValue& written : wanted) {
                    const double total = surprise + surpriseOf(slips) + sample.surprise() + written.surprise;
                    if (fits(crc, written, total)) {
                        keep(ModelMatch{model, computation.model, meant}, slips, sample, written);
                    }
                }
            }
        }
    }

    /// Tries a checksum, only with skipped bytes: a sum does not notice most other mistakes.
    void tryChecksum(const Checksum& checksum, double surprise) {
        const std::vector<WrittenValue> wanted = valuesBehind(seen_, checksum.width, false);
        for (std::size_t index = 0; index < samples_.size() && !wanted.empty(); ++index) {
            const Sample& sample = samples_[index];
            if (!sample.isBytes || (index > 0 && sample.leadingBytes + sample.trailingBytes == 0)) {
                continue;
            }
            const Bits value = Bits::fromNumber(checksum.of(bytes_[index]), checksum.width);
            for (const WrittenValue& written : wanted) {
                if (fits(value, written, surprise + sample.surprise() + written.surprise)) {
                    keep(checksum, {}, sample, written);
                }
            }
        }
    }

    std::vector<Match> matches() {
        std::ranges::sort(found_, {},
                          [](const Found& one) { return std::pair(one.trial.surprise, one.order); });
        std::vector<Match> best;
        for (Found& one : found_) {
            const auto isRepeatedBy = [&one](const Match& earlier) { return repeats(one.match, earlier); };
            if (best.size() == mostMatches || std::ranges::any_of(best, isRepeatedBy)) {
                continue;
            }
            const double luck = luckOf(one.trial);
            // Zeros give zero with many models.
            const bool blank = one.match.sample.data.isZero() && one.isZero;
            one.match.mayBeChance =
                one.trial.width <= widestAlwaysDoubted || luck > luckWorthAWarning || blank;
            const bool outweighed = one.match.mayBeChance && !best.empty() && !best.front().mayBeChance;
            const bool isOnlyLead = best.empty() && one.match.slips.size() <= 1;
            if (isOnlyLead || (luck < luckOfNoEvidence && !outweighed)) {
                best.push_back(std::move(one.match));
            }
        }
        return best;
    }

private:
    struct Trial {
        double surprise;
        std::size_t width;
    };
    struct Found {
        Trial trial;
        std::size_t order;
        bool isZero;
        Match match;
    };

    bool fits(const Bits& computed, const WrittenValue& written, double surprise) {
        tried_.push_back({surprise, computed.size()});
        return computed == written.value;
    }

    /// Records the last trial as a match.
    void keep(decltype(Match::method) method, std::vector<Slip> slips, const Sample& sample,
              const WrittenValue& written) {
        slips.insert(slips.end(), sample.slips.begin(), sample.slips.end());
        slips.insert(slips.end(), written.slips.begin(), written.slips.end());
        std::ranges::sort(slips);
        found_.push_back({tried_.back(),
                          found_.size(),
                          written.value.isZero(),
                          {std::move(method), std::move(slips), sample, written.form}});
    }

    double luckOf(const Trial& trial) const {
        double luck = 0;
        for (const auto& [surprise, width] : tried_) {
            luck += surprise <= trial.surprise ? std::ldexp(1.0, -static_cast<int>(width)) : 0;
        }
        return luck;
    }

    /// Whether `match` adds nothing to `earlier`: the same method with more mistakes, a wider sum, or an
    /// unexpected model whose mistakes only turn it into the earlier computation.
    static bool repeats(const Match& match, const Match& earlier) {
        if (match.method.index() != earlier.method.index()) {
            return false;
        }
        const bool hasItsSlips = std::ranges::includes(match.slips, earlier.slips);
        if (match.checksum() != nullptr) {
            return hasItsSlips && match.checksum()->kind == earlier.checksum()->kind;
        }
        const ModelMatch& crc = *match.crc();
        const bool roundabout = std::ranges::count(match.slips, Slip::AnotherModel) > 0 &&
                                crc.computed != crc.model &&
                                crc.computed.hasSameParameters(earlier.crc()->computed) &&
                                match.sample.data == earlier.sample.data;
        return roundabout || (hasItsSlips && crc.model == earlier.crc()->model);
    }

    std::vector<Sample> samples_;
    std::vector<std::string> bytes_;
    const std::vector<SeenValue>& seen_;
    std::vector<Trial> tried_;
    std::vector<Found> found_;
};

}  // namespace

std::vector<Match> identify(std::vector<Sample> samples, const std::vector<SeenValue>& seen,
                            const std::optional<Model>& expected) {
    Search search(std::move(samples), seen);
    if (expected) {
        search.tryModel(*expected, 0, false);
    }
    for (std::size_t rank = 0; rank < catalogue().size(); ++rank) {
        const CatalogueEntry& entry = catalogue()[rank];
        const double unranked = entry.uses.empty() ? surpriseOfRareModel : surpriseOfUsedModel;
        const double surprise =
            rank < bestKnownModels ? surprisePerRank * static_cast<double>(rank) : unranked;
        if (!expected) {
            search.tryModel(entry.model, surprise, false);
        } else if (!entry.model.hasSameParameters(*expected)) {
            const bool sibling = entry.model.generator == expected->generator;
            search.tryModel(entry.model, surprise + (sibling ? surpriseOfSiblingModel : surpriseOfOtherModel),
                            true);
        }
    }
    for (const Checksum& checksum : usualChecksums()) {
        const double finish = checksum.finish == ChecksumFinish::None ? 0 : surpriseOfFinish;
        search.tryChecksum(checksum, surpriseOfUsedModel + finish + (expected ? surpriseOfSiblingModel : 0));
    }
    return search.matches();
}

}  // namespace crclab
