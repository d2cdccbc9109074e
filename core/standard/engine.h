#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

#include "core/standard/kernels.h"
#include "core/standard/model.h"

namespace crclab {

enum class Kernel { BitByBit, Table, Fold, WideFold };

/// The kernels that can run `model` on this processor, the fastest last.
std::vector<Kernel> kernelsFor(const Model& model);

/// A model's CRC of a stream of bytes, in constant memory. Copies share their tables.
class Engine {
public:
    explicit Engine(const Model& model) : Engine(model, kernelsFor(model).back()) {}
    /// `kernel` is one of kernelsFor(model).
    Engine(Model model, Kernel kernel);

    /// Starts a new stream.
    void reset() {
        state_ = startState_;
        wide_ = wideStart_;
    }
    void update(std::string_view bytes);
    /// The CRC of the bytes so far.
    Bits crc() const;
    std::size_t width() const { return model_.width(); }

    // value() and valueOf() need at most 64 bits and not Kernel::BitByBit. They allocate nothing.
    /// crc() as a number.
    std::uint64_t value() const { return finished(state_); }
    /// The CRC of these bytes alone. The stream stays as it is.
    std::uint64_t valueOf(std::string_view bytes) const {
        return finished(run_(*constants_, startState_, unsignedBytes(bytes)));
    }

private:
    static kernels::Bytes unsignedBytes(std::string_view bytes) {
        return {reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size()};
    }

    std::uint64_t finished(std::uint64_t state) const {
        return (model_.reflectIn == model_.reflectOut ? state >> spareBits_ : reflect(state)) ^ xorOut_;
    }
    std::uint64_t reflect(std::uint64_t state) const;

    Model model_;
    Kernel kernel_;
    std::shared_ptr<const kernels::Constants> constants_;
    kernels::Function run_ = kernels::table;
    std::size_t spareBits_ = 0;  // unused bits of the state, below the register
    std::uint64_t xorOut_ = 0;
    std::uint64_t startState_ = 0;
    std::uint64_t state_ = 0;
    Residue wideStart_;
    Residue wide_;
};

}  // namespace crclab
