#include "ui/model/text/inked_line.h"

#include <QRegularExpression>

#include <algorithm>
#include <ranges>

namespace crclab {
namespace {

QString mirroredText(const QString& text) {
    static const QRegularExpression name(QStringLiteral("[a-z]+[0-9]*"));
    static const QString pairs = QStringLiteral("()[]<>");
    QString image = text;
    for (const QRegularExpressionMatch& match : name.globalMatch(text)) {
        std::reverse(image.begin() + match.capturedStart(), image.begin() + match.capturedEnd());
    }
    std::ranges::reverse(image);
    for (QChar& character : image) {
        if (const qsizetype place = pairs.indexOf(character); place >= 0) {
            character = pairs[place ^ 1];
        }
    }
    return image.replace(u':', u'|');  // a mirrored "a : b" would read as b divided by a
}

}  // namespace

LineSink mirroredSink(LineSink sink, std::size_t width) {
    return [sink = std::move(sink), width](const InkedLine& line) {
        InkedLine image{{}};
        auto spare = static_cast<qsizetype>(width);
        for (const InkedText& piece : line | std::views::reverse) {
            image.push_back({mirroredText(piece.text), piece.ink});
            spare -= piece.text.size();
        }
        image.front().text = QString(std::max<qsizetype>(spare, 0), u' ');
        while (!image.empty() && image.back().text.trimmed().isEmpty()) {
            image.pop_back();
        }
        while (!image.empty() && image.back().text.endsWith(u' ')) {
            image.back().text.chop(1);
        }
        sink(image);
    };
}

QByteArray plainText(const std::function<void(const LineSink&)>& write) {
    QByteArray text;
    write([&text](const InkedLine& line) {
        for (const InkedText& piece : line) {
            text += piece.text.toUtf8();
        }
        text += '\n';
    });
    return text;
}

}  // namespace crclab
