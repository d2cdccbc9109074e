#pragma once

#include "ui/pages/trace_page.h"

namespace crclab {

class SendPage : public TracePage {
public:
    explicit SendPage(Lesson& lesson) : TracePage("send", lesson, Side::Sender, nullptr) {}

    QString title() const override;

protected:
    void rebuild(std::optional<Edit> edit) override;
};

}  // namespace crclab
