#include "ui/features/correct/figures/transmission_figure.h"

#include <utility>

#include "ui/features/correct/model/correct_tr.h"
#include "ui/features/correct/model/correction_text.h"
#include "ui/figures/division/division_header.h"
#include "ui/render/drawing/band.h"

namespace crclab {
namespace {

struct OutcomeStyle {
    const char* sign;
    Ink ink;
    Ink tint;
};

OutcomeStyle outcomeStyle(DecodeOutcome outcome) {
    static constexpr auto styles = std::to_array<OutcomeStyle>({{"•", Ink::Muted, Ink::Window},
                                                                {"✓", Ink::Remainder, Ink::RemainderTint},
                                                                {"?", Ink::Generator, Ink::GeneratorTint},
                                                                {"✗", Ink::Error, Ink::ErrorTint}});
    return styles[static_cast<std::size_t>(outcome)];
}

constexpr double flipDotSize = 7;

/// Filled for a flip in the data, and hollow for one in the check bits.
Shape flipDot(QPointF centre, bool inData, double opacity = 1) {
    const QRectF box = boxAround(centre, flipDotSize, flipDotSize);
    return {box, flipDotSize / 2, inData ? Ink::Error : Ink::Paper, Ink::Error, 1.4, opacity};
}

void drawFlips(Drawing& drawing, const Transmission::Word& word, QPointF centre, double opacity) {
    constexpr std::size_t maxDots = 3;
    const std::size_t count = std::min(word.error.weight(), maxDots);
    const Grid dots{centre.x() - static_cast<double>(count) * (flipDotSize + 1) / 2, flipDotSize + 1};
    for (std::size_t dot = 0; dot < count; ++dot) {
        drawing.add(flipDot({dots.centre(dot), centre.y()}, dot < word.flipsInData, opacity));
    }
}

/// What the two kinds of dot mean, on one line from `start`.
void drawDotLegend(Drawing& drawing, QPointF start) {
    for (const bool inData : {true, false}) {
        const Label label{
            inData ? CorrectTr::tr("flip in the data") : CorrectTr::tr("flip in the check bits"),
            start + QPointF(flipDotSize + 5, 0), FontSpec{minFontSize}, Ink::Muted, Align::Left};
        drawing.add(flipDot(start + QPointF(flipDotSize / 2, 0), inData));
        drawing.add(label);
        start.setX(label.bounds().right() + 14);
    }
}

constexpr FontSpec countFont{18, Face::Sans, true};
constexpr double countPadding = 28;

QString countText(DecodeOutcome outcome, std::size_t count) {
    return qString(outcomeStyle(outcome).sign) + "  " + countOf(outcome, count);
}

/// The width of the widest count label for this many words.
double countWidth(std::size_t words, const FontSpec& font) {
    double maxWidth = 0;
    for (const DecodeOutcome outcome :
         {DecodeOutcome::Clean, DecodeOutcome::Corrected, DecodeOutcome::Flagged, DecodeOutcome::Wrong}) {
        maxWidth = std::max(maxWidth, widthOf(countText(outcome, words), font));
    }
    return maxWidth;
}

/// The width that the four counts need side by side, in the smallest font.
double minWidthForCounts(std::size_t words) {
    return 4 * (countWidth(words, {minFontSize, Face::Sans, true}) + countPadding);
}

class TransmissionFigure : public Figure {
public:
    TransmissionFigure(std::shared_ptr<const Transmission> transmission, QSizeF panel)
        : transmission_(std::move(transmission)),
          panes_{0, std::max(panel.width(), minWidthForCounts(transmission_->words.size())) / 3} {
        for (letters_.size = 52;; letters_.size -= 4) {
            flow();
            if (size().height() <= panel.height() || letters_.size <= 28) {
                break;
            }
        }
        height_ = panel.height();
    }

    QSizeF size() const override {
        return {panes_.edge(3), std::max(height_, rows_.edge(tiles_.back().row + 1) + 4)};
    }

    QPointF follow(std::size_t step, QSizeF view) const override {
        const auto& characters = transmission_->characters;
        const auto next = std::ranges::lower_bound(characters, step, {}, &Transmission::Character::firstWord);
        const std::size_t row = next == characters.begin()
                                    ? 0
                                    : tiles_[static_cast<std::size_t>(next - characters.begin()) - 1].row;
        return {0, std::ceil((rows_.edge(row + 1) + 4 - view.height()) / rows_.pitch) * rows_.pitch};
    }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        const double top = std::max(0.0, frame.visible.top());
        drawHeader(drawing, frame, top);
        const Band down{top + headerHeight - 4, frame.visible.bottom() + 2};
        for (std::size_t character = 0; character < tiles_.size(); ++character) {
            if (down.opacity(rows_.centre(tiles_[character].row), rows_.pitch - 4) >= 1) {
                for (std::size_t pane = 0; pane < 3; ++pane) {
                    drawTile(drawing, frame, character, pane);
                }
            }
        }
        return drawing;
    }

private:
    static constexpr double headerHeight = 92;
    static constexpr double padding = 14;
    static constexpr FontSpec hexFont{minFontSize, Face::Mono};

    struct Tile {
        double left;
        double width;
        std::size_t row;
    };

    void flow() {
        const double hex = widthOf(qString(transmission_->words.front().sent.hex()), hexFont) + 6;
        rows_ = {headerHeight, letters_.size * 1.25 + 42};
        tiles_.clear();
        Tile next{padding, 0, 0};
        for (const Transmission::Character& character : transmission_->characters) {
            next.width = hex * static_cast<double>(character.wordCount);
            for (const QString& text : character.texts) {
                next.width = std::max(next.width, widthOf(text, letters_) + 4);
            }
            if (next.left > padding && next.left + next.width > panes_.pitch - padding) {
                next = {padding, next.width, next.row + 1};
            }
            tiles_.push_back(next);
            next.left += next.width + 1;
        }
    }

