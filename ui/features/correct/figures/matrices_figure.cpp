#include "ui/features/correct/figures/matrices_figure.h"

#include "core/notation/write.h"
#include "ui/features/correct/model/correct_tr.h"
#include "ui/features/correct/model/correction_text.h"
#include "ui/features/correct/model/cyclic_text.h"
#include "ui/model/text/names.h"
#include "ui/render/drawing/band.h"
#include "ui/render/drawing/paragraph.h"

namespace crclab {
namespace {

/// Rows, columns and places are indexed from the highest power, as in the core. The bit order only affects
/// where they are drawn.
class MatricesFigure : public Figure {
public:
    MatricesFigure(CyclicCode code, BitOrder order, QSizeF panel) : order_(order), code_(std::move(code)) {
        constexpr int maxSize = 36;
        for (int size = maxSize; size > minFontSize + 1; --size) {
            for (const bool beside : {true, false}) {
                arrange(size, beside, panel);
                if (fitsWell(panel)) {
                    return;
                }
            }
        }
        arrange(minFontSize + 3, true, panel);
        if (size_.width() > panel.width()) {
            arrange(minFontSize + 3, false, panel);
        }
    }

    QSizeF size() const override { return size_; }

    QPointF follow(std::size_t step, QSizeF view) const override {
        if (step == 0 || step >= code_.dataBits) {
            return {};
        }
        const std::size_t row = code_.dataBits - 1 - step;
        return cellOf(generatorAt_, code_.dataBits, row, row).center() -
               QPointF(view.width(), view.height() - stripsHeight) / 2;
    }

    Drawing draw(const Frame& frame) const override {
        Sheet sheet{frame, frame.visible, {}};
        const double stripsTop = std::min(size_.height(), frame.visible.bottom()) - stripsHeight;
        sheet.room.setBottom(stripsTop);
        drawGenerator(sheet);
        drawCheck(sheet);
        sheet.room = frame.visible;
        drawStrips(sheet, stripsTop);
        return std::move(sheet.drawing);
    }

private:
    static constexpr double margin = 12;
    static constexpr double headings = 48;
    static constexpr double bottomRoom = 34;
    static constexpr double stripsHeight = 104;
    static constexpr FontSpec titleFont{15, Face::Sans, true};
    static constexpr FontSpec noteFont{minFontSize + 1};

    struct Sheet {
        const Frame& frame;
        QRectF room;
        Drawing drawing;

        void put(Label label) { drawing.addVisible(std::move(label), room); }
        void fill(const QRectF& box, Ink ink, double opacity = 1) {
            if (const QRectF shown = box.intersected(room); !shown.isEmpty()) {
                drawing.add(Shape{shown, 4, ink, Ink::None, 0, opacity});
            }
        }
        bool isPointed(std::size_t place) const { return frame.pointed == Target::place(place); }
    };

    void arrange(double digitSize, bool beside, QSizeF panel) {
        digits_ = {digitSize, Face::Mono};
        const double name = std::max(widthOf(positionName(names_, code_.wordBits() - 1), {minFontSize}),
                                     widthOf(positionName(names_, code_.checkBits() - 1), {minFontSize}));
        cell_ = {std::max(1.35 * digitSize, name + 4), 1.3 * digitSize};
        const double numbers = widthOf(QString::number(code_.dataBits), noteFont) + 18;
        const double width = cell_.width() * static_cast<double>(code_.wordBits());
        const double first = std::max({numbers + width + widthOf(shiftName(0), noteFont) + 2 * margin,
                                       widthOf(shiftsTitle_, titleFont) + numbers});
        const double generatorHeight = headings + cell_.height() * static_cast<double>(code_.dataBits);
        const double checkHeight = headings + cell_.height() * static_cast<double>(code_.checkBits());
        const double second = std::max(width, widthOf(formOfCheckMatrix(order_), titleFont)) + 2 * margin;
        const double gap = std::clamp((panel.width() - first - second) / 3, 2 * margin, 6 * margin);
        const double whole = beside ? first + gap + second : std::max(first, numbers + second);
        size_ = {std::max(panel.width(), whole + margin),
                 (beside ? std::max(generatorHeight, checkHeight) : generatorHeight + margin + checkHeight) +
                     bottomRoom + offsetRoom() + stripsHeight};
        generatorAt_ = {(size_.width() - whole) / 2 + numbers, headings};
        checkAt_ = generatorAt_ +
                   (beside ? QPointF(first + gap - numbers, 0) : QPointF(0, generatorHeight + margin));
    }

