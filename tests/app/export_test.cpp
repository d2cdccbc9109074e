#include <QImageReader>
#include <QJsonArray>
#include <QXmlStreamReader>

#include "tests/support/program.h"
#include "tests/support/reference.h"

namespace crclab {
namespace {

constexpr const char* awkward = R"(<b>&%$_\ =1+1)";

class Exported : public ScratchTest {
protected:
    QString make(const QString& name, const QStringList& options,
                 const QStringList& input = {"--bits", "100100", "--generator", "1101"}) {
        QString path = scratch.filePath(name);
        EXPECT_EQ(expectSuccess(QStringList{"export", "-o", path} + input + options).err, "");
        return path;
    }

    QString awkwardLesson() const {
        const QJsonObject scene{{"name", awkward},
                                {"message", QJsonObject{{"text", awkward}, {"as", "text"}}},
                                {"generator", "1101"}};
        return scratch.write(
            "awkward.crclab",
            QJsonDocument({{"format", "crclab-lesson"}, {"version", 1}, {"scenes", QJsonArray{scene}}})
                .toJson());
    }

    static QString textOf(const QString& pdf) { return runProcess("pdftotext", {"-layout", pdf, "-"}).out; }

    QString typeset(const QString& tex) const {
        const Outcome outcome =
            runProcess("pdflatex", {"-halt-on-error", "-interaction=nonstopmode", tex}, {}, scratch.path());
        EXPECT_EQ(outcome.status, 0) << outcome.out.right(600);
        return textOf(tex.chopped(3) + "pdf").remove(' ');
    }

