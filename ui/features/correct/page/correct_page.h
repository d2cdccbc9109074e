#pragma once

#include <QCheckBox>

#include <memory>

#include "ui/features/correct/figures/part_picture.h"
#include "ui/features/correct/model/coded_word.h"
#include "ui/features/correct/page/cyclic_bar.h"
#include "ui/features/correct/page/transmission_bar.h"
#include "ui/widgets/controls/bit_view.h"
#include "ui/widgets/controls/chip_group.h"
#include "ui/widgets/controls/verdict_box.h"
#include "ui/widgets/fields/input_bar.h"
#include "ui/widgets/page/page.h"

namespace crclab {

/// The combinational circuit that corrects one error, in four parts: its constants, the encoder, the decoder,
/// and a text sent through them. Three more parts show the cyclic code behind it.
class CorrectPage : public Page {
public:
    using Setup = CorrectSetup;
    static constexpr PageId id = correctPage;
    static constexpr ViewId encoderViewId{"parallel"};
    static constexpr ViewId decoderViewId{"decoder"};

    static QString title();
    static std::vector<View> views();
    static Chapter chapter(const SceneValues& values);

    explicit CorrectPage(const PageContext& context);

    QString stepText(std::size_t step) const override;
    void addCommands(const PageMenus& menus) override;
    bool hasBits() const override { return true; }
    /// In the Transmission part, first opens the current word in the decoder.
    void focusBits() override;

protected:
    void rebuild(std::optional<Effect> effect) override;
    void showMoment(Moment moment) override { view_->setMoment(moment); }
    QString narration(Moment moment) const override;

private:
    static ViewId viewOf(CorrectPart part);
    CorrectPart part() const { return correctPartOf(lesson().view().part); }
    QWidget* makeToolRow();
    void showControls();
    void updateCyclicPicture();
    void showCyclicVerdict();
    void chooseWord(std::size_t index);
    void rotate();
    void updateValues();
    std::size_t showPart();
    QString narratePart(std::size_t step) const;
    void showVerdict();
    void toggleBit(std::size_t index);
    void openWord(std::size_t index);

    InputBar* inputBar_;
    TransmissionBar* transmissionBar_;
    ChipGroup* parts_;
    QCheckBox* parity_;
    QToolButton* clear_;
    VerdictBox* verdict_;
    BitView* view_;
    CyclicBar* cyclicBar_;
    QToolButton* cyclic_;
    QWidget* cyclicParts_ = nullptr;
    CorrectPart lastCyclicPart_ = CorrectPart::Matrices;
    PartPicture cyclicPicture_;
    std::shared_ptr<const Factoring> factoring_;  // null unless the generators are shown
    std::shared_ptr<const CodedWord> word_;
    std::shared_ptr<const Transmission> transmission_;
    std::optional<CorrectPart> shownPart_;
    bool readable_ = true;
};

}  // namespace crclab