    void drawHeader(Drawing& drawing, const Frame& frame, double top) const {
        const std::size_t arrived = frame.moment.step - (frame.moment.phase < 0.7 ? 1 : 0);
        const auto counts = transmission_->tally(std::min(arrived, transmission_->words.size()));
        const double width = panes_.edge(3);
        const double maxWidth = countWidth(transmission_->words.size(), countFont);
        const double pitch = std::clamp(maxWidth + countPadding, width / 5, width / 4);
        const Grid places{width / 2 - 2 * pitch, pitch};
        FontSpec font = countFont;
        font.size = std::clamp(font.size * (pitch - countPadding) / maxWidth, minFontSize, font.size);
        for (std::size_t index = 0; index < counts.size(); ++index) {
            const auto outcome = static_cast<DecodeOutcome>(index);
            const OutcomeStyle style = outcomeStyle(outcome);
            const QPointF centre(places.centre(index), top + 20);
            drawing.add(Shape{boxAround(centre, places.pitch - 12, 32), 16, style.tint});
            drawing.add(Label{countText(outcome, counts[index]), centre, font, style.ink});
        }
        drawDotLegend(drawing, {panes_.edge(1) + padding, top + 78});
        const std::array names{CorrectTr::tr("Sent text"), CorrectTr::tr("Damaged text"),
                               CorrectTr::tr("Repaired text")};
        for (std::size_t pane = 0; pane < names.size(); ++pane) {
            drawing.add(Label{names[pane], QPointF(panes_.edge(pane) + padding, top + 58),
                              FontSpec{15, Face::Sans, true}, Ink::Text, Align::Left});
            if (pane > 0) {
                drawing.add(Stroke{
                    QPolygonF{{panes_.edge(pane), top + headerHeight},
                              {panes_.edge(pane), std::min(frame.visible.bottom(), size().height()) - 8}},
                    Ink::Border, 1});
            }
        }
    }

    /// A word reaches the damaged pane in the first half of its step, and the repaired one in the second.
    static double wordOpacity(Moment moment, std::size_t word, std::size_t pane) {
        if (pane == 0 || word + 1 < moment.step) {
            return 1;
        }
        const double start = pane == 1 ? 0.1 : 0.5;
        return word + 1 == moment.step ? moment.linear(start, start + 0.3) : 0;
    }

    void drawTile(Drawing& drawing, const Frame& frame, std::size_t index, std::size_t pane) const {
        const Transmission::Character& character = transmission_->characters[index];
        const Tile& tile = tiles_[index];
        const Grid words{panes_.edge(pane) + tile.left,
                         tile.width / static_cast<double>(character.wordCount)};
        const double top = rows_.edge(tile.row);
        const double hexY = top + letters_.size * 1.25 + 10;
        for (std::size_t part = 0; part < character.wordCount; ++part) {
            const std::size_t number = character.firstWord + part;
            const Transmission::Word& word = transmission_->words[number];
            const double shown = wordOpacity(frame.moment, number, pane);
            const QRectF box(words.edge(part), top, words.pitch, rows_.pitch - 6);
            const OutcomeStyle style = outcomeStyle(word.outcome);
            const bool damaged = pane == 1 && !word.error.isZero();
            const bool judged = pane == 2 && word.outcome != DecodeOutcome::Clean;
            const bool lit =
                frame.pointed == Target::word(number) || (pane == 0 && number + 1 == frame.moment.step);
            if (damaged && word.flipsInData == 0 && !lit) {
                // If a character spans several words, a full outline would cut through it.
                QRectF outline = box.adjusted(1, 1, -1, -1);
                outline.setTop(character.wordCount > 1 ? hexY - hexFont.size * 0.7 : outline.top());
                drawing.add(Shape{outline, 5, Ink::None, Ink::Error, 1, shown, true});
            } else if (lit || damaged || judged) {
                const Ink tint = damaged ? Ink::ErrorTint : style.tint;
                drawing.add(Shape{box, 5, lit ? Ink::Highlight : tint, Ink::None, 0, shown});
            }
            drawing.hitRegions.push_back({box, Target::word(number)});
            const Bits& value = *std::array{&word.sent, &word.damaged, &word.repaired}[pane];
            drawing.add(Label{
                qString(value.hex()), {words.centre(part), hexY}, hexFont, Ink::Muted, Align::Centre, shown});
            if (damaged) {
                drawFlips(drawing, word, {words.centre(part), hexY + 16}, shown);
            } else if (judged) {
                drawing.add(Label{qString(style.sign), QPointF(words.centre(part), hexY + 16),
                                  FontSpec{minFontSize, Face::Sans, true}, style.ink, Align::Centre, shown});
            }
        }
        drawing.add(Label{
            character.texts[pane], QPointF(words.origin + tile.width / 2, top + letters_.size * 0.62),
            letters_, character.texts[pane] == character.texts[0] ? Ink::Message : Ink::Error, Align::Centre,
            wordOpacity(frame.moment, character.firstWord + character.wordCount - 1, pane)});
    }

    std::shared_ptr<const Transmission> transmission_;
    Grid panes_;
    Grid rows_;
    FontSpec letters_;
    std::vector<Tile> tiles_;
    double height_ = 0;
};

}  // namespace

FigureMaker transmissionFigure(std::shared_ptr<const Transmission> transmission) {
    return figureMaker<TransmissionFigure>(std::move(transmission));
}

}  // namespace crclab
