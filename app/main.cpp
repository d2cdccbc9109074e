#include <QApplication>
#include <QFileInfo>
#include <QLocale>

#include <algorithm>
#include <cstdio>
#include <memory>
#include <span>

#include "app/commands.h"
#include "app/output.h"
#include "core/text/unicode.h"
#include "ui/jobs/job.h"
#include "ui/language/language.h"
#include "ui/language/notation.h"
#include "ui/language/tr.h"
#include "ui/theme/fonts.h"

namespace crclab {
namespace {

bool hasDisplay() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

/// Qt would put U+FFFD in place of broken bytes, and the CRC would be that of another text.
void checkEncoding([[maybe_unused]] std::span<char*> words) {
#ifndef Q_OS_WIN
    if (!std::ranges::all_of(words.subspan(1),
                             [](const char* word) { return static_cast<bool>(decodeUtf8(word)); })) {
        throw Refusal{Tr::tr("An argument is not valid UTF-8. For other bytes use --hex or --file.")};
    }
#endif
}

const Language& languageFrom(const Arguments& arguments) {
    const Language* chosen = findLanguage(arguments.value("lang"));
    return chosen != nullptr ? *chosen : preferredLanguage(QLocale::system().uiLanguages());
}

Command commandFrom(const Arguments& arguments) {
    const QStringList words = arguments.positional();
    const std::vector<Command> commands = allCommands();
    const QMap<QString, QString> spellings{{"analyze", "analyse"}, {"practice", "practise"}};
    const auto named =
        std::ranges::find(commands, spellings.value(words.value(0), words.value(0)), &Command::name);
    // An unknown option's value looks like a word, so that is ruled out first.
    arguments.checkKnown();
    if (named == commands.end() && !words.first().contains(u'.') && !QFileInfo::exists(words.first())) {
        throw Refusal{Tr::tr("There is no command “%1”. See crclab --help.").arg(words.first())};
    }
    const auto found = named != commands.end() ? named : commands.begin();
    arguments.check(found->options);
    if (const qsizetype most = (found->name.isEmpty() ? 0 : 1) + found->mostWords; words.size() > most) {
        throw Refusal{
            Tr::tr("“%1” is unexpected here. Put a value that has spaces in quotes.").arg(words[most])};
    }
    if (arguments.has("lang") && findLanguage(arguments.value("lang")) == nullptr) {
        arguments.choice("lang", languageCodes());
    }
    return *found;
}

ExitStatus run(std::span<char*> words, std::unique_ptr<QCoreApplication>& application) {
    const Arguments arguments(QCoreApplication::arguments());
    applyLanguage(languageFrom(arguments));
    checkEncoding(words);
    const Command command = commandFrom(arguments);
    if (arguments.has("help")) {
        printHelp(command);
        return Done;
    }
    if (arguments.has("version")) {
        Output output;
        output.line({{"crclab " CRCLAB_VERSION}});
        output.finish();
        return Done;
    }
    if (command.needs == Command::Needs::Display && !hasDisplay()) {
        throw Refusal{
            Tr::tr("There is no display to open the window on. See crclab --help for the commands.")};
    }
    if (command.needs != Command::Needs::Nothing) {
        if (command.needs == Command::Needs::Painting) {
            qputenv("QT_QPA_PLATFORM", "offscreen");
            qputenv("QT_LOGGING_RULES", "*.warning=false");
        }
        static int onlyTheName = 1;  // Qt must not take any of our options for its own
        application.reset();
        application = std::make_unique<QApplication>(onlyTheName, words.data());
        applyLanguage(languageFrom(arguments));

        if (command.needs == Command::Needs::Painting && activeLanguage().isChinese() && !canShowChinese()) {
            throw Refusal{Tr::tr("No font for Chinese is installed. Install one, or give --lang en.")};
        }
    }
    applyBitOrder(arguments.has("low-first") ? BitOrder::LowFirst : BitOrder::HighFirst);
    const ExitStatus status = command.run(arguments);
    waitForJobs();
    return status;
}

}  // namespace
}  // namespace crclab

int main(int argc, char** argv) {
    QCoreApplication::setOrganizationName(QStringLiteral("crclab"));
    QCoreApplication::setApplicationName(QStringLiteral("crclab"));
    QCoreApplication::setApplicationVersion(QStringLiteral(CRCLAB_VERSION));
    auto application = std::make_unique<QCoreApplication>(argc, argv);
    QString message;
    try {
        return crclab::run({argv, static_cast<std::size_t>(argc)}, application);
    } catch (const crclab::Refusal& refusal) {
        message = refusal.message;
    } catch (const std::exception& fault) {
        message = QString::fromLocal8Bit(fault.what());
    }
    std::fprintf(stderr, "crclab: %s\n", message.toUtf8().constData());
    return crclab::Refused;
}
