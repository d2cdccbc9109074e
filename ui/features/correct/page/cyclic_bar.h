#pragma once

#include <QLabel>
#include <QToolButton>

#include "ui/features/correct/model/factoring.h"
#include "ui/model/lesson/lesson.h"
#include "ui/widgets/controls/number_field.h"

namespace crclab {

/// The bar above a cyclic code's figure: the code's size, and buttons that act on the code.
class CyclicBar : public QWidget {
    Q_OBJECT

public:
    explicit CyclicBar(Lesson& lesson);

    /// `factoring` is null unless the generators are shown.
    void refresh(std::shared_ptr<const Factoring> factoring);

signals:
    void rotationWanted();

private:
    void useProduct();

    Lesson& lesson_;
    QLabel* sizeName_;
    NumberField* size_;
    QToolButton* rotate_;
    QToolButton* use_;
    std::shared_ptr<const Factoring> factoring_;
};

}  // namespace crclab
