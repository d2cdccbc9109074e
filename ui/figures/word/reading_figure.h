#pragma once

#include <QString>

#include "core/algebra/bits.h"
#include "core/notation/read_bits.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// How a field was parsed: its value in another notation, and some facts about it.
struct Reading {
    static Reading ofFacts(const QString& facts) {
        return {{}, BitOrder::HighFirst, Spelling::Digits, facts};
    }

    Bits value;
    BitOrder order;
    Spelling spelling = Spelling::Digits;
    QString facts{};
    bool isGenerator = false;  ///< if so, the terms can be pointed at
};

/// Polynomials are shown as bits, and every other notation as a polynomial.
constexpr Spelling otherSpelling(Spelling typed) {
    return typed == Spelling::Polynomial ? Spelling::Digits : Spelling::Polynomial;
}

/// A Reading on one line. To make it fit, the value is shortened, then the last facts are dropped.
class ReadingFigure : public Figure {
public:
    static constexpr double height = 22;

    ReadingFigure(const Reading& reading, QSizeF panel);

    QSizeF size() const override { return size_; }
    Drawing draw(const Frame& frame) const override;

private:
    struct Word {
        QString text;
        std::optional<Target> target{};
        Ink ink = Ink::Text;
    };

    static std::vector<Word> wordsFor(const Reading& reading, std::size_t budget);
    bool tryToFit(const Reading& reading);

    QSizeF size_;
    std::vector<Word> words_;
};

}  // namespace crclab
