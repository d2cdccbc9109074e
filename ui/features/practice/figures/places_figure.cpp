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
        chooseRows(panel.width() - 16);
        size_ = {cells_.edge(perRow_) + 8, 0};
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
        size_.setHeight(cellBox(bits_.size() - 1).bottom() + 8 +
                        (syndromes_.empty() || isWrapped() ? 0 : syndromeHeight()));
        // Reserve the comparison's space from the start if it fits, so that no bit moves under the mouse.
        const bool roomy = isWrapped() || size_.height() + 2 * comparisonPitch <= panel.height();
        if (!showsTerms_ && !over_ && (roomy || !guess_.isZero())) {
            size_.rheight() += 2 * comparisonPitch;
        }
        wordBottom_ = size_.height();
        if (isWrapped() && !syndromes_.empty()) {
            size_.setHeight(syndromeHead(syndromes_.size() - 1).bottom() + syndromeHeight() + 8);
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
        for (std::size_t index = 0; index < bits_.size() && (!showsTerms_ || over_ || hinted_); ++index) {
            if (band.opacity(cellBox(index).center().x(), cells_.pitch) > 0) {
                drawPlace(drawing, index, frame);
            }
        }
        for (std::size_t power = 0; power < syndromes_.size(); ++power) {
            if (band.opacity(syndromeHead(power).center().x(), cells_.pitch) > 0) {
                drawSyndrome(drawing, power, frame.visible);
            }
        }
        if (!guess_.isZero() && !over_) {
            drawComparison(drawing, band, frame.visible);
        }
        return drawing;
    }

