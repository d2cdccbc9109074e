#pragma once

#include <QString>

#include "core/algebra/bits.h"
#include "core/notation/read_bits.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// How a field was read: its value in another spelling, and some facts about it.
struct Reading {
    static Reading ofFacts(const QString& facts) {
        return {{}, BitOrder::HighFirst, Spelling::Digits, facts};
    }

    Bits value;
    BitOrder order;
    Spelling spelling = Spelling::Digits;
    QString facts{};
    bool isGenerator = false;  ///< its terms can be pointed at
};

/// Polynomials are shown as bits, and every other spelling of bits as a polynomial.
constexpr Spelling otherSpelling(Spelling typed) {
    return typed == Spelling::Polynomial ? Spelling::Digits : Spelling::Polynomial;
}

/// A reading on one line. Until it fits, the value is shortened, and then the last facts are left out.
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
