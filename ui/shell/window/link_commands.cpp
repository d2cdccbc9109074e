#include <QClipboard>
#include <QGuiApplication>

#include "ui/model/browser/browser.h"
#include "ui/model/lesson/previews.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/shell/links/link_text.h"
#include "ui/shell/window/menus.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/prompts.h"

namespace crclab {
namespace {

void askForSite(MainWindow& window, const std::function<void()>& goOn) {
    const auto take = [&window, goOn](const QString& typed) -> std::optional<QString> {
        const std::optional<QUrl> site = readSiteAddress(typed);
        if (!site) {
            return ShellTr::tr("That is not a web address. Type one that starts with https://.");
        }
        window.settings().site = site->toString(QUrl::FullyEncoded);
        emit window.settingsChanged();
        goOn();
        return std::nullopt;
    };
    askForText(
        &window,
        ShellTr::tr(
            "A link opens this scene in a browser. At which address does your course publish CRC Lab?"),
        window.settings().site, take);
}

void copyLink(MainWindow& window) {
    finishTyping();
    const Lesson& lesson = window.lesson();
    const QString name =
        isPreviewing(lesson) ? lesson.document().previews.back().name : window.scenes().currentName();
    const auto fragment = fragmentFor({name, lesson.scene(), lesson.viewState()});
    if (!fragment) {
        showError(&window, fragment.failure().message);
        return;
    }
    const std::optional<QUrl> site =
        browser() != nullptr ? browser()->address() : readSiteAddress(window.settings().site);
    if (!site) {
        askForSite(window, [&window] { copyLink(window); });
        return;
    }
    const QString link = site->toString(QUrl::FullyEncoded) + u'#' + *fragment;
    const auto confirm = [&window] {
        window.notice().say(ShellTr::tr("A link to this scene is copied. Paste it into a message."));
    };
    if (browser() == nullptr) {
        QGuiApplication::clipboard()->setText(link);
        confirm();
        return;
    }
    // A frame or a page without HTTPS may be denied the clipboard. The page then shows the link to copy.
    browser()->ask("copyLink", {{"link", link}, {"prompt", ShellTr::tr("Copy this link:")}}, &window,
                   [confirm](const QJsonObject& answer) {
                       if (answer["copied"].toBool()) {
                           confirm();
                       }
                   });
}

}  // namespace

void addLinkCommands(QMenu* menu, MainWindow& window) {
    addCommand(menu, "copyLink", [] { return ShellTr::tr("Copy link"); }, [&window] { copyLink(window); });
    QAction* change = addCommand(
        menu, "changeSite", [] { return ShellTr::tr("The site that links lead to…"); },
        [&window] { askForSite(window, [] {}); });
    QObject::connect(menu, &QMenu::aboutToShow, change,
                     [change, &window] { change->setVisible(!window.settings().site.isEmpty()); });
}

}  // namespace crclab
