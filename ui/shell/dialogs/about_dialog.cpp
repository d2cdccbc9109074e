#include "ui/shell/dialogs/about_dialog.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QFile>
#include <QPlainTextEdit>

#include "ui/model/language/bundled.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/prompts.h"

namespace crclab {
namespace {

QString textOfNotice(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly | QIODevice::Text) ? QString::fromUtf8(file.readAll())
                                                            : file.errorString();
}

}  // namespace

AboutDialog::AboutDialog(QWidget* parent) : QDialog(parent) {
    setObjectName("about");
    setWindowTitle(ShellTr::tr("About CRC Lab"));
    QLabel* purpose = makeParagraph();
    //: %1 is the version number. "Model-written": written by an AI language model
    purpose->setText(ShellTr::tr("CRC Lab %1 shows that the long division behind a cyclic redundancy "
                                 "check and its shift register are the same thing.\n\n"
                                 "The translations are model-written.")
                         .arg(QCoreApplication::applicationVersion()));

    auto* notices = named<QComboBox>("notices");
    notices->addItem(ShellTr::tr("Libraries and their licences (in English)"),
                     QStringLiteral(":/NOTICES.txt"));
    for (const QFileInfo& file : bundledFolder(QStringLiteral("licences")).entryInfoList(QDir::Files)) {
        notices->addItem(file.completeBaseName(), file.filePath());
    }
    QLabel* heading = makeLabel("muted");
    heading->setText(notices->itemText(0));
    auto* text = named<QPlainTextEdit>("noticeText");
    text->setReadOnly(true);
    text->setTabChangesFocus(true);
    notices->setAccessibleName(ShellTr::tr("Licences"));
    text->setAccessibleName(notices->accessibleName());
    const auto showNotice = [notices, text] {
        text->setPlainText(textOfNotice(notices->currentData().toString()));
    };
    showNotice();
    connect(notices, &QComboBox::currentIndexChanged, this, showNotice);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    setLayout(makeColumn({purpose, heading, notices, {text, 1}, buttons}, styleGaps));
    heading->setVisible(notices->count() == 1);
    notices->setVisible(notices->count() > 1);
    resizeWithinScreen(this, {760, 560});
}

}  // namespace crclab
