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

/// What depends on the generator alone, and so serves every header length and choice of frames.
struct PreparedGenerator {
    explicit PreparedGenerator(const Generator& chosen)
        : generator(chosen), ring(chosen), isKnown(isKnownGenerator(chosen)) {
        for (const CatalogueEntry& entry : catalogue()) {
            if (isKnown && entry.model.generator == chosen) {
                namedModels.push_back(&entry.model);
            }
        }
    }

    Generator generator;
    SmallRing ring;
    bool isKnown;
    std::vector<const Model*> namedModels;
};

struct InitChoice {
    double cost;  // of the whole model
    std::uint64_t init;
    const Model* named = nullptr;
};

/// Solves for init. A frame's offset is init·x^k + xorout, so subtracting the first cancels xorout.
class Fitter {
public:
    Fitter(const FrameSet& set, const FrameReading& reading, const PreparedGenerator& prepared)
        : set_(set), reading_(reading), prepared_(prepared), ring_(prepared.ring), equations_(ring_) {}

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

    /// The init of the cheapest model that fits.
    InitChoice cheapestInit() const {
        const auto width = static_cast<double>(ring_.degree());
        const std::uint64_t ones = lowBits(ring_.degree());
        for (const Model* named : prepared_.namedModels) {
            if (named->reflectIn == reading_.reflectIn && named->reflectOut == reading_.reflectOut) {
                const std::uint64_t init = named->init.number();
                if (storedXorOutWith(init) == named->xorOut.number() && equations_.allows(init)) {
                    return {costOfCatalogueModel, init, named};
                }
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
        const double ofGenerator = prepared_.isKnown ? std::min(width - 1, costOfKnownGenerator) : width;
        return {costOf(init) + ofGenerator +
                    (reading_.reflectIn == reading_.reflectOut ? 1 : costOfMixedReflection),
                init};
    }

    /// Whether zeros, ones or a catalogue model's values will do for both init and xorout.
    bool hasUsualValues(const InitChoice& choice) const {
        return choice.named != nullptr || (isUsual(choice.init) && isUsual(xorOutWith(choice.init)));
    }

    std::optional<FoundCrc> result(const InitChoice& choice) const {
        // No frame gives more evidence than the check value has bits.
        if (choice.cost >= static_cast<double>(ring_.degree() * set_.distinct.size())) {
            return std::nullopt;
        }
        const std::uint64_t init = choice.init;
        std::optional<Finding> finding = weighFit(set_, reading_.shape, [this, init](auto frame) {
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
        finding->evidence -= choice.cost + (hasUsualOrder ? 0 : costOfUnusualOrder) +
                             (reading_.appendsZeros ? 0 : costOfNoZeros);
        FoundCrc found{modelWith(init), std::move(*finding), reading_.appendsZeros};
        if (found.appendsZeros && choice.named != nullptr) {
            found.model.name = choice.named->name;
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

    /// The xorout that goes with `init`, in the bit order in which a model states it.
    std::uint64_t storedXorOutWith(std::uint64_t init) const {
        return reading_.reflectOut ? reverseBits(xorOutWith(init), ring_.degree()) : xorOutWith(init);
    }

    Model modelWith(std::uint64_t init) const {
        return {prepared_.generator, Bits::fromNumber(init, ring_.degree()), reading_.reflectIn,
                reading_.reflectOut, Bits::fromNumber(storedXorOutWith(init), ring_.degree())};
    }

    const FrameSet& set_;
    const FrameReading& reading_;
    const PreparedGenerator& prepared_;
    const SmallRing& ring_;
    RingEquations equations_;
    std::map<std::size_t, std::uint64_t> offsetByLength_;
    std::uint64_t firstShift_ = 0;  // x^k
    std::uint64_t firstOffset_ = 0;
};

/// Adds a result for each choice of damaged frames.
void fitWithHeader(const FrameSet& set, std::span<const std::size_t> trusted, const FrameReading& reading,
                   const PreparedGenerator& prepared, std::vector<FoundCrc>& found) {
    const auto keep = [&found](std::optional<FoundCrc> crc) {
        if (crc) {
            found.push_back(std::move(*crc));
        }
        return crc.has_value();
    };
    // A damaged frame that is the first of its length spoils init. In reverse, an intact frame comes first.
    for (const bool backwards : {false, true}) {
        Fitter fitter(set, reading, prepared);
        if (!std::ranges::all_of(trusted, [&fitter](std::size_t index) { return fitter.take(index); })) {
            return;
        }
        const bool fitsEnough = fitter.takeOtherLengths(backwards);
        const InitChoice choice = fitter.cheapestInit();
        const bool fitsAll =
            fitsEnough && keep(fitter.result(choice)) && found.back().finding.outliers.empty();
        if (fitter.lengthCount() == 1 || fitter.hasUsualValues(choice)) {
            return;
        }
        if (fitsAll || set.distinct.size() <= trusted.size() + 1) {
            break;
        }
    }
    // An odd init can make any one frame of a second length fit. Usual values and a damaged frame are
    // likelier.
    Fitter oneLength(set, reading, prepared);
    if (oneLength.take(trusted[trusted.size() / 2])) {
        if (const InitChoice choice = oneLength.cheapestInit(); oneLength.hasUsualValues(choice)) {
            keep(oneLength.result(choice));
        }
    }
}

}  // namespace

bool shareByte(const Frames& frames, std::span<const std::size_t> chosen, std::size_t place) {
    const std::string& shortest = frames[chosen.front()];
    return place + 1 < shortest.size() && std::ranges::all_of(chosen, [&](std::size_t index) {
               return frames[index][place] == shortest[place];
           });
}

std::vector<FoundCrc> fitGenerator(const FrameSet& set, std::span<const std::size_t> trusted,
                                   FrameReading reading, const Generator& generator) {
    const PreparedGenerator prepared(generator);
    std::vector<FoundCrc> found;
    fitWithHeader(set, trusted, reading, prepared, found);
    while (reading.shape.skip < set.maxSkip() && shareByte(set.frames, trusted, reading.shape.skip)) {
        ++reading.shape.skip;
        fitWithHeader(set, trusted, reading, prepared, found);
    }
    return found;
}

}  // namespace crclab
