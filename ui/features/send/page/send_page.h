#pragma once

#include "ui/features/send/page/result_card.h"
#include "ui/widgets/page/trace_page.h"

namespace crclab {

/// The sender's page. With a model, the model's stages appear above the division and have their own steps.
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
    /// Describes what a click on `target` would do; empty if it would do nothing.
    QString actionOn(Target target) const;
    void changeCircuit(Target target);
    void addCopyCommands(QMenu* menu);
    void addMaximizeCommands(QMenu* menu);
    void copyLine(std::size_t line);
    /// Copies the selected text of the result, or else its main line.
    void copyResult();

    QWidget* holder_;
    FigureView* stages_;
    ResultCard* result_;
    std::optional<bool> closeUp_;  // whether the stages fill the page
    std::shared_ptr<const StagedMessage> staged_;
};

}  // namespace crclab
