#pragma once

#include <QJsonObject>
#include <QWidget>

#include <functional>

/// Choosing files, with the system's dialogs or through the browser. Each function returns at once, and calls
/// its PathTaker later unless the user cancels.
namespace crclab {

using PathTaker = std::function<void(const QString& path)>;

/// What a file dialog is about. With no extension, it shows every file.
struct FileChoice {
    QString title{};
    QString suggestion{};  ///< a file to save to, or a folder to open from
    QString kind{};        ///< the name of the file's type
    QString extension{};
};

void askWhichToOpen(QWidget* parent, const FileChoice& choice, const PathTaker& open);

/// Makes sure of the file's extension. A browser asks nothing: it downloads the file under the suggested
/// name.
void askWhereToSave(QWidget* parent, const FileChoice& choice, const PathTaker& save);

/// Passes on the file that the browser has read for the program, or shows why it has not.
void takeBrowserFile(QWidget* parent, const QJsonObject& message, const PathTaker& open);

}  // namespace crclab
