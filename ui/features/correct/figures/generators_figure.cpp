#include "ui/features/correct/figures/generators_figure.h"

#include "ui/features/correct/model/correct_tr.h"
#include "ui/features/correct/model/cyclic_text.h"
#include "ui/model/text/names.h"
#include "ui/render/drawing/paragraph.h"

namespace crclab {
namespace {

/// The factors as tiles, their product, and the list of all products.
class GeneratorsFigure : public Figure {
public:
    GeneratorsFigure(std::shared_ptr<const Factoring> factoring, BitOrder order, QSizeF panel)
        : order_(order), factoring_(std::move(factoring)), width_(panel.width()) {
        constexpr int maxSize = 24;
        for (int size = maxSize; size > minFontSize; --size) {
            placeTiles(size);
            if (tiles_.back().bottom() <= std::max(0.4 * panel.height(), 2 * tiles_.back().height())) {
                break;
            }
        }
        productY_ = tiles_.back().bottom() + 28;
        placeList();
    }

    QSizeF size() const override { return {width_, entries_.back().bottom() + margin}; }

    std::optional<QRectF> boundsOf(Target target) const override {
        return target.index < tiles_.size() ? std::optional(tiles_[target.index]) : std::nullopt;
    }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        drawing.addVisible({lead_, QPointF(tiles_.front().left() - margin, tiles_.front().center().y()),
                            tileFont_, Ink::Text, Align::Right},
                           frame.visible);
        for (std::size_t factor = 0; factor < tiles_.size(); ++factor) {
            const bool chosen = factoring_->chosen[factor];
            const Ink tint = chosen ? Ink::GeneratorTint : Ink::None;
            const bool pointed = frame.pointed == Target::bit(factor);
            drawing.add(Shape{tiles_[factor], 7, pointed ? Ink::Highlight : tint,
                              chosen ? Ink::Generator : Ink::Line, chosen ? 2.5 : 1.0});
            drawing.addVisible(
                {textOf(factor), tiles_[factor].center(), tileFont_, chosen ? Ink::Generator : Ink::Text},
                frame.visible);
            drawing.hitRegions.push_back({tiles_[factor], Target::bit(factor)});
        }
        const auto line = [&](const QString& text, double y, const FontSpec& font, Ink ink) {
            drawing.addVisible({elided(text, font, width_ - 2 * margin), {width_ / 2, y}, font, ink},
                               frame.visible);
        };
        if (factoring_->makesACode()) {
            line("G(x) = " + polynomialText(product_, order_, maxLineTerms), productY_,
                 {22, Face::Sans, true}, Ink::Generator);
            line("h(x) = " + polynomialText(factoring_->cofactor(), order_, maxLineTerms), productY_ + 30,
                 {17}, Ink::Soft);
        } else {
            line(CorrectTr::tr("Choose some of the factors, but not all."), productY_ + 10, {17}, Ink::Muted);
        }
        line(countOfGenerators(*factoring_), listTop_ - 18, {15}, Ink::Muted);
        drawing.add(Stroke{{{margin, listTop_ - 36}, {width_ - margin, listTop_ - 36}}, Ink::Border, 1});
        drawList(drawing, frame);
        return drawing;
    }

private:
    static constexpr double margin = 12;
    static constexpr double gap = 16;
    static constexpr double rowHeight = 27;
    static constexpr std::size_t maxLineTerms = 15;
    static constexpr std::size_t maxTileTerms = 9;
    static constexpr std::size_t maxDigits = 32;
    static constexpr FontSpec listFont{17};
    static constexpr FontSpec digitFont{17, Face::Mono};

    QString textOf(std::size_t factor) const {
        return polynomialText(factoring_->factors[factor], order_, maxTileTerms);
    }

