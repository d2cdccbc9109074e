#pragma once

#include <QWidget>

#include "ui/features/correct/model/correct_setup.h"
#include "ui/features/correct/model/transmission.h"
#include "ui/model/lesson/lesson.h"
#include "ui/widgets/controls/input_field.h"

namespace crclab {

/// The text of the transmission demo, its encoding and its noise.
class TransmissionBar : public QWidget {
public:
    explicit TransmissionBar(Lesson& lesson);

    void refresh(const Result<Transmission>& transmission);

private:
    const TransmissionSetup& setup() const { return lesson_.scene().setup<CorrectSetup>().transmission; }

    Lesson& lesson_;
    InputField* text_;
    MenuButton* noise_;
};

}  // namespace crclab
