#include "ui/pages/input_bar.h"

#include <QHBoxLayout>

#include "ui/pages/format_menu.h"
#include "ui/pages/generator_menu.h"
#include "ui/text/tr.h"

namespace crclab {

InputBar::InputBar(Lesson& lesson, Side side)
    : lesson_(lesson),
      side_(side),
      data_(new InputField("message", "message")),
      generator_(new InputField("generator", "generator")) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(22);
    row->addWidget(data_, 44);
    row->addWidget(generator_, 54);

    connect(data_->edit(), &MarkedEdit::valueEdited, this,
            [this](const QString& text) { setTyped({text, typed().format, typed().encoding}, true); });
    connect(generator_->edit(), &MarkedEdit::valueEdited, this,
            [&lesson](const QString& text) { lesson.setGenerator(text, Edit::Generator); });
    fillFormatMenu(
        data_, [this] { return typed(); }, [this](const TypedBits& chosen) { setTyped(chosen, false); });
    fillGeneratorMenu(generator_, lesson);
}

void InputBar::addAlternative(QWidget* widget) {
    alternative_ = widget;
    static_cast<QHBoxLayout*>(layout())->insertWidget(0, widget, 64);
}

void InputBar::showAlternative(bool shown) {
    data_->setVisible(!shown);
    alternative_->setVisible(shown);
}

void InputBar::refresh(const std::optional<Failure>& objection, bool plain) {
    const Field<BitsReading>& field = showsWord() ? lesson_.word() : lesson_.message();
    data_->setLabel(showsWord() ? Tr::tr("Received word") : Tr::tr("Message"));
    showTyped(data_, typed(), field.value, field.failure ? field.failure : objection);
    showGenerator(generator_, lesson_, plain);
}

void InputBar::focusData() {
    data_->edit()->setFocus();
    data_->edit()->selectAll();
}

void InputBar::setTyped(const TypedBits& typed, bool byKeyboard) {
    Scene scene = lesson_.scene();
    (showsWord() ? *scene.word : scene.message) = typed;
    const Edit field = showsWord() ? Edit::Word : Edit::Message;
    lesson_.edit(std::move(scene), byKeyboard ? field : Edit::Input);
}

}  // namespace crclab
