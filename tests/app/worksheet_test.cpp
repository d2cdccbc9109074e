#include <QJsonArray>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include "tests/support/program.h"
#include "tests/support/student.h"

namespace crclab {
namespace {

/// The bits of a printed polynomial: x⁴ + x + 1, or x4 + x + 1 as extracted from a PDF.
std::string bitsOfPrinted(const QString& polynomial) {
    std::string bits;
    for (const QString& term :
         polynomial.normalized(QString::NormalizationForm_KC).remove(u' ').split(u'+')) {
        const std::size_t power = term == "x" ? 1 : term.mid(1).toUInt();
        bits.resize(std::max(bits.size(), power + 1), '0');
        bits[bits.size() - 1 - power] = '1';
    }
    return bits;
}

using WorksheetCommand = ScratchTest;

TEST_F(WorksheetCommand, TheKeyAgreesWithAnIndependentDivision) {
    NEEDS_PROGRAM("pdftotext");
    const QString path = scratch.filePath("key.pdf");
    expectSuccess({"worksheet", "--count", "8", "--variants", "3", "--seed", "4", "--kinds", "division",
                   "--level", "2", "--key-only", "-o", path});
    const QRegularExpression entry(
        R"(G\(x\)=([^M·]+)·Message:([01]{6})([01)]+)←remainderThecheckbitsare([01]+),sothecodewordis([01]+)\.)");
    int found = 0;
    for (const QRegularExpressionMatch& match :
         entry.globalMatch(textOfPdf(path).remove(QRegularExpression(R"(\s)")))) {
        const std::string generator = bitsOfPrinted(match.captured(1));
        const std::string message = match.captured(5).chopped(4).toStdString();
        const std::string dividend = message + "0000";
        EXPECT_TRUE(message.starts_with(match.captured(2).toStdString()));
        EXPECT_EQ(match.captured(5).toStdString(), message + reference::remainder(dividend, generator));
        EXPECT_EQ(match.captured(4), match.captured(5).right(4));
        std::string rows;
        for (const reference::PaperRow& row : reference::paperRows(dividend, generator, true)) {
            rows += row.subtrahend + row.result + row.down;
        }
        EXPECT_TRUE(match.captured(3).contains(QString::fromStdString(rows)))
            << "the whole division is printed";
        ++found;
    }
    EXPECT_EQ(found, 24);
}

TEST_F(WorksheetCommand, AnswersStandOnlyOnTheKeysOwnPages) {
    NEEDS_PROGRAM("pdftotext", "pdfinfo");
    const QString path = scratch.filePath("sheet.pdf");
    const QStringList common{"worksheet", "--count", "12",           "--seed", "1", "--paper",
                             "letter",    "--title", "<b>A & B</b>", "-o",     path};
    expectSuccess(common);
    const QString sheet = textOfPdf(path);
    EXPECT_TRUE(sheet.startsWith("<b>A & B</b>")) << sheet.left(40);
    EXPECT_TRUE(sheet.contains("12. Locate the error"));
    EXPECT_FALSE(sheet.contains("check bits are"));
    EXPECT_TRUE(runProcess("pdfinfo", {path}).out.contains("612 x 792 pts"));
    expectSuccess(common + QStringList{"--key"});
    EXPECT_TRUE(textOfPdf(path).simplified().startsWith(sheet.simplified() + " <b>A & B</b> Answer key"));
    for (const auto& [language, words] : {std::pair("pl", "Znajdź błędny bit"), std::pair("es", "erróneo"),
                                          std::pair("zh_CN", "找出错误位")}) {
        expectSuccess(common + QStringList{"--lang", language});
        EXPECT_TRUE(textOfPdf(path).contains(words)) << language;
    }
}

TEST_F(WorksheetCommand, ATestHidesItsCodesAndKeepsVariantsOnTheirOwnPaper) {
    NEEDS_PROGRAM("pdftotext");
    const QString path = scratch.filePath("test.pdf");
    expectSuccess({"worksheet", "--count", "1", "--kinds", "polynomial", "--variants", "2", "--key",
                   "--no-codes", "--two-sided", "-o", path});
    const QStringList pages = textOfPdf(path).split(u'\f');
    ASSERT_GE(pages.size(), 8);
    EXPECT_EQ(pages[1].trimmed(), "");
    EXPECT_TRUE(pages[2].contains("Variant 2"));
    EXPECT_FALSE(pages[2].contains("P1-") || pages[2].contains("Sheet number") || pages[2].contains("Easy"));
    EXPECT_TRUE(pages[6].contains("P1-") && pages[6].contains("Sheet number"));
}

struct MoodleQuestion {
    QString type;
    QMap<QString, QStringList> texts{};  ///< keyed by the parent element, or for an answer by its fraction
};

QList<MoodleQuestion> questionsOf(const QByteArray& file) {
    QList<MoodleQuestion> questions;
    QXmlStreamReader xml(file);
    QString around;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement) {
            continue;
        }
        if (xml.name() == u"question") {
            questions.append({xml.attributes().value("type").toString()});
        } else if (xml.name() == u"text") {
            questions.last().texts[around].append(xml.readElementText());
        } else {
            around = (xml.name() == u"answer" ? xml.attributes().value("fraction") : xml.name()).toString();
        }
    }
    EXPECT_FALSE(xml.hasError()) << xml.errorString();
    return questions;
}

