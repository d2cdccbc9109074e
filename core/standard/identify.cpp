#include "core/standard/identify.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/notation/scanner.h"
#include "core/notation/unicode.h"
#include "core/standard/catalogue.h"
#include "core/standard/engine.h"

namespace crclab {
namespace {

constexpr std::size_t mostMatches = 20;

/// How surprising each slip is, in bits: an explanation is half as likely for each one.
double surpriseOf(Slip slip) {
    switch (slip) {
    case Slip::AnotherModel:  // counted in the model's own surprise
    case Slip::LengthAppended:
    case Slip::SignedDecimal:
        return 0;
    case Slip::Decimal:
    case Slip::LeadingZerosDropped:
        return 2;
    case Slip::BytesSwapped:
        return 3;
    case Slip::PlainDivision:
        return 4;
    default:
        return 5;
    }
}

void addByteSamples(std::vector<Sample>& samples) {
    if (!samples.front().isBytes) {
        return;
    }
    const std::string bytes = samples.front().data.bytes();
    const auto add = [&samples](const std::string& changed, Slip slip) {
        samples.push_back({Bits::fromBytes(changed), true, {slip}});
    };
    for (const std::string ending : {"\n", "\r\n"}) {
        add(bytes + ending, Slip::TrailingNewline);
        if (bytes.ends_with(ending)) {
            add(bytes.substr(0, bytes.size() - ending.size()), Slip::NewlineDropped);
        }
    }
    if (const std::size_t zero = bytes.find('\0'); zero != std::string::npos) {
        add(bytes.substr(0, zero), Slip::CutAtZero);
    }
    // cksum appends the length, low byte first, of whatever it was given: with or without a newline.
    for (std::size_t index = 0, count = samples.size(); index < count; ++index) {
        Sample longer = samples[index];
        for (std::size_t length = longer.data.size() / 8; length > 0; length >>= 8) {
            longer.data.append(Bits::fromNumber(length & 0xFF, 8));
        }
        longer.slips.push_back(Slip::LengthAppended);
        samples.push_back(std::move(longer));
    }
}

struct Computation {
    Model model;
    std::vector<Slip> slips;
};

std::vector<Computation> computationsOf(const Model& model) {
    Model unreflected = model;
    unreflected.init = model.reflectIn ? model.init.reversed() : model.init;
    const std::array<Computation, 6> all{
        {{model, {}},
         {model.with({false, false, false, false}), {Slip::PlainDivision}},
         {model.with({.init = false}), {Slip::NoInit}},
         {unreflected, {Slip::UnreflectedInit}},
         {model.with({.xorOut = false}), {Slip::NoFinalXor}},
         {model.with({.init = false, .xorOut = false}), {Slip::NoInit, Slip::NoFinalXor}}}};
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

struct Spelled {
    Bits crc;
    std::vector<Slip> slips;
};

/// The CRCs of this width that could have been written down as `seen`.
std::vector<Spelled> crcsBehind(const std::vector<SeenValue>& seen, std::size_t width) {
    std::vector<Spelled> all;
    const std::size_t byteBits = (width + 7) / 8 * 8;
    for (const SeenValue& value : seen) {
        const std::size_t used = value.magnitude.trimmed().size();
        Spelled plain{value.magnitude.lowest(byteBits), {}};
        if (value.negative) {
            // Two's complement: every bit above the lowest 1 is inverted.
            for (std::size_t power = value.magnitude.lowestPower() + 1; power < byteBits; ++power) {
                plain.crc.flipPower(power);
            }
            plain.slips = {Slip::SignedDecimal};
        } else if (value.hexDigits == 0) {
            plain.slips = {Slip::Decimal};
        } else if (value.hexDigits * 4 < width) {
            plain.slips = {Slip::LeadingZerosDropped};
        }
        if (used > byteBits || (value.negative && !plain.crc[0])) {
            continue;
        }
        Spelled swapped{swapBytes(plain.crc), plain.slips};
        swapped.slips.insert(swapped.slips.begin(), Slip::BytesSwapped);
        for (const Spelled& one : {plain, swapped}) {
            const Bits crc = one.crc.lowest(width);
            if (one.crc.trimmed().size() <= width &&
                std::ranges::find(all, crc, &Spelled::crc) == all.end()) {
                all.push_back({crc, one.slips});
            }
        }
    }
    return all;
}

/// Tries every explanation, and keeps the surprise of those that fail too, to judge chance by.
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
        const std::vector<Spelled> wanted = crcsBehind(seen_, model.width());
        Bits meant;
        for (const Computation& computation :
             wanted.empty() ? std::vector<Computation>() : computationsOf(model)) {
            Engine engine(computation.model);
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
                for (const Spelled& spelled : wanted) {
                    const std::vector<Slip> slips = slipsOf(another, sample, computation, spelled);
                    const double total = surprise + totalSurprise(slips);
                    tried_.emplace_back(total, std::ldexp(1.0, -static_cast<int>(model.width())));
                    if (crc == spelled.crc) {
                        found_.push_back(
                            {total, found_.size(), {model, slips, sample, computation.model, meant}});
                    }
                }
            }
        }
    }

