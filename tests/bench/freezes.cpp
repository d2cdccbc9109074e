// Uses the window at random with the largest inputs, on one processor, and reports the longest times for
// which its thread was away from the event loop. Usage: freezes [SEED [ACTIONS]]

#include <sched.h>

#include <QApplication>
#include <QPlainTextEdit>
#include <QTest>
#include <QTimer>

#include <algorithm>
#include <cstdio>
#include <ctime>
#include <functional>
#include <vector>

#include "core/bounds.h"
#include "core/inspect/recover/read_frames.h"
#include "tests/stress/monkey.h"
#include "tests/support/captures.h"
#include "tests/support/scenes.h"
#include "ui/features/analyse/model/analysis_setup.h"
#include "ui/features/inspect/page/inspect_page.h"
#include "ui/model/jobs/job.h"
#include "ui/model/lesson/edits.h"
#include "ui/shell/pages/lecture.h"
#include "ui/shell/resume/resumer.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

constexpr double targetMilliseconds = 200;

double millisecondsOn(clockid_t clock) {
    timespec now{};
    clock_gettime(clock, &now);
    return static_cast<double>(now.tv_sec) * 1e3 + static_cast<double>(now.tv_nsec) / 1e6;
}

/// Times the gaps between the beats of a fast timer, which cannot fire while the thread is blocked.
class Heartbeat {
public:
    struct Gap {
        double wall;
        double processor;  ///< the thread's own time
        QString cause;
    };

    Heartbeat() {
        timer_.setTimerType(Qt::PreciseTimer);
        timer_.callOnTimeout([this] { beat(); });
        timer_.start(2);
    }

    /// Blames the gaps from now on on `cause`.
    void blame(const QString& cause) {
        beat();
        cause_ = cause;
    }

    void beat() {
        const double wall = millisecondsOn(CLOCK_MONOTONIC);
        const double processor = millisecondsOn(CLOCK_THREAD_CPUTIME_ID);
        if (!cause_.isEmpty()) {
            gaps_.push_back({wall - wall_, processor - processor_, cause_});
        }
        wall_ = wall;
        processor_ = processor;
    }

    /// Prints the longest gaps by this measure, and returns the longest.
    double report(const char* title, double Gap::* measure) {
        constexpr std::size_t shown = 10;
        std::ranges::sort(gaps_, std::greater(), measure);
        const auto over = std::ranges::count_if(
            gaps_, [measure](const Gap& gap) { return gap.*measure >= targetMilliseconds; });
        std::printf("\nBy %s: %td block(s) of %.0f ms or more\n wall ms   CPU ms  after\n", title, over,
                    targetMilliseconds);
        for (std::size_t index = 0; index < std::min(shown, gaps_.size()); ++index) {
            std::printf("%8.0f %8.0f  %s\n", gaps_[index].wall, gaps_[index].processor,
                        qPrintable(gaps_[index].cause));
        }
        return gaps_.empty() ? 0 : gaps_.front().*measure;
    }

private:
    QTimer timer_;
    QString cause_;
    double wall_ = 0;
    double processor_ = 0;
    std::vector<Gap> gaps_;
};

