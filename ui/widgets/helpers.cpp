#include "ui/widgets/helpers.h"

#include <QEvent>
#include <QFileDialog>
#include <QMessageBox>
#include <QPainter>
#include <QScreen>
#include <QStyle>

#include <utility>

#include "ui/theme/style.h"

namespace crclab {
namespace {

class EventWatcher : public QObject {
public:
    EventWatcher(QWidget* owner, QList<QEvent::Type> types, std::function<void()> update)
        : QObject(owner), types_(std::move(types)), update_(std::move(update)) {
        owner->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (types_.contains(event->type())) {
            update_();
        }
        return false;
    }

private:
    QList<QEvent::Type> types_;
    std::function<void()> update_;
};

}  // namespace

void whenEvent(QWidget* owner, QList<QEvent::Type> types, std::function<void()> update) {
    new EventWatcher(owner, std::move(types), std::move(update));
}

void whenTranslated(QWidget* owner, std::function<void()> update) {
    update();
    whenEvent(owner, {QEvent::LanguageChange}, std::move(update));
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
    QObject::connect(action, &QAction::triggered, action, run);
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

void setSpokenDescription(QWidget* widget, const QString& text) {
    if (widget->accessibleDescription() != text) {
        widget->setAccessibleDescription(text);
    }
}

void paintFocusFrame(QPainter& painter, const QRectF& bounds) {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(activeTheme()[Ink::Accent], 2));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(bounds.adjusted(1, 1, -1, -1), 6, 6);
}

void resizeWithinScreen(QWidget* window, QSize size) {
    window->resize(size.boundedTo(window->screen()->availableSize() - QSize(16, 48)));
}

void openOnce(QDialog* dialog) {
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

void showError(QWidget* parent, const QString& message) {
    auto* box = new QMessageBox(QMessageBox::Warning, QStringLiteral("CRC Lab"), {}, QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setText(message);
    openOnce(box);
}

QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion, const QString& kind,
                       const QString& extension) {
    static QString folder;
    const QString ending = u'.' + extension;
    QFileDialog dialog(parent, title, folder, kind + " (*" + ending + ")");
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(extension);
    dialog.selectFile(suggestion.endsWith(ending) ? suggestion : suggestion + ending);
    while (dialog.exec() == QDialog::Accepted) {
        const QString chosen = dialog.selectedFiles().constFirst();
        QString path = chosen.endsWith(ending, Qt::CaseInsensitive) ? chosen : chosen + ending;
        folder = QFileInfo(path).path();
        if (path == chosen || !QFileInfo::exists(path)) {
            return path;
        }
        dialog.selectFile(path);  // so that the dialog asks before it is replaced
    }
    return {};
}

QString menuText(QString text) {
    return text.replace(u'&', QStringLiteral("&&")).replace(u'\t', u' ');
}

}  // namespace crclab