    std::vector<Match> matches() {
        std::ranges::sort(found_, {}, [](const Found& one) { return std::pair(one.surprise, one.order); });
        std::vector<Match> best;
        for (Found& one : found_) {
            // A model that merely equals another with a slip, or the same slips again, explains nothing new.
            const auto repeats = [&one](const Match& other) {
                return other.model == one.match.model && std::ranges::includes(one.match.slips, other.slips);
            };
            if (best.size() == mostMatches || std::ranges::any_of(best, repeats)) {
                continue;
            }
            double luck = 0;  // how many explanations as likely as this one would fit a random value
            for (const auto& [surprise, chance] : tried_) {
                luck += surprise <= one.surprise ? chance : 0;
            }
            one.match.mayBeChance =
                one.match.model.width() <= 8 || (one.match.model.width() < 24 && luck > 0.01);
            best.push_back(std::move(one.match));
        }
        return best;
    }

private:
    struct Found {
        double surprise;
        std::size_t order;
        Match match;
    };

    static std::vector<Slip> slipsOf(bool another, const Sample& sample, const Computation& computation,
                                     const Spelled& spelled) {
        std::vector<Slip> slips(another ? 1 : 0, Slip::AnotherModel);
        for (const auto* part : {&sample.slips, &computation.slips, &spelled.slips}) {
            slips.insert(slips.end(), part->begin(), part->end());
        }
        return slips;
    }

    static double totalSurprise(const std::vector<Slip>& slips) {
        double total = 0;
        for (const Slip slip : slips) {
            total += surpriseOf(slip);
        }
        return total;
    }

    std::vector<Sample> samples_;
    std::vector<std::string> bytes_;
    const std::vector<SeenValue>& seen_;
    std::vector<std::pair<double, double>> tried_;
    std::vector<Found> found_;
};

Bits timesTenPlus(const Bits& value, unsigned digit) {
    Bits result(value.size());
    unsigned carry = digit;
    for (std::size_t index = value.size(); index-- > 0; carry >>= 1) {
        carry += value[index] ? 10 : 0;
        result.set(index, (carry & 1) != 0);
    }
    return result;
}

}  // namespace

Result<std::vector<SeenValue>> readSeenValue(std::string_view typed) {
    constexpr std::size_t mostDigits = 40;
    auto opened = Scanner::over(typed);
    if (!opened) {
        return opened.failure();
    }
    Scanner& scanner = *opened;
    scanner.unwrap();
    const bool negative = scanner.take(U"-") || scanner.take(U"−");
    bool decimal = !scanner.dropSuffix(U"h");
    SeenValue hex;
    SeenValue number{Bits(4 * mostDigits), negative};
    while (!scanner.atEnd()) {
        if (scanner.take(U"0x") || scanner.take(U"\\x") || scanner.take(U" ") || scanner.take(U",") ||
            scanner.take(U":")) {
            decimal = false;
        } else if (!isHexDigit(scanner.peek())) {
            return scanner.failHere(Fault::NotAHexDigit);
        } else if (++hex.hexDigits > mostDigits) {
            return scanner.fail(Fault::TooManyBits, {scanner.position(), 1}, maxDegree);
        } else {
            decimal = decimal && isDigit(scanner.peek());
            number.magnitude = timesTenPlus(number.magnitude, hexValue(scanner.peek()));
            hex.magnitude.append(Bits::fromNumber(hexValue(scanner.next()), 4));
        }
    }
    if (hex.hexDigits == 0) {
        return Failure{Fault::Empty};
    }
    if (negative) {
        hex.negative = true;
        return hex.magnitude.isZero() ? std::vector{SeenValue{Bits(1)}} : std::vector{decimal ? number : hex};
    }
    return decimal ? std::vector{hex, number} : std::vector{hex};
}

std::vector<Match> identify(std::vector<Sample> samples, const std::vector<SeenValue>& seen,
                            const std::optional<Model>& expected) {
    Search search(std::move(samples), seen);
    if (expected) {
        search.tryModel(*expected, 0, false);
    }
    for (std::size_t rank = 0; rank < catalogue().size(); ++rank) {
        const CatalogueEntry& entry = catalogue()[rank];
        const double known = entry.uses.empty() ? 4 : 2;
        const double fame = rank < bestKnownModels ? 0.1 * static_cast<double>(rank) : known;
        if (!expected) {
            search.tryModel(entry.model, fame, false);
        } else if (!entry.model.hasSameParameters(*expected)) {
            search.tryModel(entry.model, fame + (entry.model.generator == expected->generator ? 8.5 : 12),
                            true);
        }
    }
    return search.matches();
}

}  // namespace crclab
