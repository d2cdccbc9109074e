#include <unistd.h>

#include <QStringDecoder>

#include <cstdio>

#include "app/terminal.h"
#include "core/text/unicode.h"
#include "ui/model/text/control_characters.h"

namespace crclab {

std::optional<QStringList> openTerminal(std::span<char*> words) {
    QStringList line{QStringLiteral("crclab")};
    // QCoreApplication::arguments() drops a leading U+FEFF and replaces invalid bytes, which changes the CRC.
    for (const char* word : words.subspan(1)) {
        if (!decodeUtf8(word)) {
            return std::nullopt;
        }
        line.append(QStringDecoder(QStringConverter::Utf8,
                                   QStringConverter::Flag::ConvertInitialBom)(QByteArrayView(word)));
    }
    return line;
}

bool terminalHasColours() {
    return isatty(fileno(stdout)) != 0 && qEnvironmentVariable("TERM") != "dumb";
}

bool writeOutput(QByteArrayView text) {
    const auto size = static_cast<std::size_t>(text.size());
    return (size == 0 || std::fwrite(text.data(), 1, size, stdout) == size) && std::fflush(stdout) == 0;
}

void writeError(const QString& message) {
    std::fprintf(stderr, "crclab: %s\n", withVisibleControls(message).toUtf8().constData());
}

}  // namespace crclab
