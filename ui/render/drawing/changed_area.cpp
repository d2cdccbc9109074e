#include "ui/render/drawing/changed_area.h"

#include <algorithm>
#include <iterator>
#include <span>

namespace crclab {
namespace {

/// Extra margin for antialiasing and for snapping to pixels.
constexpr double blur = 3;

/// An overestimate of the label's area, so that no text has to be measured.
QRectF areaOf(const Label& label) {
    constexpr double maxLetterWidth = 1.5;  // of the font size
    constexpr double maxLineHeight = 2.4;
    const double width = maxLetterWidth * label.font.size * static_cast<double>(label.text.size());
    return boxAround(label.anchor, label.align == Align::Centre ? width : 2 * width,
                     maxLineHeight * label.font.size);
}

QRectF areaOf(const Stroke& stroke) {
    const double side = stroke.width + stroke.arrow;
    return stroke.points.boundingRect().adjusted(-side, -side, side, side);
}

QRectF areaOf(const Shape& shape) {
    return shape.box.normalized().adjusted(-shape.width, -shape.width, shape.width, shape.width);
}

QRectF areaOfMark(const Drawing::Mark& mark) {
    return std::visit([](const auto& own) { return areaOf(own); }, mark).adjusted(-blur, -blur, blur, blur);
}

}  // namespace

QRectF changedArea(const Drawing& before, const Drawing& after) {
    std::span<const Drawing::Mark> old = before.marks;
    std::span<const Drawing::Mark> fresh = after.marks;
    // Drop the common suffix, so that an added or removed mark does not misalign the rest.
    while (!old.empty() && !fresh.empty() && old.back() == fresh.back()) {
        old = old.first(old.size() - 1);
        fresh = fresh.first(fresh.size() - 1);
    }
    QRectF area;
    for (std::size_t index = 0; index < std::max(old.size(), fresh.size()); ++index) {
        if (index < old.size() && index < fresh.size() && old[index] == fresh[index]) {
            continue;
        }
        for (const std::span<const Drawing::Mark> marks : {old, fresh}) {
            if (index < marks.size()) {
                area |= areaOfMark(marks[index]);
            }
        }
    }
    return area;
}

Drawing marksIn(const Drawing& drawing, const QRectF& area) {
    Drawing part;
    std::ranges::copy_if(drawing.marks, std::back_inserter(part.marks),
                         [&area](const Drawing::Mark& mark) { return areaOfMark(mark).intersects(area); });
    return part;
}

}  // namespace crclab
