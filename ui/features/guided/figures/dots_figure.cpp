#include "ui/features/guided/figures/dots_figure.h"

#include <algorithm>

namespace crclab {
namespace {

class DotsFigure : public Figure {
public:
    DotsFigure(std::size_t number, std::size_t divisor, QSizeF panel) : number_(number), divisor_(divisor) {
        const std::size_t rows = number / divisor + 1;
        const QSizeF cells(static_cast<double>(divisor), static_cast<double>(rows));
        pitch_ =
            std::min({maxPitch, panel.width() / (cells.width() + 1), panel.height() / (cells.height() + 1)});
        size_ = cells * pitch_;
    }

    QSizeF size() const override { return size_; }

    Drawing draw(const Frame& /*frame*/) const override {
        Drawing drawing;
        for (std::size_t dot = 0; dot < number_; ++dot) {
            const std::size_t row = dot / divisor_;
            const QPointF centre =
                QPointF(static_cast<double>(dot % divisor_) + 0.5, static_cast<double>(row) + 0.5) * pitch_;
            const bool isLeftOver = row == number_ / divisor_;
            if (dot % divisor_ == 0 && !isLeftOver) {
                drawing.add(Shape{boxAround({size_.width() / 2, centre.y()}, size_.width(), 0.86 * pitch_),
                                  0.43 * pitch_, Ink::GeneratorTint});
            }
            drawing.add(Shape{boxAround(centre, pitch_ / 2, pitch_ / 2), pitch_ / 4,
                              isLeftOver ? Ink::Remainder : Ink::Message});
        }
        return drawing;
    }

private:
    static constexpr double maxPitch = 44;

    std::size_t number_;
    std::size_t divisor_;
    double pitch_ = maxPitch;
    QSizeF size_;
};

}  // namespace

FigureMaker dotsFigure(std::size_t number, std::size_t divisor) {
    return figureMaker<DotsFigure>(number, divisor);
}

}  // namespace crclab
