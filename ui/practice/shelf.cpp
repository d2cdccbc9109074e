#include "ui/practice/shelf.h"

#include <algorithm>
#include <utility>

namespace crclab {

void Shelf::put(Attempt attempt) {
    if (!attempt.isStarted()) {
        return;
    }
    if (attempts_.size() == room) {
        attempts_.erase(attempts_.begin());
    }
    attempts_.push_back(std::move(attempt));
}

std::optional<Attempt> Shelf::take(const Exercise& exercise) {
    const auto found = std::ranges::find(attempts_, exercise, &Attempt::exercise);
    if (found == attempts_.end()) {
        return std::nullopt;
    }
    Attempt attempt = std::move(*found);
    attempts_.erase(found);
    return attempt;
}

}  // namespace crclab
