#pragma once

#include <QWidget>

#include "ui/model/lesson/lesson.h"
#include "ui/widgets/controls/chip_group.h"
#include "ui/widgets/fields/data_field.h"

namespace crclab {

/// The message beside the generator. On the receiver's side the first field is the message or a typed word,
/// by a choice that stands on it.
class InputBar : public QWidget {
    Q_OBJECT

public:
    InputBar(Lesson& lesson, Side side);

    /// `objection` is what the page has against a message that is otherwise good.
    /// A `plain` page uses only a model's polynomial.
    void refresh(const std::optional<Failure>& objection = std::nullopt, bool plain = false);
    /// After refresh(): says under the generator that this trace multiplies or has a preset, with the way
    /// back.
    void showCoding(const Trace& trace);
    /// After refresh(), on a page that always divides from an empty register: says so if the scene does not.
    void showUnusedCoding();
    void setSide(Side side) { side_ = side; }
    /// A widget that can take the place of the message.
    void addAlternative(QWidget* widget);
    void showAlternative(bool shown);
    /// Whether the field that cannot be read has buttons under it.
    bool hasOffers() const { return (lesson_.generator().failure ? generator_ : data_)->hasOffers(); }
    /// For exercises, in which writing them down is the first step.
    void hideGeneratorBits() { generator_->readAs(Spelling::Polynomial); }

private:
    bool showsWord() const { return side_ == Side::Receiver && lesson_.scene().word; }
    const TypedBits& typed() const { return showsWord() ? *lesson_.scene().word : lesson_.scene().message; }
    QWidget* makeChoice();
    void setTyped(const TypedBits& typed, bool byKeyboard);
    void refreshData(const std::optional<Failure>& objection);
    void offerOtherOrder();
    /// For bytes that plain division rejects and a model with the same generator accepts.
    std::vector<Offer> acceptingModelOffers();
    std::vector<Offer> problemOffers(const QString& text);

    Lesson& lesson_;
    Side side_;
    DataField* data_;
    InputField* generator_;
    ChipGroup* choice_;
    QWidget* alternative_ = nullptr;
    /// A message that was typed on the receiver's side, where a received word may have been meant.
    std::optional<TypedBits> doubted_;
};

}  // namespace crclab
