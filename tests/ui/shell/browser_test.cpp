#include <QDirIterator>
#include <QMessageBox>

#include "tests/support/fake_browser.h"
#include "tests/support/window.h"
#include "ui/shell/browser/browser_window.h"
#include "ui/shell/resume/resumer.h"

namespace crclab {
namespace {

/// The browser comes first, since the window asks for it while it is built.
class InBrowser : protected FakeBrowser, public Window {
protected:
    InBrowser() {
        showInBrowser(window);
        window.showNormal();
        window.resize(1366, 768);
        EXPECT_TRUE(QTest::qWaitForWindowActive(&window, deadlineMilliseconds));
    }

    void run(const char* command) { window.findChild<QAction*>(command)->trigger(); }
    bool says(const char* part, const QString& text) {
        return waitUntil([&] { return last("showText")[part].toString().contains(text); });
    }
    QString errorText() { return window.findChild<QMessageBox*>()->text(); }
};

TEST(Dialogs, NoneRunsAnEventLoopOfItsOwn) {
    const QRegularExpression blocking(
        R"([>.]exec\(|Q\w+Dialog::get|QMessageBox::(warning|question|information|critical|about)\(|QEventLoop |setPopupMode)");
    QStringList found;
    for (QDirIterator files(CRCLAB_SOURCE "/ui", {"*.cpp", "*.h"}, QDir::Files, QDirIterator::Subdirectories);
         files.hasNext();) {
        if (QString::fromUtf8(contentsOf(files.next())).contains(blocking)) {
            found.append(files.fileName());
        }
    }
    EXPECT_EQ(found, QStringList{"await.h"});  // which a browser passes by
}

TEST_F(InBrowser, ALessonIsDownloadedAndOpenedAgain) {
    show({{"1101011011"}, "10011"});
    run("save");
    const QString path = last("download")["path"].toString();
    EXPECT_TRUE(path.endsWith("/lesson.crclab"));
    run("new");
    EXPECT_EQ(lesson.scene().generator, "x^3 + x^2 + 1");
    run("open");
    answer("chooseFile", {{"name", "lesson.crclab"}, {"path", path}});
    EXPECT_EQ(lesson.scene().message.text, "1101011011");
    EXPECT_EQ(last("setTitle")["title"].toString(), "lesson.crclab – CRC Lab");
}

TEST_F(InBrowser, AFileIsRefusedByItsNameAlone) {
    send("dropped", {{"name", "bad.crclab"}, {"path", scratch.write("bad.crclab", "{")}});
    EXPECT_TRUE(errorText().startsWith("Cannot open “bad.crclab”")) << errorText();
    delete window.findChild<QMessageBox*>();
    send("dropped", {{"name", "big.pcap"}, {"maxMegabytes", 32}});
    EXPECT_TRUE(errorText().startsWith("“big.pcap” is larger than 32 MB")) << errorText();
}

TEST_F(InBrowser, ThePageHasTheResultTheVerdictAndTheNarration) {
    show({{"1101011011"}, "10011"});
    EXPECT_TRUE(says("result", "Check bits: 1110\nCodeword: 11010110111110"));
    EXPECT_TRUE(says("narration", "1110 is the CRC"));
    showPage("receive");
    clickBit("word", 3);
    EXPECT_TRUE(says("verdict", "Error detected"));
    EXPECT_EQ(last("showText")["heading"].toString(), "Receive");
}

TEST_F(InBrowser, NoShortcutIsOneOfTheBrowsers) {
    QStringList used;
    for (const QAction* action : window.findChildren<QAction*>()) {
        for (const QKeySequence& keys : action->shortcuts()) {
            used.append(keys.toString());
        }
    }
    const QRegularExpression ofBrowsers(
        R"(^(Alt.*|(Shift\+)?F(3|5|6|7|1\d)|Ctrl\+([^COSYZ].*|Shift\+[^Z].*))$)");
    EXPECT_EQ(used.filter(ofBrowsers).join(u' '), "");
    press(Qt::Key_F9);
    EXPECT_TRUE(last("setFullScreen")["on"].toBool());
    send("leftFullScreen");
    EXPECT_FALSE(lesson.view().presenting);
}

TEST_F(InBrowser, LongWorkWaitsForTheUsersConsent) {
    show({{"1101011011"}, "0x04C11DB7"}, {pageNamed("analyse")});
    ASSERT_TRUE(waitUntil([this] { return find<QWidget>("postponed") != nullptr; }));
    showPage("send");
    show({{"1101011011"}, "x^7+x^3+x+1"}, {pageNamed("analyse")});
    ASSERT_TRUE(waitUntil([this] { return jobs.hasPostponed(); }));
    settle();
    EXPECT_TRUE(window.currentPage()->isBusy());
    click("finishPostponed");
    waitUntilIdle();
    EXPECT_EQ(find<QWidget>("postponed"), nullptr);
}

TEST_F(InBrowser, ALessonWithAllItsChangesOutlastsAReload) {
    const QString file = scratch.filePath("resume.json");
    for (const bool saved : {true, false}) {
        const Resumer resumer(window, file);
        window.scenes().open({{"one", {{"1"}, "11"}}, {"two", {{"10"}, "11"}}}, "/gone/a.crclab", saved, 1);
        send("leaving");
        Lesson next(examples().front().scene);
        MainWindow reloaded(next, settings);
        Resumer(reloaded, file).resumeLesson();
        EXPECT_EQ(next.scenes(), lesson.scenes());
        EXPECT_EQ(reloaded.scenes().current(), 1);
        EXPECT_EQ(reloaded.scenes().path(), "/gone/a.crclab");
        EXPECT_EQ(reloaded.scenes().isModified(), !saved);
    }
}

}  // namespace
}  // namespace crclab
