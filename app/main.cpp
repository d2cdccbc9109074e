#include <QApplication>
#include <QFileInfo>
#include <QLocale>

#include <algorithm>
#include <memory>
#include <span>

#include "app/command_tr.h"
#include "app/commands.h"
#include "app/link.h"
#include "app/output.h"
#include "app/terminal.h"
#include "core/notation/bit_order.h"
#include "ui/model/jobs/job.h"
#include "ui/model/language/language.h"
#include "ui/render/theme/fonts.h"

namespace crclab {
namespace {

/// Windows and macOS always have a display, and only their native Qt plug-in finds their fonts.
#if defined(Q_OS_WIN) || defined(Q_OS_DARWIN)
constexpr bool mayLackADisplay = false;
#else
constexpr bool mayLackADisplay = true;
#endif

bool hasDisplay() {
    return !mayLackADisplay || !qEnvironmentVariableIsEmpty("DISPLAY") ||
           !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") || !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

/// Sets up Qt so that an exported picture does not depend on the screen.
void prepareForPainting() {
    if (mayLackADisplay) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    qputenv("QT_ENABLE_HIGHDPI_SCALING", "0");
    qputenv("QT_MAC_DISABLE_FOREGROUND_APPLICATION_TRANSFORM", "1");
    qputenv("QT_LOGGING_RULES", "*.warning=false");
}

/// Throws if the needed fonts are missing: a picture would show boxes, and a PDF no text.
void checkFonts() {
    if (!canShowLatin()) {
        throw UsageError{CommandTr::tr("No font is installed, so no text can be drawn.")};
    }
    if (activeLanguage().isChinese() && !canShowChinese()) {
        throw UsageError{CommandTr::tr("No font for Chinese is installed. Install one, or give --lang en.")};
    }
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
    // An unknown option's value looks like a positional argument, so check the options first.
    arguments.checkKnown();
    if (named == commands.end() && !words.first().contains(u'.') && !isLink(words.first()) &&
        !QFileInfo::exists(words.first())) {
        throw UsageError{CommandTr::tr("There is no command “%1”. See crclab --help.").arg(words.first())};
    }
    const auto found = named != commands.end() ? named : commands.begin();
    arguments.check(found->options, found->repeatable);
    if (const qsizetype maxCount = (found->name.isEmpty() ? 0 : 1) + found->maxWords;
        words.size() > maxCount) {
        throw UsageError{CommandTr::tr("“%1” is unexpected here. Put a value that has spaces in quotes.")
                             .arg(words[maxCount])};
    }
    if (arguments.has("lang") && findLanguage(arguments.value("lang")) == nullptr) {
        arguments.choice("lang", languageCodes());
    }
    return *found;
}

ExitStatus run(std::span<char*> words, std::unique_ptr<QCoreApplication>& application) {
    const std::optional<QStringList> line = openTerminal(words);
    const Arguments arguments(line.value_or(QCoreApplication::arguments()));
    applyLanguage(languageFrom(arguments));
    if (!line) {
        throw UsageError{
            CommandTr::tr("An argument is not valid UTF-8. For other bytes use --hex or --file.")};
    }
    const Command command = commandFrom(arguments);
    if (arguments.has("help")) {
        printHelp(command);
        return Done;
    }
    Output output;
    if (arguments.has("version")) {
        output.line({{"crclab " CRCLAB_VERSION}});
        output.finish();
        return Done;
    }
    if (command.needs == Command::Needs::Display && !hasDisplay()) {
        throw UsageError{
            CommandTr::tr("There is no display to open the window on. See crclab --help for the commands.")};
    }
    if (command.needs != Command::Needs::Nothing) {
        if (command.needs == Command::Needs::Painting) {
            prepareForPainting();
        }
        static int qtArgc = 1;  // Qt must not parse any of our options as its own
        application.reset();
        application = std::make_unique<QApplication>(qtArgc, words.data());
        applyLanguage(languageFrom(arguments));

        if (command.needs == Command::Needs::Painting) {
            checkFonts();
        }
    }
    const ExitStatus status = command.run(arguments, output);
    output.finish();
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
    } catch (const crclab::UsageError& error) {
        message = error.message;
    } catch (const std::exception& error) {
        message = QString::fromLocal8Bit(error.what());
    }
    crclab::writeError(message);
    return crclab::BadInput;
}
