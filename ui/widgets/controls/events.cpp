#include "ui/widgets/controls/events.h"

#include <utility>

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

bool isHistoryKey(const QKeyEvent* event) {
    return event->matches(QKeySequence::Undo) || event->matches(QKeySequence::Redo) ||
           event->keyCombination() == QKeyCombination(Qt::ControlModifier, Qt::Key_Y);
}

}  // namespace crclab
