#include "crclab/crc.h"

#include "core/api/accept.h"
#include "core/notation/read_model.h"
#include "core/standard/catalogue.h"
#include "core/standard/engine.h"

namespace crclab {

struct Crc::State {
    Engine engine;
};

Crc::Crc(std::string_view model)
    : state_(std::make_unique<State>(State{Engine(valueOrThrow("model", readModel(model)))})) {}

Crc::Crc(const Crc& other) : state_(std::make_unique<State>(*other.state_)) {}

Crc& Crc::operator=(const Crc& other) {
    if (this != &other) {
        *state_ = *other.state_;
    }
    return *this;
}

Crc::~Crc() = default;

std::size_t Crc::width() const {
    return state_->engine.width();
}

Crc& Crc::update(std::string_view bytes) {
    state_->engine.update(bytes);
    return *this;
}

std::string Crc::hex() const {
    return state_->engine.crc().hex();
}

void Crc::reset() {
    state_->engine.reset();
}

std::vector<std::string> Crc::models() {
    std::vector<std::string> names;
    for (const CatalogueEntry& entry : catalogue()) {
        names.push_back(entry.model.name);
    }
    return names;
}

}  // namespace crclab
