#pragma once

#include "ui/pages/common/trace_page.h"
#include "ui/pages/receive/channel_card.h"

namespace crclab {

class ReceivePage : public TracePage {
public:
    explicit ReceivePage(Lesson& lesson) : ReceivePage(lesson, new ChannelCard(lesson)) {}

    QString title() const override;
    void focusBits() override { channel_->strip()->setFocus(); }

protected:
    void rebuild(std::optional<Edit> edit) override;
    void showMoment(Moment moment) override;
    QString narration(Moment moment) const override;

private:
    ReceivePage(Lesson& lesson, ChannelCard* channel);

    ChannelCard* channel_;
};

}  // namespace crclab