std::string expectedFor(const QJsonObject& json) {
    const auto kind = static_cast<ExerciseKind>(QString("PDWCRS").indexOf(json["code"].toString().front()));
    const std::string answer = reference::answerTo(
        {kind, reference::generator(json["generator"].toString().toStdString()),
         reference::bits((json["message"].toString() + json["received"].toString()).toStdString()),
         static_cast<std::size_t>(json["clock"].toInt())});
    return kind == ExerciseKind::Syndrome ? std::to_string(answer.size() - 1 - answer.find('1')) : answer;
}

TEST_F(WorksheetCommand, MoodleGetsShortAnswersThatKeepTheirZeros) {
    const QString path = scratch.filePath("bank.xml");
    const Outcome outcome = runProgram(
        {"worksheet", "--count", "30", "--seed", "9", "--title", "I/O <1>\x01", "--json", "-o", path});
    EXPECT_TRUE(contentsOf(path).startsWith("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>"));
    const QList<MoodleQuestion> questions = questionsOf(contentsOf(path));
    const QJsonArray exercises = outcome.json()["variants"][0].toArray();
    ASSERT_EQ(questions.size(), 31);
    EXPECT_EQ(questions[0].texts["category"], QStringList{"$course$/I//O &lt;1&gt;"});
    for (qsizetype index = 0; index < 30; ++index) {
        const MoodleQuestion& question = questions[index + 1];
        const QJsonObject json = exercises[index].toObject();
        const QString answer = QString::fromStdString(expectedFor(json));
        EXPECT_EQ(question.type, "shortanswer");
        EXPECT_TRUE(question.texts["name"].value(0).contains(json["code"].toString()));
        const QString generator =
            question.texts["questiontext"].value(0).section("G(x) = ", 1).section(u'<', 0, 0);
        EXPECT_EQ(bitsOfPrinted(generator), json["generator"].toString().toStdString());
        EXPECT_EQ(question.texts["100"], QStringList{answer});
        EXPECT_FALSE(question.texts["0"].contains(answer));
        EXPECT_EQ(json["answer"].toString(), answer);
    }
}

/// The answer in the key's table, as pdftotext reads it: exponents as digits, and without spaces.
QString answerInKey(const QJsonObject& json) {
    const QString answer = QString::fromStdString(expectedFor(json));
    const QChar kind = json["code"].toString().front();
    if (kind == u'W') {
        return answer + (answer.contains(u'1') ? "·damaged" : "·intact");
    }
    QStringList gates;
    for (qsizetype power = answer.size() - 1; power > 0; --power) {
        if (answer[answer.size() - 1 - power] == u'1') {
            gates.append(power == 1 ? QString("x") : "x" + QString::number(power));
        }
    }
    return kind == u'C' ? (gates << "1").join(u',') : answer;
}

TEST_F(WorksheetCommand, AClassOf25TakesAPageEachAndItsKeyOpensWithATable) {
    NEEDS_PROGRAM("pdftotext");
    const QString path = scratch.filePath("class.pdf");
    const Outcome outcome =
        runProgram({"worksheet", "--variants", "25", "--even", "--key", "--short-key", "--json", "-o", path});
    const QStringList pages = textOfPdf(path).split(u'\f', Qt::SkipEmptyParts);
    ASSERT_EQ(pages.size(), 26);
    const QString table = runProcess("pdftotext", {"-layout", "-f", "26", path, "-"}).out.simplified();
    for (int variant = 0; variant < 25; ++variant) {
        QStringList row{QString::number(variant + 1)};
        for (int place = 0; place < 5; ++place) {
            row.append(answerInKey(outcome.json()["variants"][variant][place].toObject()));
        }
        EXPECT_TRUE(QString(table).remove(u' ').contains(row.join(""))) << row.join(u' ');
    }

    expectSuccess({"worksheet", "--variants", "2", "--level", "3", "-o", path});
    for (const QString& page : textOfPdf(path).split(u'\f', Qt::SkipEmptyParts)) {
        EXPECT_TRUE(page.contains("Name:") && page.contains("Variant"));
        EXPECT_GT(page.count("G(x)"), 1) << "no exercise is alone on its page";
    }
}

