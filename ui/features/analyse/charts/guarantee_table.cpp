#include "ui/features/analyse/charts/guarantee_table.h"

#include <algorithm>
#include <cmath>

#include "ui/features/analyse/charts/chart_data.h"
#include "ui/features/analyse/charts/series_style.h"
#include "ui/features/analyse/model/analyse_tr.h"
#include "ui/features/analyse/model/analysis_text.h"
#include "ui/render/drawing/band.h"
#include "ui/render/drawing/paragraph.h"

namespace crclab {
namespace {

struct TableEntry {
    QString text;
    Ink ink = Ink::Text;
};

std::vector<TableEntry> entriesOf(const Analysis& analysis, std::size_t index, BitOrder order) {
    std::vector<TableEntry> entries{{shortNameOf(analysis.generator, order), seriesInk(index)}};
    const std::vector<Guarantee> guarantees = guaranteesOf(analysis);
    for (std::size_t kind = 0; kind < 3; ++kind) {
        const bool holds = guarantees[kind].holds == Guarantee::Holds::Yes;
        entries.push_back(
            //: Table cell: all errors of this kind are caught
            {holds ? "✓ " + AnalyseTr::tr("all")
                   : "✗ " +
                         //: Table cell: not all errors of this kind are caught
                         AnalyseTr::tr("not all"),
             holds ? Ink::Remainder : Ink::Error});
    }
    const Distance distance = analysis.distance();
    //: Table cell: the length of the bursts that are always caught
    entries.push_back(
        {AnalyseTr::tr("up to %n bit(s)", nullptr, pluralCount(analysis.algebra.core.size() - 1))});
    //: Table cell; %1 is the fraction of errors that is missed, such as 1/256
    entries.push_back({AnalyseTr::tr("all but %1", "a share of errors")
                           .arg(shareText(std::ldexp(1, -static_cast<int>(analysis.generator.degree()))))});
    entries.push_back({(distance.witness.empty() ? "≥ " : "") + QString::number(distance.value)});
    return entries;
}

class GuaranteeTable : public Figure {
public:
    GuaranteeTable(const std::vector<Analysis>& analyses, QSizeF panel, BitOrder order) : size_(panel) {
        //: Heading of the column that lists the kinds of error detected
        std::vector<std::vector<TableEntry>> columns{
            {{AnalyseTr::tr("Caught")},
             {AnalyseTr::tr("Single errors")},
             {AnalyseTr::tr("Double errors")},
             //: Row heading: errors that flip an odd number of bits
             {AnalyseTr::tr("Any odd number")},
             {AnalyseTr::tr("Bursts")},
             {AnalyseTr::tr("Heavy noise", "a row's heading")},
             {AnalyseTr::tr("Hamming distance", "a row's heading")}}};
        for (const Analysis& analysis : analyses) {
            columns.push_back(entriesOf(analysis, columns.size() - 1, order));
        }
        std::vector<double> widths;  // in multiples of the font size
        double total = 0;
        for (const std::vector<TableEntry>& column : columns) {
            double maxWidth = 0;
            for (const TableEntry& entry : column) {
                maxWidth = std::max(maxWidth, widthOf(entry.text, {1, Face::Sans, true}));
            }
            total += widths.emplace_back(maxWidth + 1.4);
        }
        const std::size_t rows = columns.front().size();
        const double room = panel.width() - 2 * margin;
        const double pitch = (panel.height() - margin) / static_cast<double>(rows);
        const FontSpec font{std::clamp(std::floor(std::min(room / total, pitch / 1.8)), minFontSize, 30.0)};
        const Grid lines{margin / 2, pitch};
        double x = margin;
        for (std::size_t column = 0; column < columns.size(); ++column) {
            const double width = room * widths[column] / total;
            for (std::size_t row = 0; row < rows; ++row) {
                const TableEntry& entry = columns[column][row];
                const FontSpec own = font.withBold(row == 0);
                drawing_.add(Label{
                    elided(entry.text, own, width - 4), {x, lines.centre(row)}, own, entry.ink, Align::Left});
            }
            x += width;
        }
        for (std::size_t row = 1; row < rows; ++row) {
            drawing_.add(Shape{{margin, lines.edge(row), room, 1}, 0, row == 1 ? Ink::Line : Ink::Border});
        }
    }

    QSizeF size() const override { return size_; }
    Drawing draw(const Frame& /*frame*/) const override { return drawing_; }
    /// The table scales its own font, so only the width matters.
    bool fitsWell(QSizeF panel) const override { return panel.width() >= 760; }

private:
    static constexpr double margin = 10;

    QSizeF size_;
    Drawing drawing_;
};

}  // namespace

std::unique_ptr<Figure> makeGuaranteeTable(const std::vector<Analysis>& analyses, QSizeF panel,
                                           BitOrder order) {
    return std::make_unique<GuaranteeTable>(analyses, panel, order);
}

}  // namespace crclab
