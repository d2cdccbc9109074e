#include "ui/model/browser/browser.h"

#include <QDir>
#include <QFileInfo>

#include <memory>
#include <utility>

namespace crclab {
namespace {

Browser*& currentBrowser() {
    static Browser* current = nullptr;
    return current;
}

}  // namespace

Browser::Browser(QUrl address, Receiver page) : address_(std::move(address)), page_(std::move(page)) {
    currentBrowser() = this;
}

Browser::~Browser() {
    currentBrowser() = nullptr;
}

void Browser::tell(const char* command, QJsonObject details) const {
    details["kind"] = command;
    page_(details);
}

void Browser::ask(const char* command, QJsonObject details, QObject* owner, Receiver receiver) {
    const int question = ++lastQuestion_;
    const auto waiting = std::make_shared<QMetaObject::Connection>();
    *waiting = connect(this, &Browser::received, owner,
                       [question, waiting, receiver = std::move(receiver)](const QJsonObject& message) {
                           if (message["answers"] == question) {
                               disconnect(*waiting);
                               receiver(message);
                           }
                       });
    details["question"] = question;
    tell(command, std::move(details));
}

void Browser::listen(const char* event, QObject* owner, Receiver receiver) const {
    connect(this, &Browser::received, owner,
            [event, receiver = std::move(receiver)](const QJsonObject& message) {
                if (message["kind"] == event) {
                    receiver(message);
                }
            });
}

Browser* browser() {
    return currentBrowser();
}

QString browserFolder() {
    return QDir::temp().filePath(QStringLiteral("crclab-files"));
}

QString shownPath(const QString& path) {
    return browser() != nullptr ? QFileInfo(path).fileName() : QDir::toNativeSeparators(path);
}

}  // namespace crclab
