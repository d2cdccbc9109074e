#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace crclab {

/// The numbers of an exercise, each as a text that its field can read.
struct Problem {
    std::string data;
    std::string generator;
    bool isReceived = false;  ///< the data is a word to check, not a message to encode

    bool operator==(const Problem&) const = default;
};

/// What a pasted sentence may ask: its generator with each other value in it. This goes by the words near
/// the values and by their lengths, so it is to be offered, never taken.
std::vector<Problem> findProblems(std::string_view sentence);

}  // namespace crclab
