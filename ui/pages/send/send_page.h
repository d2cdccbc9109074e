#pragma once

#include "ui/pages/common/trace_page.h"

namespace crclab {

/// With a model, its stages stand above the division and have steps of their own.
class SendPage : public TracePage {
public:
    explicit SendPage(Lesson& lesson) : SendPage(lesson, new QWidget) {}

    QString title() const override;
    QString stepText(std::size_t step) const override;

protected:
    void rebuild(std::optional<Edit> edit) override;
    void showMoment(Moment moment) override;
    QString narration(Moment moment) const override;

private:
    SendPage(Lesson& lesson, QWidget* holder);

    QWidget* holder_;
    FigureView* stages_;
    std::shared_ptr<const StagedMessage> staged_;
};

}  // namespace crclab
