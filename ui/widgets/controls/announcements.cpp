#include "ui/widgets/controls/announcements.h"

#include <QAccessible>
#include <QAccessibleWidget>
#include <QGuiApplication>

namespace crclab {

namespace {

constexpr const char* lastAnnouncement = "lastAnnouncement";

/// Qt's bridge for X11 and Wayland reports a changed description or name. Those for Windows and macOS report
/// no description, and that for Windows few names.
bool bridgeReportsDescriptions() {
    const QString platform = QGuiApplication::platformName();
    return platform == "xcb" || platform.startsWith("wayland");
}

class AnnouncingWindow : public QAccessibleWidget {
public:
    explicit AnnouncingWindow(QWidget* window) : QAccessibleWidget(window, QAccessible::Window) {}

    QString text(QAccessible::Text kind) const override {
        return kind == QAccessible::Value ? widget()->property(lastAnnouncement).toString()
                                          : QAccessibleWidget::text(kind);
    }
};

QAccessibleInterface* makeAnnouncingWindow(const QString& /*className*/, QObject* object) {
    auto* window = qobject_cast<QWidget*>(object);
    return window != nullptr && window->property(lastAnnouncement).isValid() ? new AnnouncingWindow(window)
                                                                             : nullptr;
}

}  // namespace

void prepareAnnouncements(QWidget* window) {
    window->setProperty(lastAnnouncement, QStringLiteral(""));
    QAccessible::installFactory(makeAnnouncingWindow);
}

void announceSentence(QWidget* source, const QString& sentence) {
    if (sentence.isEmpty()) {
        return;
    }
    QWidget* window = source->window();
    if (window->property(lastAnnouncement).isValid()) {
        window->setProperty(lastAnnouncement, sentence);
    }
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0)
    QAccessibleAnnouncementEvent event(window, sentence);
    QAccessible::updateAccessibility(&event);
#else
    // An Alert is no substitute: Windows and macOS do not pass it on, and Windows plays the system's chime.
    if (bridgeReportsDescriptions()) {
        window->setAccessibleDescription(sentence);
    } else {
        QAccessibleValueChangeEvent event(window, sentence);
        QAccessible::updateAccessibility(&event);
    }
#endif
}

void announceChange(QWidget* source, const QString& sentence) {
    if (!bridgeReportsDescriptions()) {
        announceSentence(source, sentence);
    }
}

}  // namespace crclab
