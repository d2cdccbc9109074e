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

/// The problems that a pasted sentence may pose: its generator paired with each other value. The roles are
/// guessed from nearby words and lengths, so offer the results to the user and never apply them unasked.
std::vector<Problem> findProblems(std::string_view sentence);

}  // namespace crclab
