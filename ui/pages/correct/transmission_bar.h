#pragma once

#include <QWidget>

#include "ui/correction/correct_setup.h"
#include "ui/correction/transmission.h"
#include "ui/lesson/lesson.h"
#include "ui/widgets/input_field.h"

namespace crclab {

/// The text of the transmission demo, its encoding and its noise.
class TransmissionBar : public QWidget {
public:
    explicit TransmissionBar(Lesson& lesson);

    void refresh(const Result<Transmission>& transmission);

private:
    Lesson& lesson_;
    InputField* text_;
    MenuButton* noise_;
};

}  // namespace crclab