    double offsetRoom() const { return code_.offset.empty() ? 0 : 24; }

    QString shiftName(std::size_t row) const {
        const std::size_t shift = code_.dataBits - 1 - row;
        return shift == 0 ? QStringLiteral("G(x)") : qString(writeTerm(shift)) + "·G(x)";
    }

    std::size_t reordered(std::size_t index, std::size_t count) const {
        return lowFirst_ ? count - 1 - index : index;
    }

    QRectF cellOf(QPointF origin, std::size_t rows, std::size_t row, std::size_t column) const {
        return {origin + QPointF(cell_.width() * static_cast<double>(reordered(column, code_.wordBits())),
                                 cell_.height() * static_cast<double>(reordered(row, rows))),
                cell_};
    }

    QRectF blockOf(QPointF origin, std::size_t rows, Range down, Range across) const {
        return cellOf(origin, rows, down.begin, across.begin)
            .united(cellOf(origin, rows, down.end - 1, across.end - 1));
    }

    /// The brackets, the names of the columns, and the digits that are in sight.
    template <typename DigitAt>
    void drawMatrix(Sheet& sheet, QPointF origin, std::size_t rows, const QString& title,
                    const DigitAt& digitAt) const {
        const std::size_t length = code_.wordBits();
        const QRectF whole = blockOf(origin, rows, {0, rows}, {0, length});
        sheet.put({title, {whole.left() - 5, whole.top() - 35}, titleFont, Ink::Text, Align::Left});
        const Band down{sheet.room.top(), sheet.room.bottom()};
        for (const auto& [x, lip] : {std::pair(whole.left() - 5, 5.0), std::pair(whole.right() + 5, -5.0)}) {
            const double top = down.clamp(whole.top());
            const double bottom = down.clamp(whole.bottom());
            sheet.drawing.add(Stroke{QPolygonF{{x + (top == whole.top() ? lip : 0), top},
                                               {x, top},
                                               {x, bottom},
                                               {x + (bottom == whole.bottom() ? lip : 0), bottom}},
                                     Ink::Text, 1.6, 0, top < bottom ? 1.0 : 0.0});
        }
        const Range lines = down.cells({origin.y(), cell_.height()}, {0, rows});
        const Range columns =
            Band{sheet.room.left(), sheet.room.right()}.cells({origin.x(), cell_.width()}, {0, length});
        for (std::size_t across = columns.begin; across < columns.end; ++across) {
            const std::size_t column = reordered(across, length);
            const double x = cellOf(origin, rows, 0, column).center().x();
            sheet.put({positionName(names_, length - 1 - column), QPointF(x, whole.top() - 11),
                       FontSpec{minFontSize}.withBold(sheet.isPointed(column)),
                       sheet.isPointed(column) ? Ink::Text : Ink::Muted});
            for (std::size_t line = lines.begin; line < lines.end; ++line) {
                Label digit = digitAt(reordered(line, rows), column);
                digit.anchor = cellOf(origin, rows, reordered(line, rows), column).center();
                sheet.put(std::move(digit));
            }
        }
    }

    Label digitOf(bool bit, Ink ink, double opacity = 1) const {
        return {digitText(bit), {}, digits_.withBold(bit), bit ? ink : Ink::Muted, Align::Centre, opacity};
    }

