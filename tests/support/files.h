#pragma once

#include <gtest/gtest.h>

#include <QFile>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

#include <ostream>

inline void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.toStdString() << '"';
}

inline std::ostream& operator<<(std::ostream& out, const QString& text) {
    return out << text.toStdString();
}

namespace crclab {

inline QByteArray contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// A file name prefix that would change if shown as HTML. Windows forbids angle brackets in file names.
#ifdef Q_OS_WIN
inline const QString markupName = "&lt;b&gt;";
#else
inline const QString markupName = "<b>";
#endif

class Scratch : public QTemporaryDir {
public:
    QString write(const QString& name, const QByteArray& contents) const {
        QFile file(filePath(name));
        EXPECT_TRUE(file.open(QIODevice::WriteOnly));
        file.write(contents);
        return file.fileName();
    }
};

class ScratchTest : public testing::Test {
protected:
    Scratch scratch;
};

/// The rows of a JSON Lines file of test vectors; none when the folder is absent.
inline QList<QJsonObject> vectorRows(const QString& name) {
    QList<QJsonObject> rows;
    for (const QByteArray& line : contentsOf(CRCLAB_VECTORS "/" + name).split('\n')) {
        if (!line.trimmed().isEmpty()) {
            rows.append(QJsonDocument::fromJson(line).object());
        }
    }
    return rows;
}

inline constexpr const char* noVectors = "no test vectors in " CRCLAB_VECTORS;

}  // namespace crclab
