#include <QJsonArray>
#include <QRegularExpression>

#include "tests/support/exported_file.h"
#include "tests/support/program.h"
#include "tests/support/reference.h"

namespace crclab {
namespace {

class SolveCommand : public ScratchTest {
protected:
    const QStringList small{"--bits", "100100", "--generator", "1101", "--error", "100"};
    const QStringList large{"--bits", reference::sixtyBits, "--generator", "0x04C11DB7", "--error", "x^40"};

    QString solved(const QString& name, const QStringList& options) const {
        expectSuccess(QStringList{"solve", "-o", scratch.filePath(name)} + options);
        return scratch.filePath(name);
    }
    QString htmlText(const QStringList& options) const {
        return QString::fromUtf8(contentsOf(solved("a.html", options)))
            .remove(QRegularExpression("<[^>]*>"))
            .replace(QChar::Nbsp, u' ');
    }

    /// The size in points of each page.
    static QList<QSize> pageSizes(const QString& pdf) {
        QList<QSize> sizes;
        for (const QRegularExpressionMatch& match :
             QRegularExpression(R"(/MediaBox \[0 0 ([\d.]+) ([\d.]+)\])")
                 .globalMatch(QString::fromLatin1(contentsOf(pdf)))) {
            sizes.append(QSizeF(match.captured(1).toDouble(), match.captured(2).toDouble()).toSize());
        }
        return sizes;
    }
};

TEST_F(SolveCommand, TheCrc32ExampleTakesAtMostTwelvePagesInTypeOfEightPoints) {
    NEEDS_PROGRAM("pdftotext", "pdftohtml");
    for (const QString language : {"en", "pl", "es", "zh_CN"}) {
        const bool letter = language.startsWith(u'e');
        const QString pdf =
            solved("a.pdf", large + QStringList{"--lang", language, "--paper", letter ? "letter" : "a4"});
        const QList<QSize> sizes = pageSizes(pdf);
        EXPECT_LE(sizes.size(), 12);
        EXPECT_EQ(sizes.count(letter ? QSize(612, 792) : QSize(595, 842)), sizes.size());
        EXPECT_TRUE(textOfPdf(pdf).contains(reference::sixtyBitsRemainder));

        // Sizes are in thirds of a point.
        const QString xml = runProcess("pdftohtml", {"-xml", "-zoom", "3", "-i", "-stdout", pdf}).out;
        int fonts = 0;
        for (const QRegularExpressionMatch& match :
             QRegularExpression(R"re(<fontspec id="\d+" size="(\d+)")re").globalMatch(xml)) {
            EXPECT_GE(match.captured(1).toInt(), 24);
            ++fonts;
        }
        EXPECT_GT(fonts, 3);
    }
}

TEST_F(SolveCommand, LibreOfficeOpensTheOdtAndTheHtml) {
    NEEDS_PROGRAM("soffice", "pdftotext");
    QStringList files;
    const QList<std::pair<QString, QString>> headings{
        {"en", "Conclusion"}, {"pl", "Wnioski"}, {"es", "Conclusión"}, {"zh_CN", "结论"}};
    for (const auto& [language, heading] : headings) {
        const QStringList options =
            small + QStringList{"--lang", language, "--paper", "letter", "--title", "<b>A & B"};
        files << solved(language + "-odt.odt", options) << solved(language + "-html.html", options);
    }
    runProcess(
        "soffice",
        QStringList{"-env:UserInstallation=" + QUrl::fromLocalFile(scratch.filePath("profile")).toString(),
                    "--headless", "--writer", "--convert-to", "pdf"} +
            files,
        {}, scratch.path());
    for (const auto& [language, heading] : headings) {
        for (const char* format : {"-odt.pdf", "-html.pdf"}) {
            const QString text = textOfPdf(scratch.filePath(language + format));
            EXPECT_TRUE(text.contains("<b>A & B") && text.contains(heading) && text.contains("100100001"))
                << language << format << text;
        }
        EXPECT_TRUE(
            runProcess("pdfinfo", {scratch.filePath(language + "-odt.pdf")}).out.contains("612 x 792"));
    }
}

TEST_F(SolveCommand, TheOdtIsASoundArchiveWithRealTablesAndHeadings) {
    NEEDS_PROGRAM("unzip");
    const QString odt = solved("a.odt", small);
    EXPECT_EQ(runProcess("unzip", {"-tq", odt}).status, 0);
    EXPECT_EQ(contentsOf(odt).mid(30, 47), "mimetypeapplication/vnd.oasis.opendocument.text");
    const QByteArray content = runProcess("unzip", {"-p", odt, "content.xml"}).out.toUtf8();
    EXPECT_EQ(countOfElements(content, u"h"), 9);
    EXPECT_EQ(countOfElements(content, u"table-header-rows"), 1);
    EXPECT_EQ(countOfElements(content, u"image"), 1);
}

TEST_F(SolveCommand, TheLatexCompilesWhateverTheTitle) {
    NEEDS_LATEX("tikz.sty", "lmodern.sty", "longtable.sty", "geometry.sty", "CJKutf8.sty");
    NEEDS_PROGRAM("pdftotext");
    const QStringList title{"--title", "\\input{x} 50% $a_1$ Ж"};
    for (const QStringList& options :
         {large + QStringList{"--lang", "pl"}, small + QStringList{"--lang", "zh_CN", "--powers"},
          QStringList{"--text", "a_b", "--model", "CRC-16/MODBUS", "--received", "01 02 03", "--lang", "es"},
          small + QStringList{"--low-first", "--product", "--sections", "division,equations,correction"}}) {
        solved("a.tex", options + title);
        const Outcome made = runProcess("pdflatex", {"-interaction=nonstopmode", "-halt-on-error", "a.tex"},
                                        {}, scratch.path());
        ASSERT_EQ(made.status, 0) << made.out.right(600);
        EXPECT_FALSE(made.out.contains("Overfull \\hbox")) << made.out.right(900);
        EXPECT_TRUE(textOfPdf(scratch.filePath("a.pdf")).startsWith("\\input{x} 50% $a_1$ [U+0416]"));
    }
}

TEST_F(SolveCommand, EachErrorAndAReceivedWordGetTheirOwnCheck) {
    const QString text = htmlText(small + QStringList{"--error", "1101000", "--received", "000100001"});
    for (const char* part :
         {"Checking the error E(x) = x8", "they are at positions 3, 4", "one flipped bit is always caught",
          "E(x) = G(x) · (x3)", "The error E(x) = x8 is detected"}) {
        EXPECT_TRUE(text.contains(part)) << part;
    }
    const QString alone = htmlText({"--received", "1101011", "--generator", "1011"});
    EXPECT_FALSE(alone.contains("Appending"));
    EXPECT_TRUE(alone.contains("deliver the message 1101")) << alone;
    EXPECT_TRUE(htmlText({"--received", "11 03 00 6B 00 03 76 87", "--model", "CRC-16/MODBUS"})
                    .contains("The frame ends in 76 87"));
    EXPECT_TRUE(htmlText({"--bits", "10110", "--generator", "10100110111", "--error", "111", "--up-to", "3"})
                    .contains("3 errors corrected"));
}

TEST_F(SolveCommand, WritesOnlyTheSectionsAskedForAndRefusesWhatItCannot) {
    const QString text = htmlText(small + QStringList{"--sections", "conclusion,data"});
    EXPECT_TRUE(text.contains("1. The data") && text.contains("2. Conclusion") && !text.contains("3. "));
    const QStringList start = QStringList{"solve", "-o", scratch.filePath("b.pdf")} + small;
    expectRefused(start + QStringList{"--sections", "data,nothing"}, "“nothing”");
    expectRefused(start + QStringList{"--sections", "stages"}, "standard CRC");
    expectRefused(start + QStringList{"--error", "x^9"}, "--error");
    expectRefused(start + QStringList{"--received", "11"}, "--received");
    expectRefused(start + QStringList{"--title", QString(121, u'a')}, "120");
    expectRefused(QStringList{"solve", "-o", scratch.filePath("b.docx")} + small, "pdf, odt, html, tex");
    EXPECT_FALSE(QFile::exists(scratch.filePath("b.pdf")));
}

TEST_F(SolveCommand, EveryPdfOfAPageOrFigureFitsThePaperUnlessItHasASize) {
    NEEDS_PROGRAM("pdftotext");
    for (const QString view :
         {"send", "receive", "correct", "code", "circuit", "word", "decoder", "matrices", "table"}) {
        for (const QStringList& scene : {small, large}) {
            const QString pdf =
                exportTo(scratch.filePath("a.pdf"), scene + QStringList{"--view", view, "--paper", "letter"});
            for (const QSize size : pageSizes(pdf)) {
                EXPECT_LE(std::min(size.width(), size.height()), 612) << view;
                EXPECT_LE(std::max(size.width(), size.height()), 792) << view;
            }
            EXPECT_TRUE(view != "receive" || textOfPdf(pdf).contains("Error detected"));
        }
    }
    const QString huge = exportTo(scratch.filePath("a.pdf"),
                                  {"--view", "send", "--bits", QString(50'000, u'1'), "--generator", "1011"});
    EXPECT_EQ(pageSizes(huge), QList{QSize(792, 446)});
    EXPECT_EQ(pageSizes(exportTo(scratch.filePath("a.pdf"), small + QStringList{"--size", "2000x1000"})),
              QList{QSize(1500, 750)});
}

TEST(CourseQuestions, AnalyseGivesMissedErrorsAndTheFewestCheckBits) {
    const QStringList hamming{"analyse", "--generator", "1011", "--length", "4", "--json"};
    const QJsonValue missed =
        expectSuccess(hamming + QStringList{"--missed-weight", "3", "--missed-burst", "4"}).json()["missed"];
    EXPECT_EQ(missed["count"], 4);
    EXPECT_EQ(missed["examples"], QJsonValue(QJsonArray{"0001011", "0010110", "0101100", "1011000"}));
    EXPECT_TRUE(expectSuccess({"analyse", "--generator", "11101", "--length", "9", "--missed-weight", "5"})
                    .out.contains("None is missed: x + 1"));
    expectRefused({"analyse", "--generator", "1011", "--missed-weight", "3"}, "--length");
    EXPECT_EQ(expectSuccess(hamming + QStringList{"--compare", "11;11101"}).json()["compared"][1]["hd"], 2);

    const QJsonObject fewest = expectSuccess({"analyse", "--length", "4", "--json"}).json();
    EXPECT_EQ(fewest["least_degree"], 3);
    EXPECT_EQ(fewest["generators"], QJsonValue(QJsonArray{"1011", "1101"}));

    const QString anyLength = expectSuccess({"analyse", "--generator", "11101"}).out;
    for (const char* claim : {"Every single error", "up to a data length of 3.", "Every odd number",
                              "Every burst of up to 4 bits"}) {
        EXPECT_TRUE(anyLength.contains(claim)) << claim;
    }
}

TEST_F(SolveCommand, ShowsTheSyndromesOfSeveralCorrectedBitsAndConcludesWithT) {
    const std::string generator = "10100110111";
    const auto row = [&generator](const char* name, std::size_t power) {
        const std::string term = std::string(14 - power, '0') + '1' + std::string(power, '0');
        return QString("Syndrome of %1%2").arg(name, reference::remainder(term, generator).c_str());
    };
    const QStringList code{"--bits", "10110", "--generator", generator.c_str(), "--up-to", "3"};
    const QString text = htmlText(code + QStringList{"--error", "x^13+x^8+x^2"});
    EXPECT_TRUE(text.contains(row("D4", 13) + '\n' + row("C9", 8) + '\n' + row("C3", 2)));
    EXPECT_TRUE(text.section("Conclusion", -1).contains("t = 3"));
    EXPECT_TRUE(htmlText(code + QStringList{"--parity", "--error", "1000000000000011"})
                    .contains(row("D5", 14) + '\n' + row("C1", 0) + "\nSyndrome of P0000000000"));
}

TEST(CourseQuestions, CorrectUndoesSeveralErrorsOnlyWhenAsked) {
    const QStringList start{"correct",     "--bits",  "000000000000000", "--generator",
                            "10100110111", "--error", "x^12+x^7+x^2"};
    const Outcome one = runProgram(start);
    EXPECT_EQ(one.status, 1);
    EXPECT_TRUE(one.out.contains("t = 3") && one.out.contains("--up-to 3"));
    const Outcome three = expectSuccess(start + QStringList{"--up-to", "3", "--json"});
    EXPECT_EQ(three.json()["powers"], QJsonValue(QJsonArray{12, 7, 2}));
    EXPECT_EQ(three["message"], "00000");
    EXPECT_EQ(three.err, "");
    EXPECT_TRUE(expectSuccess(start + QStringList{"--up-to", "4"}).err.contains("t = 3"));
    expectRefused({"correct", "--bits", QString(90, u'0'), "--generator", "0x04C11DB7", "--up-to", "4"},
                  "1,000,000 rows");
}

}  // namespace
}  // namespace crclab