private:
    static constexpr double comparisonPitch = 30;

    /// A word that is too long for one row wraps. If that takes many rows, only some bits have their power
    /// written.
    void chooseRows(double width) {
        constexpr double tightPitch = 22;
        constexpr std::size_t maxLabelledRows = 5;
        const std::size_t count = bits_.size();
        const auto rowsAt = [&](double pitch) {
            const auto fitting = static_cast<std::size_t>(std::max(8.0, width / pitch));
            return (count + fitting - 1) / fitting;
        };
        labelledPitch_ = std::max(tightPitch, widthOf(qString(writeTerm(count - 1)), {minFontSize}) + 3);
        isTight_ = rowsAt(labelledPitch_) > maxLabelledRows;
        const double minPitch = isTight_ ? tightPitch : labelledPitch_;
        const std::size_t rows = rowsAt(minPitch);
        perRow_ = (count + rows - 1) / rows;
        const double maxPitch = rows == 1 ? 58 : std::max(minPitch, isTight_ ? 24.0 : 36.0);
        cells_ = {8, std::clamp(width / static_cast<double>(perRow_), minPitch, maxPitch)};
    }

    bool isWrapped() const { return perRow_ < bits_.size(); }

    /// The syndrome of the bit that the student chose, above the syndrome of the word.
    void drawComparison(Drawing& drawing, const Band& band, const QRectF& visible) const {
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
        const Grid lines{wordBottom_ - 2 * comparisonPitch, comparisonPitch};
        drawing.addVisible({chosenName, {x - 16, lines.centre(0)}, names, Ink::Error, Align::Right}, visible);
        drawing.addVisible(
            {digitsText(chosen, order_), {x, lines.centre(0)}, digits, Ink::Error, Align::Left}, visible);
        drawing.addVisible({wantedName, {x - 16, lines.centre(1)}, names, Ink::Remainder, Align::Right},
                           visible);
        drawing.addVisible(
            {digitsText(wanted, order_), {x, lines.centre(1)}, digits, Ink::Remainder, Align::Left}, visible);
    }

    FontSpec powerFont() const { return {std::clamp(std::floor(cells_.pitch * 0.36), minFontSize, 19.0)}; }
    double columnPitch() const { return powerFont().size + 7; }
    double syndromeHeight() const { return columnPitch() * static_cast<double>(exercise_.degree()) + 10; }
    QRectF cellBox(std::size_t index) const {
        const double height = isTight_ ? 22 : std::max(30.0, cells_.pitch);
        const double rowPitch = height + powerFont().size + (isTight_ ? 7 : 14);
        const std::size_t row = index / perRow_;
        return {cells_.edge(index % perRow_) + 2,
                2.4 * headlineSize_ + powerFont().size + 16 + static_cast<double>(row) * rowPitch,
                cells_.pitch - 4, height};
    }

    /// What a syndrome is written under: its bit or, if the word wraps, its power in a table below the word.
    QRectF syndromeHead(std::size_t power) const {
        if (!isWrapped()) {
            return cellBox(bits_.size() - 1 - power);
        }
        const double pitch = std::max(cells_.pitch, labelledPitch_);
        const auto perRow = static_cast<std::size_t>((size_.width() - 15) / pitch);
        const std::size_t row = power / perRow;
        return {size_.width() - 6 - pitch * static_cast<double>(power % perRow + 1),
                wordBottom_ + 8 + static_cast<double>(row) * (syndromeHeight() + 26), pitch - 4, 12};
    }

    Label powerLabel(std::size_t power, QPointF centre) const {
        return {u'x' + qString(writeSuperscript(power)), centre, powerFont(), Ink::Muted};
    }

    void drawPlace(Drawing& drawing, std::size_t index, const Frame& frame) const {
        const std::size_t power = bits_.size() - 1 - index;
        const QRectF cell = cellBox(index);
        const bool pointed = frame.pointed == Target::bit(index) && !over_ && !showsTerms_;
        const bool found = guess_[index] && over_;
        const Ink inWord = index + exercise_.degree() < bits_.size() ? Ink::Message : Ink::Remainder;
        const Ink defaultInk = showsTerms_ ? Ink::Generator : inWord;
        if (!isTight_ || power % 2 == 0) {
            drawing.addVisible(powerLabel(power, {cell.center().x(),
                                                  cell.top() - powerFont().size / 2 - (isTight_ ? 1 : 5)}),
                               frame.visible);
        }
        const Ink fill = pointed ? Ink::Highlight : Ink::None;
        const Ink edge = pointed ? Ink::Accent : Ink::Line;
        drawing.add(Shape{cell, 5, found ? Ink::Error : fill, guess_[index] ? Ink::Error : edge,
                          pointed || guess_[index] ? 2.0 : 1.0, 1, guess_[index] && !over_});
        if (!showsTerms_ || over_) {
            drawing.addVisible({digitText(bits_[index]), cell.center(),
                                FontSpec{std::max(18.0, std::floor(cells_.pitch * 0.6)), Face::Mono, found},
                                found ? Ink::Paper : defaultInk},
                               frame.visible);
        }
        if (!showsTerms_ && !over_) {
            drawing.hitRegions.push_back({cell.adjusted(-2, isTight_ ? -16 : -20, 2, 2), Target::bit(index)});
        }
    }

    /// The syndrome of an error at this power, written vertically.
    void drawSyndrome(Drawing& drawing, std::size_t power, const QRectF& visible) const {
        const Bits syndrome = asWritten(syndromes_[power], order_);
        const QRectF head = syndromeHead(power);
        const bool found = over_ && guess_.hasPower(power);
        const Grid lines{head.bottom() + 10, columnPitch()};
        if (isWrapped()) {
            drawing.addVisible(powerLabel(power, head.center()), visible);
        }
        drawing.add(Shape{QRectF(head.left(), lines.origin - 2, head.width(),
                                 lines.edge(syndrome.size()) - lines.origin + 4),
                          5, found ? Ink::ErrorTint : Ink::RemainderTint, found ? Ink::Error : Ink::None});
        const Range shown = Band{visible.top(), visible.bottom()}.cells(lines, {0, syndrome.size()});
        for (std::size_t line = shown.begin; line < shown.end; ++line) {
            drawing.addVisible(
                {digitText(syndrome[line]), QPointF(head.center().x(), lines.centre(line)),
                 FontSpec{powerFont().size + 2, Face::Mono, found}, found ? Ink::Error : Ink::Remainder},
                visible);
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
    std::size_t perRow_ = 1;
    double labelledPitch_ = 0;  // leaves room for any power
    bool isTight_ = false;
    double wordBottom_ = 0;
    QSizeF size_;
};

}  // namespace

std::unique_ptr<Figure> makePlacesFigure(const Attempt& attempt, QSizeF panel, BitOrder order) {
    return std::make_unique<PlacesFigure>(attempt, panel, order);
}

}  // namespace crclab
