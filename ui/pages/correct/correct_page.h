#pragma once

#include <QCheckBox>

#include <memory>

#include "ui/fields/input_bar.h"
#include "ui/figures/parallel_figures.h"
#include "ui/pages/common/page.h"
#include "ui/pages/correct/transmission_bar.h"
#include "ui/widgets/bit_view.h"
#include "ui/widgets/chip_group.h"
#include "ui/widgets/verdict_box.h"

namespace crclab {

/// The combinational design that mends one error, in four parts: its constants, the encoder, the
/// decoder, and a text sent through them.
class CorrectPage : public Page {
public:
    explicit CorrectPage(Lesson& lesson);

    QString title() const override;
    QString stepText(std::size_t step) const override;
    /// In the transmission, those of the word that the playback has reached.
    void focusBits() override;

protected:
    void rebuild(std::optional<Edit> edit) override;
    void showMoment(Moment moment) override;
    QString narration(Moment moment) const override;

private:
    CorrectPart part() const { return lesson().view().correctPart; }
    QWidget* makeToolRow();
    void updateValues();
    std::size_t showPart();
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
    std::shared_ptr<const CodedWord> word_;
    std::shared_ptr<const Transmission> transmission_;
    std::optional<CorrectPart> shownPart_;
    bool readable_ = true;
    bool concealed_ = false;
};

}  // namespace crclab
