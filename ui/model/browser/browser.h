#pragma once

#include <QJsonObject>
#include <QObject>
#include <QUrl>

#include <functional>

namespace crclab {

/// The web page around the program. They exchange JSON objects, whose key "kind" names a command to the page
/// or an event from it. resources/site/commands.js has the page's side.
class Browser : public QObject {
    Q_OBJECT

public:
    using Receiver = std::function<void(const QJsonObject& message)>;

    /// The program counts as running in a browser while this object exists.
    Browser(QUrl address, Receiver page);
    Browser(const Browser&) = delete;
    Browser& operator=(const Browser&) = delete;
    ~Browser() override;

    /// The page's address, without its fragment.
    const QUrl& address() const { return address_; }
    void tell(const char* command, QJsonObject details = {}) const;
    /// Like tell(), and passes the page's answer to `receiver` if `owner` still exists.
    void ask(const char* command, QJsonObject details, QObject* owner, Receiver receiver);
    /// Passes each event of this kind to `receiver` while `owner` exists.
    void listen(const char* event, QObject* owner, Receiver receiver) const;

signals:
    void received(const QJsonObject& message);

private:
    QUrl address_;
    Receiver page_;
    int lastQuestion_ = 0;
};

/// Null on the desktop.
Browser* browser();

/// The folder of the files that a browser has handed over. A file that is written there is downloaded.
QString browserFolder();

/// The path as the user knows it: with the system's separators, or only the file's name in a browser.
QString shownPath(const QString& path);

}  // namespace crclab
