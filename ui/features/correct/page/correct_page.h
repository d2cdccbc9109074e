#pragma once

#include <QCheckBox>

#include <memory>

#include "core/correct/syndrome_table.h"
#include "ui/features/correct/figures/part_picture.h"
#include "ui/features/correct/model/coded_word.h"
#include "ui/features/correct/page/cyclic_bar.h"
#include "ui/features/correct/page/transmission_bar.h"
#include "ui/widgets/controls/bit_view.h"
#include "ui/widgets/controls/chip_group.h"
#include "ui/widgets/controls/menu_button.h"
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
    QWidget* makeTabs();
    QWidget* makeToolRow();
    void fillUpToMenu();
    void showControls();
    /// The code that the part shows. A transmission has words of its own length.
    BlockCode shownCode() const;
    MinDistance distanceOf(const BlockCode& code);
    /// The most errors that the shown code is sure to correct, within the limit of its table.
    std::size_t offeredFlips();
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
    MenuButton* upTo_;
    QToolButton* asText_;
    QToolButton* asCircuit_;
    QToolButton* clear_;
    VerdictBox* verdict_;
    BitView* view_;
    CyclicBar* cyclicBar_;
    QWidget* options_ = nullptr;
    PartPicture cyclicPicture_;
    std::shared_ptr<const Factoring> factoring_;  // null unless the generators are shown
    std::shared_ptr<const CodedWord> word_;
    std::shared_ptr<const Transmission> transmission_;
    std::optional<CorrectPart> shownPart_;
    std::optional<std::pair<BlockCode, MinDistance>> distance_;  // kept, since it takes a search
    bool readable_ = true;
};

}  // namespace crclab
