#include "ui/shell/dialogs/shortcuts_dialog.h"

#include <QDialogButtonBox>
#include <QFont>
#include <QHeaderView>
#include <QMenu>
#include <QRegularExpression>
#include <QTreeWidget>
#include <QTreeWidgetItem>

#include "ui/model/browser/browser.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/prompts.h"

namespace crclab {
namespace {

QString keysText(const QList<QKeySequence>& keys) {
    QStringList names;
    for (const QKeySequence& key : keys) {
        // Skip the platform's bindings for keys that only special keyboards have.
        if (const Qt::Key code = key[0].key(); code <= Qt::Key_F12 && names.size() < 4) {
            names.append(key.toString(QKeySequence::NativeText));
        }
    }
    return names.join(QStringLiteral(",  "));
}

void addKeyRows(QTreeWidgetItem* group, const QMenu* menu) {
    for (const QAction* action : menu->actions()) {
        if (action->menu() != nullptr) {
            addKeyRows(group, action->menu());
        } else if (!action->shortcuts().isEmpty()) {
            new QTreeWidgetItem(group, {action->text(), keysText(action->shortcuts())});
        }
    }
}

void addOwnKeyRows(QTreeWidgetItem* group) {
    const auto add = [group](const QString& what, const QList<QKeySequence>& keys) {
        new QTreeWidgetItem(group, {what, keysText(keys)});
    };
    add(ShellTr::tr("Go to the next or previous control"),
        {Qt::Key_Tab, QKeySequence(Qt::SHIFT | Qt::Key_Tab)});
    add(ShellTr::tr("Leave a field or a figure"), {Qt::Key_Escape});
    QList<QKeySequence> scrolling{Qt::Key_Up, Qt::Key_Down};
    if (browser() == nullptr) {  // a browser goes back and forward with these
        scrolling << QKeySequence(Qt::ALT | Qt::Key_Left) << QKeySequence(Qt::ALT | Qt::Key_Right);
    }
    add(ShellTr::tr("Scroll a figure, or move a zoomed chart"), scrolling);
    add(ShellTr::tr("Move among bits, or a chart’s points"),
        {Qt::Key_Left, Qt::Key_Right, Qt::Key_Home, Qt::Key_End});
    add(ShellTr::tr("Zoom a chart in or out"), {Qt::Key_Plus, Qt::Key_Minus});
    add(ShellTr::tr("Flip the bit, or place a gate"), {Qt::Key_Space});
    //: What a key does: inverts a run of neighbouring bits
    add(ShellTr::tr("Flip a burst"),
        {QKeySequence(Qt::SHIFT | Qt::Key_Left), QKeySequence(Qt::SHIFT | Qt::Key_Right)});
    add(ShellTr::tr("Submit a line or an answer; open a chart’s point"), {Qt::Key_Return});
}

}  // namespace

ShortcutsDialog::ShortcutsDialog(const QMenuBar* menuBar, QWidget* parent) : QDialog(parent) {
    setWindowTitle(ShellTr::tr("Keyboard shortcuts"));
    resizeWithinScreen(this, {820, 640});
    auto* list = named<QTreeWidget>("shortcuts");
    list->setAccessibleName(windowTitle());
    //: Column heading: what a shortcut does
    list->setHeaderLabels({ShellTr::tr("Action"),
                           //: Column heading: keyboard keys
                           ShellTr::tr("Keys")});
    list->setRootIsDecorated(false);
    list->setItemsExpandable(false);
    list->setAlternatingRowColors(true);
    const auto addGroup = [list](const QString& title) {
        auto* group = new QTreeWidgetItem(list, {title});
        QFont bold = list->font();
        bold.setBold(true);
        group->setFont(0, bold);
        return group;
    };
    //: Heading of the shortcuts that are in no menu
    addOwnKeyRows(addGroup(ShellTr::tr("In the window")));
    static const QRegularExpression mnemonic(QStringLiteral(R"(\(&.\)|&)"));
    for (const QAction* menu : menuBar->actions()) {
        QTreeWidgetItem* group = addGroup(menu->text().remove(mnemonic));
        group->setText(1, QKeySequence::mnemonic(menu->text()).toString(QKeySequence::NativeText));
        addKeyRows(group, menu->menu());
    }
    list->expandAll();
    list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    setLayout(makeColumn({list, buttons}, styleGaps));
}

}  // namespace crclab