TEST_F(WorksheetCommand, TheCsvHasARowOfAnswersForEachVariantWithTheirZeros) {
    const QString path = scratch.filePath("answers.csv");
    for (const auto& [language, separator] : {std::pair("en", u','), std::pair("es", u';')}) {
        const Outcome outcome =
            runProgram({"worksheet", "--variants", "9", "--lang", language, "--json", "-o", path});
        const QStringList lines = QString::fromUtf8(contentsOf(path)).split("\r\n", Qt::SkipEmptyParts);
        ASSERT_EQ(lines.size(), 10);
        for (int variant = 0; variant < 9; ++variant) {
            QStringList cells{QString::number(variant + 1)};
            for (int place = 0; place < 6; ++place) {
                cells.append(QString(R"("=""%1""")")
                                 .arg(QString::fromStdString(
                                     expectedFor(outcome.json()["variants"][variant][place].toObject()))));
            }
            EXPECT_EQ(lines[variant + 1], cells.join(separator));
        }
    }
}

TEST_F(WorksheetCommand, MoodleCanHaveACategoryForEachQuestion) {
    const QString path = scratch.filePath("bank.xml");
    expectSuccess(
        {"worksheet", "--count", "2", "--variants", "3", "--title", "T", "--group", "question", "-o", path});
    const QList<MoodleQuestion> questions = questionsOf(contentsOf(path));
    ASSERT_EQ(questions.size(), 8);
    EXPECT_EQ(questions[4].texts["category"], QStringList{"$course$/T/02. Do the division"});
    for (int variant = 1; variant <= 3; ++variant) {
        EXPECT_TRUE(
            questions[4 + variant].texts["name"].value(0).contains(QString("Variant %1 (D1-").arg(variant)));
    }
}

TEST_F(WorksheetCommand, BadChoicesAreRefusedByName) {
    const QStringList start{"worksheet", "-o", scratch.filePath("a.pdf")};
    expectRefused({"worksheet", "-o", scratch.filePath("a.doc")}, "pdf to print");
    expectRefused(start + QStringList{"--count", "0"}, "from 1 to 100");
    expectRefused(start + QStringList{"--kinds", "division,divison"}, "polynomial, division");
    expectRefused(start + QStringList{"--kinds", "circuit", "--count", "40"}, "only 22 different exercises");
    expectRefused(start + QStringList{"--key", "--key-only"}, "only one of");
    EXPECT_TRUE(QDir(scratch.path()).isEmpty());
}

TEST(PractiseCommand, MarksAnAnswerAndNamesTheMistake) {
    const QStringList homework{"practise", "--bits", "100100", "--generator", "1101", "--json", "--answer"};
    expectSuccess(homework + QStringList{"001"});
    EXPECT_EQ(runProgram(homework + QStringList{"100100001"}).status, 0) << "the whole codeword";
    EXPECT_TRUE(
        runProgram(homework + QStringList{"111101"}).json()["slips"].toArray().contains("gave-quotient"));
    const Outcome lost = runProgram(homework + QStringList{"1"});
    EXPECT_EQ(lost.status, 1);
    EXPECT_EQ(lost.json()["slips"].toArray(), QJsonArray{"lost-zero"});
    EXPECT_FALSE(lost.json().contains("answer"));
    EXPECT_TRUE(
        runProgram({"practice", "--exercise", "d1-1", "--key"}).out.contains("The check bits are 011"));
    expectRefused({"practise", "--exercise", "D7-1"}, "not an exercise’s code");
    expectRefused({"practise"}, "either --exercise");
    expectRefused(homework + QStringList{"1q"}, "--answer");
}

TEST(PractiseCommand, ThePageIsExported) {
    const Scratch scratch;
    const QStringList options{"--view", "practise", "--bits", "100100", "--generator", "1101"};
    EXPECT_EQ(QImage(exportTo(scratch.filePath("a.png"), options)).size(), QSize(1366, 768));
    const QString svg = exportTo(scratch.filePath("a.svg"), {"--exercise", "C1-1"});
    EXPECT_TRUE(contentsOf(svg).contains("need XOR gates"));
}

}  // namespace
}  // namespace crclab
