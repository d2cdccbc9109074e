#include <QRegularExpression>
#include <QScrollBar>

#include "tests/support/window.h"
#include "ui/shell/guide/guide_window.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

QStringList linksOf(const ChapterText& chapter, const QString& scheme) {
    QStringList links;
    for (const QRegularExpressionMatch& match :
         QRegularExpression(R"(\]\(()" + scheme + R"([^)]*)\))").globalMatch(chapter.markdown)) {
        links.append(match.captured(1));
    }
    return links;
}

class Guide : public Window {
protected:
    GuideWindow* open() {
        window.activateWindow();
        settle();
        press(Qt::Key_F1);
        settle();
        auto* guide = window.findChild<GuideWindow*>();
        EXPECT_TRUE(guide->isVisible());
        return guide;
    }
    QTextBrowser* view() { return window.findChild<QTextBrowser*>("chapter"); }
    QString heading() { return view()->toPlainText().trimmed().section(u'\n', 0, 0); }

    void expectLinkLoads(const QString& link) {
        SCOPED_TRACE(link.toStdString());
        const std::optional<SavedScene> scene = guideScene(link);
        ASSERT_TRUE(scene);
        emit view() -> anchorClicked(link);
        EXPECT_EQ(window.currentPage()->objectName(), scene->viewState.page.key());
        EXPECT_TRUE(lesson.isReadable(Side::Sender));
        EXPECT_TRUE(scene->viewState.page.key() == "practise"
                        ? lesson.scene().setup<PracticeSetup>() == scene->scene.setup<PracticeSetup>()
                        : lesson.scene().generator == scene->scene.generator);
    }
};

TEST_F(Guide, EveryLinkLoadsAndEveryFigureIsPaintedInEveryLanguage) {
    const std::vector<ChapterText> english = guideChapters();
    ASSERT_EQ(english.size(), 11);
    for (const Language& language : languages()) {
        applyLanguage(language);
        const std::vector<ChapterText> chapters = guideChapters();
        ASSERT_EQ(chapters.size(), english.size());
        for (std::size_t index = 0; index < chapters.size(); ++index) {
            SCOPED_TRACE(chapters[index].title.toStdString());
            open()->showChapter(static_cast<Chapter>(index));
            settle();
            EXPECT_EQ(heading(), chapters[index].title);
            EXPECT_FALSE(view()->toPlainText().contains(QRegularExpression(R"(\*\*|\]\(|`|\|)")));
            EXPECT_LE(view()->document()->size().height(), 2.4 * view()->height());
            EXPECT_EQ(view()->horizontalScrollBar()->maximum(), 0);
            EXPECT_EQ(linksOf(chapters[index], {}), linksOf(english[index], {}));
            EXPECT_FALSE(linksOf(chapters[index], "figure:").isEmpty() ||
                         linksOf(chapters[index], "try:").isEmpty());
            for (const QString& link : linksOf(chapters[index], "figure:")) {
                const QVariant picture = view()->document()->resource(QTextDocument::ImageResource, link);
                EXPECT_GT(picture.value<QImage>().height(), 50) << link;
            }
            for (const QString& link : linksOf(chapters[index], "try:")) {
                expectLinkLoads(link);
            }
        }
    }
}

TEST_F(Guide, EachPageOpensItsOwnChapter) {
    for (const auto& [page, title] :
         {std::pair("send", "Sending and receiving"),
          std::pair("receive", "What is detected and what is not"),
          std::pair("correct", "Correcting one error"), std::pair("analyse", "Choosing a generator"),
          std::pair("code", "From the circuit to a program"),
          std::pair("inspect", "CRCs in files and frames"), std::pair("practise", "Sending and receiving")}) {
        showPage(page);
        GuideWindow* guide = open();
        EXPECT_EQ(heading(), title);
        guide->close();
    }
}

TEST_F(Guide, ALinkIsFollowedByKeyboardAndF1ComesBack) {
    GuideWindow* guide = open();
    guide->showChapter(Chapter::Purpose);
    QTest::keyClick(view(), Qt::Key_Tab);
    QTest::keyClick(view(), Qt::Key_Return);
    EXPECT_FALSE(guide->isVisible());
    EXPECT_EQ(window.currentPage()->objectName(), "receive");
    open();
    EXPECT_EQ(heading(), "What a CRC is for");
}

TEST_F(Guide, ATermStandsOutInChinese) {
    applyLanguage(*findLanguage("zh_CN"));
    open()->showChapter(Chapter::Purpose);
    settle();
    const QTextCharFormat term = view()->document()->find("校验位").charFormat();
    EXPECT_EQ(term.fontWeight(), QFont::Bold);
    EXPECT_EQ(term.background().color(), activeTheme()[Ink::Highlight]);
}

TEST_F(Guide, EveryLanguageHasTheSameSections) {
    const std::vector<ChapterText> english = guideChapters();
    for (const Language& language : languages()) {
        applyLanguage(language);
        for (std::size_t index = 0; index < english.size(); ++index) {
            EXPECT_EQ(guideChapters()[index].markdown.count("\n## "), english[index].markdown.count("\n## "))
                << language.code << index;
        }
    }
}

}  // namespace
}  // namespace crclab
