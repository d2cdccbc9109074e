#include <QApplication>
#include <QMessageBox>

#include "ui/model/browser/browser.h"
#include "ui/shell/browser/browser_window.h"

namespace crclab {
namespace {

/// The texts of the page's labels that have one of these names, a line for each.
QString linesOf(const Page& page, const QStringList& names) {
    QStringList lines;
    for (const QLabel* label : page.findChildren<QLabel*>()) {
        if (!names.contains(label->objectName()) || !label->isVisibleTo(&page) || label->text().isEmpty()) {
            continue;
        }
        // A result is coloured with markup, and has its name and plain value for screen readers.
        lines.append(label->textFormat() == Qt::RichText
                         ? label->accessibleDescription() + ": " + label->accessibleName()
                         : label->text());
    }
    return lines.join(u'\n');
}

QJsonObject textOf(MainWindow& window) {
    const Page& page = *window.currentPage();
    const auto* box = qobject_cast<const QMessageBox*>(QApplication::activeModalWidget());
    const QString notice = window.notice().isVisible() ? window.notice().text() : QString();
    return {{"heading", page.type().title()},
            {"result", linesOf(page, {"task", "givens", "resultValue"})},
            {"verdict", linesOf(page, {"mistake", "verdictTitle", "verdictDetail", "hints"})},
            {"narration", linesOf(page, {"narration"})},
            {"notice", box != nullptr ? box->text() : notice}};
}

}  // namespace

void mirrorTextInPage(MainWindow& window) {
    // While an animation plays, the delay keeps starting again: speech would fall behind.
    auto* delay = new Delay(100, [&window] { browser()->tell("showText", textOf(window)); });
    delay->setParent(&window);
    whenEvent(&window, {QEvent::UpdateRequest, QEvent::WindowBlocked, QEvent::WindowUnblocked},
              [delay] { delay->start(); });
}

}  // namespace crclab
