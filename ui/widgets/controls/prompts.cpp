#include "ui/widgets/controls/prompts.h"

#include <QComboBox>
#include <QFileDialog>
#include <QInputDialog>
#include <QLabel>
#include <QMessageBox>
#include <QScreen>
#include <QScrollArea>
#include <QStyledItemDelegate>

#include "ui/model/browser/browser.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/narrow.h"

namespace crclab {

namespace {

constexpr QSize frameAndTitleBar(16, 48);

/// Makes a dialog scroll if its contents cannot fit on the screen.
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

}  // namespace

void resizeWithinScreen(QWidget* window, QSize size) {
    window->resize(size.boundedTo(window->screen()->availableSize() - frameAndTitleBar));
    if (browser() != nullptr && window->parentWidget() != nullptr && isPhoneSized(window->parentWidget())) {
        window->setWindowState(Qt::WindowMaximized);
    }
}

void openAndDelete(QDialog* dialog) {
    if (isNarrow() || browser() != nullptr) {
        fitToScreen(dialog);
    }
    if (isNarrow()) {
        for (QComboBox* box : dialog->findChildren<QComboBox*>()) {
            box->setItemDelegate(new QStyledItemDelegate(box));  // its own ignores the style sheet
        }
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
