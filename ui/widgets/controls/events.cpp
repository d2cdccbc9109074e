#include "ui/widgets/controls/events.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QInputMethod>

#include <utility>

namespace crclab {
namespace {

class EventWatcher : public QObject {
public:
    EventWatcher(QObject* owner, std::function<bool(QEvent*)> filter)
        : QObject(owner), filter_(std::move(filter)) {}

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override { return filter_(event); }

private:
    std::function<bool(QEvent*)> filter_;
};

}  // namespace

Delay::Delay(int milliseconds, const std::function<void()>& run) {
    setSingleShot(true);
    setInterval(milliseconds);
    callOnTimeout(this, run);
}

void Delay::startIfIdle() {
    if (!isActive()) {
        start();
    }
}

void filterEvents(QObject* watched, QObject* owner, std::function<bool(QEvent*)> filter) {
    watched->installEventFilter(new EventWatcher(owner, std::move(filter)));
}

void claimKeys(QWidget* widget, std::function<bool(const QKeyEvent&)> isOwn) {
    filterEvents(widget, widget, [isOwn = std::move(isOwn)](QEvent* event) {
        if (event->type() != QEvent::ShortcutOverride || !isOwn(*static_cast<QKeyEvent*>(event))) {
            return false;
        }
        event->accept();
        return true;
    });
}

void whenEvent(QWidget* owner, QList<QEvent::Type> types, std::function<void()> update) {
    filterEvents(owner, owner, [types = std::move(types), update = std::move(update)](const QEvent* event) {
        if (types.contains(event->type())) {
            update();
        }
        return false;
    });
}

void whenTranslated(QWidget* owner, std::function<void()> update) {
    update();
    whenEvent(owner, {QEvent::LanguageChange}, std::move(update));
}

void finishTyping() {
    QGuiApplication::inputMethod()->commit();
    if (auto* box = qobject_cast<QAbstractSpinBox*>(QApplication::focusWidget())) {
        box->clearFocus();
        box->setFocus();
    }
}

bool isHistoryKey(const QKeyEvent* event) {
    return event->matches(QKeySequence::Undo) || event->matches(QKeySequence::Redo) ||
           event->keyCombination() == QKeyCombination(Qt::ControlModifier, Qt::Key_Y);
}

}  // namespace crclab
