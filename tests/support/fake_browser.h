#pragma once

#include <QHash>
#include <QJsonObject>
#include <QTemporaryDir>

#include "ui/model/browser/browser.h"
#include "ui/model/jobs/threadless_jobs.h"

namespace crclab {

/// Stands in for the web page: it records the program's commands, and sends what a test tells it to. Its jobs
/// have no coroutines, and turns that are over as soon as they begin.
class FakeBrowser {
public:
    /// browserFolder() is under TMPDIR, which tests that run side by side must not share.
    FakeBrowser() { qputenv("TMPDIR", downloads_.path().toLocal8Bit()); }
    FakeBrowser(const FakeBrowser&) = delete;
    FakeBrowser& operator=(const FakeBrowser&) = delete;
    ~FakeBrowser() { qputenv("TMPDIR", outerFolder_); }

    /// The last command of this kind; empty if there was none.
    QJsonObject last(const QString& kind) const { return last_.value(kind); }

    void answer(const QString& kind, QJsonObject answer) {
        answer["answers"] = last(kind)["question"];
        emit browser_.received(answer);
    }

    void send(const QString& kind, QJsonObject event = {}) {
        event["kind"] = kind;
        emit browser_.received(event);
    }

    ThreadlessJobs jobs{std::chrono::milliseconds(0)};

private:
    QByteArray outerFolder_ = qgetenv("TMPDIR");
    QTemporaryDir downloads_;
    QHash<QString, QJsonObject> last_;
    Browser browser_{QUrl("https://example.org/course/index.html"),
                     [this](const QJsonObject& command) { last_[command["kind"].toString()] = command; }};
};

}  // namespace crclab
