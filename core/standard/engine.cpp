#include "core/standard/engine.h"

#include <utility>

#include "core/algebra/carryless.h"
#include "core/standard/routine.h"

namespace crclab {

std::vector<Kernel> kernelsFor(const Model& model) {
    if (model.width() > 64) {
        return {Kernel::BitByBit};
    }
    std::vector all{Kernel::BitByBit, Kernel::Table};
    if (canMultiplyCarryless()) {
        all.push_back(Kernel::Fold);
    }
    if (kernels::canFoldWide()) {
        all.push_back(Kernel::WideFold);
    }
    return all;
}

Engine::Engine(Model model, Kernel kernel) : model_(std::move(model)), kernel_(kernel) {
    if (kernel == Kernel::BitByBit) {
        wideStart_ = toResidue(model_.init);
    } else {
        constants_ = std::make_shared<const kernels::Constants>(model_);
        const Bits top = concatenate(model_.init, Bits(64 - model_.width()));
        startState_ = (model_.reflectIn ? top.reversed() : top).number();
        spareBits_ = model_.reflectIn ? 0 : 64 - model_.width();
        xorOut_ = model_.xorOut.number();
        if (kernel != Kernel::Table) {
            run_ = kernel == Kernel::WideFold ? kernels::foldWide : kernels::fold;
        }
    }
    reset();
}

void Engine::update(std::string_view bytes) {
    const kernels::Bytes data = unsignedBytes(bytes);
    if (kernel_ != Kernel::BitByBit) {
        state_ = run_(*constants_, state_, data);
        return;
    }
    for (const unsigned byte : data) {
        for (unsigned bit = 0; bit < 8; ++bit) {
            if (((byte >> (model_.reflectIn ? bit : 7 - bit)) & 1) != 0) {
                wide_.flip(model_.width() - 1);
            }
            model_.generator.shiftIn(wide_, false);
        }
    }
}

Bits Engine::crc() const {
    if (kernel_ == Kernel::BitByBit) {
        return model_.finish(toBits(wide_, model_.width()));
    }
    return Bits::fromNumber(value(), model_.width());
}

std::uint64_t Engine::reflect(std::uint64_t state) const {
    return reverseBits(state >> spareBits_, model_.width());
}

}  // namespace crclab
