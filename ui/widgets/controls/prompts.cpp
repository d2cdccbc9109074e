#include "ui/widgets/controls/prompts.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QLabel>
#include <QMessageBox>
#include <QScreen>
#include <QScrollArea>

#include "ui/model/browser/browser.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/style.h"

namespace crclab {

namespace {

constexpr QSize frameAndTitleBar(16, 48);

}  // namespace

void resizeWithinScreen(QWidget* window, QSize size) {
    window->resize(size.boundedTo(window->screen()->availableSize() - frameAndTitleBar));
}

void fitToScreen(QDialog* dialog) {
    const QSize room = dialog->screen()->availableSize() - frameAndTitleBar;
    dialog->setMinimumSize(dialog->minimumSize().boundedTo(room));
    if (const QSize needed = dialog->minimumSizeHint(); needed.boundedTo(room) != needed &&
                                                        qobject_cast<QMessageBox*>(dialog) == nullptr &&
                                                        qobject_cast<QFileDialog*>(dialog) == nullptr) {
        auto* area = new QScrollArea;
        area->setFrameShape(QFrame::NoFrame);
        area->setFocusPolicy(Qt::NoFocus);
        area->setWidgetResizable(true);
        QWidget* focused = dialog->focusWidget();
        area->setWidget(widgetWith(dialog->layout()));
        dialog->setLayout(makeColumn({area}));
        if (focused != nullptr) {
            focused->setFocus();
        }
        dialog->resize(needed.expandedTo(dialog->size()).boundedTo(room));
    }
}

void openAndDelete(QDialog* dialog) {
    if (isNarrow() || browser() != nullptr) {
        fitToScreen(dialog);
    }
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

void showError(QWidget* parent, const QString& message) {
    auto* box = new QMessageBox(QMessageBox::Warning, QStringLiteral("CRC Lab"), {}, QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setText(message);
    openAndDelete(box);
}

void askForText(QWidget* parent, const QString& prompt, const QString& text, const TextTaker& take,
                const QString& title) {
    auto* dialog = new QInputDialog(parent);
    dialog->setWindowTitle(title);
    dialog->setLabelText("<p>" + prompt.toHtmlEscaped());
    dialog->findChild<QLabel*>()->setWordWrap(true);
    dialog->setTextValue(text);
    QObject::connect(dialog, &QDialog::accepted, parent, [=] {
        if (const std::optional<QString> refusal = take(dialog->textValue())) {
            askForText(parent, *refusal, dialog->textValue(), take, title);
        }
    });
    openAndDelete(dialog);
}

}  // namespace crclab
