#pragma once

#include "tests/support/files.h"
#include "ui/render/figure/figure.h"

namespace crclab {

template <typename T>
std::vector<T> marksOf(const Drawing& drawing) {
    std::vector<T> found;
    for (const Drawing::Mark& mark : drawing.marks) {
        if (const T* wanted = std::get_if<T>(&mark)) {
            found.push_back(*wanted);
        }
    }
    return found;
}

/// The text of each line of a drawing, top to bottom, in one ink or in all.
inline QStringList linesOf(const Drawing& drawing, std::optional<Ink> ink = {}) {
    std::map<long, std::map<double, QString>> lines;
    for (const Label& label : marksOf<Label>(drawing)) {
        if (!ink || label.ink == ink) {
            lines[std::lround(label.anchor.y())][label.anchor.x()] = label.text;
        }
    }
    QStringList texts;
    for (const auto& line : lines) {
        texts.append(QString());
        for (const auto& piece : line.second) {
            texts.last() += piece.second;
        }
    }
    return texts;
}

/// Checks that something is drawn, and that no text is tiny, cut by the view's edge, on top of other text, or
/// crossed by a line.
inline testing::AssertionResult isTidy(const Drawing& drawing, const QRectF& visible) {
    if (drawing.marks.empty()) {
        return testing::AssertionFailure() << "nothing is drawn";
    }
    std::vector<std::pair<QRectF, QString>> boxes;
    for (const Label& label : marksOf<Label>(drawing)) {
        const QRectF box = label.bounds().adjusted(0.6, 0.6, -0.6, -0.6);
        if (label.font.size < minFontSize || !visible.contains(box)) {
            return testing::AssertionFailure() << label.text << " is tiny or cut off";
        }
        boxes.emplace_back(box, label.text);
    }
    std::ranges::sort(boxes, {}, [](const auto& entry) { return entry.first.left(); });
    for (auto one = boxes.begin(); one != boxes.end(); ++one) {
        for (auto other = one + 1; other != boxes.end() && other->first.left() < one->first.right();
             ++other) {
            if (one->first.intersects(other->first)) {
                return testing::AssertionFailure() << one->second << " overlaps " << other->second;
            }
        }
    }
    for (const Stroke& stroke : marksOf<Stroke>(drawing)) {
        for (qsizetype point = 1; point < stroke.points.size(); ++point) {
            const QRectF line = QRectF(stroke.points[point - 1], stroke.points[point])
                                    .normalized()
                                    .adjusted(-0.1, -0.1, 0.1, 0.1);
            for (const auto& [box, text] : boxes) {
                if (line.intersects(box.adjusted(0, 1, 0, -1))) {
                    return testing::AssertionFailure()
                           << "a line crosses " << text << " at " << box.x() << ", " << box.y();
                }
            }
        }
    }
    return testing::AssertionSuccess();
}

}  // namespace crclab
