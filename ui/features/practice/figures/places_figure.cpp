#include "ui/features/practice/figures/places_figure.h"

#include "core/circuit/parallel_circuit.h"
#include "core/notation/write.h"
#include "core/practice/exercise_rules.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/model/text/names.h"
#include "ui/render/drawing/band.h"

namespace crclab {
namespace {

class PlacesFigure : public Figure {
public:
    PlacesFigure(const Attempt& attempt, QSizeF panel, BitOrder order)
        : order_(order),
          exercise_(attempt.exercise()),
          guess_(showsTerms_ ? Bits(bits_.size()) : attempt.draft()),
          over_(attempt.isOver()),
          hinted_(attempt.hints() == Attempt::maxHints) {
        const auto count = static_cast<double>(bits_.size());
        const double minPitch = widthOf(qString(writeTerm(bits_.size() - 1)), {minFontSize}) + 3;
        cells_ = {8, std::clamp((panel.width() - 16) / count, std::max(minPitch, 22.0), 58.0)};
        size_ = {cells_.edge(bits_.size()) + 8, 0};
        if (showsTerms_) {
            headline_ = polynomialText(bits_, order);
            headlineSize_ =
                std::clamp(std::floor((panel.width() - 24) / widthOf(headline_, {1})), minFontSize, 44.0);
            const double excess = std::max(0.0, widthOf(headline_, {headlineSize_}) + 16 - size_.width());
            cells_.origin += excess / 2;
            size_.rwidth() += excess;
        } else if (over_ || hinted_) {
            syndromes_ = BlockCode{exercise_.generator, bits_.size() - exercise_.degree()}.syndromes();
            syndromes_.resize(over_ ? syndromes_.size() : exercise_.degree() + 1);
        }
        size_.setHeight(
            cellBox(0).bottom() + 8 +
            (syndromes_.empty() ? 0 : columnPitch() * static_cast<double>(exercise_.degree()) + 10));
        // Reserve the comparison's space from the start if it fits, so that no bit moves under the mouse.
        const bool roomy = size_.height() + 2 * comparisonPitch <= panel.height();
        if (!showsTerms_ && !over_ && (roomy || !guess_.isZero())) {
            size_.rheight() += 2 * comparisonPitch;
        }
    }

    QSizeF size() const override { return size_; }
    std::optional<QRectF> boundsOf(Target target) const override {
        return cellBox(target.index).adjusted(-cells_.pitch, 0, cells_.pitch, 0);
    }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        const Band band{frame.visible.left(), frame.visible.right()};
        if (showsTerms_) {
            drawing.add(Label{
                headline_, {band.clamp(size_.width() / 2), headlineSize_}, {headlineSize_}, Ink::Generator});
        }
        const Range shown = band.cells(cells_, {0, !showsTerms_ || over_ || hinted_ ? bits_.size() : 0});
        for (std::size_t index = shown.begin; index < shown.end; ++index) {
            if (band.opacity(cells_.centre(index), cells_.pitch) > 0) {
                drawPlace(drawing, index, frame.pointed == Target::bit(index) && !over_ && !showsTerms_);
            }
        }
        if (!guess_.isZero() && !over_) {
            drawComparison(drawing, band);
        }
        return drawing;
    }

private:
    static constexpr double comparisonPitch = 30;

    /// The syndrome of the bit that the student chose, above the syndrome of the word.
    void drawComparison(Drawing& drawing, const Band& band) const {
        const Bits chosen = Division(guess_, exercise_.generator).remainder();
        const Bits wanted = Division(exercise_.word, exercise_.generator).remainder();
        const FontSpec names{17};
        const FontSpec digits{exercise_.degree() > 8 ? 15.0 : 22.0, Face::Mono, true};
        //: %1 is a term such as x³: the position of the flipped bit
        const QString chosenName =
            PracticeTr::tr("Syndrome of %1").arg(qString(writeTerm(guess_.lowestPower())));
        const QString wantedName = PracticeTr::tr("Syndrome of the word");
        const double lead = std::max(widthOf(chosenName, names), widthOf(wantedName, names)) + 16;
        const double middle = (std::max(band.low, 0.0) + std::min(band.high, size_.width())) / 2;
        const double x = middle + (lead - widthOf(digitsText(wanted, order_), digits)) / 2;
        const Grid lines{size_.height() - 2 * comparisonPitch, comparisonPitch};
        drawing.add(Label{chosenName, {x - 16, lines.centre(0)}, names, Ink::Error, Align::Right});
        drawing.add(Label{digitsText(chosen, order_), {x, lines.centre(0)}, digits, Ink::Error, Align::Left});
        drawing.add(Label{wantedName, {x - 16, lines.centre(1)}, names, Ink::Remainder, Align::Right});
        drawing.add(
            Label{digitsText(wanted, order_), {x, lines.centre(1)}, digits, Ink::Remainder, Align::Left});
    }

