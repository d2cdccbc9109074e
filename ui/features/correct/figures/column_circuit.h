#pragma once

#include <QStringList>

#include <memory>

#include "ui/features/correct/model/coded_word.h"
#include "ui/render/drawing/band.h"
#include "ui/render/figure/figure.h"

namespace crclab {

/// What the parallel encoder and decoder share: a column for each bit of the word, signals that flow
/// downwards stage by stage, and row names that stay at the left while the columns scroll.
class ColumnCircuit : public Figure {
public:
    QSizeF size() const override { return size_; }
    std::optional<QRectF> boundsOf(Target target) const override;

protected:
    static constexpr double cellHeight = 34;
    static constexpr double boxHeight = 30;

    /// `constants` are by power, the last one for the leftmost column. `height` is what the rows need; spare
    /// height is shared among the `gaps` between them.
    ColumnCircuit(std::shared_ptr<const CodedWord> word, std::vector<Bits> constants,
                  const QStringList& rowNames, QSizeF panel, double height, int gaps, BitOrder order);

    /// Drawing helpers for one frame.
    class Sheet {
    public:
        Sheet(const ColumnCircuit& circuit, const Frame& frame);

        /// How far `stage` has come, from 0 to 1.
        double progress(std::size_t stage) const;
        /// The visible columns among the first `count`.
        Range columns(std::size_t count) const;
        /// The visible part of the span from the first column to column `count`.
        Band span(std::size_t count) const;
        /// The middle of `band`, moved so that something `width` wide is in sight.
        double centreFor(const Band& band, double width) const;

        void label(Label label) { drawing.addVisible(std::move(label), frame_.visible); }
        void rowName(const QString& name, double y);
        /// Says under a row's name that its values are in hex, if they are.
        void markHex(double y);
        /// A grey wire. When `high`, it thickens along its path as `lit` goes from 0 to 1.
        void wire(const QPolygonF& path, bool high, double lit, bool arrow = true);
        /// A clickable bit of the word, under its name.
        void input(std::size_t column, const QString& name, bool bit, bool flipped);
        void cell(std::size_t column, double y, bool bit, Ink fill, double shown);
        /// The wire from an input, its selector, and the wire from there down to `bottom`.
        void selector(std::size_t column, bool selected, double y, double bottom);
        /// A box as wide as `band`, with the XOR sign and a text. The code's offset goes under the row's
        /// name.
        void wideXor(const Band& band, double y, const QString& text, double shown);
        /// A named value in a box. Returns the box.
        QRectF value(QPointF centre, const QString& name, const QString& text, Ink ink, double shown);

        Drawing drawing;

    private:
        const ColumnCircuit& circuit_;
        const Frame& frame_;
        Band across_;
    };

    BitOrder order() const { return order_; }
    const BlockCode& code() const { return word_->corrector->code(); }
    const CodedWord& word() const { return *word_; }
    const Grid& grid() const { return columns_; }
    double gap() const { return gap_; }
    /// The middle of the input cells.
    static double inputY() { return 24 + cellHeight / 2; }
    double boxWidth() const { return std::min(columns_.pitch - 5, constantWidth_ + 26); }
    const FontSpec& constantFont() const { return constantFont_; }
    /// A value as long as a constant, in bits or hex as the columns allow.
    QString written(const Bits& value) const;
    QString constantOf(std::size_t column) const;

private:
    BitOrder order_;
    std::shared_ptr<const CodedWord> word_;
    std::vector<Bits> constants_;
    QString offsetLabel_;
    bool hex_ = false;
    FontSpec constantFont_{minFontSize + 1, Face::Mono};
    double constantWidth_ = 0;
    double namesWidth_ = 0;
    Grid columns_;
    double gap_;
    QSizeF size_;
};

}  // namespace crclab