    void drawGenerator(Sheet& sheet) const {
        const Moment moment = sheet.frame.moment;
        const std::size_t rows = code_.dataBits;
        const std::size_t done = std::min(moment.phase < 0.6 ? moment.step - 1 : moment.step, rows - 1);
        const auto isSystematic = [&](std::size_t row) { return moment.step > 0 && row + 1 + done >= rows; };
        const auto rowBox = [&](std::size_t row, std::size_t first) {
            return blockOf(generatorAt_, rows, {row, row + 1}, {first, code_.wordBits()});
        };

        if (moment.step > 0 && moment.step < rows) {
            const std::size_t active = rows - 1 - moment.step;
            sheet.fill(rowBox(active, 0), Ink::AccentTint);
            for (const std::size_t added : code_.rowsAddedTo(active)) {
                sheet.fill(rowBox(added, 0), Ink::GeneratorTint, moment.linear(0, 0.3));
            }
        } else if (moment.step > 0) {
            sheet.fill(blockOf(generatorAt_, rows, {0, rows}, {rows, code_.wordBits()}), Ink::RemainderTint);
        }
        for (std::size_t row = 0; row < rows; ++row) {
            const QRectF box = rowBox(row, 0);
            sheet.fill(box, Ink::Highlight, sheet.isPointed(row) ? 1 : 0);
            sheet.drawing.hitRegions.push_back({box.intersected(sheet.room), Target::place(row)});
            sheet.put({QString::number(numberOfRow(code_, row, order_)),
                       QPointF(box.left() - 13, box.center().y()), noteFont, Ink::Muted, Align::Right});
            const QString name =
                isSystematic(row) ? u'R' + qString(writeSubscript(rows - row)) : shiftName(row);
            sheet.put({name, QPointF(box.right() + 14, box.center().y()), noteFont,
                       isSystematic(row) ? Ink::Remainder : Ink::Generator, Align::Left});
        }
        const QString title =
            isSystematic(0) ? formOfGeneratorMatrix(order_) : CorrectTr::tr("Generator matrix");
        drawMatrix(sheet, generatorAt_, rows, moment.step == 0 ? shiftsTitle_ : title,
                   [&](std::size_t row, std::size_t column) {
                       return isSystematic(row) ? digitOf(systematic_[row][column],
                                                          column < rows ? Ink::Message : Ink::Remainder)
                                                : digitOf(shifts_[row][column], Ink::Generator);
                   });
    }

    void drawCheck(Sheet& sheet) const {
        constexpr std::size_t maxTerms = 12;
        const std::size_t rows = code_.checkBits();
        const double shown =
            sheet.frame.moment.step < code_.dataBits ? 0 : sheet.frame.moment.linear(0.1, 0.7);
        sheet.fill(blockOf(checkAt_, rows, {0, rows}, {0, code_.dataBits}), Ink::RemainderTint, shown);
        for (std::size_t column = 0; column < code_.wordBits(); ++column) {
            const QRectF box = blockOf(checkAt_, rows, {0, rows}, {column, column + 1});
            sheet.fill(box, Ink::Highlight, sheet.isPointed(column) ? 1 : 0);
            sheet.drawing.hitRegions.push_back(
                {box.adjusted(0, -20, 0, 0).intersected(sheet.room), Target::place(column)});
        }
        drawMatrix(sheet, checkAt_, rows, formOfCheckMatrix(order_),
                   [&](std::size_t row, std::size_t column) {
                       return digitOf(check_[row][column],
                                      column < code_.dataBits ? Ink::Remainder : Ink::Text, shown);
                   });
        const FontSpec font{17};
        const double y = size_.height() - stripsHeight - bottomRoom / 2 + 2;
        sheet.put(
            {elided(checkPolynomialText(code_, order_, maxTerms), font, sheet.room.width() - 2 * margin),
             QPointF(sheet.room.center().x(), y - offsetRoom()), font, Ink::Text, Align::Centre, shown});
        if (!code_.offset.empty()) {
            sheet.put({elided(offsetText(code_.offset, order_), font, sheet.room.width() - 2 * margin),
                       QPointF(sheet.room.center().x(), y), font, Ink::Remainder});
        }
    }

