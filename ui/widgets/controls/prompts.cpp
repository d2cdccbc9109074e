#include "ui/widgets/controls/prompts.h"

#include <QFileDialog>
#include <QFileInfo>
#include <QMessageBox>
#include <QScreen>

namespace crclab {

void resizeWithinScreen(QWidget* window, QSize size) {
    constexpr QSize frameAndTitleBar(16, 48);
    window->resize(size.boundedTo(window->screen()->availableSize() - frameAndTitleBar));
}

void openAndDelete(QDialog* dialog) {
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

void showError(QWidget* parent, const QString& message) {
    auto* box = new QMessageBox(QMessageBox::Warning, QStringLiteral("CRC Lab"), {}, QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setText(message);
    openAndDelete(box);
}

QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion, const QString& kind,
                       const QString& extension) {
    static QString folder;
    const QString ending = u'.' + extension;
    QFileDialog dialog(parent, title, folder, kind + " (*" + ending + ")");
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(extension);
    dialog.selectFile(suggestion.endsWith(ending) ? suggestion : suggestion + ending);
    while (dialog.exec() == QDialog::Accepted) {
        const QString chosen = dialog.selectedFiles().constFirst();
        QString path = chosen.endsWith(ending, Qt::CaseInsensitive) ? chosen : chosen + ending;
        folder = QFileInfo(path).path();
        if (path == chosen || !QFileInfo::exists(path)) {
            return path;
        }
        dialog.selectFile(path);  // ask again, so that the dialog confirms the overwrite
    }
    return {};
}

}  // namespace crclab
