#include "ui/widgets/controls/file_prompts.h"

#include <QFileDialog>
#include <QFileInfo>

#include "ui/model/browser/browser.h"
#include "ui/model/language/tr.h"
#include "ui/widgets/controls/prompts.h"

namespace crclab {
namespace {

QString filterOf(const FileChoice& choice) {
    return choice.extension.isEmpty() ? QString() : choice.kind + " (*." + choice.extension + ")";
}

}  // namespace

void askWhichToOpen(QWidget* parent, const FileChoice& choice, const PathTaker& open) {
    if (browser() != nullptr) {
        // No filter is given: a phone greys out every file whose extension it does not know.
        browser()->ask("chooseFile", {}, parent,
                       [parent, open](const QJsonObject& answer) { takeBrowserFile(parent, answer, open); });
        return;
    }
    auto* dialog = new QFileDialog(parent, choice.title, choice.suggestion, filterOf(choice));
    dialog->setFileMode(QFileDialog::ExistingFile);
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [dialog, open] { open(dialog->selectedFiles().constFirst()); });
    openAndDelete(dialog);
}

void askWhereToSave(QWidget* parent, const FileChoice& choice, const PathTaker& save) {
    static QString folder;
    const auto withExtension = [ending = u'.' + choice.extension](const QString& name) {
        return name.endsWith(ending, Qt::CaseInsensitive) ? name : name + ending;
    };
    if (browser() != nullptr) {
        QDir().mkpath(browserFolder());
        save(browserFolder() + u'/' + QFileInfo(withExtension(choice.suggestion)).fileName());
        return;
    }
    auto* dialog = new QFileDialog(parent, choice.title, folder, filterOf(choice));
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(choice.extension);
    dialog->selectFile(withExtension(choice.suggestion));
    QObject::connect(dialog, &QDialog::accepted, parent, [=] {
        const QString chosen = dialog->selectedFiles().constFirst();
        const QString path = withExtension(chosen);
        folder = QFileInfo(path).path();
        if (path == chosen || !QFileInfo::exists(path)) {
            save(path);
        } else {  // ask again, so that the dialog confirms the overwrite
            askWhereToSave(parent, {choice.title, path, choice.kind, choice.extension}, save);
        }
    });
    openAndDelete(dialog);
}

void takeBrowserFile(QWidget* parent, const QJsonObject& message, const PathTaker& open) {
    const QString name = message["name"].toString();
    if (message.contains("path")) {
        open(message["path"].toString());
    } else if (message.contains("maxMegabytes")) {
        showError(parent, Tr::tr("“%1” is larger than %2 MB, the limit in a browser. The desktop program "
                                 "takes larger files.")
                              .arg(name, QString::number(message["maxMegabytes"].toInt())));
    } else if (!name.isEmpty()) {
        //: %1 is a file's name, %2 the browser's error message
        showError(parent,
                  Tr::tr("The browser could not get “%1”: %2").arg(name, message["error"].toString()));
    }
}

}  // namespace crclab
