#include "ui/shell/solution/solution.h"

#include <QRegularExpression>

#include "tests/support/files.h"
#include "tests/support/random_scene.h"
#include "ui/figures/solution/report_working.h"
#include "ui/render/report/report_formats.h"

namespace crclab {
namespace {

/// The blocks under one heading of a report.
struct SolutionPart {
    QString text;
    std::multimap<QString, QString> values;
    std::vector<Report::Table> tables;
    std::vector<QStringList> workings;

    QString value(const QString& name) const {
        const auto [first, end] = values.equal_range(name);
        return first == end ? "no " + name
                            : QString(std::prev(end)->second).remove(QRegularExpression("[ \u00A0]"));
    }
};

std::map<QString, SolutionPart> partsOf(const Report& report) {
    std::map<QString, SolutionPart> parts;
    SolutionPart* part = &parts[{}];
    for (const Report::Block& block : report.blocks) {
        if (const auto* heading = std::get_if<Report::Heading>(&block)) {
            part = &parts[heading->text.section(". ", 1).section(" = ", 0, 0)];
        } else if (const auto* paragraph = std::get_if<Report::Paragraph>(&block)) {
            part->text += textOf(paragraph->text) + u'\n';
        } else if (const auto* working = std::get_if<Report::Working>(&block)) {
            part->workings.emplace_back();
            for (const Report::Line& line : working->lines) {
                part->workings.back().append(textOf(line));
            }
        } else if (const auto* table = std::get_if<Report::Table>(&block);
                   table != nullptr && table->isRuled()) {
            part->tables.push_back(*table);
        } else if (table != nullptr) {
            for (const std::vector<Report::Line>& row : table->rows) {
                part->values.emplace(textOf(row[0]), textOf(row[1]));
            }
        }
    }
    return parts;
}

QString spelledPolynomial(const std::string& bits, BitOrder order) {
    QStringList terms;
    for (std::size_t index = 0; index < bits.size(); ++index) {
        QString power;
        for (const QChar digit : QString::number(bits.size() - 1 - index)) {
            power += QStringLiteral("⁰¹²³⁴⁵⁶⁷⁸⁹")[digit.digitValue()];
        }
        if (bits[index] == '1') {
            terms.insert(isLowFirst(order) ? 0 : terms.size(),
                         power == u"⁰" ? "1" : "x" + (power == u"¹" ? "" : power));
        }
    }
    return terms.isEmpty() ? "0" : terms.join(u'+');
}

/// The dividend of a word that has `zeros` appended.
std::string dividendIn(const RandomScene& scene, const std::string& word, std::size_t zeros) {
    std::string dividend = word + std::string(zeros, '0');
    if (scene.model || scene.form == SerialForm::Premultiplied) {
        reference::addAt(dividend, 0, scene.model ? scene.model->init.digits() : scene.preset);
        return dividend;
    }
    return scene.preset + dividend;
}

void expectSendersValues(const RandomScene& scene, std::map<QString, SolutionPart>& parts) {
    EXPECT_EQ(parts["The data"].value(scene.model ? "Bits, as sent" : "Message"),
              scene.written(scene.message));
    EXPECT_EQ(parts["The data"].value("M(x)"), spelledPolynomial(scene.message, scene.order));
    const SolutionPart& sent =
        parts[scene.method == RandomScene::Method::Product ? "The codeword" : "The CRC and the codeword"];
    EXPECT_EQ(sent.value("Codeword"), scene.written(scene.codeword));
    EXPECT_EQ(sent.value("T(x)"), spelledPolynomial(scene.codeword, scene.order));
    EXPECT_TRUE(parts["Checking the intact word"].text.contains("No error detected."));
    if (scene.method == RandomScene::Method::Product) {
        EXPECT_EQ(parts["The multiplication"].workings.at(0).last().remove(u' '),
                  scene.written(scene.codeword));
        return;
    }
    const std::string dividend = dividendIn(scene, scene.message, scene.degree);
    const std::string remainder = reference::remainder(dividend, scene.divisor);
    const SolutionPart& division = parts["The division"];
    EXPECT_EQ(parts["Appending the zeros"].value("Dividend"), scene.written(dividend));
    EXPECT_EQ(division.value("Remainder"), scene.written(remainder));
    EXPECT_EQ(division.value("R(x)"), spelledPolynomial(remainder, scene.order));
    const std::string quotient = scene.written(division.value("Quotient").toStdString()).toStdString();
    std::string rebuilt = reference::product(quotient, scene.divisor);
    reference::addAt(rebuilt, rebuilt.size() - scene.degree, remainder);
    EXPECT_EQ(rebuilt, dividend);
    EXPECT_EQ(division.value("Q(x)"), spelledPolynomial(quotient, scene.order));
    EXPECT_EQ(sent.value(scene.model ? "Check bits" : "CRC (check bits)"),
              scene.written(scene.codeword.substr(scene.message.size())));
}

/// Each row of the clock table follows from the one before it and its input bit.
void expectClocksFollow(const RandomScene& scene, const Report::Table& table) {
    std::string contents;
    for (const std::vector<Report::Line>& row : table.rows) {
        QString cells;
        for (const Report::Line& cell : std::span(row).subspan(2, scene.degree)) {
            cells += textOf(cell);
        }
        const std::string now = scene.written(cells.toStdString()).toStdString();
        if (!contents.empty()) {
            const std::string input = textOf(row[1]).toStdString();
            std::string shifted = contents + '0';
            reference::addAt(shifted, scene.form == SerialForm::Divider ? scene.degree : 0, input);
            EXPECT_EQ(now, reference::remainder(shifted, scene.divisor));
            EXPECT_EQ(textOf(row.back()).toStdString(), shifted.substr(0, 1));
        }
        contents = now;
    }
}

void expectReceiversValues(const RandomScene& scene, std::map<QString, SolutionPart>& parts) {
    const bool flipped = scene.error.find('1') != std::string::npos;
    const SolutionPart& check = parts[flipped ? "Checking the error E(x)" : "Checking the received word"];
    EXPECT_EQ(check.value("Received word"), scene.written(scene.received));
    EXPECT_EQ(check.value("E(x)"), flipped ? spelledPolynomial(scene.error, scene.order) : "no E(x)");
    const std::string dividend = dividendIn(scene, scene.received, scene.model ? scene.degree : 0);
    const QString remainder = scene.written(reference::remainder(dividend, scene.divisor));
    const QString verdict =
        remainder.contains(u'1') ? "The remainder " + remainder + " is not zero" : "The remainder is zero";
    EXPECT_TRUE(scene.model ? check.value("Remainder") == remainder : check.text.contains(verdict))
        << check.text;
    EXPECT_EQ(check.text.contains("Error detected."), !scene.isCodeword(scene.received));
    EXPECT_EQ(parts["Conclusion"].text.contains("is rejected"), !scene.isCodeword(scene.received));
    if (!scene.decoderHasParity() && !scene.isCodeword(scene.received)) {
        EXPECT_EQ(parts["Correction"].value("Corrected"),
                  scene.corrected() ? scene.written(*scene.corrected()) : "no Corrected");
    }
}

/// The equations, evaluated on the message, give the codeword's last bits.
void expectEquationsHold(const RandomScene& scene, const SolutionPart& part) {
    EXPECT_EQ(part.values.size(),
              scene.method == RandomScene::Method::Product ? scene.codeword.size() : scene.degree);
    for (const auto& [name, sum] : part.values) {
        int ones = 0;
        for (const QString& term : sum.split(" + ")) {
            ones += term.startsWith(u'D') ? scene.message[scene.message.size() - term.mid(1).toUInt()] - '0'
                                          : term.toInt();
        }
        EXPECT_EQ(scene.codeword[scene.codeword.size() - name.mid(1).chopped(2).toUInt()] - '0', ones % 2)
            << name;
    }
}

TEST(Solution, EveryValueIsTheOneWorkedOutOnStrings) {
    reference::Random random(30);
    for (int round = 0; round < 240; ++round) {
        const RandomScene scene(random, static_cast<RandomScene::Method>(round % 4));
        SCOPED_TRACE(scene.description().toStdString());
        const SceneValues values(
            scene.scene(), {.chosenLayout = static_cast<PaperLayout>(round / 4 % 4), .form = scene.form});
        std::map<QString, SolutionPart> parts = partsOf(solve(*SolutionRequest::of(values, correctPage)));
        EXPECT_EQ(parts["The data"].value("Generator"), scene.written(scene.divisor));
        EXPECT_EQ(parts["The data"].value("G(x)"), spelledPolynomial(scene.divisor, scene.order));
        EXPECT_EQ(parts.contains("Checking the intact word"), !scene.isTyped);
        if (!scene.isTyped) {
            expectSendersValues(scene, parts);
            expectEquationsHold(scene, parts["The check bits as XORs"]);
        }
        if (scene.method != RandomScene::Method::Product) {
            expectClocksFollow(scene, parts["The clock table"].tables.at(0));
        }
        if (scene.isTyped || scene.received != scene.codeword) {
            expectReceiversValues(scene, parts);
        }
    }
}

/// The lines of a part of a division from its top line down, as characters with the highest power first.
std::vector<std::string> staircaseOf(const QStringList& working, const DivisionStyle& style) {
    const bool spaced = !working.join(u'\n').contains(QRegularExpression("[01]{2}"));
    std::vector<std::string> lines;
    for (const QString& text : working) {
        std::string line;
        for (qsizetype column = 0; column < text.size(); column += spaced ? 2 : 1) {
            line.insert(isLowFirst(style.order) ? line.begin() : line.end(), text[column].toLatin1());
        }
        lines.push_back(line);
    }
    const std::size_t bar = lines[0].find('|');
    lines.erase(lines.begin(), lines.begin() + (bar == std::string::npos ? 1 : 0));
    const std::size_t start = lines[0].find_first_of("()") + 1;
    const std::size_t end = std::min({bar - 1, lines[0].find(':') - 1, lines[0].find_last_of("01") + 1});
    for (std::string& line : lines) {
        line.resize(end, ' ');
        line.erase(0, start);
    }
    return lines;
}

/// Follows the printed parts as a reader would, on `left`, which starts as the dividend.
void followDivision(const SolutionPart& part, const std::string& divisor, const DivisionStyle& style,
                    std::string& left) {
    auto powers = QRegularExpression("from the power x(\\S*) down")
                      .globalMatch(part.text.normalized(QString::NormalizationForm_KC));
    for (const QStringList& working : part.workings) {
        const std::size_t first =
            powers.hasNext() ? left.size() - 1 - std::max(1U, powers.next().captured(1).toUInt()) : 0;
        const std::vector<std::string> lines = staircaseOf(working, style);
        ASSERT_EQ(lines[0], left.substr(first, lines[0].size()));
        for (std::size_t line = 1; line + 1 < lines.size(); line += 2) {
            const std::size_t column = lines[line].find_first_of("01");
            const std::string subtracted = lines[line].substr(column, divisor.size());
            ASSERT_EQ(subtracted, left[first + column] == '1' ? divisor : std::string(divisor.size(), '0'));
            reference::addAt(left, first + column, subtracted);
            const std::size_t from = lines[line + 1].find_first_of("01");
            const std::size_t count = lines[line + 1].find_last_of("01") + 1 - from;
            ASSERT_EQ(lines[line + 1].substr(from, count), left.substr(first + from, count));
        }
    }
}

TEST(Solution, ADivisionOfAnyShapeCanBeFollowedToItsRemainder) {
    reference::Random random(8);
    for (int round = 0; round < 200; ++round) {
        const std::string divisor =
            random.generator(round % 3 == 0 ? random.between(17, 64) : random.between(1, 16));
        // Some messages have long runs of zeros in the quotient.
        const std::string message = std::string(round % 5 == 0 ? 40 : 0, '0') +
                                    random.generator(random.between(0, round % 2 == 0 ? 14 : 80));
        const DivisionStyle style{round % 7 < 3 ? BitOrder::LowFirst : BitOrder::HighFirst,
                                  static_cast<PaperLayout>(random.between(0, 3)),
                                  static_cast<ZeroRows>(random.between(0, 1))};
        SCOPED_TRACE(std::string(message).append(" by ").append(divisor));
        Report report;
        addWorking(
            report,
            Trace(Side::Sender, reference::bits(message), reference::generator(divisor), SerialForm::Divider),
            {}, style);
        std::string left = message + std::string(divisor.size() - 1, '0');
        followDivision(partsOf(report)[{}], divisor, style, left);
        EXPECT_EQ(left, std::string(message.size(), '0') + reference::checkBits(message, divisor));
        for (const Report::Block& block : report.blocks) {
            const auto* working = std::get_if<Report::Working>(&block);
            for (const Report::Line& line :
                 working != nullptr ? working->lines : std::vector<Report::Line>()) {
                EXPECT_GE(working->points, 8);
                EXPECT_LE(
                    working->indent() + 0.6 * working->points * static_cast<double>(textOf(line).size()),
                    Report::textWidth);
            }
        }
    }
}

Report solutionOf(const std::string& message, const std::string& divisor, const ViewOptions& view = {}) {
    const Scene scene{.message = {QString::fromStdString(message)},
                      .generator = QString::fromStdString(divisor),
                      .flips = reference::bits("100")};
    return solve(*SolutionRequest::of(SceneValues(scene, view), receivePage));
}

TEST(Solution, AHugeMessageShowsItsEndsAndSaysWhatItLeavesOut) {
    const std::string message = reference::Random(1).digits(20'000);
    const Report report = solutionOf(message, reference::crc32);
    std::map<QString, SolutionPart> parts = partsOf(report);
    EXPECT_TRUE(parts["The data"].text.contains("The dots stand for"));
    EXPECT_TRUE(
        parts["The division"].text.contains(QRegularExpression(R"(Subtractions 33 to \d+ are left out)")));
    EXPECT_TRUE(parts["The division"].workings.back().last().endsWith(
        reference::checkBits(message, reference::crc32).c_str()));
    EXPECT_EQ(textOf(parts["The clock table"].tables.at(0).rows.at(33).at(0)),
              "Clocks 33 to 20016 are left out.");
    EXPECT_LE(pagesOf(report).size(), 16);
}

TEST(Solution, PowersOfXAndWideGeneratorsAreDividedInATable) {
    const Report::Table powers =
        partsOf(solutionOf("1001", "1011", {.powers = true}))["The division"].tables.at(0);
    ASSERT_EQ(powers.rows.size(), 2);
    EXPECT_EQ(textOf(powers.rows[0][1]), "x⁶ + x⁴ + x³");
    EXPECT_EQ(textOf(powers.rows[1][2]), "x² + x");
    const std::string divisor = reference::Random(2).generator(128);
    const Report::Table wide = partsOf(solutionOf("1", divisor))["The division"].tables.at(0);
    EXPECT_EQ(textOf(wide.rows.at(0).at(1)).remove(u' ').toStdString(), divisor.substr(1));
}

}  // namespace
}  // namespace crclab
