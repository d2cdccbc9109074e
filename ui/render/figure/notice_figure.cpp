#include "ui/render/figure/notice_figure.h"

#include <algorithm>

#include "ui/render/drawing/paragraph.h"

namespace crclab {

namespace {

class NoticeFigure : public Figure {
public:
    NoticeFigure(const QString& text, QSizeF panel)
        : lines_(wrapped(text, font, std::min(panel.width() - 2 * margin, maxLineWidth))),
          size_(panel.width(),
                std::max(panel.height(), pitch * static_cast<double>(lines_.size()) + 2 * margin)) {}

    QSizeF size() const override { return size_; }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        double y = (size_.height() - pitch * static_cast<double>(lines_.size() - 1)) / 2;
        for (const QString& line : lines_) {
            drawing.addVisible({line, QPointF(size_.width() / 2, y), font}, frame.visible);
            y += pitch;
        }
        return drawing;
    }

private:
    static constexpr FontSpec font{20};
    static constexpr double pitch = 30;
    static constexpr double margin = 24;
    static constexpr double maxLineWidth = 720;

    QStringList lines_;
    QSizeF size_;
};

}  // namespace

FigureMaker noticeFigure(const QString& text) {
    return figureMaker<NoticeFigure>(text);
}

}  // namespace crclab
