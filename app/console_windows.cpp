// crclab.com. A shell waits only for console programs, and prefers .com to .exe. This console program runs
// crclab.exe with the same command line and streams, and exits with its status.

#include <windows.h>

#include <cstdio>
#include <string>

namespace {

constexpr int failed = 2;

std::wstring pathOfTheProgram() {
    constexpr DWORD maxPathLength = 32'768;
    std::wstring path(maxPathLength, L'\0');
    path.resize(GetModuleFileNameW(nullptr, path.data(), maxPathLength));
    return path.substr(0, path.rfind(L'.')) + L".exe";
}

/// Turns on the console's colour escape sequences for the lifetime of this object.
class ScopedConsoleColours {
public:
    ScopedConsoleColours() : isConsole_(GetConsoleMode(output_, &mode_) != 0) {
        if (isConsole_) {
            SetConsoleMode(output_, mode_ | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
        }
    }
    ScopedConsoleColours(const ScopedConsoleColours&) = delete;
    ScopedConsoleColours& operator=(const ScopedConsoleColours&) = delete;
    ~ScopedConsoleColours() {
        if (isConsole_) {
            SetConsoleMode(output_, mode_);
        }
    }

private:
    HANDLE output_ = GetStdHandle(STD_OUTPUT_HANDLE);
    DWORD mode_ = 0;
    bool isConsole_;
};

}  // namespace

int main() {
    const ScopedConsoleColours colours;
    STARTUPINFOW start{};
    start.cb = sizeof start;
    start.dwFlags = STARTF_USESTDHANDLES;
    start.hStdInput = GetStdHandle(STD_INPUT_HANDLE);
    start.hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE);
    start.hStdError = GetStdHandle(STD_ERROR_HANDLE);
    PROCESS_INFORMATION child{};
    std::wstring line = GetCommandLineW();
    if (CreateProcessW(pathOfTheProgram().c_str(), line.data(), nullptr, nullptr, TRUE, 0, nullptr, nullptr,
                       &start, &child) == 0) {
        // Not translated: the translations are inside crclab.exe.
        std::fprintf(stderr,
                     "crclab: Cannot start crclab.exe, which must be in the same folder (error %lu).\n",
                     GetLastError());
        return failed;
    }
    WaitForSingleObject(child.hProcess, INFINITE);
    DWORD status = failed;
    GetExitCodeProcess(child.hProcess, &status);
    return static_cast<int>(status);
}
