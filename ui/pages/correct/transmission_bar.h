#pragma once

#include <QWidget>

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
    template <typename T>
    void set(T TransmissionSetup::* field, const T& value, Edit kind = Edit::Channel) {
        Scene scene = lesson_.scene();
        scene.transmission.*field = value;
        lesson_.edit(std::move(scene), kind);
    }

    Lesson& lesson_;
    InputField* text_;
    MenuButton* noise_;
};

}  // namespace crclab
