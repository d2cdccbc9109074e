#include "app/link.h"

#include <QClipboard>
#include <QInputDialog>
#include <QMessageBox>

#include "app/window.h"
#include "tests/support/fake_browser.h"
#include "tests/support/reference.h"
#include "tests/support/window.h"
#include "ui/model/lesson/previews.h"
#include "ui/shell/links/link_text.h"
#include "ui/shell/pages/lecture.h"

namespace crclab {
namespace {

class Links : public Window {
protected:
    /// The error that the link gets; empty if it opens.
    QString refusalOf(const QString& fragment) {
        openLinkOrSayWhy(window, fragment);
        const std::unique_ptr<QMessageBox> box(window.findChild<QMessageBox*>());
        return box ? box->text() : QString();
    }

    void expectRoundTrip(const SavedScene& saved) {
        window.scenes().open({saved}, {});
        const SavedScene shared{saved.name, lesson.scene(), lesson.viewState()};
        const QString fragment = *fragmentFor(shared);
        EXPECT_EQ(QUrl("https://example.org/#" + fragment, QUrl::StrictMode).fragment(QUrl::FullyEncoded),
                  fragment);
        window.scenes().open({{.scene = examples().front().scene}}, {});
        ASSERT_EQ(refusalOf(fragment), "") << fragment;
        if (fragment.startsWith("exercise=")) {
            EXPECT_EQ(lesson.scene().setup<PracticeSetup>(), shared.scene.setup<PracticeSetup>());
            return;
        }
        const auto textOf = [](const Scene& scene, const ViewState& viewState) {
            return QString::fromUtf8(*lessonFormat().text({{{}, scene, viewState}}));
        };
        EXPECT_EQ(textOf(lesson.scene(), lesson.viewState()), textOf(shared.scene, shared.viewState))
            << fragment;
    }
};

class BrowserLinks : protected FakeBrowser, public Links {};

TEST_F(Links, TakeTheWindowsOptions) {
    ASSERT_EQ(refusalOf("bits=100100&generator=1101&page=receive&error=x%5E3&lang=pl"), "");
    EXPECT_EQ(lesson.page(), receivePage);
    EXPECT_EQ(lesson.receiverState()->reception.received.digits(), "100101001");
    EXPECT_STREQ(activeLanguage().code, "pl");
    ASSERT_EQ(refusalOf("bits=1101011011&generator=x^4+x+1&clock=5&powers&layout=spanish"), "");
    EXPECT_EQ(lesson.sending()->codeword().digits(), "11010110111110");
    EXPECT_EQ(window.currentPage()->step(), 5);
    EXPECT_TRUE(lesson.view().powers);
    EXPECT_EQ(lesson.view().layout(), PaperLayout::Spanish);
    ASSERT_EQ(refusalOf("text=%40a%26%E7%A0%81&model=CRC-32"), "");
    EXPECT_EQ(lesson.scene().message.text, "@a&码");
}

TEST_F(Links, OpenTheVeryScenesThatWereShared) {
    for (const std::vector<SavedScene>& scenes : {examples(), lecture()}) {
        for (SavedScene saved : scenes) {
            expectRoundTrip(saved);
            saved.name.clear();
            expectRoundTrip(saved);
        }
    }
    reference::Random random(29);
    for (int round = 0; round < 24; ++round) {
        const std::string message = random.digits(random.between(1, 12));
        const Scene scene{
            {qString(message)}, qString(random.generator(3)), Bits::fromDigits(random.digits(3)).trimmed()};
        const std::size_t step = random.between(0, message.size() + 4);
        expectRoundTrip({{}, scene, {round % 2 == 0 ? sendPage : receivePage, step}});
    }
    EXPECT_EQ(*fragmentFor({{}, {{"1101"}, "x^3+1"}, {sendPage, 2, SceneView::of({})}}),
              "bits=1101&generator=x%5E3%2B1&page=send&clock=2");
    EXPECT_FALSE(fragmentFor({{}, {{QString(20'000, u'1')}, "11"}}));
}

TEST_F(Links, ThatAreBadNameTheirFaultAndChangeNothing) {
    const QString secret = scratch.write("secret", "1011");
    const QString whole = *fragmentFor(lecture().front());
    const QList<std::pair<QString, QString>> links{
        {"bits=102", "--bits"},
        {"bits=1&bits=0", "more than once"},
        {"bits=1&output=x", "unknown option, “output”"},
        {"bits=1&page=nowhere", "not “nowhere”"},
        {"bits=1&lang=xx", "not “xx”"},
        {"bits=1&generator=11&clock=3", "from 0 to 2"},
        {"bits=1&generator=11&error=x^9", "--error"},
        {"powers=no", "takes no value"},
        {"scene=2", "needs lesson"},
        {"bits=%E7%A0", "damaged"},
        {"bits=1%5", "damaged"},
        {"=1", "damaged"},
        {whole.chopped(9), "damaged"},
        {"data=e30", "not a CRC Lab lesson"},
        {"file=" + secret, "file on this device"},
        {"bits=@" + secret, "file on this device"},
        {"lesson=a.crclab", "only in a browser"},
        {"bits=" + QString(16'000, u'1'), "limit of 16000 characters"}};
    const Document before = lesson.document();
    for (const auto& [fragment, fault] : links) {
        const QString refusal = refusalOf(fragment);
        EXPECT_TRUE(refusal.startsWith("This link cannot be opened.\n") && refusal.contains(fault))
            << fragment.left(40) << ": " << refusal;
        EXPECT_EQ(lesson.document().entries, before.entries);
    }
    EXPECT_LT(refusalOf(QString(9000, u'a')).size(), 500);
}

TEST_F(Links, ThatAreGarbledOpenOrAreRefusedWhole) {
    const QStringList whole{"bits=1101011011&generator=x%5E4%2Bx%2B1&page=correct&error=101&clock=1",
                            "hex=31%2032&model=CRC-8&page=code&clock=9&low-first",
                            "exercise=D2-04821&layout=polish", *fragmentFor(lecture().back())};
    const QString characters = "01x^%&=@-.9eZ";
    reference::Random random(30);
    int refused = 0;
    for (int round = 0; round < 200; ++round) {
        QString fragment = whole[round % whole.size()];
        const auto anyBelow = [&random](qsizetype end) {
            return static_cast<qsizetype>(random.between(0, end - 1));
        };
        const QChar character = characters[anyBelow(characters.size())];
        const qsizetype place = anyBelow(fragment.size());
        fragment.replace(place, anyBelow(3), character);
        const Scene before = lesson.scene();
        if (!refusalOf(fragment).isEmpty()) {
            ++refused;
            EXPECT_TRUE(lesson.scene() == before) << fragment;
        }
    }
    EXPECT_GT(refused, 100);
    EXPECT_LT(refused, 200);
}

TEST_F(Links, LeaveTheUsersWorkUnderneath) {
    type("message", "111000");
    ASSERT_EQ(refusalOf("bits=10&generator=11"), "");
    type("message", "101");
    ASSERT_EQ(refusalOf("bits=11&generator=11"), "");
    EXPECT_EQ(lesson.scene().message.text, "11");
    closePreview(lesson);
    EXPECT_EQ(lesson.scene().message.text, "101");
    closePreview(lesson);
    EXPECT_EQ(lesson.scene().message.text, "111000");
}

TEST_F(Links, AreCopiedOnTheDesktopOnceTheSiteIsKnown) {
    show({{"1101"}, "11"});
    for (const char* typed : {"javascript:alert(1)", " https://example.org/crc/#old "}) {
        whenOpen<QInputDialog>([typed](QInputDialog* dialog) {
            dialog->setTextValue(typed);
            dialog->accept();
        });
    }
    choose("file", "Copy link");
    EXPECT_EQ(QGuiApplication::clipboard()->text(),
              "https://example.org/crc/#bits=1101&generator=11&page=send&clock=end");
    QSettings store(scratch.filePath("settings.ini"), QSettings::IniFormat);
    settings.save(store);
    EXPECT_EQ(Settings::load(store).site, "https://example.org/crc/");
}

TEST_F(Links, AndTheirOptionsOpenFromTheCommandLine) {
    QSettings store(scratch.filePath("settings.ini"), QSettings::IniFormat);
    for (const QStringList& words :
         {QStringList{"crclab", "https://example.org/#bits=100100&generator=1101&error=10&clock=4"},
          QString("crclab --bits 100100 --generator 1101 --error 10 --clock 4").split(u' ')}) {
        KeptWindow kept(Arguments(words), store, scratch.path());
        EXPECT_EQ(kept.window().lesson().page(), receivePage);
        EXPECT_EQ(kept.window().lesson().receiverState()->reception.received.digits(), "100100011");
        EXPECT_EQ(kept.window().currentPage()->step(), 4);
    }
}

TEST_F(BrowserLinks, FetchALessonOnlyFromTheirOwnSite) {
    for (const char* other : {"https://example.com/a.crclab", "//example.com/a.crclab",
                              "http://example.org/a.crclab", "https://example.org:8/a.crclab",
                              "%5C%5Cexample.com/a.crclab", "file:///a.crclab", "data:,a", ""}) {
        EXPECT_TRUE(refusalOf(QString("lesson=") + other).contains("this same site")) << other;
    }
    EXPECT_TRUE(last("fetchFile").isEmpty());
    ASSERT_EQ(refusalOf("lesson=week%201/a.crclab&scene=2"), "");
    EXPECT_EQ(last("fetchFile")["address"].toString(), "https://example.org/course/week%201/a.crclab");
    answer("fetchFile", {{"path", scratch.write("a.crclab", *lessonFormat().text(lecture()))}});
    EXPECT_EQ(window.scenes().currentName(), lecture()[1].name);
    EXPECT_FALSE(window.scenes().isModified());
}

TEST_F(BrowserLinks, AskBeforeALessonReplacesWhatWasTyped) {
    type("message", "111000");
    ASSERT_EQ(refusalOf("lesson=a.crclab"), "");
    answer("fetchFile", {{"path", scratch.write("a.crclab", *lessonFormat().text(lecture()))}});
    EXPECT_EQ(lesson.scene().message.text, "111000");
    window.findChild<QMessageBox*>()->button(QMessageBox::Save)->click();
    EXPECT_TRUE(contentsOf(last("download")["path"].toString()).contains("111000"));
    EXPECT_EQ(window.scenes().size(), lecture().size());
}

}  // namespace
}  // namespace crclab
