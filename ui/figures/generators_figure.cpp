#include "ui/correction/cyclic_text.h"
#include "ui/figures/band.h"
#include "ui/figures/cyclic_figures.h"
#include "ui/figures/paragraph.h"
#include "ui/language/tr.h"
#include "ui/text/names.h"

namespace crclab {
namespace {

/// The factors as tiles, their product, and the list of all products.
class GeneratorsFigure : public Figure {
public:
    GeneratorsFigure(std::shared_ptr<const Factoring> factoring, QSizeF panel)
        : factoring_(std::move(factoring)), product_(factoring_->product()), width_(panel.width()) {
        constexpr int largest = 24;
        for (int size = largest; size > smallestType; --size) {
            placeTiles(size);
            if (tiles_.back().bottom() <= std::max(0.4 * panel.height(), 2 * tiles_.back().height())) {
                break;
            }
        }
        productY_ = tiles_.back().bottom() + 28;
        placeList();
    }

    QSizeF size() const override { return {width_, rows_.edge(rowCount_) + margin}; }

    std::optional<QRectF> boundsOf(Target target) const override {
        return target.index < tiles_.size() ? std::optional(tiles_[target.index]) : std::nullopt;
    }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        drawing.addInSight({lead_,
                            {tiles_.front().left() - margin, tiles_.front().center().y()},
                            tileType_,
                            Ink::Text,
                            Align::Right},
                           frame.visible);
        for (std::size_t factor = 0; factor < tiles_.size(); ++factor) {
            const bool chosen = factoring_->chosen[factor];
            const Ink tint = chosen ? Ink::GeneratorTint : Ink::None;
            const bool pointed = frame.pointed == Target::bit(factor);
            drawing.add(Shape{tiles_[factor], 7, pointed ? Ink::Highlight : tint,
                              chosen ? Ink::Generator : Ink::Line, chosen ? 2.5 : 1.0});
            drawing.addInSight(
                {textOf(factor), tiles_[factor].center(), tileType_, chosen ? Ink::Generator : Ink::Text},
                frame.visible);
            drawing.spots.push_back({tiles_[factor], Target::bit(factor)});
        }
        const auto line = [&](const QString& text, double y, const Type& type, Ink ink) {
            drawing.addInSight({elided(text, type, width_ - 2 * margin), {width_ / 2, y}, type, ink},
                               frame.visible);
        };
        line("G(x) = " + polynomialText(product_, mostTermsInALine), productY_, {22, Face::Sans, true},
             Ink::Generator);
        line("h(x) = " + polynomialText(factoring_->cofactor(), mostTermsInALine), productY_ + 30, {17},
             Ink::Soft);
        line(countOfGenerators(*factoring_), rows_.origin - 18, {15}, Ink::Muted);
        drawing.add(
            Stroke{{{margin, rows_.origin - 36}, {width_ - margin, rows_.origin - 36}}, Ink::Border, 1});
        drawList(drawing, frame);
        return drawing;
    }

private:
    static constexpr double margin = 12;
    static constexpr double gap = 16;
    static constexpr std::size_t mostTermsInALine = 13;
    static constexpr std::size_t mostTermsInATile = 9;
    static constexpr std::size_t mostDigits = 32;
    static constexpr Type listType{17};
    static constexpr Type digitType{17, Face::Mono};

    QString textOf(std::size_t factor) const {
        return polynomialText(factoring_->factors[factor], mostTermsInATile);
    }

    /// They flow into lines, which stand in the middle as a block.
    void placeTiles(double size) {
        tileType_ = {size};
        tiles_.clear();
        const double left = margin + widthOf(lead_, tileType_) + margin;
        QRectF tile(left, margin, 0, std::round(1.8 * size));
        double right = 0;
        for (std::size_t factor = 0; factor < factoring_->factors.size(); ++factor) {
            tile.setWidth(widthOf(textOf(factor), tileType_) + size);
            if (tile.left() > left && tile.right() > width_ - margin) {
                tile.moveTopLeft({left, tile.bottom() + 6});
            }
            tiles_.push_back(tile);
            right = std::max(right, tile.right());
            tile.moveLeft(tile.right() + 6);
        }
        for (QRectF& placed : tiles_) {
            placed.translate(std::max(0.0, (width_ - margin - right) / 2), 0);
        }
    }

    void placeList() {
        const std::vector<Bits>& listed = factoring_->listed;
        sizeWidth_ = widthOf(sizeOfCode(factoring_->wordBits, factoring_->wordBits), listType) + gap;
        digitsWidth_ = widthOf(digitsText(listed.back(), mostDigits), digitType) + gap;
        double terms = 0;
        for (const Bits& generator : listed) {
            terms = std::max(terms, widthOf(polynomialText(generator, mostTermsInATile), listType));
        }
        const double entry = std::min(sizeWidth_ + digitsWidth_ + terms + 2 * gap, width_ - 2 * margin);
        constexpr std::size_t shortestColumn = 4;
        columnCount_ = std::clamp<std::size_t>(static_cast<std::size_t>((width_ - 2 * margin) / entry), 1,
                                               std::max<std::size_t>(listed.size() / shortestColumn, 1));
        rowCount_ = (listed.size() + columnCount_ - 1) / columnCount_;
        columns_ = {(width_ - entry * static_cast<double>(columnCount_)) / 2, entry};
        rows_ = {productY_ + 88, 27};
    }

    void drawList(Drawing& drawing, const Frame& frame) const {
        const Range rows = Band{frame.visible.top(), frame.visible.bottom()}.cells(rows_, {0, rowCount_});
        for (std::size_t index = rows.begin * columnCount_;
             index < std::min(rows.end * columnCount_, factoring_->listed.size()); ++index) {
            const Bits& generator = factoring_->listed[index];
            const QRectF box(columns_.edge(index % columnCount_), rows_.edge(index / columnCount_),
                             columns_.pitch - gap / 2, rows_.pitch);
            if (const bool pointed = frame.pointed == Target::word(index); pointed || generator == product_) {
                drawing.add(Shape{box, 5, pointed ? Ink::Highlight : Ink::GeneratorTint,
                                  generator == product_ ? Ink::Generator : Ink::None});
            }
            drawing.spots.push_back({box, Target::word(index)});
            const auto put = [&](const QString& text, double x, const Type& type, Ink ink) {
                drawing.addInSight({elided(text, type, box.width() - x - gap / 2),
                                    {box.left() + gap / 2 + x, box.center().y()},
                                    type,
                                    ink,
                                    Align::Left},
                                   frame.visible);
            };
            put(sizeOfCode(factoring_->wordBits, factoring_->dataBitsOf(generator)), 0, listType, Ink::Muted);
            put(digitsText(generator, mostDigits), sizeWidth_, digitType, Ink::Generator);
            put(polynomialText(generator, mostTermsInATile), sizeWidth_ + digitsWidth_, listType, Ink::Text);
        }
    }

    std::shared_ptr<const Factoring> factoring_;
    Bits product_;
    double width_;
    QString lead_ = cycleText(factoring_->wordBits) + " =";
    Type tileType_;
    std::vector<QRectF> tiles_;
    double productY_ = 0;
    double sizeWidth_ = 0;
    double digitsWidth_ = 0;
    Grid columns_;
    Grid rows_;
    std::size_t columnCount_ = 1;
    std::size_t rowCount_ = 0;
};

}  // namespace

FigureMaker generatorsFigure(std::shared_ptr<const Factoring> factoring) {
    return [factoring = std::move(factoring)](QSizeF panel) {
        return std::make_unique<GeneratorsFigure>(factoring, panel);
    };
}

}  // namespace crclab
