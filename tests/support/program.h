#pragma once

#include <QProcess>
#include <QStandardPaths>

#include "tests/support/files.h"
#include "tests/support/waiting.h"

/// Skips the test, visibly, unless all these programs are installed.
#define NEEDS_PROGRAM(...)                                                                        \
    if (const QString missing = crclab::firstMissingProgram({__VA_ARGS__}); !missing.isEmpty()) { \
        GTEST_SKIP() << missing << " is not installed";                                           \
    }

/// Skips the test unless this program succeeds with these arguments: an installed one may be too old, or only
/// a launcher.
#define NEEDS_WORKING(program, ...)                                                       \
    if (crclab::runProcess(program, {__VA_ARGS__}).status != 0) {                         \
        GTEST_SKIP() << (program) << " is not installed, or fails with " << #__VA_ARGS__; \
    }

/// Skips the test unless pdflatex is installed with all these classes, packages and fonts.
#define NEEDS_LATEX(...)      \
    NEEDS_PROGRAM("pdflatex") \
    NEEDS_WORKING("kpsewhich", "article.cls", __VA_ARGS__)

namespace crclab {

inline QString firstMissingProgram(const QStringList& names) {
    for (const QString& name : names) {
        if (QStandardPaths::findExecutable(name).isEmpty()) {
            return name;
        }
    }
    return {};
}

struct Outcome {
    int status = -1;
    QString out;
    QString err;

    QJsonObject json() const { return QJsonDocument::fromJson(out.toUtf8()).object(); }
    QString operator[](const char* key) const { return json()[key].toString(); }
};

/// Runs a program with no display, in English unless `settings` says otherwise.
inline Outcome runProcess(const QString& program, const QStringList& arguments,
                          const QStringList& settings = {}, const QString& folder = {},
                          const QString& inputFile = QProcess::nullDevice()) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "LANGUAGE", "NO_COLOR"}) {
        environment.remove(name);
    }
    environment.insert("LC_ALL", "C.UTF-8");
    environment.insert("LANG", "C.UTF-8");
    for (const QString& setting : settings) {
        environment.insert(setting.section('=', 0, 0), setting.section('=', 1));
    }
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder);
    process.setStandardInputFile(inputFile);
    process.start(program, arguments, QIODevice::ReadOnly);
    const bool ended =
        process.waitForFinished(deadlineMilliseconds) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

inline QString textOfPdf(const QString& path) {
    return runProcess("pdftotext", {"-raw", path, "-"}).out;
}

inline Outcome runProgram(const QStringList& arguments, const QStringList& settings = {}) {
    return runProcess(CRCLAB_PROGRAM, arguments, settings);
}

inline Outcome expectSuccess(const QStringList& arguments) {
    Outcome outcome = runProgram(arguments);
    EXPECT_EQ(outcome.status, 0) << arguments.join(' ') << ": " << outcome.err;
    return outcome;
}

/// Expects an export to `path` to succeed, and returns `path`.
inline QString exportTo(const QString& path, const QStringList& options) {
    expectSuccess(QStringList{"export", "-o", path} + options);
    return path;
}

inline void expectRefused(const QStringList& arguments, const QString& cause) {
    const Outcome outcome = runProgram(arguments);
    EXPECT_EQ(outcome.status, 2) << arguments.join(' ');
    EXPECT_EQ(outcome.out, "");
    EXPECT_EQ(outcome.err.count('\n'), 1) << outcome.err;
    EXPECT_TRUE(outcome.err.contains(cause)) << outcome.err;
}

}  // namespace crclab
