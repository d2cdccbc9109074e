#pragma once

#include <QPolygonF>
#include <QRectF>
#include <QString>

#include <cstddef>
#include <optional>
#include <span>
#include <variant>
#include <vector>

#include "ui/render/theme/fonts.h"
#include "ui/render/theme/theme.h"

namespace crclab {

struct FontSpec {
    double size = 14;
    Face face = Face::Sans;
    bool bold = false;

    FontSpec withBold(bool wanted = true) const { return {size, face, wanted}; }
    bool operator==(const FontSpec&) const = default;
};

/// Which point of a label's line is its anchor. The anchor is level with the middle of a digit.
enum class Align { Left, Centre, Right };

/// One line of plain text. Unicode superscript and subscript digits are set as true ones.
struct Label {
    QString text;
    QPointF anchor;
    FontSpec font;
    Ink ink = Ink::Text;
    Align align = Align::Centre;
    double opacity = 1;

    QRectF bounds() const;
    bool operator==(const Label&) const = default;
};

enum class StrokeStyle {
    Crisp,   ///< snapped to whole pixels, as a wire should be
    Smooth,  ///< not snapped to pixels, as a curve needs
    Dashed,
    Dotted,
};

struct Stroke {
    QPolygonF points;
    Ink ink = Ink::Line;
    double width = 1.5;
    double arrow = 0;  ///< the length of the arrowhead at the last point; 0 for none
    double opacity = 1;
    StrokeStyle style = StrokeStyle::Crisp;  ///< only a crisp stroke has an arrow
    Ink fill = Ink::None;                    ///< of the polygon; not for a crisp stroke

    bool operator==(const Stroke&) const = default;
};

/// A rounded rectangle; a radius of half its side makes a circle.
struct Shape {
    QRectF box;
    double radius = 0;
    Ink fill = Ink::None;
    Ink outline = Ink::None;
    double width = 1.5;
    double opacity = 1;
    bool dashed = false;

    bool operator==(const Shape&) const = default;
};

/// Something in a figure that can be pointed at.
struct Target {
    enum class Kind {
        Term,        ///< of the generator, by power
        Bit,         ///< of a word, by index; a click flips it
        Word,        ///< of a text, by index; a click opens it
        Line,        ///< of a program, by index; a click runs to it
        Gap,         ///< before a digit of a line being written, by index; a click puts the cursor there
        WrongDigit,  ///< of a line being written, by index; a click selects it
        FlipFlop,    ///< of a register, by power
        Place,       ///< a bit position of a code, by index: a column of its matrices
        Clock,       ///< of the clock table, by number
    };

    Kind kind = Kind::Term;
    std::size_t index = 0;

    static Target term(std::size_t power) { return {Kind::Term, power}; }
    static Target bit(std::size_t index) { return {Kind::Bit, index}; }
    static Target word(std::size_t index) { return {Kind::Word, index}; }
    static Target line(std::size_t index) { return {Kind::Line, index}; }
    static Target gap(std::size_t index) { return {Kind::Gap, index}; }
    static Target wrongDigit(std::size_t index) { return {Kind::WrongDigit, index}; }
    static Target flipFlop(std::size_t power) { return {Kind::FlipFlop, power}; }
    static Target place(std::size_t index) { return {Kind::Place, index}; }
    static Target clock(std::size_t number) { return {Kind::Clock, number}; }
    bool isButton() const { return kind == Kind::Bit || kind == Kind::Word || kind == Kind::Line; }
    bool operator==(const Target&) const = default;
};

struct HitRegion {
    QRectF box;
    Target target;
};

/// A figure at one moment, as plain data in the order of painting.
struct Drawing {
    using Mark = std::variant<Label, Stroke, Shape>;

    std::vector<Mark> marks;
    std::vector<HitRegion> hitRegions;

    /// A mark that would be invisible is dropped.
    template <typename T>
    void add(T mark) {
        if (mark.opacity > 0) {
            marks.emplace_back(std::move(mark));
        }
    }
    /// Adds a label that fades out before it reaches an edge of `visible`, so that it is never cut.
    void addVisible(Label label, const QRectF& visible);
    /// Adds the marks and hit regions of `other`, moved by `offset`, with its lines cut to `clip`.
    void append(Drawing other, QPointF offset, const QRectF& clip);
    Drawing withoutCutLabels(const QRectF& visible) const;
    std::optional<Target> targetAt(QPointF point) const;
    /// The labels anchored in `box` in reading order, a line for each height.
    QString textIn(const QRectF& box) const;
};

double widthOf(const QString& text, const FontSpec& font);
double maxWidthOf(std::span<const QString> texts, const FontSpec& font);
QString digitText(bool bit);
QRectF boxAround(QPointF centre, double width, double height);
QPointF between(QPointF from, QPointF to, double part);
double lengthOf(const QPolygonF& path);
/// The first `distance` units of `path`.
QPolygonF startOf(const QPolygonF& path, double distance);

}  // namespace crclab
