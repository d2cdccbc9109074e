#include "core/inspect/recover/fit.h"

#include <algorithm>
#include <map>

#include "core/inspect/recover/ring.h"
#include "core/standard/catalogue.h"
#include "core/standard/routine.h"

namespace crclab {
namespace {

// A cost is the number of bits needed to specify a choice.
constexpr double costOfCatalogueModel = 4.5;  // among those of its width
constexpr double costOfKnownGenerator = 4.5;
constexpr double costOfCommonValue = 1;  // zeros or ones
constexpr double costOfMixedReflection = 5;
constexpr double costOfUnusualOrder = 1.5;
constexpr double costOfNoZeros = 5;

/// Solves for init. A frame's offset is init·x^k + xorout, so subtracting the first cancels xorout.
class Fitter {
public:
    Fitter(const FrameSet& set, const FrameReading& reading, const Generator& generator)
        : set_(set), reading_(reading), generator_(generator), ring_(generator), equations_(ring_) {}

    /// Narrows init down by one more frame. Returns false, with nothing changed, if the frame does not fit.
    bool take(std::size_t index) {
        const std::string& frame = set_.frames[index];
        const std::optional<std::uint64_t> offset = offsetOf(frame);
        if (const auto known = offsetByLength_.find(frame.size());
            !offset || known != offsetByLength_.end()) {
            return offset && known->second == *offset;
        }
        if (offsetByLength_.empty()) {
            firstShift_ = shiftOf(frame);
            firstOffset_ = *offset;
        } else if (!equations_.add(shiftOf(frame) ^ firstShift_, *offset ^ firstOffset_)) {
            return false;
        }
        offsetByLength_[frame.size()] = *offset;
        return true;
    }

    /// Takes a frame of each length that is still missing. False if too many frames do not fit.
    bool takeOtherLengths(bool backwards) {
        std::size_t misfits = 0;
        for (std::size_t place = 0; place < set_.distinct.size() && misfits <= set_.maxOutliers(); ++place) {
            const std::size_t index = set_.distinct[backwards ? set_.distinct.size() - 1 - place : place];
            misfits += offsetByLength_.contains(set_.frames[index].size()) || take(index) ? 0 : 1;
        }
        return misfits <= set_.maxOutliers();
    }

    std::size_t lengthCount() const { return offsetByLength_.size(); }

    /// Whether zeros, ones or a catalogue model's values will do for both init and xorout.
    bool hasUsualValues() const {
        const Model model = modelWith(cheapestInit().second);
        return !model.name.empty() ||
               (isUsual(model.init.number()) && isUsual(xorOutWith(model.init.number())));
    }

    std::optional<FoundCrc> result() const {
        const auto [cost, init] = cheapestInit();
        std::optional<Finding> finding = weighFit(set_, reading_.shape, [this, init = init](auto frame) {
            const auto known = offsetByLength_.find(frame.size());
            const std::optional<std::uint64_t> offset = offsetOf(frame);
            return offset && *offset == (known != offsetByLength_.end()
                                             ? known->second
                                             : ring_.product(init, shiftOf(frame)) ^ xorOutWith(init));
        });
        if (!finding) {
            return std::nullopt;
        }
        // A number in text has its high digits first.
        const bool isUsuallyLittleEndian = reading_.reflectOut && set_.framing.notation != Framing::HexValue;
        const bool hasUsualOrder =
            reading_.shape.checkBytes() == 1 || reading_.shape.isLittleEndian == isUsuallyLittleEndian;
        finding->evidence -=
            cost + (hasUsualOrder ? 0 : costOfUnusualOrder) + (reading_.appendsZeros ? 0 : costOfNoZeros);
        FoundCrc found{modelWith(init), std::move(*finding), reading_.appendsZeros};
        if (!found.appendsZeros) {
            found.model.name.clear();
        }
        found.constantHeader = sharedStart(found.finding.outliers);
        found.hasOneLength = lengthCount() == 1;
        RingEquations oneByteApart(ring_);
        oneByteApart.add(ring_.powerOfX(byteBits) ^ 1, 0);
        found.freeBits = ring_.degree() - oneByteApart.rank();
        found.isDetermined = equations_.rank() == oneByteApart.rank();
        return found;
    }

private:
    bool isUsual(std::uint64_t value) const { return value == 0 || value == lowBits(ring_.degree()); }

    /// x^k, for the frame's k data bits.
    std::uint64_t shiftOf(std::string_view frame) const {
        return ring_.powerOfX(reading_.shape.dataOf(frame).size() * byteBits);
    }

    std::optional<std::uint64_t> offsetOf(std::string_view frame) const {
        const FrameLayout& shape = reading_.shape;
        if (!shape.fits(frame) || shape.valueOf(frame) > lowBits(shape.width)) {
            return std::nullopt;
        }
        const std::uint64_t withZeros = ring_.remainderOf(shape.dataOf(frame), reading_.reflectIn);
        return (reading_.appendsZeros ? withZeros : ring_.overPowerOfX(withZeros, shape.width)) ^
               reading_.remainderOf(frame);
    }

    std::size_t sharedStart(const std::vector<std::size_t>& outliers) const {
        std::optional<std::string_view> shared;
        for (const std::size_t index : set_.distinct) {
            if (const std::string_view frame = set_.frames[index];
                !std::ranges::binary_search(outliers, index)) {
                const std::string_view header =
                    shared.value_or(frame.substr(0, frame.size() - reading_.shape.checkBytes()));
                shared = header.substr(
                    0, static_cast<std::size_t>(std::ranges::mismatch(header, frame).in1 - header.begin()));
            }
        }
        return shared.value_or("").size();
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
            const auto own = [&](std::uint64_t value) { return isUsual(value) ? costOfCommonValue : width; };
            return std::min(own(init) + own(xorOutWith(init)),
                            width + static_cast<double>(equations_.rank()) + 2 * costOfCommonValue);
        };
        const std::uint64_t init = *std::ranges::min_element(inits, {}, costOf);
        const double ofGenerator =
            isKnownGenerator(generator_) ? std::min(width - 1, costOfKnownGenerator) : width;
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

std::vector<FoundCrc> fitGenerator(const FrameSet& set, std::span<const std::size_t> trusted,
                                   const FrameReading& reading, const Generator& generator) {
    std::vector<FoundCrc> found;
    const auto keep = [&found](const Fitter& fitter) {
        if (std::optional<FoundCrc> crc = fitter.result()) {
            found.push_back(std::move(*crc));
        }
    };
    // A damaged frame that is the first of its length spoils init. In reverse, an intact frame comes first.
    for (const bool backwards : {false, true}) {
        Fitter fitter(set, reading, generator);
        if (!std::ranges::all_of(trusted, [&fitter](std::size_t index) { return fitter.take(index); })) {
            return found;
        }
        if (fitter.takeOtherLengths(backwards)) {
            keep(fitter);
        }
        if (fitter.lengthCount() == 1 || fitter.hasUsualValues()) {
            return found;
        }
        if (!found.empty() && found.back().finding.outliers.empty()) {
            break;
        }
    }
    // An odd init can make any one frame of a second length fit. Usual values and a damaged frame are
    // likelier.
    Fitter oneLength(set, reading, generator);
    if (oneLength.take(trusted[trusted.size() / 2]) && oneLength.hasUsualValues()) {
        keep(oneLength);
    }
    return found;
}

}  // namespace crclab
