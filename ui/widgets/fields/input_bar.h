#pragma once

#include <QWidget>

#include "ui/model/lesson/lesson.h"
#include "ui/widgets/controls/chip_group.h"
#include "ui/widgets/fields/data_field.h"

namespace crclab {

/// The message and generator fields. On the receiver's side, radio buttons choose whether the first field
/// holds the message or a received word.
class InputBar : public QWidget {
    Q_OBJECT

public:
    InputBar(Lesson& lesson, Side side);

    /// `pageFailure` is the page's own reason to reject an otherwise valid message. `plain` means that the
    /// page uses only a model's polynomial.
    void refresh(const std::optional<Failure>& pageFailure = std::nullopt, bool plain = false);
    /// Call after refresh(). Notes under the generator that the scene multiplies or has a preset, and offers
    /// to turn that off. `offersFreeRun` is for the pages that show the sender's or receiver's own register.
    void showCoding(bool offersFreeRun);
    void setSide(Side side) { side_ = side; }
    /// Adds a widget that showAlternative() shows in place of the message field.
    void addAlternative(QWidget* widget);
    void showAlternative(bool shown);
    /// Whether the invalid field has offer buttons under it.
    bool hasOffers() const { return (lesson_.generator().failure ? generator_ : data_)->hasOffers(); }
    /// Hides the generator's bits, for exercises in which writing them down is the first step.
    void hideGeneratorBits() { generator_->readAs(Spelling::Polynomial); }

private:
    bool showsWord() const { return side_ == Side::Receiver && lesson_.scene().word; }
    const TypedBits& typed() const { return showsWord() ? *lesson_.scene().word : lesson_.scene().message; }
    QWidget* makeChoice();
    void chooseContent(bool isWord);
    void arrange();
    void setTyped(const TypedBits& typed, bool byKeyboard);
    void refreshData(const std::optional<Failure>& pageFailure);
    void offerOtherOrder();
    /// Says under the edited field that the errors were made before that edit.
    void noteEarlierErrors(InputField* field, std::vector<Offer> offers = {});
    bool keepsErrorsAfter(EditedInput::Which edited) const;
    /// Offers the models with this generator that accept a frame which plain division rejects.
    std::vector<Offer> acceptingModelOffers();
    std::vector<Offer> problemOffers(const QString& text);

    Lesson& lesson_;
    Side side_;
    DataField* data_;
    InputField* generator_;
    ChipGroup* choice_;
    MenuButton* choiceMenu_;
    QWidget* alternative_ = nullptr;
    /// A message typed on the receiver's side, which may have been meant as a received word.
    std::optional<TypedBits> possibleWord_;
};

}  // namespace crclab
