#pragma once

#include "ui/features/receive/page/channel_card.h"
#include "ui/features/receive/page/frame_board.h"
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

    void flip(std::size_t index);
    void arrangeBoards();

    ChannelCard* channel_;
    FrameBoard* frame_;
    QToolButton* showBytes_;
    std::size_t chosenByte_ = 0;  // the one that was last clicked
};

}  // namespace crclab
