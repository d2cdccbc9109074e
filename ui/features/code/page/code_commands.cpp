#include <QMenu>

#include "ui/features/code/model/code_text.h"
#include "ui/features/code/model/code_tr.h"
#include "ui/features/code/page/check_dialog.h"
#include "ui/features/code/page/code_page.h"
#include "ui/features/code/page/save_code_dialog.h"
#include "ui/model/scene/choice_words.h"
#include "ui/widgets/controls/copying.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/prompts.h"
#include "ui/widgets/page/trace_board.h"

namespace crclab {

void CodePage::addLanguages(QMenu* menu) {
    for (const auto& entry : codeLanguageWords.entries) {
        const CodeLanguage language = entry.second;
        addSwitch(
            menu, entry.first, [language] { return nameOf(language); },
            [this, language] { return codeLanguageOf(lesson()) == language; },
            [this, language] { setCodeLanguage(lesson(), language); });
    }
}

void CodePage::addCommands(const PageMenus& menus) {
    const auto here = [this](void (CodePage::*command)(), const QToolButton* button) {
        return [this, command, button] {
            lesson().setPage(id);
            if (button->isEnabled()) {
                (this->*command)();
            }
        };
    };
    addCommand(
        menus.file, "saveCode", [] { return CodeTr::tr("Save code…"); }, here(&CodePage::saveCode, save_));
    QAction* copy = addCommand(
        menus.edit, "copyProgram", [] { return CodeTr::tr("Copy the program"); },
        [this] {
            if (walk_) {
                emit noticeWanted(copyText(qString(textOf(walk_->listing))));
            }
        });
    // On other pages, the Copy shortcut belongs to "Copy the result".
    const auto follow = [this, copy] {
        copy->setVisible(lesson().page() == id);
        copy->setShortcuts(copy->isVisible() ? QKeySequence::keyBindings(QKeySequence::Copy)
                                             : QList<QKeySequence>());
    };
    follow();
    connect(&lesson(), &Lesson::pageChanged, this, follow);

    //: Submenu that lists the parts of the Code page
    QMenu* menu = addSubmenu(menus.view, [] { return CodeTr::tr("Part of the Code page"); });
    listOnlyHere(menus.view, menu->menuAction());
    for (const auto& entry : codePartWords.entries) {
        const CodePart chosen = entry.second;
        addSwitch(
            menu, entry.first, [chosen] { return nameOf(chosen); },
            [this, chosen] { return part() == chosen; },
            [this, chosen] {
                setCodePart(lesson(), chosen);
                lesson().setPage(id);
            });
    }
    addCommand(
        menu, "checkValues", [] { return CodeTr::tr("Check my values…"); },
        here(&CodePage::checkValues, check_));
    addLanguages(addSubmenu(menu, [] { return CodeTr::tr("Programming language"); }));
    menu->addSeparator();
    for (const CodePanel& panel : codePanels()) {
        const ViewId maximized = panel.view;
        if (maximized != divisionViewId && maximized != circuitViewId) {
            addSwitch(
                menu, "enlarge", panel.title,
                [this, maximized] { return lesson().view().maximized == maximized; },
                [this, maximized] {
                    lesson().setPage(id);
                    toggleMaximized(lesson(), maximized);
                })
                ->setShortcut(maximizeKey(panel.digit));
        }
    }
}

void CodePage::showMismatch(const ValueCheck& check) {
    if (check.recorded == RecordKind::Table) {
        openEntry(std::min(check.firstMismatch->place, byteValues - 1));
        return;
    }
    setCodePart(lesson(), check.recorded == RecordKind::EachByte ? CodePart::Bytes : CodePart::Bits);
    goTo(walk_->run.stepAfter(std::min(check.firstMismatch->place, walk_->run.turnCount())));
}

void CodePage::checkValues() {
    auto* dialog = new CheckDialog(lesson(), pastedValues_, this);
    connect(dialog, &QDialog::finished, this, [this, dialog](int result) {
        pastedValues_ = dialog->text();
        if (result == QDialog::Accepted) {
            showMismatch(*dialog->check());
        }
    });
    openAndDelete(dialog);
}

void CodePage::saveCode() {
    const Method shown = methodOf(part(), lesson().message().value.bits.size());
    auto* dialog = new SaveCodeDialog({codeModelOf(lesson()), shown}, codeLanguageOf(lesson()), this);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { emit noticeWanted(dialog->outcome()); });
    openAndDelete(dialog);
}

}  // namespace crclab
