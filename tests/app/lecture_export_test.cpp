#include <QImage>
#include <QUrl>

#include "tests/support/program.h"

namespace crclab {
namespace {

class Handout : public ScratchTest {
protected:
    QString make(const QString& name, const QStringList& options) {
        return exportTo(scratch.filePath(name), options);
    }
    static QStringList pagesOf(const QString& pdf) {
        return runProcess("pdftotext", {"-layout", pdf, "-"}).out.split('\f', Qt::SkipEmptyParts);
    }

    /// Opens the page at `place` in Chromium, in a frame of `size`, and returns what tests/data/try-page.js
    /// reports.
    QStringList browse(const QString& page, const QString& place, QSize size) {
        const QByteArray script = contentsOf(CRCLAB_SOURCE "/tests/data/try-page.js");
        scratch.write("tried.html",
                      contentsOf(page).replace("</body>", "<script>" + script + "</script></body>"));
        const QString host = scratch.write(
            "host.html",
            QString(
                R"(<script>onmessage = (event) => { document.title = event.data; };</script><iframe src="tried.html#%1" width="%2" height="%3"></iframe>)")
                .arg(place)
                .arg(size.width())
                .arg(size.height())
                .toUtf8());
        const Outcome outcome = runProcess(
            "chromium", {"--headless", "--no-sandbox", "--disable-background-networking",
                         "--user-data-dir=" + scratch.filePath("profile"), "--touch-events=enabled",
                         "--virtual-time-budget=20000", "--allow-file-access-from-files", "--dump-dom",
                         QUrl::fromLocalFile(host).toString()});
        const QString title = outcome.out.section("<title>", 1).section("</title>", 0, 0);
        return QUrl::fromPercentEncoding(title.toUtf8()).split(u'\n');
    }

    const QStringList first{"--bits", "100100", "--generator", "1101"};
    const QString lesson = CRCLAB_SOURCE "/tests/data/lesson-v4.crclab";
};

TEST_F(Handout, AWholeLessonIsOnePdfOfItsScenesOwnSteps) {
    NEEDS_PROGRAM("pdftotext");
    const QStringList pages = pagesOf(make("all.pdf", {lesson, "--all-scenes"}));
    // One page for clock 2, four for the subtractions of clocks 4 to 7, and one for the table.
    ASSERT_EQ(pages.size(), 6);
    EXPECT_TRUE(pages[0].simplified().remove(u' ').startsWith("Onlythecircuit1/2Watch<b>r")) << pages[0];
    EXPECT_FALSE(pages[0].contains("Long division"));
    EXPECT_TRUE(pages[4].simplified().contains("leaves 011"));
    EXPECT_TRUE(pages[5].contains("</script>{{data}}") && pages[5].contains("Hamming distance"));
    EXPECT_EQ(pagesOf(make("clocks.pdf", {lesson, "--all-scenes", "--step", "clock"})).size(), 7);
    EXPECT_EQ(pagesOf(make("ends.pdf", {lesson, "--all-scenes", "--last-steps"})), pages.mid(4));
}

TEST_F(Handout, TheOptionsChooseTheSteps) {
    NEEDS_PROGRAM("pdftotext");
    EXPECT_EQ(pagesOf(make("a.pdf", first + QStringList{"--slides", "--from", "4", "--to", "6"})).size(), 3);
    const QStringList stages{"--text", "123456789", "--model", "CRC-32", "--slides", "--step", "stage"};
    EXPECT_EQ(pagesOf(make("b.pdf", stages)).size(), 7);
    const QStringList start{"export", "-o", scratch.filePath("c.pdf")};
    expectRefused(start + first + QStringList{"--from", "6", "--to", "4"}, "--from must not come after --to");
    expectRefused(start + first + QStringList{"--step", "word"}, "clock, subtraction, byte, stage");
    expectRefused(start + QStringList{"--all-scenes"}, "needs LESSON");
    expectRefused(start + QStringList{lesson, "--last-steps"}, "needs --all-scenes");
    expectRefused(start + QStringList{lesson, "--all-scenes", "--scene", "1"}, "only one of");
    expectRefused({"export", lesson, "--all-scenes", "-o", scratch.filePath("d.png")}, "pdf, html");
}

TEST_F(Handout, TextAndLatexFollowTheClock) {
    EXPECT_EQ(contentsOf(make("a.txt", first + QStringList{"--clock", "5"})),
              "          11\n     -----------\n1101 ) 100100000\n       1101\n       ----\n        1000\n    "
              "    1101\n        ----\n         101\n");
    EXPECT_EQ(contentsOf(make("a.tex", first + QStringList{"--clock", "5"})).count("\\cline"), 3);
}

TEST_F(Handout, APictureThatCannotBeWholeSaysSo) {
    const Outcome outcome =
        expectSuccess({"export", "--bits", "x^9999", "--generator", "1101", "-o", scratch.filePath("a.png")});
    EXPECT_TRUE(outcome.err.contains("the part around the chosen step"));
}

TEST_F(Handout, AnSvgLooksTheSameWithoutAnyFont) {
    NEEDS_PROGRAM("rsvg-convert");
    make("a.svg", first + QStringList{"--powers", "--lang", "zh_CN"});
    const QString noFonts = "FONTCONFIG_FILE=" + scratch.write("fonts.conf", "<fontconfig/>");
    ASSERT_EQ(runProcess("rsvg-convert", {"-o", "with.png", "a.svg"}, {}, scratch.path()).status, 0);
    ASSERT_EQ(runProcess("rsvg-convert", {"-o", "without.png", "a.svg"}, {noFonts}, scratch.path()).status,
              0);
    EXPECT_FALSE(QImage(scratch.filePath("with.png")).allGray());
    EXPECT_EQ(QImage(scratch.filePath("with.png")), QImage(scratch.filePath("without.png")));
}

TEST_F(Handout, TheWebPageIsSmallAndWorksByKeysButtonsAndTouch) {
    const QString page = make("first.html", first);
    EXPECT_LT(contentsOf(page).size(), 500'000);
    EXPECT_FALSE(contentsOf(page).contains("http:") || contentsOf(page).contains("https:"));
    NEEDS_WORKING("chromium", "--version");
    for (const QSize size : {QSize(1366, 700), QSize(360, 640)}) {
        const QStringList report = browse(page, "scene=1&step=7", size);
        ASSERT_EQ(report.size(), 6);
        EXPECT_TRUE(report[2].contains("1110 ⊕ 1101 leaves 011"));
        EXPECT_EQ(report[3], "3 figures, drawn");
        EXPECT_EQ(report[4], "fits");
        EXPECT_EQ(report[5], "key 8, button 7, swipe 8, home 0, played 10");
    }
}

TEST_F(Handout, TheWebPagesTitlesAndCaptionsStayText) {
    NEEDS_WORKING("chromium", "--version");
    const QString page = make("all.html", {lesson, "--all-scenes"});
    EXPECT_EQ(browse(page, "scene=1&step=0", {360, 640}).mid(0, 2),
              QStringList({"Only the circuit", "Watch <b>r₂</b> & the gate"}));
    EXPECT_EQ(browse(page, "scene=2", {360, 640}).value(0), "</script>{{data}}");
}

}  // namespace
}  // namespace crclab
