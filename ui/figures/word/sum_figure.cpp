#include "ui/figures/word/sum_figure.h"

#include <cmath>

#include "ui/model/language/tr.h"

namespace crclab {
namespace {

class SumFigure : public Figure {
public:
    SumFigure(SumRows rows, std::size_t columns, const std::vector<Moment>& samples, QSizeF panel)
        : rows_(std::move(rows)), columns_(columns) {
        std::size_t maxRows = 1;
        double nameWidth = 0;
        for (const Moment moment : samples) {
            const std::vector<SumRow> sample = rows_(moment);
            maxRows = std::max(maxRows, sample.size());
            for (const SumRow& row : sample) {
                nameWidth = std::max(nameWidth, widthOf(row.name, {1}));
            }
        }
        const double lineCount = static_cast<double>(maxRows) + 2 * apart;
        const double byHeight = (panel.height() - margin) / (lineCount * minLinePitch);
        // The widths below are in multiples of the font size.
        const double hexWidth = glyph * static_cast<double>(nibbles());
        const double besideName = nameWidth * nameScale + 1;
        const double cells = static_cast<double>(columns_) + groupGap * static_cast<double>(nibbles());
        const double withBits = besideName + cells * minColumnPitch + 1 + hexWidth;
        const double room = panel.width() - 2 * margin;
        // The names do not shrink below minFontSize.
        const double fitsBits =
            std::min(room / withBits, (room - nameWidth * minFontSize) / (withBits - nameWidth * nameScale));
        showsBits_ = fitsBits >= minFontSize + 1;
        digits_.size =
            std::clamp(std::floor(std::min(byHeight, showsBits_ ? fitsBits : room / (besideName + hexWidth))),
                       minFontSize, maxFontSize);
        names_.size = std::max(minFontSize, std::floor(digits_.size * nameScale));

        const double left = margin + nameWidth * names_.size + digits_.size;
        const double pitch =
            std::min(digits_.size * maxColumnPitch,
                     (panel.width() - left - margin - (1 + hexWidth) * digits_.size) / cells);
        grid_ = showsBits_ ? Grid{left, pitch, pitch * groupGap,
                                  (Grid::groupSize - columns_ % Grid::groupSize) % Grid::groupSize}
                           : Grid{left, 0};
        hexRight_ = (showsBits_ ? grid_.edge(columns_) + digits_.size : left) + hexWidth * digits_.size;
        linePitch_ = std::clamp((panel.height() - margin) / lineCount, digits_.size * minLinePitch,
                                digits_.size * maxLinePitch);
        size_ = {hexRight_ + margin, lineCount * linePitch_ + margin};
    }

    QSizeF size() const override { return size_; }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        double y = (margin + linePitch_) / 2;
        for (const SumRow& row : rows_(frame.moment)) {
            y += row.startsSum ? apart * linePitch_ : 0;
            drawing.addVisible({row.name, {margin, y}, names_, Ink::Muted, Align::Left}, frame.visible);
            drawDigits(drawing, row, y, frame.visible);
            y += linePitch_;
        }
        return drawing;
    }

private:
    static constexpr double margin = 12;
    static constexpr double maxFontSize = 30;
    static constexpr double apart = 0.35;    // the gap between two sums, in lines
    static constexpr double groupGap = 0.4;  // in columns
    // In multiples of the digits' font size.
    static constexpr double glyph = 0.6;
    static constexpr double nameScale = 0.8;
    static constexpr double minColumnPitch = 0.64;
    static constexpr double maxColumnPitch = 1;
    static constexpr double minLinePitch = 1.3;
    static constexpr double maxLinePitch = 1.7;

    std::size_t nibbles() const { return (columns_ + Grid::groupSize - 1) / Grid::groupSize; }

    void drawDigits(Drawing& drawing, const SumRow& row, double y, const QRectF& visible) const {
        const FontSpec font = digits_.withBold(row.isResult);
        const std::size_t end = row.column + row.bits.size();
        // Without the bits, the hex digits stand in their columns.
        const std::size_t nibblesAfter = showsBits_ ? 0 : (columns_ - end) / Grid::groupSize;
        const double right = hexRight_ - static_cast<double>(nibblesAfter) * glyph * font.size;
        const Label hex{qString(row.bits.hex()), {right, y}, font, row.ink, Align::Right, row.opacity};
        if (!showsBits_ || row.bits.size() > 1) {
            drawing.addVisible(hex, visible);
        }
        for (std::size_t index = 0; index < row.bits.size() && showsBits_; ++index) {
            const Ink ink = !row.used || row.used->contains(index) ? row.ink : Ink::Muted;
            drawing.addVisible({digitText(row.bits[index]), QPointF(grid_.centre(row.column + index), y),
                                font, ink, Align::Centre, row.opacity},
                               visible);
        }
        if (row.isResult) {
            const double top = y - linePitch_ / 2;
            drawing.add(Stroke{QPolygonF{{showsBits_ ? grid_.edge(row.column) : hex.bounds().left(), top},
                                         {showsBits_ ? grid_.edge(end) : hex.bounds().right(), top}},
                               Ink::Line, 1});
        }
    }

    SumRows rows_;
    std::size_t columns_;
    bool showsBits_ = true;
    FontSpec digits_{minFontSize, Face::Mono};
    FontSpec names_;
    Grid grid_;
    double hexRight_ = 0;
    double linePitch_ = 0;
    QSizeF size_;
};

}  // namespace

std::unique_ptr<Figure> makeSumFigure(SumRows rows, std::size_t columns, const std::vector<Moment>& samples,
                                      QSizeF panel) {
    return std::make_unique<SumFigure>(std::move(rows), columns, samples, panel);
}

}  // namespace crclab