    /// The constants and syndromes, pinned to the bottom. If too many, those near the pointed place.
    void drawStrips(Sheet& sheet, double top) const {
        constexpr std::size_t maxBits = 10;
        const std::size_t length = code_.wordBits();
        const QStringList titles{CorrectTr::tr("Encoder’s constants"), CorrectTr::tr("Decoder’s syndromes")};
        const double lead = std::max(widthOf(titles[0], noteFont), widthOf(titles[1], noteFont)) + margin;
        const double room = sheet.room.width() - lead - 2 * margin;
        const auto valueOf = [&](std::size_t place) {
            const Bits& syndrome = syndromes_[length - 1 - place];
            return code_.checkBits() <= maxBits
                       ? digitsText(syndrome, order_)
                       : elided(qString(syndrome.hex()), {minFontSize, Face::Mono}, room / 2);
        };
        const double share = widthOf(valueOf(0), {1, Face::Mono});
        const FontSpec font{
            std::clamp(std::floor((room / static_cast<double>(length) - 9) / share), minFontSize, 19.0),
            Face::Mono};
        const double pitch = std::max(share * font.size + 9, 34.0) + (font.size < 19 ? 0 : 14);
        const std::size_t count =
            std::clamp<std::size_t>(static_cast<std::size_t>(std::max(room, 0.0) / pitch), 1, length);
        const std::optional<Target> pointed = sheet.frame.pointed;
        const std::size_t middle = pointed && pointed->kind == Target::Kind::Place && pointed->index < length
                                       ? reordered(pointed->index, length)
                                       : 0;
        const std::size_t first = std::min(middle - std::min(middle, count / 2), length - count);
        const Grid boxes{sheet.room.center().x() + (lead - pitch * static_cast<double>(count)) / 2, pitch};

        sheet.drawing.add(Stroke{
            {{sheet.room.left() + margin, top + 3}, {sheet.room.right() - margin, top + 3}}, Ink::Border, 1});
        const Grid lines{top + 28, 35};
        for (std::size_t line = 0; line < 2; ++line) {
            sheet.put({titles[static_cast<qsizetype>(line)],
                       QPointF(boxes.origin - margin, lines.centre(line)), noteFont, Ink::Muted,
                       Align::Right});
        }
        for (std::size_t box = 0; box < count; ++box) {
            const std::size_t place = reordered(first + box, length);
            const bool lit = sheet.isPointed(place);
            sheet.put({positionName(names_, length - 1 - place), QPointF(boxes.centre(box), top + 18),
                       FontSpec{minFontSize}.withBold(lit), lit ? Ink::Text : Ink::Muted});
            for (std::size_t line = place < code_.dataBits ? 0 : 1; line < 2; ++line) {
                const QRectF frame =
                    boxAround({boxes.centre(box), lines.centre(line)}, pitch - 4, lines.pitch - 6);
                const Ink ink = line == 0 ? Ink::Generator : Ink::Text;
                sheet.drawing.add(Shape{frame, 5, lit ? Ink::Highlight : Ink::None, lit ? ink : Ink::Line,
                                        lit ? 2.0 : 1.0});
                sheet.put({valueOf(place), frame.center(), font.withBold(lit), ink});
            }
            if (count == length) {
                sheet.drawing.hitRegions.push_back(
                    {{boxes.edge(box), top, pitch, stripsHeight}, Target::place(place)});
            }
        }
    }

    BitOrder order_;
    CyclicCode code_;
    BlockCode names_{code_.generator, code_.dataBits};
    BitMatrix shifts_ = code_.shifts();
    BitMatrix systematic_ = code_.generatorMatrix();
    BitMatrix check_ = code_.checkMatrix();
    std::vector<Bits> syndromes_ = names_.syndromes();
    QString shiftsTitle_ = CorrectTr::tr("Generator matrix, as shifts of G(x)");
    bool lowFirst_ = isLowFirst(order_);
    FontSpec digits_;
    QSizeF cell_;
    QPointF generatorAt_;
    QPointF checkAt_;
    QSizeF size_;
};

}  // namespace

FigureMaker matricesFigure(const CyclicCode& code, BitOrder order) {
    return figureMaker<MatricesFigure>(code, order);
}

}  // namespace crclab