    /// The fraction of pixels that differ clearly between two pictures of the same size.
    static double difference(const QImage& one, const QImage& other) {
        const QImage left = one.scaled(200, 120, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        const QImage right = other.scaled(200, 120, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        int differing = 0;
        for (int at = 0; at < 200 * 120; ++at) {
            const QPoint point(at % 200, at / 200);
            differing += std::abs(qGray(left.pixel(point)) - qGray(right.pixel(point))) > 40 ? 1 : 0;
        }
        return differing / (200.0 * 120);
    }
};

TEST_F(Exported, SvgAndPdfAreVectorsThatRenderLikeThePngInChinese) {
    NEEDS_PROGRAM("rsvg-convert", "pdftoppm", "pdftotext");
    const QStringList options{"--view", "send", "--whole", "--lang", "zh_CN", "--clock", "7"};
    const QImage png(make("page.png", options));
    const QByteArray svg = contentsOf(make("page.svg", options));
    EXPECT_TRUE(svg.contains("竖式除法") && !svg.contains("<image"));
    ASSERT_EQ(runProcess("rsvg-convert", {"-o", "svg.png", "page.svg"}, {}, scratch.path()).status, 0);
    EXPECT_LT(difference(png, QImage(scratch.filePath("svg.png"))), 0.003);

    EXPECT_TRUE(textOf(make("page.pdf", options)).contains("竖式除法"));
    EXPECT_FALSE(contentsOf(scratch.filePath("page.pdf")).contains("/Subtype /Image"));
    ASSERT_EQ(runProcess("pdftoppm", {"-png", "-singlefile", "page.pdf", "pdf"}, {}, scratch.path()).status,
              0);
    EXPECT_LT(difference(png, QImage(scratch.filePath("pdf.png"))), 0.003);
    EXPECT_GT(difference(png, png.mirrored()), 0.01);
}

TEST_F(Exported, ALongDivisionBreaksAcrossPagesAndLosesNoRow) {
    NEEDS_PROGRAM("pdftotext");
    const QString text =
        textOf(make("long.pdf", {}, {"--bits", reference::sixtyBits, "--generator", reference::crc32}))
            .remove(' ');
    EXPECT_GT(text.count('\f'), 2);
    const std::string dividend = reference::sixtyBits + std::string(32, '0');
    for (std::size_t taken = 33; taken <= dividend.size(); ++taken) {
        EXPECT_TRUE(text.contains(reference::remainder(dividend.substr(0, taken), reference::crc32).c_str()))
            << taken;
    }
}

TEST_F(Exported, SlidesHaveOneStepAPage) {
    NEEDS_PROGRAM("pdftotext");
    const QStringList pages =
        textOf(make("slides.pdf", {"--view", "send", "--slides"})).split('\f', Qt::SkipEmptyParts);
    ASSERT_EQ(pages.size(), 11);
    EXPECT_TRUE(pages[7].simplified().contains("leaves 011"));
}

TEST_F(Exported, TheGifLoopsAndEndsOnTheResult) {
    QImageReader reader(make("steps.gif", {"--view", "send"}));
    EXPECT_EQ(reader.size(), QSize(1280, 720));
    EXPECT_GT(reader.imageCount(), 50);
    EXPECT_EQ(reader.loopCount(), -1);
    const QImage first = reader.read();
    QImage last;
    while (reader.canRead()) {
        last = reader.read();
    }
    EXPECT_GT(difference(first, last), 0.005);
    EXPECT_LT(contentsOf(reader.fileName()).size(), 2'000'000);
}

TEST_F(Exported, PicturesTakeAThemeAndTransparency) {
    EXPECT_EQ(QImage(make("light.png", {})).pixel(0, 0), 0xFFFFFFFF);
    EXPECT_LT(qGray(QImage(make("dark.png", {"--theme", "dark"})).pixel(0, 0)), 60);
    EXPECT_LT(qGray(QImage(make("window.png", {"--theme", "dark", "--view", "send"})).pixel(0, 0)), 60);
    EXPECT_EQ(qAlpha(QImage(make("clear.png", {"--transparent"})).pixel(0, 0)), 0);
}

TEST_F(Exported, TextAndCsv) {
    EXPECT_TRUE(contentsOf(make("division.txt", {}))
                    .contains("1101 ) 100100000\n       1101\n       ----\n        1000\n"));
    EXPECT_EQ(contentsOf(make("table.csv", {"--clock", "4"})),
              "clock,in,r2,r1,r0,out\r\n1,1,0,0,1,0\r\n2,0,0,1,0,0\r\n3,0,1,0,0,0\r\n4,1,1,0,0,1\r\n");
}

TEST_F(Exported, TheLatexDivisionCompilesInEveryLayout) {
    NEEDS_PROGRAM("pdftotext");
    NEEDS_LATEX("cmr10.pfb");
    for (const char* layout : {"bracket", "spanish", "polish", "sliding"}) {
        const QString text = typeset(make("division.tex", {"--layout", layout}));
        EXPECT_TRUE(text.contains("100100000") && text.contains("111101") && text.trimmed().endsWith("001"))
            << text;
        EXPECT_TRUE(typeset(make("powers.tex", {"--layout", layout, "--powers"})).contains("+x5"));
    }
    EXPECT_TRUE(
        typeset(make("wide.tex", {}, {"--bits", reference::sixtyBits, "--generator", reference::crc32}))
            .contains(reference::sixtyBitsRemainder));
    EXPECT_TRUE(typeset(make("awkward.tex", {}, {awkwardLesson()})).contains("1101"));
}

TEST_F(Exported, TheLargestLatexCompiles) {
    NEEDS_PROGRAM("pdftotext");
    NEEDS_LATEX("cmr10.pfb");
    const std::string ones(255, '1');
    const QStringList longest{"--bits", ones.c_str(), "--generator", "11"};
    EXPECT_TRUE(typeset(make("a.tex", {"--layout", "spanish"}, longest))
                    .contains(QString::fromStdString(ones + '0')));
    EXPECT_TRUE(
        typeset(make("b.tex", {"--layout", "sliding", "--powers", "--low-first"}, longest)).contains("x255"));
    // The check bits are from Python's binascii.crc_hqx.
    EXPECT_TRUE(typeset(make("c.tex", {}, {"--text", "The quick brown fox ", "--model", "XMODEM"}))
                    .contains("1001110100100101"));
    typeset(make("d.tex", {"--view", "matrices"}, {"--length", "64", "--generator", "x^128+x^7+x^2+x+1"}));
}

TEST_F(Exported, CsvFollowsTheRegionOrTheSeparatorOption) {
    const QString path = scratch.filePath("a.csv");
    const auto chart = [&path](const QString& region, const QString& options) {
        const QString command =
            "export --generator 1011 --length 4 --view chart --chart bursts " + options + " -o";
        EXPECT_EQ(runProgram(command.split(' ') << path, {"LC_ALL=" + region, "LANG=" + region}).status, 0);
        return contentsOf(path);
    };
    const QByteArray commas = "0b1011,4,0.25,exact";
    const QByteArray semicolons = "0b1011;4;\"0,25\";exact";
    EXPECT_TRUE(chart("C", "--lang pl --separator comma").contains(commas));
    EXPECT_TRUE(chart("C", "--lang en --separator semicolon").contains(semicolons));
    EXPECT_TRUE(chart("de_DE.UTF-8", "--lang en").contains(commas));
#ifdef Q_OS_LINUX  // elsewhere the region is not in the environment
    EXPECT_TRUE(chart("es_ES.UTF-8", "--lang es").contains(semicolons));
    EXPECT_TRUE(chart("es_MX.UTF-8", "--lang es").contains(commas));
    EXPECT_TRUE(chart("es_PE.UTF-8", "--lang es").contains(commas));
#endif
    expectSuccess({"worksheet", "--count", "2", "--separator", "semicolon", "-o", path});
    EXPECT_TRUE(contentsOf(path).contains("\r\n1;\"=\"\""));
    expectRefused({"worksheet", "--separator", "comma", "-o", scratch.filePath("a.pdf")}, "FILE.csv");
}

TEST_F(Exported, TheTikzCircuitCompilesInChinese) {
    NEEDS_PROGRAM("pdftotext");
    NEEDS_LATEX("tikz.sty", "lmodern.sty", "CJKutf8.sty", "c70gbsn.fd", "gbsnu53.tfm");
    EXPECT_TRUE(typeset(make("circuit.tex", {"--view", "circuit", "--clock", "7", "--lang", "zh_CN"}))
                    .contains("反馈"));
}

TEST_F(Exported, TheTikzCircuitCompilesInTheLatinLanguages) {
    NEEDS_PROGRAM("pdftotext");
    NEEDS_LATEX("tikz.sty", "lmodern.sty");
    for (const auto& [code, word] :
         {std::pair("en", "quotient"), {"pl", "sprzężenie"}, {"es", "realimentación"}}) {
        EXPECT_TRUE(typeset(make("circuit.tex", {"--view", "circuit", "--clock", "7", "--lang", code}))
                        .contains(word))
            << code;
    }
    EXPECT_TRUE(typeset(make("decoder.tex", {"--view", "decoder", "--error", "11", "--parity"}))
                    .contains("Comparators"));
}

TEST_F(Exported, NamesAndMessagesStayText) {
    NEEDS_PROGRAM("pdftotext");
    QXmlStreamReader xml(contentsOf(make("page.svg", {}, {awkwardLesson()})));
    QString text;
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::Characters && !xml.isWhitespace()) {
            text += xml.text();
        }
    }
    EXPECT_FALSE(xml.hasError());
    EXPECT_EQ(text.count(awkward), 2);
    const QString firstPage = textOf(make("page.pdf", {}, {awkwardLesson()})).section(u'\f', 0, 0);
    EXPECT_EQ(firstPage.simplified().count(awkward), 2);
    EXPECT_FALSE(contentsOf(make("table.csv", {}, {awkwardLesson()})).contains('='));
}

TEST_F(Exported, ASavedLessonDrawsTheSamePicture) {
    const QStringList options{"--view", "receive",  "--error", "x^6",    "--clock",
                              "4",      "--layout", "spanish", "--form", "premultiplied"};
    const QString lesson = make("saved.crclab", options);
    EXPECT_EQ(QImage(make("direct.png", options)), QImage(make("reopened.png", {}, {lesson})));
    const QString old = CRCLAB_SOURCE "/tests/data/lesson-v1.crclab";
    for (const char* scene : {"1", "2", "3"}) {
        EXPECT_EQ(QImage(make("old.png", {"--scene", scene}, {old})),
                  QImage(make("new.png", {"--scene", scene}, {make("copy.crclab", {}, {old})})));
    }
}

TEST_F(Exported, WhatIsTooLargeIsRefusedWithAWayOut) {
    const QStringList million{"export", "--bits", "x^999999", "--generator", "1101", "-o"};
    expectRefused(million + QStringList{scratch.filePath("a.gif"), "--step", "byte"}, "shorter message");
    expectRefused(million + QStringList{scratch.filePath("a.pdf")}, "Choose a size");
    expectRefused(million + QStringList{scratch.filePath("a.tex")}, "at most 256 bits");
    EXPECT_EQ(QImage(make("part.png", {"--size", "800x450", "--clock", "500000"}, million.mid(1, 4))).size(),
              QSize(800, 450));
}

TEST_F(Exported, TheDecoderFlipsTheBitsOfATypedWord) {
    const QString lesson =
        scratch.write("word.crclab", R"({"format": "crclab-lesson", "version": 1, "scenes": [
        {"page": "correct", "message": {"text": "1"}, "generator": "1011", "parity": true,
         "received": {"text": "1001110"}}]})");
    const QStringList options{lesson, "--view", "correct", "--error", "x^6"};
    exportTo(scratch.filePath("decoder.svg"), options);
    const QString saved = exportTo(scratch.filePath("flipped.crclab"), options);
    EXPECT_TRUE(contentsOf(saved).contains(R"("errors": "x^6")")) << contentsOf(saved).toStdString();
}

}  // namespace
}  // namespace crclab
