#pragma once

#include <QString>

#include "core/algebra/bits.h"
#include "core/notation/read_bits.h"
#include "ui/figures/figure.h"

namespace crclab {

/// How a field was read: its value in another spelling, and some facts about it.
struct Reading {
    Bits value{};
    Spelling spelling = Spelling::Digits;
    QString facts{};
    bool isGenerator = false;  ///< its terms can be pointed at
};

/// A reading on one line. The value is shortened until the line fits.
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

    QSizeF size_;
    std::vector<Word> words_;
};

}  // namespace crclab
