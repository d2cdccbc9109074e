#include "core/standard/engine.h"

#include <utility>

#include "core/standard/kernels.h"

namespace crclab {

std::vector<Kernel> kernelsFor(const Model& model) {
    if (model.width() > 64) {
        return {Kernel::BitByBit};
    }
    std::vector all{Kernel::BitByBit, Kernel::Table};
    if (kernels::canFold()) {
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
    }
    reset();
}

void Engine::update(std::string_view bytes) {
    const kernels::Bytes data(reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size());
    if (kernel_ != Kernel::BitByBit) {
        const auto folding = kernel_ == Kernel::WideFold ? kernels::foldWide : kernels::fold;
        state_ = (kernel_ == Kernel::Table ? kernels::table : folding)(*constants_, state_, data);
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
    const Bits state = Bits::fromNumber(state_, 64);
    return model_.finish((model_.reflectIn ? state.reversed() : state).slice(0, model_.width()));
}

}  // namespace crclab
