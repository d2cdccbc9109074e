#include "app/link.h"

#include <algorithm>

#include "app/command_tr.h"
#include "app/commands.h"
#include "app/inputs.h"
#include "app/window_options.h"
#include "ui/features/practice/model/practice_setup.h"
#include "ui/model/browser/browser.h"
#include "ui/model/lesson/previews.h"
#include "ui/model/text/control_characters.h"
#include "ui/shell/links/link_text.h"
#include "ui/shell/window/example_choice.h"
#include "ui/widgets/controls/file_prompts.h"
#include "ui/widgets/controls/prompts.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

struct Link {
    QStringList words{QStringLiteral("crclab")};  ///< the window's options, as on a command line
    std::optional<QString> lesson;
    std::optional<QString> data;
};

Link readLink(const QString& fragment) {
    Link link;
    QStringList names;
    const QStringList known = windowOptions() << "lang" << "lesson" << "data";
    for (const auto& [name, value] : orThrow(readFragment(fragment))) {
        if (!known.contains(name)) {
            //: "It" is a link
            throw UsageError{CommandTr::tr("It has an unknown option, “%1”.").arg(name)};
        }
        if (names.contains(name)) {
            throw UsageError{CommandTr::tr("The option %1 is given more than once.").arg(name)};
        }
        if (name == "file" || (name != "text" && value.value_or(QString()).startsWith(u'@'))) {
            //: "It" is a link
            throw UsageError{CommandTr::tr("It asks for a file on this device, which no link may read.")};
        }
        names.append(name);
        if (name == "lesson" || name == "data") {
            (name == "lesson" ? link.lesson : link.data) = value.value_or(QString());
        } else {
            const bool isSwitch = std::ranges::any_of(allOptions(), [&given = name](const Option& option) {
                return option.name == given && option.value.isEmpty();
            });
            link.words.append("--" + name +
                              (isSwitch && !value ? QString() : u'=' + value.value_or(QString())));
        }
    }
    if (link.lesson && link.data) {
        throw onlyOneError("lesson", "data");
    }
    return link;
}

void showLinkError(MainWindow& window, const UsageError& error) {
    constexpr qsizetype maxLength = 400;  // the message may quote the link
    const QString cause =
        error.message.size() > maxLength ? error.message.left(maxLength) + u'…' : error.message;
    //: %1 is an error message
    showError(&window, CommandTr::tr("This link cannot be opened.\n\n%1").arg(withVisibleControls(cause)));
}

/// `saved` with the options applied to it.
SavedScene withOptions(const SavedScene& saved, const Arguments& arguments) {
    Lesson lesson(saved.scene);
    lesson.open({saved}, 0);
    enterWindowOptions(arguments, lesson);
    return {saved.name, lesson.scene(), lesson.viewState()};
}

void openLesson(MainWindow& window, const QString& path, const QStringList& words) {
    try {
        const Arguments arguments(words);
        std::vector<SavedScene> scenes = lessonFrom(path);
        const std::size_t first = arguments.number("scene", 1, scenes.size()).value_or(1) - 1;
        scenes[first] = withOptions(scenes[first], arguments);
        window.files().confirmReplacing(
            [&window, scenes, path, first] { window.files().adopt(scenes, path, first); });
    } catch (const UsageError& error) {
        showLinkError(window, error);
    }
}

void fetchLesson(MainWindow& window, const Link& link) {
    if (browser() == nullptr) {
        throw UsageError{CommandTr::tr("A link to a lesson opens only in a browser.")};
    }
    const std::optional<QUrl> address = addressOnSite(browser()->address(), link.lesson.value_or(QString()));
    if (!address) {
        //: "It" is a link
        throw UsageError{CommandTr::tr("It must name a lesson on this same site.")};
    }
    browser()->ask(
        "fetchFile", {{"address", address->toString(QUrl::FullyEncoded)}, {"name", address->fileName()}},
        &window, [&window, words = link.words](const QJsonObject& answer) {
            takeBrowserFile(&window, answer, [&](const QString& path) { openLesson(window, path, words); });
        });
}

/// The scene of a link that names no lesson. Unset if the link only chooses a language, a theme or the tour.
std::optional<SavedScene> sceneOfLink(const Link& link, const Arguments& arguments, MainWindow& window) {
    arguments.checkNeeds({"scene"}, "lesson", false);
    if (link.data) {
        return withOptions(orThrow(readSceneData(*link.data)), arguments);
    }
    if (link.words.size() ==
        1 + std::ranges::count_if(QStringList{"lang", "theme", "tour"},
                                  [&arguments](const QString& name) { return arguments.has(name); })) {
        return std::nullopt;
    }
    SavedScene saved = sceneFrom(arguments, window.attempts());
    if (!arguments.has("exercise")) {
        saved.scene.setups.set(window.lesson().scene().setup<PracticeSetup>());
    }
    // A command warns where it has to guess. Here the field gets the text as it is, and offers the readings.
    if (arguments.has("bits")) {
        saved.scene.message.text = arguments.value("bits");
    }
    return saved;
}

}  // namespace

bool isLink(const QString& text) {
    return text.startsWith("https://") || text.startsWith("http://");
}

void openLink(MainWindow& window, const QString& fragment) {
    const Link link = readLink(fragment);
    const Arguments arguments(link.words);
    arguments.check(windowOptions() << "lang");
    const Language* language = findLanguage(arguments.value("lang"));
    if (language == nullptr) {
        arguments.choice("lang", languageCodes());
    }
    const std::optional<ThemeKind> theme = arguments.choice("theme", themeWords);
    if (link.lesson) {
        fetchLesson(window, link);
    } else if (const std::optional<SavedScene> scene = sceneOfLink(link, arguments, window)) {
        showLinkedScene(window.lesson(), window.scenes(), *scene);
    }
    if (language != nullptr && language != &activeLanguage()) {
        applyLanguage(*language);
    }
    if (language != nullptr && window.settings().language == nullptr && browser() != nullptr) {
        window.settings().language = language;  // or a reload would change it
        emit window.settingsChanged();
    }
    if (theme && &Theme::of(*theme) != &activeTheme()) {
        applyTheme(Theme::of(*theme), activeTextScale());
        rescale(&window);
    }
    if (arguments.has("tour")) {
        window.tour().start();
    } else if (!link.lesson && !fragment.isEmpty() && isPreviewing(window.lesson()) && isNarrow()) {
        window.notice().say(CommandTr::tr("This link opened as a preview. Your own work is unchanged."));
    }
}

void openLinkOrSayWhy(MainWindow& window, const QString& fragment) {
    try {
        openLink(window, fragment);
    } catch (const UsageError& error) {
        showLinkError(window, error);
    }
}

}  // namespace crclab
