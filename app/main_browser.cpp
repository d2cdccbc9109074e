#include <QApplication>
#include <QJsonDocument>
#include <QScreen>

#include <chrono>
#include <functional>
#include <memory>

#include "app/link.h"
#include "app/window.h"
#include "ui/model/browser/browser.h"
#include "ui/model/jobs/threadless_jobs.h"
#include "ui/shell/browser/browser_window.h"
#include "ui/shell/links/link_text.h"
#include "ui/widgets/controls/prompts.h"
#include "ui/widgets/controls/style.h"

extern "C" {

// These are in resources/site/bridge.js.
void sendToPage(const char* json);
void receiveFromPage(void (*receive)(const char* json));
int canSuspend();
void startCoroutine(void (*run)(void* work), void* work);
void suspendCoroutine(int milliseconds);
}

namespace crclab {
namespace {

ThreadlessJobs* makeJobs() {
    using std::chrono::milliseconds;
    using Work = std::function<void()>;
    if (canSuspend() == 0) {
        return new ThreadlessJobs(milliseconds(150));
    }
    const auto start = [](Work work) {
        startCoroutine([](void* owned) { (*std::unique_ptr<Work>(static_cast<Work*>(owned)))(); },
                       new Work(std::move(work)));
    };
    const auto suspend = [](milliseconds time) { suspendCoroutine(static_cast<int>(time.count())); };
    return new ThreadlessJobs(milliseconds(12), Coroutines{start, suspend});
}

/// The options that the window should start with, to save changing its language afterwards.
QStringList startingWords(const QString& fragment) {
    QStringList words{QStringLiteral("crclab")};
    const auto options = readFragment(fragment);
    for (const auto& [name, value] : options ? *options : QList<LinkOption>()) {
        if (const Language* language = name == "lang" && value ? findLanguage(*value) : nullptr) {
            applyLanguage(*language);
            words << "--lang" << language->code;
        }
    }
    return words;
}

/// All that runs in the page. `folder` holds the files that the page keeps between visits.
class Program {
public:
    Program(const QString& link, const QString& folder)
        : browser_(QUrl(link.section(u'#', 0, 0)),
                   [](const QJsonObject& message) {
                       sendToPage(QJsonDocument(message).toJson(QJsonDocument::Compact).constData());
                   }),
          store_(folder + "/settings.ini", QSettings::IniFormat),
          kept_(Arguments(startingWords(link.section(u'#', 1))), store_, folder) {
        MainWindow& window = kept_.window();
        receiveFromPage(
            [](const char* json) { emit browser() -> received(QJsonDocument::fromJson(json).object()); });
        browser_.listen("leaving", &window, [this](const QJsonObject& /*event*/) { store_.sync(); });
        browser_.listen("link", &window, [&window](const QJsonObject& event) {
            openLinkOrSayWhy(window, event["fragment"].toString());
        });
        showInBrowser(window);
        if (!kept_.resumer().error().isEmpty()) {
            showError(&window, kept_.resumer().error());
        }
        openLinkOrSayWhy(window, link.section(u'#', 1));
    }

private:
    std::unique_ptr<ThreadlessJobs> jobs_{makeJobs()};
    Browser browser_;
    QSettings store_;
    KeptWindow kept_;
};

}  // namespace
}  // namespace crclab

/// The arguments are the page's address and the folder that the page keeps. The browser runs the event loop
/// after main() has returned, so its objects are static.
int main(int /*argc*/, char** argv) {
    static int qtArgc = 1;
    QCoreApplication::setApplicationName(QStringLiteral("crclab"));
    QCoreApplication::setApplicationVersion(QStringLiteral(CRCLAB_VERSION));
    static QApplication application(qtArgc, argv);
    crclab::applyLanguage(crclab::preferredLanguage(QLocale::system().uiLanguages()));
    crclab::setNarrow(QGuiApplication::primaryScreen()->size().width() < crclab::minWideWidth);
    static crclab::Program program(QString::fromUtf8(argv[1]), QString::fromUtf8(argv[2]));
    return 0;
}
