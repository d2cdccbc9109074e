#pragma once

#include "ui/features/receive/page/channel_card.h"
#include "ui/model/scene/noise_setup.h"
#include "ui/widgets/page/trace_page.h"

namespace crclab {

class ReceivePage : public TracePage {
public:
    using Setup = NoiseSetup;
    static constexpr PageId id = receivePage;
    static constexpr ViewId wordViewId{"word"};

    static QString title();
    static std::vector<View> views();
    static Chapter chapter(const SceneValues& values);

    explicit ReceivePage(const PageContext& context)
        : ReceivePage(context, new ChannelCard(context.lesson)) {}

    void addCommands(const PageMenus& menus) override;
    bool hasBits() const override { return true; }
    void focusBits() override { channel_->strip()->setFocus(); }

protected:
    void rebuild(std::optional<Effect> effect) override;
    void showMoment(Moment moment) override;
    QString narration(Moment moment) const override;

private:
    ReceivePage(const PageContext& context, ChannelCard* channel);

    ChannelCard* channel_;
};

}  // namespace crclab
