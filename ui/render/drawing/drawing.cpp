#include "ui/render/drawing/drawing.h"

#include <QLineF>
#include <QStringList>

#include <algorithm>
#include <cmath>
#include <map>

#include "ui/render/drawing/band.h"
#include "ui/render/drawing/typesetter.h"

namespace crclab {

QRectF Label::bounds() const {
    const double width = widthOf(text, font);
    return {anchor.x() - width * static_cast<int>(align) / 2, anchor.y() - font.size / 2, width, font.size};
}

void Drawing::addVisible(Label label, const QRectF& visible) {
    const QRectF bounds = label.bounds();
    label.opacity *= Band{visible.top(), visible.bottom()}.opacity(bounds.center().y(), bounds.height()) *
                     Band{visible.left(), visible.right()}.opacity(bounds.center().x(), bounds.width());
    add(std::move(label));
}

Drawing Drawing::withoutCutLabels(const QRectF& visible) const {
    Drawing shown = *this;
    std::erase_if(shown.marks, [&visible](const Mark& mark) {
        const auto* label = std::get_if<Label>(&mark);
        return label != nullptr && !visible.contains(label->bounds());
    });
    return shown;
}

std::optional<Target> Drawing::targetAt(QPointF point) const {
    for (const HitRegion& region : hitRegions) {
        if (region.box.contains(point)) {
            return region.target;
        }
    }
    return std::nullopt;
}

QString Drawing::textIn(const QRectF& box) const {
    std::map<long, std::multimap<double, QString>> lines;
    for (const Mark& mark : marks) {
        if (const auto* label = std::get_if<Label>(&mark); label != nullptr && box.contains(label->anchor)) {
            constexpr long slack = 4;  // a caption stands a little off the line of its digits
            const long y = std::lround(label->anchor.y());
            const auto beside = lines.lower_bound(y - slack);
            lines[beside != lines.end() && beside->first <= y + slack ? beside->first : y].emplace(
                label->anchor.x(), label->text);
        }
    }
    QStringList texts;
    for (const auto& [y, line] : lines) {
        QStringList words;
        for (const auto& [x, word] : line) {
            words.append(word);
        }
        texts.append(words.join(u' '));
    }
    return texts.join(u'\n');
}

void Drawing::append(Drawing other, QPointF offset, const QRectF& clip) {
    for (Mark& mark : other.marks) {
        if (auto* label = std::get_if<Label>(&mark)) {
            label->anchor += offset;
        } else if (auto* shape = std::get_if<Shape>(&mark)) {
            shape->box = shape->box.translated(offset).intersected(clip);
            if (shape->box.isEmpty()) {
                continue;
            }
        } else {
            QPolygonF& points = std::get<Stroke>(mark).points;
            points.translate(offset);
            if (!points.boundingRect().adjusted(-0.1, -0.1, 0.1, 0.1).intersects(clip)) {
                continue;
            }
            for (QPointF& point : points) {
                point = {std::clamp(point.x(), clip.left(), clip.right()),
                         std::clamp(point.y(), clip.top(), clip.bottom())};
            }
        }
        marks.push_back(std::move(mark));
    }
    for (const HitRegion& region : other.hitRegions) {
        hitRegions.push_back({region.box.translated(offset), region.target});
    }
}

double widthOf(const QString& text, const FontSpec& font) {
    constexpr int measuredAt = 50;
    return typeset(text, font.face, measuredAt, font.bold).width * font.size / measuredAt;
}

double maxWidthOf(std::span<const QString> texts, const FontSpec& font) {
    double width = 0;
    for (const QString& text : texts) {
        width = std::max(width, widthOf(text, font));
    }
    return width;
}

QString digitText(bool bit) {
    return bit ? QStringLiteral("1") : QStringLiteral("0");
}

QRectF boxAround(QPointF centre, double width, double height) {
    return {centre.x() - width / 2, centre.y() - height / 2, width, height};
}

QPointF between(QPointF from, QPointF to, double part) {
    return from + (to - from) * part;
}

double lengthOf(const QPolygonF& path) {
    double length = 0;
    for (qsizetype point = 1; point < path.size(); ++point) {
        length += QLineF(path[point - 1], path[point]).length();
    }
    return length;
}

QPolygonF startOf(const QPolygonF& path, double distance) {
    QPolygonF start{path.front()};
    for (qsizetype point = 1; point < path.size() && distance > 0; ++point) {
        const double length = QLineF(path[point - 1], path[point]).length();
        start.append(distance >= length ? path[point]
                                        : between(path[point - 1], path[point], distance / length));
        distance -= length;
    }
    return start;
}

}  // namespace crclab