/// A random user who keeps bringing in inputs at the program's limits.
class HeavyUser : public Monkey {
public:
    HeavyUser(unsigned seed, Heartbeat& heartbeat) : Monkey(seed), heartbeat_(heartbeat) {
        const QString hex = hexLines(1, maxMessageBits / 8).trimmed();
        messages_ = {{QString::fromStdString(random_.digits(maxMessageBits))},
                     {hex, InputFormat::Hex},
                     {hex.left(maxMessageBits / 8), InputFormat::Text}};
        generators_ = {QString::fromStdString(random_.generator(maxDegree - 1) + '1'), "CRC-82/DARC",
                       "CRC-64/XZ", "CRC-32"};
        // The second is nearly as large as the largest file of frames that can be opened.
        frames_ = {hexLines(40, maxFrameBytes), hexLines(maxFrames, 270)};
        values_ = hexLines(maxMessageBits / 8 / 16, 16);
        std::vector<std::string> packets(200'000, reference::withFcs(reference::ethernetFrame(random_, 500)));
        packets.back().back() ^= 1;
        capture_ = scratch_.write(
            "large.pcap", QByteArray::fromStdString(reference::pcapOf(packets, reference::ethernetLink)));
        lesson_ = scratch_.write("large.crclab", *lessonFormat().text(manyScenes()));
    }

protected:
    void announce(const QString& action) override {
        heartbeat_.blame(
            QStringLiteral("#%1 %2, on %3").arg(++announced_).arg(action, app_->lesson.page().key()));
    }

    /// Now and then the pause is long enough for delayed work and autosaving to begin.
    int pauseInMilliseconds() override { return random_.between(0, 19) == 0 ? 800 : 30; }

    void actInWindow() override {
        if (!resumer_) {
            resumer_ = std::make_unique<Resumer>(app_->window, scratch_.filePath("resume.json"));
        }
        app_->window.show();
        app_->window.activateWindow();
        if (random_.between(0, 4) == 0) {
            bringLargeInput();
        } else {
            actAsUser(random_.between(0, userActions - 1));
        }
    }

    void finish() override {
        heartbeat_.blame({});
        resumer_.reset();
        Monkey::finish();
        for (const SavedScene& scene : searchingScenes()) {
            timeClosing(scene);
        }
    }

private:
    /// Closes a window one second into the scene's search, and waits for its jobs as the program does.
    void timeClosing(const SavedScene& scene) {
        app_ = std::make_unique<AppInstance>();
        app_->window.scenes().open({scene, examples().front()}, {});
        app_->window.resize(1280, 720);
        app_->window.show();
        QTest::qWait(1000);
        const double wall = millisecondsOn(CLOCK_MONOTONIC);
        const double processor = millisecondsOn(CLOCK_PROCESS_CPUTIME_ID);
        Monkey::finish();
        std::printf("Closing during %s: %.0f ms, with %.0f ms of processor time\n", qPrintable(scene.name),
                    millisecondsOn(CLOCK_MONOTONIC) - wall,
                    millisecondsOn(CLOCK_PROCESS_CPUTIME_ID) - processor);
    }

    QString hexLines(std::size_t lines, std::size_t bytes) {
        QByteArray text;
        for (std::size_t line = 0; line < lines; ++line) {
            QByteArray data;
            while (static_cast<std::size_t>(data.size()) < bytes) {
                data.append(static_cast<char>(random_.between(0, 255)));
            }
            text += data.toHex(' ') + '\n';
        }
        return QString::fromLatin1(text);
    }

    std::vector<SavedScene> searchingScenes() const {
        const AnalysisSetup chart{.length = 12'112,
                                  .compared = {"CRC-32/ISCSI", "CRC-40/GSM", "CRC-82/DARC"},
                                  .chart = ChartKind::Weights};
        const InspectSetup frames{.part = InspectPart::Unknown, .frames = frames_.front()};
        const InspectSetup seen{.part = InspectPart::Differs, .seen = "C5 CD"};
        return {{"a chart's search", with({{"1001"}, "CRC-64/XZ"}, chart), {pageNamed("analyse")}},
                {"a search for an unknown CRC", with({{"1"}, "11"}, frames), {InspectPage::id}},
                {"a search for a value seen", with({messages_[1], "CRC-32"}, seen), {InspectPage::id}}};
    }

    /// As many scenes as a lesson can hold, with the largest inputs among the first.
    std::vector<SavedScene> manyScenes() const {
        std::vector<SavedScene> scenes = searchingScenes();
        scenes.insert(scenes.begin(), examples().front());
        for (const char* page : {"send", "receive", "code"}) {
            for (const TypedBits& message : messages_) {
                scenes.push_back({{}, {message, "CRC-32"}, {pageNamed(page)}});
            }
        }
        const std::vector<SavedScene> ordinary = lecture();
        while (scenes.size() < maxScenes) {
            scenes.push_back(ordinary[scenes.size() % ordinary.size()]);
        }
        return scenes;
    }

    void inspect(const InspectSetup& setup) {
        static constexpr Edit pasting{"", Effect::Detail};
        app_->lesson.editSetup(setup, pasting);
        app_->lesson.setPage(InspectPage::id);
    }

    void checkLongValues() {
        app_->window.findChild<QAction*>("checkValues")->trigger();
        if (auto* field = app_->window.findChild<QPlainTextEdit*>("values")) {
            field->setPlainText(values_);
        }
    }

    void bringLargeInput() {
        MainWindow& window = app_->window;
        const auto command = [&window](const char* name) {
            return [&window, name] { window.findChild<QAction*>(name)->trigger(); };
        };
        const auto paste = [this] { setMessage(app_->lesson, anyOf(messages_)); };
        const QList<std::pair<QString, std::function<void()>>> actions{
            {"paste the longest message", paste},
            {"paste the longest message", paste},
            {"paste the longest message", paste},
            {"choose a wide generator", [this] { setGenerator(app_->lesson, anyOf(generators_)); }},
            {"paste frames", [this] { inspect({.part = InspectPart::Unknown, .frames = anyOf(frames_)}); }},
            {"give a value seen", [this] { inspect({.part = InspectPart::Differs, .seen = "C5 CD"}); }},
            {"inspect a large capture", [&] { window.page<InspectPage>().openFile(capture_); }},
            {"open a large lesson", [&] { window.files().open(lesson_); }},
            {"go to a large scene", [&] { window.scenes().goTo(random_.between(0, 12)); }},
            {"change the text size", [&] { anyOf(window.findChildren<QAction*>("textSize"))->trigger(); }},
            {"check a value for each byte", [this] { checkLongValues(); }},
            {"make a worksheet", command("worksheetCommand")},
            {"export", command("export")},
            {"hand out", command("handOut")}};
        const auto [name, act] = anyOf(actions);
        announce(name);
        act();
    }

    Heartbeat& heartbeat_;
    QList<TypedBits> messages_;
    QStringList generators_;
    QStringList frames_;
    QString values_;
    QString capture_;
    QString lesson_;
    std::unique_ptr<Resumer> resumer_;
    int announced_ = 0;
};

/// Keeps this thread, and all that it starts, on the processor that it is running on.
bool keepToOneProcessor() {
    cpu_set_t one;
    CPU_ZERO(&one);
    CPU_SET(sched_getcpu(), &one);
    return sched_setaffinity(0, sizeof one, &one) == 0;
}

}  // namespace
}  // namespace crclab

int main(int argc, char** argv) {
    using namespace crclab;
    if (!keepToOneProcessor()) {
        std::perror("sched_setaffinity");
        return 2;
    }
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("QT_LOGGING_RULES", "default.warning=false");
    }
    const QApplication application(argc, argv);
    applyLanguage(languages().front());
    applyTheme(Theme::light());
    const QStringList arguments = QApplication::arguments();
    Heartbeat heartbeat;
    HeavyUser(arguments.value(1, "1").toUInt(), heartbeat).run(arguments.value(2, "2000").toInt());
    heartbeat.report("the thread's processor time", &Heartbeat::Gap::processor);
    return heartbeat.report("the clock", &Heartbeat::Gap::wall) < targetMilliseconds ? 0 : 1;
}
