#include "core/inspect/recover/fit.h"

#include <algorithm>
#include <map>

#include "core/inspect/recover/ring.h"
#include "core/standard/catalogue.h"
#include "core/standard/routine.h"

namespace crclab {
namespace {

// A cost is the number of bits needed to specify a choice.
constexpr double costOfCatalogueModel = 4;  // among those of its width
constexpr double costOfKnownGenerator = 5;
constexpr double costOfCommonValue = 1;  // zeros or ones
constexpr double costOfMixedReflection = 5;
constexpr double costOfUnusualOrder = 1.5;

/// Solves for init. A frame's offset is init·x^k + xorout, so subtracting the first cancels xorout.
class Fitter {
public:
    Fitter(const FrameSet& set, const FrameReading& reading, const Generator& generator)
        : set_(set), reading_(reading), generator_(generator), ring_(generator), equations_(ring_) {}

    /// False if a trusted frame, or too many others, do not fit.
    bool takeAll(std::span<const std::size_t> trusted, bool backwards) {
        if (!std::ranges::all_of(trusted, [this](std::size_t index) { return take(index); })) {
            return false;
        }
        std::size_t misfits = 0;
        for (std::size_t place = 0; place < set_.distinct.size() && misfits <= set_.maxOutliers(); ++place) {
            misfits += take(set_.distinct[backwards ? set_.distinct.size() - 1 - place : place]) ? 0 : 1;
        }
        return misfits <= set_.maxOutliers();
    }

    /// Whether an untrusted frame may have constrained init, and so made it wrong.
    bool hasSeveralLengths() const { return offsetByLength_.size() > 1; }

    FoundCrc result() const {
        const auto [cost, init] = cheapestInit();
        FoundCrc found{modelWith(init), {reading_.shape}};
        std::optional<std::string_view> shared;
        for (std::size_t index = 0; index < set_.frames.size(); ++index) {
            const std::string_view frame = set_.frames[index];
            const std::optional<std::uint64_t> offset = offsetOf(frame);
            if (const auto known = offsetByLength_.find(frame.size());
                !offset || known == offsetByLength_.end() || known->second != *offset) {
                found.finding.outliers.push_back(index);
            } else {
                const std::string_view header =
                    shared.value_or(frame.substr(0, frame.size() - reading_.shape.checkBytes()));
                shared = header.substr(
                    0, static_cast<std::size_t>(std::ranges::mismatch(header, frame).in1 - header.begin()));
            }
        }
        found.constantHeader = shared->size();
        found.hasOneLength = !hasSeveralLengths();
        RingEquations oneByteApart(ring_);
        oneByteApart.add(ring_.powerOfX(byteBits) ^ 1, 0);
        found.freeBits = ring_.degree() - oneByteApart.rank();
        found.isDetermined = equations_.rank() == oneByteApart.rank();
        const bool hasUsualOrder =
            reading_.shape.checkBytes() == 1 || reading_.shape.isLittleEndian == reading_.reflectOut;
        found.finding.evidence =
            set_.checkBits(ring_.degree(), found.finding.outliers) - cost - costOfSkip(reading_.shape.skip) -
            set_.costOfOutliers(found.finding.outliers.size()) - (hasUsualOrder ? 0 : costOfUnusualOrder);
        return found;
    }

private:
    std::optional<std::uint64_t> offsetOf(std::string_view frame) const {
        const FrameLayout& shape = reading_.shape;
        if (!shape.fits(frame) || shape.valueOf(frame) > lowBits(shape.width)) {
            return std::nullopt;
        }
        return ring_.remainderOf(shape.dataOf(frame), reading_.reflectIn) ^ reading_.remainderOf(frame);
    }

