#include "core/inspect/mismatch/identify.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/standard/catalogue.h"
#include "core/standard/engine.h"

namespace crclab {
namespace {

constexpr std::size_t maxMatches = 20;

// Surprise is in bits: each bit makes an explanation half as likely.
constexpr double surprisePerRank = 0.1;  // among the best known models
constexpr double surpriseOfUsedModel = 2;
constexpr double surpriseOfRareModel = 4;
constexpr double surpriseOfSiblingModel = 8.5;  // not the expected model, but with its generator
constexpr double surpriseOfOtherModel = 12;
constexpr double surpriseOfFinish = 1.5;  // of a checksum that is inverted or negated

// A match's chance is how many explanations, at least as likely, would fit a random value.
constexpr double warningChance = 0.01;
constexpr double noEvidenceChance = 1;
constexpr std::size_t maxDoubtfulWidth = 8;
/// How many matches with mistakes may follow one that needs none.
constexpr std::size_t maxAfterExact = 2;

struct Computation {
    Model model;
    std::vector<Mistake> mistakes;

    bool appendsZeros() const { return std::ranges::count(mistakes, Mistake::ZerosNotAppended) == 0; }
};

/// The model whose CRC is x^r times the remainder that `model` leaves when no zeros are appended.
Model withEarlierInit(const Model& model) {
    Residue init = toResidue(model.init);
    for (std::size_t step = 0; step < model.width(); ++step) {
        model.generator.shiftIn(init, false);
    }
    return {model.generator, toBits(init, model.width()), model.reflectIn, false, Bits(model.width())};
}

/// Undoes the multiplication by x^r of the appended zeros, by running the register backwards.
Bits withoutAppendedZeros(Bits remainder, const Generator& generator) {
    for (std::size_t step = 0; step < generator.degree(); ++step) {
        const Bits even =
            remainder.hasPower(0) ? remainder ^ generator.bits() : remainder.lowest(remainder.size() + 1);
        remainder = even.slice(0, generator.degree());
    }
    return remainder;
}

/// The model of a loop that shifts one way but uses the polynomial constant for the other way.
Model withMirroredPoly(Model model, bool shiftsRight) {
    model.generator = Generator::fromPoly(model.poly().reversed());
    model.reflectIn = model.reflectOut = shiftsRight;
    model.name.clear();
    return model;
}

std::vector<Computation> computationsOf(const Model& model) {
    Model unreflected = model;
    unreflected.init = model.reflectIn ? model.init.reversed() : model.init;
    const auto all = std::to_array<Computation>(
        {{model, {}},
         {model.with({false, false, false, false}), {Mistake::PlainDivision}},
         {model.with({.init = false}), {Mistake::NoInit}},
         {unreflected, {Mistake::UnreflectedInit}},
         {model.with({.xorOut = false}), {Mistake::NoFinalXor}},
         {model.with({.init = false, .xorOut = false}), {Mistake::NoInit, Mistake::NoFinalXor}},
         {withMirroredPoly(model, true), {Mistake::RightShiftUnreversed}},
         {withMirroredPoly(model, false), {Mistake::LeftShiftReversed}}});
    std::vector<Computation> distinct;
    for (const Computation& one : all) {
        if (std::ranges::none_of(distinct, [&one](const Computation& other) {
                return other.model.hasSameParameters(one.model);
            })) {
            distinct.push_back(one);
        }
    }
    distinct.push_back({model, {Mistake::ZerosNotAppended}});
    return distinct;
}

/// Tries every explanation, and records the failed ones too, to estimate chance matches.
class Search {
public:
    Search(std::vector<Sample> samples, const std::vector<SeenValue>& seen,
           const std::function<bool()>& isCancelled)
        : samples_(std::move(samples)), seen_(seen), isCancelled_(isCancelled) {
        addByteSamples(samples_);
        for (const Sample& sample : samples_) {
            bytes_.push_back(sample.isBytes ? sample.data.bytes() : std::string());
        }
    }

    void tryModel(const Model& model, double surprise, bool another) {
        const std::vector<WrittenValue> wanted = candidateValues(seen_, model.width(), model.reflectOut);
        if (wanted.empty() || isCancelled()) {
            return;
        }
        Bits meant;
        for (const Computation& computation : computationsOf(model)) {
            const Model run = computation.appendsZeros() ? computation.model : withEarlierInit(model);
            Engine engine(run);
            std::vector<Mistake> mistakes = computation.mistakes;
            if (another) {
                mistakes.push_back(Mistake::AnotherModel);
            }
            for (std::size_t index = 0; index < samples_.size() && !isCancelled(); ++index) {
                const Sample& sample = samples_[index];
                if (std::ranges::count(sample.mistakes, Mistake::LengthAppended) > 0 &&
                    model.name != "CRC-32/CKSUM") {
                    continue;
                }
                engine.reset();
                engine.update(bytes_[index]);
                Bits crc = sample.isBytes ? engine.crc() : run.crcOf(sample.data);
                if (!computation.appendsZeros()) {
                    crc = model.finish(withoutAppendedZeros(crc, model.generator));
                }
                meant = meant.empty() ? crc : meant;
                for (const WrittenValue& written : wanted) {
                    const double total =
                        surprise + surpriseOf(mistakes) + sample.surprise() + written.surprise;
                    if (fits(crc, written, total)) {
                        keep(ModelMatch{model, computation.model, meant}, mistakes, sample, written);
                    }
                }
            }
        }
    }

