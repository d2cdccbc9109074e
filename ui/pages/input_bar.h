#pragma once

#include <QWidget>

#include "ui/lesson/lesson.h"
#include "ui/widgets/input_field.h"

namespace crclab {

/// The message, or on the receiver's side a typed word, beside the generator.
class InputBar : public QWidget {
public:
    InputBar(Lesson& lesson, Side side);

    /// `objection` is what the page has against a message that is otherwise good.
    /// A `plain` page uses only a model's polynomial.
    void refresh(const std::optional<Failure>& objection = std::nullopt, bool plain = false);
    void setSide(Side side) { side_ = side; }
    /// A widget that can take the place of the message.
    void addAlternative(QWidget* widget);
    void showAlternative(bool shown);
    /// For exercises, in which writing them down is the first step.
    void hideGeneratorBits() { generator_->readAs(Spelling::Polynomial); }
    void focusData();

private:
    bool showsWord() const { return side_ == Side::Receiver && lesson_.scene().word; }
    const TypedBits& typed() const { return showsWord() ? *lesson_.scene().word : lesson_.scene().message; }
    void setTyped(const TypedBits& typed, bool byKeyboard);
    Lesson& lesson_;
    Side side_;
    InputField* data_;
    InputField* generator_;
    QWidget* alternative_ = nullptr;
};

}  // namespace crclab