    FontSpec powerFont() const { return {std::clamp(std::floor(cells_.pitch * 0.36), minFontSize, 19.0)}; }
    double columnPitch() const { return powerFont().size + 7; }
    QRectF cellBox(std::size_t index) const {
        return {cells_.edge(index) + 2, 2.4 * headlineSize_ + powerFont().size + 16, cells_.pitch - 4,
                std::max(30.0, cells_.pitch)};
    }

    void drawPlace(Drawing& drawing, std::size_t index, bool pointed) const {
        const std::size_t power = bits_.size() - 1 - index;
        const QRectF cell = cellBox(index);
        const double x = cell.center().x();
        const bool found = guess_[index] && over_;
        const Ink inWord = index + exercise_.degree() < bits_.size() ? Ink::Message : Ink::Remainder;
        const Ink defaultInk = showsTerms_ ? Ink::Generator : inWord;
        drawing.add(Label{u'x' + qString(writeSuperscript(power)),
                          QPointF(x, cell.top() - powerFont().size / 2 - 5), powerFont(), Ink::Muted});
        const Ink fill = pointed ? Ink::Highlight : Ink::None;
        const Ink edge = pointed ? Ink::Accent : Ink::Line;
        drawing.add(Shape{cell, 5, found ? Ink::Error : fill, guess_[index] ? Ink::Error : edge,
                          pointed || guess_[index] ? 2.0 : 1.0, 1, guess_[index] && !over_});
        if (!showsTerms_ || over_) {
            drawing.add(Label{digitText(bits_[index]), cell.center(),
                              FontSpec{std::max(18.0, std::floor(cells_.pitch * 0.6)), Face::Mono, found},
                              found ? Ink::Paper : defaultInk});
        }
        if (!showsTerms_ && !over_) {
            drawing.hitRegions.push_back({cell.adjusted(-2, -20, 2, 2), Target::bit(index)});
        }
        if (power < syndromes_.size()) {
            drawSyndrome(drawing, asWritten(syndromes_[power], order_), cell, found);
        }
    }

    /// The syndrome of an error in this bit, written vertically.
    void drawSyndrome(Drawing& drawing, const Bits& syndrome, const QRectF& cell, bool found) const {
        const Grid lines{cell.bottom() + 10, columnPitch()};
        drawing.add(Shape{QRectF(cell.left(), lines.origin - 2, cell.width(),
                                 lines.edge(syndrome.size()) - lines.origin + 4),
                          5, found ? Ink::ErrorTint : Ink::RemainderTint, found ? Ink::Error : Ink::None});
        for (std::size_t line = 0; line < syndrome.size(); ++line) {
            drawing.add(Label{digitText(syndrome[line]), QPointF(cell.center().x(), lines.centre(line)),
                              FontSpec{powerFont().size + 2, Face::Mono, found},
                              found ? Ink::Error : Ink::Remainder});
        }
    }

    BitOrder order_;
    Exercise exercise_;
    // The cells are a polynomial's terms, not a word's bits.
    bool showsTerms_ = takesOnlyGenerator(exercise_.kind);
    Bits bits_ = showsTerms_ ? exercise_.generator.bits() : exercise_.word;
    Bits guess_;
    bool over_;
    bool hinted_;
    std::vector<Bits> syndromes_;  // by power, as many as may be shown
    QString headline_;
    double headlineSize_ = 0;
    Grid cells_;
    QSizeF size_;
};

}  // namespace

std::unique_ptr<Figure> makePlacesFigure(const Attempt& attempt, QSizeF panel, BitOrder order) {
    return std::make_unique<PlacesFigure>(attempt, panel, order);
}

}  // namespace crclab