    /// Tries a checksum, only with skipped bytes: a sum does not notice most other mistakes.
    void tryChecksum(const Checksum& checksum, double surprise) {
        const std::vector<WrittenValue> wanted = candidateValues(seen_, checksum.width, false);
        for (std::size_t index = 0; index < samples_.size() && !wanted.empty() && !isCancelled(); ++index) {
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
            const auto isCoveredBy = [&one](const Match& earlier) {
                return repeats(one.match, earlier) || isRuledOut(one.match, earlier);
            };
            const bool isSurplus =
                !one.match.isExact() && best.size() > maxAfterExact && best.front().mistakes.empty();
            if (best.size() == maxMatches || isSurplus || std::ranges::any_of(best, isCoveredBy)) {
                continue;
            }
            const double chance = chanceOf(one.trial);
            // Zeros give zero with many models.
            const bool blank = one.match.sample.data.isZero() && one.isZero;
            one.match.mayBeChance = one.trial.width <= maxDoubtfulWidth || chance > warningChance || blank;
            const bool outweighed = one.match.mayBeChance && !best.empty() && !best.front().mayBeChance;
            const bool isOnlyLead = best.empty() && one.match.mistakes.size() <= 1;
            if (isOnlyLead || (chance < noEvidenceChance && !outweighed)) {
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

    bool isCancelled() const { return isCancelled_ && isCancelled_(); }

    bool fits(const Bits& computed, const WrittenValue& written, double surprise) {
        tried_.push_back({surprise, computed.size()});
        return computed == written.value;
    }

    /// Records the last trial as a match.
    void keep(decltype(Match::method) method, std::vector<Mistake> mistakes, const Sample& sample,
              const WrittenValue& written) {
        mistakes.insert(mistakes.end(), sample.mistakes.begin(), sample.mistakes.end());
        mistakes.insert(mistakes.end(), written.mistakes.begin(), written.mistakes.end());
        std::ranges::sort(mistakes);
        Match match{std::move(method), std::move(mistakes), sample, written.form};
        found_.push_back({tried_.back(), found_.size(), written.value.isZero(), std::move(match)});
    }

    double chanceOf(const Trial& trial) const {
        double chance = 0;
        for (const auto& [surprise, width] : tried_) {
            chance += surprise <= trial.surprise ? std::ldexp(1.0, -static_cast<int>(width)) : 0;
        }
        return chance;
    }

    /// Whether `match` adds nothing to `earlier`: the same method with more mistakes, a wider sum, or an
    /// unexpected model whose mistakes only turn it into the earlier computation.
    static bool repeats(const Match& match, const Match& earlier) {
        if (match.method.index() != earlier.method.index()) {
            return false;
        }
        const bool hasItsMistakes = std::ranges::includes(match.mistakes, earlier.mistakes);
        if (match.checksum() != nullptr) {
            return hasItsMistakes && match.checksum()->kind == earlier.checksum()->kind;
        }
        const ModelMatch& crc = *match.crc();
        const bool roundabout = std::ranges::count(match.mistakes, Mistake::AnotherModel) > 0 &&
                                crc.computed != crc.model &&
                                crc.computed.hasSameParameters(earlier.crc()->computed) &&
                                match.sample.data == earlier.sample.data;
        return roundabout || (hasItsMistakes && crc.model == earlier.crc()->model);
    }

    /// Whether `earlier` needs no mistake, and `match` reaches the value by a mistake and another way.
    static bool isRuledOut(const Match& match, const Match& earlier) {
        const bool isSameComputation = match.crc() != nullptr && earlier.crc() != nullptr &&
                                       match.crc()->computed.hasSameParameters(earlier.crc()->computed) &&
                                       match.sample.data == earlier.sample.data;
        return earlier.mistakes.empty() && !match.isExact() && !isSameComputation;
    }

    std::vector<Sample> samples_;
    std::vector<std::string> bytes_;
    const std::vector<SeenValue>& seen_;
    const std::function<bool()>& isCancelled_;
    std::vector<Trial> tried_;
    std::vector<Found> found_;
};

}  // namespace

bool Match::isExact() const {
    return std::ranges::all_of(mistakes, [](Mistake mistake) {
        return mistake == Mistake::AnotherModel || mistake >= Mistake::LeadingZerosDropped;
    });
}

std::vector<Match> identify(std::vector<Sample> samples, const std::vector<SeenValue>& seen,
                            const std::optional<Model>& expected, const std::function<bool()>& isCancelled) {
    Search search(std::move(samples), seen, isCancelled);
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
    for (const Checksum& checksum : commonChecksums()) {
        const double finish = checksum.finish == ChecksumFinish::None ? 0 : surpriseOfFinish;
        search.tryChecksum(checksum, surpriseOfUsedModel + finish + (expected ? surpriseOfSiblingModel : 0));
    }
    return search.matches();
}

}  // namespace crclab
