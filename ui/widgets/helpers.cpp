#include "ui/widgets/helpers.h"

#include <QEvent>
#include <QMessageBox>
#include <QStyle>

#include <algorithm>
#include <utility>

namespace crclab {
namespace {

class LanguageWatcher : public QObject {
public:
    LanguageWatcher(QWidget* owner, std::function<void()> update)
        : QObject(owner), update_(std::move(update)) {
        owner->installEventFilter(this);
        update_();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::LanguageChange) {
            update_();
        }
        return false;
    }

private:
    std::function<void()> update_;
};

}  // namespace

void whenTranslated(QWidget* owner, std::function<void()> update) {
    new LanguageWatcher(owner, std::move(update));
}

void setStyleProperty(QWidget* widget, const char* name, const QVariant& value) {
    if (widget->property(name) == value) {
        return;
    }
    widget->setProperty(name, value);
    if (widget->testAttribute(Qt::WA_WState_Polished)) {
        widget->style()->unpolish(widget);
        widget->style()->polish(widget);
        widget->update();
    }
}

QLabel* makeLabel(const char* role) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setProperty("role", role);
    return label;
}

QToolButton* makeChip(const char* name) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setProperty("role", "chip");
    button->setFocusPolicy(Qt::TabFocus);
    button->setCursor(Qt::PointingHandCursor);
    return button;
}

QAction* addCommand(QMenu* menu, const char* name, const Phrase& text, const std::function<void()>& run,
                    const QList<QKeySequence>& keys) {
    QAction* action = menu->addAction(QString());
    action->setObjectName(name);
    action->setShortcuts(keys);
    QObject::connect(action, &QAction::triggered, menu, run);
    whenTranslated(menu, [action, text] { action->setText(text()); });
    return action;
}

QAction* addSwitch(QMenu* menu, const char* name, const Phrase& text, const std::function<bool()>& isOn,
                   const std::function<void()>& run) {
    QAction* action = addCommand(menu, name, text, run);
    action->setCheckable(true);
    QObject::connect(menu, &QMenu::aboutToShow, action, [action, isOn] { action->setChecked(isOn()); });
    return action;
}

QMenu* addSubmenu(QMenu* menu, const Phrase& title) {
    QMenu* submenu = menu->addMenu(QString());
    whenTranslated(submenu, [submenu, title] { submenu->setTitle(title()); });
    return submenu;
}

void showError(QWidget* parent, const QString& message) {
    auto* box = new QMessageBox(QMessageBox::Warning, QStringLiteral("CRC Lab"), {}, QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setText(message);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

double windowScale(const QWidget* widget) {
    const QSize size = widget->window()->size();
    return std::clamp(std::min(size.width() / 1366.0, size.height() / 768.0), 1.0, 4.0);
}

}  // namespace crclab
