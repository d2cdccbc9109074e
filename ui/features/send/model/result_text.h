#pragma once

#include <QString>

#include <vector>

#include "ui/model/scene/scene_values.h"

namespace crclab {

/// One form of the sender's result: what was given, and what was computed.
struct ResultLine {
    QString name;
    QString given;
    QString computed;

    bool computedFirst = false;

    QString text() const { return computedFirst ? computed + given : given + computed; }
};

/// The sender's result in the form of the input: bits, bytes, a polynomial, or a model's number.
struct ResultText {
    std::vector<ResultLine> lines;
    // Indices into `lines`.
    std::size_t checkBits = 0;
    std::size_t codeword = 0;
    std::size_t defaultLine = 0;  ///< the line that the user most likely wants to copy
};

enum class TextLength {
    Whole,
    Elided,  ///< an ellipsis replaces the middle of a long value
};

ResultText resultOf(const SceneValues& values, TextLength length);

}  // namespace crclab
