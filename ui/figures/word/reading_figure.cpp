#include "ui/figures/word/reading_figure.h"

#include "core/notation/write.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

constexpr FontSpec readingFont{minFontSize};

}  // namespace

std::vector<ReadingFigure::Word> ReadingFigure::wordsFor(const Reading& reading, std::size_t budget) {
    const Bits& value = reading.value;
    if (value.empty()) {
        return {{reading.facts, std::nullopt, Ink::Muted}};
    }
    std::vector<Word> words;
    if (reading.spelling == Spelling::Hex) {
        words.push_back({qString(writeHexBytes(value, budget))});
    } else if (reading.spelling == Spelling::Digits) {
        words.push_back({digitsText(value, reading.order, budget * 4)});
    } else if (value.isZero()) {
        words.push_back({QStringLiteral("0")});
    } else {
        for (const std::optional<std::size_t> power : shownPowers(value, reading.order, budget)) {
            if (!words.empty()) {
                words.push_back({QStringLiteral(" + ")});
            }
            words.push_back(
                {qString(power ? writeTerm(*power) : "…"),
                 power && reading.isGenerator ? std::optional(Target::term(*power)) : std::nullopt});
        }
    }
    // Only spaces precede the facts: a dot after a polynomial would read as a product.
    words.push_back({"     " + reading.facts, std::nullopt, Ink::Muted});
    return words;
}

bool ReadingFigure::tryToFit(const Reading& reading) {
    for (std::size_t budget = 16; budget >= 3; --budget) {
        words_ = wordsFor(reading, budget);
        double width = 0;
        for (const Word& word : words_) {
            width += widthOf(word.text, readingFont);
        }
        if (width + 6 <= size_.width()) {
            return true;
        }
    }
    return false;
}

ReadingFigure::ReadingFigure(const Reading& reading, QSizeF panel) : size_(panel) {
    const QStringList facts = reading.facts.split(QStringLiteral(" · "));
    Reading shorter = reading;
    for (qsizetype kept = facts.size(); kept > 0; --kept) {
        shorter.facts = listOfFacts(facts.first(kept));
        if (tryToFit(shorter)) {
            return;
        }
    }
    shorter.value = {};
    while (!tryToFit(shorter) && shorter.facts.size() > 1) {
        shorter.facts = shorter.facts.chopped(2) + u'…';
    }
}

Drawing ReadingFigure::draw(const Frame& frame) const {
    Drawing drawing;
    double x = 3;
    for (const Word& word : words_) {
        Label label{word.text, {x, size_.height() / 2}, readingFont, word.ink, Align::Left};
        const QRectF box = label.bounds().adjusted(-3, -4, 3, 3);
        x = label.bounds().right();
        if (word.target) {
            drawing.hitRegions.push_back({box, *word.target});
            drawing.add(
                Shape{box, 4, Ink::Highlight, Ink::None, 0, word.target == frame.pointed ? 1.0 : 0.0});
        }
        drawing.add(std::move(label));
    }
    return drawing;
}

}  // namespace crclab
