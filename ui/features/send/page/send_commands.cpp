#include <QMenu>

#include "ui/features/send/model/send_tr.h"
#include "ui/features/send/page/send_page.h"
#include "ui/widgets/controls/copying.h"
#include "ui/widgets/controls/menu_entries.h"

namespace crclab {

void SendPage::addCommands(const PageMenus& menus) {
    addCopyCommands(menus.edit);
    QMenu* enlarge = addSubmenu(menus.view, [] { return SendTr::tr("Enlarge a panel"); });
    addMaximizeCommands(enlarge);
    listOnlyIf(menus.view, enlarge->menuAction(), [this] {
        return lesson().page() == id || lesson().page() == receivePage || lesson().page() == codePage;
    });
}

void SendPage::addCopyCommands(QMenu* menu) {
    menu->addSeparator();
    QAction* result = addCommand(
        menu, "copyResult", [] { return SendTr::tr("Copy the result"); }, [this] { copyResult(); },
        QKeySequence::keyBindings(QKeySequence::Copy));
    const auto addLine = [&](const char* name, const TextGetter& text, std::size_t ResultText::* line) {
        return addCommand(menu, name, text,
                          [this, line] { copyLine(resultOf(lesson(), TextLength::Elided).*line); });
    };
    QAction* checkBits =
        addLine("copyRemainder", [] { return SendTr::tr("Copy the check bits"); }, &ResultText::checkBits);
    QAction* codeword =
        addLine("copyCodeword", [] { return SendTr::tr("Copy the codeword"); }, &ResultText::codeword);
    menu->addSeparator();

    for (QAction* action : {result, checkBits, codeword}) {
        listOnlyHere(menu, action);
    }
    const auto follow = [=, this] {
        const bool readable = lesson().isReadable(Side::Sender);
        result->setEnabled(readable && lesson().page() == id);
        const Coding coding = lesson().coding();
        const bool runsFree = !coding.preset.empty() && lesson().message().value.bits.isZero();
        checkBits->setEnabled(readable && !coding.product && !runsFree);
        codeword->setEnabled(readable && !runsFree);
    };
    follow();
    connect(&lesson(), &Lesson::edited, this, follow);
    connect(&lesson(), &Lesson::pageChanged, this, follow);
}

void SendPage::addMaximizeCommands(QMenu* menu) {
    const auto add = [&](ViewId panel, int digit, const TextGetter& text) {
        const auto toggle = [this, panel] {
            if (lesson().page() == id || lesson().page() == receivePage ||
                (lesson().page() == codePage && panel != tableViewId)) {
                toggleMaximized(lesson(), panel);
            } else {
                lesson().setView(&ViewOptions::maximized, panel);
                lesson().setPage(id);
            }
        };
        addSwitch(
            menu, "enlarge", text, [this, panel] { return lesson().view().maximized == panel; }, toggle)
            ->setShortcut(maximizeKey(digit));
    };
    add(divisionViewId, 1, [] { return SendTr::tr("Long division"); });
    add(circuitViewId, 2, [] { return SendTr::tr("Circuit"); });
    add(tableViewId, 3, [] { return SendTr::tr("Clock table"); });

    addCommand(
        menu, "allPanels", [] { return SendTr::tr("Show all panels"); },
        [this] { lesson().setView(&ViewOptions::maximized, std::nullopt); }, {maximizeKey(0)});
}

void SendPage::copyLine(std::size_t line) {
    emit noticeWanted(copyText(resultOf(lesson(), TextLength::Whole).lines[line].text()));
}

void SendPage::copyResult() {
    const std::optional<ResultCard::Selection> selection = result_->selection();
    if (!selection) {
        copyLine(resultOf(lesson(), TextLength::Elided).defaultLine);
    } else if (selection->text.contains(u'…')) {
        copyLine(selection->line);
    } else {
        emit noticeWanted(copyText(selection->text));
    }
}

}  // namespace crclab