    /// Wraps the tiles into lines, and centres them as a block.
    void placeTiles(double size) {
        tileFont_ = {size};
        tiles_.clear();
        const double left = margin + widthOf(lead_, tileFont_) + margin;
        QRectF tile(left, margin, 0, std::round(1.8 * size));
        double right = 0;
        for (std::size_t factor = 0; factor < factoring_->factors.size(); ++factor) {
            tile.setWidth(widthOf(textOf(factor), tileFont_) + size);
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

    /// Lays out the generators. Each code size starts a new row, with that size as its heading.
    void placeList() {
        const std::vector<Bits>& listed = factoring_->listed;
        sizeWidth_ =
            widthOf(sizeOfCode(factoring_->wordBits, factoring_->wordBits), listFont.withBold()) + gap;
        std::vector<double> widths;
        widths.reserve(listed.size());
        const double room = width_ - 2 * margin - sizeWidth_;
        for (const Bits& generator : listed) {
            widths.push_back(std::min(widthOf(digitsText(generator, order_, maxDigits), digitFont) +
                                          widthOf(polynomialText(generator, order_, maxLineTerms), listFont) +
                                          2 * gap,
                                      room));
        }
        QRectF entry(0, productY_ + 88, 0, rowHeight);
        listTop_ = entry.top();
        double right = 0;
        for (std::size_t index = 0; index < listed.size(); ++index) {
            entry.setWidth(widths[index]);
            if (index > 0 && (startsGroup(index) || entry.right() > room)) {
                entry.moveTopLeft({0, entry.bottom()});
            }
            entries_.push_back(entry);
            right = std::max(right, entry.right());
            entry.moveLeft(entry.right() + gap);
        }
        listLeft_ = (width_ - right + sizeWidth_) / 2;
    }

    bool startsGroup(std::size_t index) const {
        return index == 0 || factoring_->listed[index].size() != factoring_->listed[index - 1].size();
    }

    void drawList(Drawing& drawing, const Frame& frame) const {
        for (std::size_t index = 0; index < entries_.size(); ++index) {
            const QRectF box = entries_[index].translated(listLeft_, 0);
            if (!box.intersects(frame.visible)) {
                continue;
            }
            const Bits& generator = factoring_->listed[index];
            if (const bool pointed = frame.pointed == Target::word(index); pointed || generator == product_) {
                drawing.add(Shape{box, 5, pointed ? Ink::Highlight : Ink::GeneratorTint,
                                  generator == product_ ? Ink::Generator : Ink::None});
            }
            drawing.hitRegions.push_back({box, Target::word(index)});
            const auto put = [&](const QString& text, double x, const FontSpec& font, Ink ink) {
                drawing.addVisible({elided(text, font, box.width() - x),
                                    QPointF(box.left() + x, box.center().y()), font, ink, Align::Left},
                                   frame.visible);
            };
            if (startsGroup(index)) {
                put(sizeOfCode(factoring_->wordBits, factoring_->dataBitsOf(generator)), -sizeWidth_,
                    listFont.withBold(), Ink::Soft);
            }
            const QString digits = digitsText(generator, order_, maxDigits);
            put(digits, gap / 2, digitFont, Ink::Generator);
            put(polynomialText(generator, order_, maxLineTerms), widthOf(digits, digitFont) + 1.25 * gap,
                listFont, Ink::Text);
        }
    }

    BitOrder order_;
    std::shared_ptr<const Factoring> factoring_;
    Bits product_ = factoring_->product();
    double width_;
    QString lead_ = cycleText(factoring_->wordBits, order_) + " =";
    FontSpec tileFont_;
    std::vector<QRectF> tiles_;
    double productY_ = 0;
    double sizeWidth_ = 0;
    std::vector<QRectF> entries_;  // x is relative to listLeft_
    double listLeft_ = 0;
    double listTop_ = 0;
};

}  // namespace

FigureMaker generatorsFigure(std::shared_ptr<const Factoring> factoring, BitOrder order) {
    return figureMaker<GeneratorsFigure>(std::move(factoring), order);
}

}  // namespace crclab
