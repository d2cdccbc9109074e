#pragma once

#include <QJsonArray>

#include "tests/support/archives.h"
#include "tests/support/program.h"

namespace crclab {

/// Runs `crclab inspect` on files that a test makes.
class InspectingTest : public ScratchTest {
protected:
    QString write(const QString& name, const std::string& bytes) {
        return scratch.write(name, QByteArray::fromStdString(bytes));
    }
    static Outcome inspected(const QString& path, const QStringList& options = {}) {
        return runProgram(QStringList{"inspect", path, "--json"} + options);
    }
    Outcome reportOn(const std::string& bytes, const QStringList& options = {}) {
        return inspected(write("file", bytes), options);
    }
    QString textOn(const std::string& bytes) { return runProgram({"inspect", write("file", bytes)}).out; }
    /// The copy that `-o` writes.
    std::string copyOf(const std::string& bytes, const QStringList& options = {},
                       const QString& name = "copy") {
        reportOn(bytes, QStringList{"-o", scratch.filePath(name)} + options);
        return contentsOf(scratch.filePath(name)).toStdString();
    }
    static QStringList column(const Outcome& outcome, const char* key) {
        QStringList cells;
        for (const auto& item : outcome.json()["items"].toArray()) {
            cells.append(item.toObject().value(key).toString());
        }
        return cells;
    }
    QString statusesOf(const std::string& bytes) { return column(reportOn(bytes), "status").join(' '); }

    reference::Random random{17};
};

}  // namespace crclab