    bool take(std::size_t index) {
        const std::string& frame = set_.frames[index];
        const std::optional<std::uint64_t> offset = offsetOf(frame);
        if (const auto known = offsetByLength_.find(frame.size());
            !offset || known != offsetByLength_.end()) {
            return offset && known->second == *offset;
        }
        const std::uint64_t shift = ring_.powerOfX(reading_.shape.dataOf(frame).size() * byteBits);
        if (offsetByLength_.empty()) {
            firstShift_ = shift;
            firstOffset_ = *offset;
        } else if (!equations_.add(shift ^ firstShift_, *offset ^ firstOffset_)) {
            return false;
        }
        offsetByLength_[frame.size()] = *offset;
        return true;
    }

    /// The xorout that goes with `init`, in the register's bit order.
    std::uint64_t xorOutWith(std::uint64_t init) const {
        return firstOffset_ ^ ring_.product(init, firstShift_);
    }

    Model modelWith(std::uint64_t init) const {
        const Bits xorOut = Bits::fromNumber(xorOutWith(init), ring_.degree());
        Model model{generator_, Bits::fromNumber(init, ring_.degree()), reading_.reflectIn,
                    reading_.reflectOut, reading_.reflectOut ? xorOut.reversed() : xorOut};
        model.name = catalogueNameOf(model);
        return model;
    }

    /// The cost in bits of the cheapest model that fits, and that model's init.
    std::pair<double, std::uint64_t> cheapestInit() const {
        const auto width = static_cast<double>(ring_.degree());
        const std::uint64_t ones = lowBits(ring_.degree());
        for (const CatalogueEntry& entry : catalogue()) {
            if (entry.model.generator == generator_ && equations_.allows(entry.model.init.number()) &&
                modelWith(entry.model.init.number()).hasSameParameters(entry.model)) {
                return {costOfCatalogueModel, entry.model.init.number()};
            }
        }
        std::vector<std::uint64_t> inits{0, ones};
        for (const std::uint64_t xorOut : {std::uint64_t{0}, ones}) {
            if (RingEquations pinned = equations_; pinned.add(firstShift_, firstOffset_ ^ xorOut)) {
                inits.push_back(pinned.solution());
            }
        }
        inits.push_back(equations_.solution());
        std::erase_if(inits, [this](std::uint64_t init) { return !equations_.allows(init); });
        const auto costOf = [&](std::uint64_t init) {
            const auto own = [&](std::uint64_t value) {
                return value == 0 || value == ones ? costOfCommonValue : width;
            };
            return std::min(own(init) + own(xorOutWith(init)),
                            width + static_cast<double>(equations_.rank()) + 2 * costOfCommonValue);
        };
        const std::uint64_t init = *std::ranges::min_element(inits, {}, costOf);
        const double ofGenerator =
            std::min(width - 1, isKnownGenerator(generator_) ? costOfKnownGenerator : width);
        return {costOf(init) + ofGenerator +
                    (reading_.reflectIn == reading_.reflectOut ? 1 : costOfMixedReflection),
                init};
    }

    const FrameSet& set_;
    const FrameReading& reading_;
    const Generator& generator_;
    SmallRing ring_;
    RingEquations equations_;
    std::map<std::size_t, std::uint64_t> offsetByLength_;
    std::uint64_t firstShift_ = 0;  // x^k
    std::uint64_t firstOffset_ = 0;
};

}  // namespace

std::optional<FoundCrc> fitGenerator(const FrameSet& set, std::span<const std::size_t> trusted,
                                     const FrameReading& reading, const Generator& generator) {
    std::optional<FoundCrc> best;
    // A damaged frame that is the first of its length spoils init. In reverse, an intact frame comes first.
    for (const bool backwards : {false, true}) {
        Fitter fitter(set, reading, generator);
        if (fitter.takeAll(trusted, backwards)) {
            FoundCrc found = fitter.result();
            if (!best || found.finding.evidence > best->finding.evidence) {
                best = std::move(found);
            }
        }
        if (!fitter.hasSeveralLengths() || (best && best->finding.outliers.empty())) {
            break;
        }
    }
    return best;
}

}  // namespace crclab
