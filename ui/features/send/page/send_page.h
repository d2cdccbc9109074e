#pragma once

#include "ui/features/send/page/result_card.h"
#include "ui/widgets/page/trace_page.h"

namespace crclab {

/// With a model, its stages stand above the division and have steps of their own.
class SendPage : public TracePage {
public:
    using Setup = SendSetup;
    static constexpr PageId id = sendPage;
    static constexpr ViewId stagesViewId{"stages"};

    static QString title();
    static std::vector<View> views();
    static Chapter chapter(const SceneValues& values);

    explicit SendPage(const PageContext& context) : SendPage(context, new QWidget) {}

    QString stepText(std::size_t step) const override;
    void addCommands(const PageMenus& menus) override;

protected:
    void rebuild(std::optional<Effect> effect) override;
    void showMoment(Moment moment) override;
    QString narration(Moment moment) const override;

private:
    SendPage(const PageContext& context, QWidget* holder);

    void arrangeStages();
    /// What a click on it would do; empty if nothing.
    QString actionOn(Target target) const;
    void changeCircuit(Target target);
    void addCopyCommands(QMenu* menu);
    void addEnlargeCommands(QMenu* menu);
    void copyLine(std::size_t line);
    /// What is selected of the result, or else its likeliest line.
    void copyResult();

    QWidget* holder_;
    FigureView* stages_;
    ResultCard* result_;
    std::optional<bool> closeUp_;  // the stages have the page to themselves
    std::shared_ptr<const StagedMessage> staged_;
};

}  // namespace crclab
