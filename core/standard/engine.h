#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

#include "core/standard/model.h"

namespace crclab {

namespace kernels {
struct Constants;
}

enum class Kernel { BitByBit, Table, Fold, WideFold };

/// Those that can run `model` on this processor, the fastest last.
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
    /// Of the bytes so far.
    Bits crc() const;

private:
    Model model_;
    Kernel kernel_;
    std::shared_ptr<const kernels::Constants> constants_;
    std::uint64_t startState_ = 0;
    std::uint64_t state_ = 0;
    Residue wideStart_;
    Residue wide_;
};

}  // namespace crclab
