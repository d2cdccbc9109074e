// clang-format off: the second needs the first
#include <qt_windows.h>
#include <shellapi.h>
// clang-format on

#include <algorithm>
#include <array>

#include "app/terminal.h"
#include "ui/model/text/control_characters.h"

namespace crclab {
namespace {

bool isRedirected(HANDLE stream) {
    const DWORD type = GetFileType(stream);
    return type == FILE_TYPE_DISK || type == FILE_TYPE_PIPE;
}

/// Attaches to the caller's console. crclab.exe is a GUI program, so that a double click opens none.
void attachToCaller() {
    constexpr std::array<DWORD, 3> names{STD_INPUT_HANDLE, STD_OUTPUT_HANDLE, STD_ERROR_HANDLE};
    std::array<HANDLE, names.size()> given{};
    std::ranges::transform(names, given.begin(), [](DWORD name) { return GetStdHandle(name); });
    AttachConsole(ATTACH_PARENT_PROCESS);
    for (std::size_t index = 0; index < names.size(); ++index) {
        if (isRedirected(given[index])) {
            SetStdHandle(names[index], given[index]);
        }
    }
}

bool writeToConsole(HANDLE console, QStringView text) {
    constexpr qsizetype maxChunkLength = 8192;  // older consoles fail on more than their buffer holds
    while (!text.isEmpty()) {
        qsizetype count = std::min(text.size(), maxChunkLength);
        count -= count < text.size() && text[count].isLowSurrogate() ? 1 : 0;
        DWORD written = 0;
        if (WriteConsoleW(console, text.data(), static_cast<DWORD>(count), &written, nullptr) == 0 ||
            written == 0) {
            return false;
        }
        text = text.sliced(written);
    }
    return true;
}

bool writeTo(DWORD name, QByteArrayView text) {
    HANDLE stream = GetStdHandle(name);
    if (DWORD mode = 0; GetConsoleMode(stream, &mode) != 0) {
        return writeToConsole(stream, QString::fromUtf8(text));
    }
    while (!text.isEmpty()) {
        DWORD written = 0;
        if (WriteFile(stream, text.data(), static_cast<DWORD>(std::min<qsizetype>(text.size(), MAXLONG)),
                      &written, nullptr) == 0 ||
            written == 0) {
            return false;
        }
        text = text.sliced(written);
    }
    return true;
}

}  // namespace

std::optional<QStringList> openTerminal(std::span<char*> /*words*/) {
    attachToCaller();
    int count = 0;
    wchar_t** words = CommandLineToArgvW(GetCommandLineW(), &count);
    QStringList line;
    for (const wchar_t* word : std::span(words, static_cast<std::size_t>(count))) {
        line.append(QStringView(word).toString());
    }
    LocalFree(words);
    const bool valid = std::ranges::all_of(line, [](const QString& word) { return word.isValidUtf16(); });
    return valid ? std::optional(line) : std::nullopt;
}

bool terminalHasColours() {
    HANDLE console = GetStdHandle(STD_OUTPUT_HANDLE);
    DWORD mode = 0;
    return GetConsoleMode(console, &mode) != 0 && (mode & ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

bool writeOutput(QByteArrayView text) {
    return writeTo(STD_OUTPUT_HANDLE, text);
}

void writeError(const QString& message) {
    const QString line = withVisibleControls(message);
    if (!writeTo(STD_ERROR_HANDLE, "crclab: " + line.toUtf8() + '\n')) {
        MessageBoxW(nullptr, line.toStdWString().c_str(), L"CRC Lab", MB_ICONWARNING);
    }
}

}  // namespace crclab
