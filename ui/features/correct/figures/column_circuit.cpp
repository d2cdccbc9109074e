#include "ui/features/correct/figures/column_circuit.h"

#include <utility>

#include "ui/features/correct/model/correct_tr.h"
#include "ui/features/correct/model/correction_text.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"
#include "ui/render/drawing/symbols.h"

namespace crclab {
namespace {

constexpr double minBitColumnWidth = 46;
constexpr double minBodyWidth = 640;  // for the labels that span the columns
constexpr FontSpec valueFont{19, Face::Mono, true};
constexpr FontSpec offsetFont{minFontSize + 1, Face::Mono, true};

}  // namespace

ColumnCircuit::ColumnCircuit(std::shared_ptr<const CodedWord> word, std::vector<Bits> constants,
                             const QStringList& rowNames, QSizeF panel, double height, int gaps,
                             BitOrder order)
    : order_(order),
      word_(std::move(word)),
      constants_(std::move(constants)),
      offsetLabel_(code().offset.empty() ? QString() : "⊕ " + shortValue(code().offset, order, 8)),
      gap_(std::clamp((panel.height() - height) / gaps, 15.0, 52.0)) {
    namesWidth_ = std::max(maxWidthOf(rowNames, {}), widthOf(offsetLabel_, offsetFont)) + 24;
    const auto count = static_cast<double>(code().wordBits());
    const double room = (panel.width() - namesWidth_ - 14) / count;
    const double digit = widthOf(digitText(false), {1, Face::Mono});
    const std::size_t bits = constants_.front().size();
    hex_ = bits > 5 && static_cast<double>(bits) * digit * constantFont_.size + 10 > room;
    const double share = static_cast<double>(written(constants_.front()).size()) * digit;
    constantFont_.size = std::clamp(std::floor((room - 10) / share), constantFont_.size, 19.0);
    constantWidth_ = share * constantFont_.size;
    const double minPitch = std::max(minBitColumnWidth, constantWidth_ + 9);
    columns_ = {namesWidth_,
                std::max(std::min(room, std::max(minBodyWidth / count, minPitch + 40)), minPitch)};
    size_ = {columns_.edge(code().wordBits()) + 14, height + gap_ * gaps};
}

QString ColumnCircuit::written(const Bits& value) const {
    return hex_ ? qString(value.hex()) : digitsText(value, order_);
}

QString ColumnCircuit::constantOf(std::size_t column) const {
    return written(column < constants_.size() ? constants_[constants_.size() - 1 - column]
                                              : Bits(code().checkBits()));
}

std::optional<QRectF> ColumnCircuit::boundsOf(Target target) const {
    return QRectF(columns_.edge(target.index) - namesWidth_, 0, namesWidth_ + columns_.pitch + 14, 1);
}

ColumnCircuit::Sheet::Sheet(const ColumnCircuit& circuit, const Frame& frame)
    : circuit_(circuit),
      frame_(frame),
      across_{std::max(0.0, frame.visible.left()) + circuit.namesWidth_, frame.visible.right() - 2} {}

double ColumnCircuit::Sheet::progress(std::size_t stage) const {
    if (frame_.moment.step == stage) {
        return frame_.moment.eased(0, 0.8);
    }
    return frame_.moment.step > stage ? 1 : 0;
}

Range ColumnCircuit::Sheet::columns(std::size_t count) const {
    const double pitch = circuit_.grid().pitch;
    return Band{across_.low + pitch - 1, across_.high - pitch + 1}.cells(circuit_.grid(), {0, count});
}

Band ColumnCircuit::Sheet::span(std::size_t count) const {
    return {across_.clamp(circuit_.grid().edge(0) + 2), across_.clamp(circuit_.grid().edge(count) - 2)};
}

double ColumnCircuit::Sheet::centreFor(const Band& band, double width) const {
    return Band{across_.low + width / 2, across_.high - width / 2}.clamp((band.low + band.high) / 2);
}

void ColumnCircuit::Sheet::rowName(const QString& name, double y) {
    label({name, {across_.low - 12, y}, {}, Ink::Muted, Align::Right});
}

void ColumnCircuit::Sheet::markHex(double y) {
    if (circuit_.hex_) {
        //: Under a row label: the row's values are hexadecimal
        label(
            {CorrectTr::tr("(in hex)"), {across_.low - 12, y + 19}, {minFontSize}, Ink::Muted, Align::Right});
    }
}

void ColumnCircuit::Sheet::wire(const QPolygonF& path, bool high, double lit, bool arrow) {
    constexpr double scale = 0.8;
    if (!high || lit < 1) {
        drawing.add(wireStroke(path, false, arrow, scale));
    }
    if (high && lit > 0) {
        drawing.add(wireStroke(startOf(path, lengthOf(path) * lit), true, arrow && lit >= 1, scale));
    }
}

void ColumnCircuit::Sheet::cell(std::size_t column, double y, bool bit, Ink fill, double shown) {
    const BlockCode& code = circuit_.code();
    const QRectF box = boxAround({circuit_.grid().centre(column), y}, 36, cellHeight);
    const Ink check = column < code.codeBits() ? Ink::Remainder : Ink::Text;
    const Ink ink = column < (code.product ? code.codeBits() : code.dataBits) ? Ink::Message : check;
    const bool filled = fill != Ink::None && shown > 0;
    drawing.add(Shape{box, 6, Ink::None, Ink::Line, 1});
    drawing.add(Shape{box, 6, fill, Ink::None, 0, filled ? shown : 0});
    label({digitText(bit), box.center(), FontSpec{22, Face::Mono, filled}, filled ? Ink::Paper : ink,
           Align::Centre, shown});
}

void ColumnCircuit::Sheet::input(std::size_t column, const QString& name, bool bit, bool flipped) {
    const QPointF centre(circuit_.grid().centre(column), inputY());
    if (frame_.pointed == Target::bit(column)) {
        drawing.add(Shape{boxAround(centre, 42, cellHeight + 6), 8, Ink::Highlight, Ink::Accent, 2});
    }
    drawing.hitRegions.push_back(
        {boxAround(centre, circuit_.grid().pitch, cellHeight + 16), Target::bit(column)});
    label({name, QPointF(centre.x(), 10), FontSpec{}.withBold(flipped), flipped ? Ink::Error : Ink::Muted});
    cell(column, centre.y(), bit, flipped ? Ink::Error : Ink::None, 1);
}

void ColumnCircuit::Sheet::selector(std::size_t column, bool selected, double y, double bottom) {
    const double x = circuit_.grid().centre(column);
    const QRectF box = boxAround({x, y}, circuit_.boxWidth(), boxHeight);
    const bool lit = selected && progress(1) > 0.7;
    wire({{x, inputY() + cellHeight / 2}, {x, box.top()}}, selected, progress(1));
    wire({{x, box.bottom()}, {x, bottom}}, selected, progress(2));
    drawing.add(Shape{box, 5, lit ? Ink::GeneratorTint : Ink::None, lit ? Ink::Generator : Ink::Line,
                      lit ? 2.0 : 1.0, 1, !lit});
    label({circuit_.constantOf(column), box.center(), circuit_.constantFont().withBold(lit),
           lit ? Ink::Generator : Ink::Muted});
}

void ColumnCircuit::Sheet::wideXor(const Band& band, double y, const QString& text, double shown) {
    constexpr double sign = 20;
    if (!circuit_.offsetLabel_.isEmpty()) {
        label({circuit_.offsetLabel_, {across_.low - 12, y + 19}, offsetFont, Ink::Generator, Align::Right});
    }
    const QRectF box(band.low, y - boxHeight / 2, band.high - band.low, boxHeight);
    if (box.width() < sign + 8) {
        return;
    }
    drawing.add(Shape{box, boxHeight / 2, Ink::GeneratorTint, Ink::Generator, 2});
    const FontSpec font{15};
    const double width =
        widthOf(text, font) + sign + 10 < box.width() - 16 && !text.isEmpty() ? widthOf(text, font) + 10 : 0;
    const double left = box.center().x() - (width + sign) / 2;
    addXorSymbol(drawing, {left, y - sign / 2, sign, sign}, Ink::Generator, Ink::Paper, 2);
    label({text, {left + sign + 10, y}, font, Ink::Text, Align::Left, width > 0 ? shown : 0});
}

QRectF ColumnCircuit::Sheet::value(QPointF centre, const QString& name, const QString& text, Ink ink,
                                   double shown) {
    const QRectF box = boxAround(centre, widthOf(text, valueFont) + 22, boxHeight);
    const Ink tint = ink == Ink::Error ? Ink::ErrorTint : Ink::RemainderTint;
    drawing.add(Shape{box, 6, shown > 0.7 ? tint : Ink::None, shown > 0.7 ? ink : Ink::Line, 2});
    label({text, centre, valueFont, ink, Align::Centre, shown});
    label({name, {box.left() - 9, centre.y()}, {}, Ink::Muted, Align::Right, name.isEmpty() ? 0.0 : 1.0});
    return box;
}

}  // namespace crclab
