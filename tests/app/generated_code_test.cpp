#include <gtest/gtest.h>

#include <QRegularExpression>

#include "core/standard/catalogue.h"
#include "tests/support/crc_by_hand.h"
#include "tests/support/files.h"
#include "tests/support/program.h"
#include "tests/support/published_checks.h"
#include "ui/features/code/model/code_setup.h"
#include "ui/features/code/model/code_text.h"
#include "ui/features/code/model/code_walk.h"
#include "ui/model/language/language.h"
#include "ui/model/language/tr.h"
#include "ui/model/scene/choice_words.h"

namespace crclab {
namespace {

/// A generated file and its expected CRCs: of 123456789, and of a longer message fed in two pieces.
struct Generated {
    QString name;
    QString source;
    QString label;
    QString expected;
    bool takesBits;
    bool lowFirst;
};

class GeneratedCode : public ScratchTest {
protected:
    static constexpr std::size_t cutAt = 11;

    /// Generates every method for every catalogue model and for a random model of each width. The comments
    /// cycle through the four languages.
    std::vector<Generated> generateAll(CodeLanguage language) {
        std::vector<std::pair<Model, QString>> models;
        for (const PublishedCheck& published : publishedChecks) {
            if (const Model& model = findModel(published.name)->model; model.width() <= maxRoutineBits) {
                models.emplace_back(model, published.check);
            }
        }
        EXPECT_EQ(models.size(), 112);
        reference::Random random(16);
        for (std::size_t width = 1; width <= maxRoutineBits; ++width) {
            const Model model = reference::anyModel(random, width);
            models.emplace_back(model, qString(reference::crcByHand(model, "123456789").hex()));
        }
        const Model even = plainModel(reference::generator("110100"));
        models.emplace_back(even, qString(reference::crcByHand(even, "123456789").hex()));

        std::vector<Generated> all;
        for (const auto& [model, check] : models) {
            const ScopedLanguage scopedLanguage(languages()[all.size() % languages().size()]);
            for (const auto& [word, method] : methodWords.entries) {
                const QString name = QString(all.size() % 7 == 0 ? "Crc%1" : "crc%1").arg(all.size());
                const QString expected = QString("%1 %2")
                                             .arg(check.toULongLong(nullptr, 16))
                                             .arg(reference::crcByHand(model, longer).number());
                all.push_back(
                    {name,
                     qString(textOf(listingOf(Program({model, method}), {language, name.toStdString()}))),
                     qString(model.name + ' ' + model.poly().hex() + ' ' + word), expected,
                     method == Method::BitString, model.reflectIn});
            }
        }
        return all;
    }

    /// Declares the three inputs as lists of numbers, under the names that callOf() puts for DATA.
    QString inputs(const QString& declaration) const {
        QString text;
        const std::array<std::string, 3> pieces{"123456789", longer.substr(0, cutAt), longer.substr(cutAt)};
        for (std::size_t piece = 0; piece < pieces.size(); ++piece) {
            for (const char* form : {"bytes", "high", "low"}) {
                QStringList numbers;
                const bool isBytes = QString(form) == "bytes";
                for (const char one : isBytes
                                          ? pieces[piece]
                                          : reference::enteringBits(pieces[piece], QString(form) == "low")) {
                    numbers.append(QString::number(isBytes ? static_cast<unsigned char>(one) : one - '0'));
                }
                text += declaration.arg(form + QString::number(piece), numbers.join(", ")) + '\n';
            }
        }
        return text;
    }

    /// Replaces NAME in `pattern` with the routine's name, and DATA with "bytes", "high" or "low".
    static QString callOf(const Generated& one, QString pattern) {
        const char* bitOrder = one.lowFirst ? "low" : "high";
        return pattern.replace("NAME", one.name).replace("DATA", one.takesBits ? bitOrder : "bytes") + '\n';
    }

    Outcome run(const QString& program, const QStringList& arguments) const {
        const Outcome outcome = runProcess(program, arguments, {}, scratch.path());
        EXPECT_EQ(outcome.status, 0) << program;
        EXPECT_EQ(outcome.err.left(2000), "") << program;
        return outcome;
    }

    static void expectResults(const std::vector<Generated>& all, const Outcome& outcome) {
        const QStringList lines = outcome.out.trimmed().remove('\r').split('\n');
        ASSERT_EQ(lines.size(), all.size());
        for (std::size_t index = 0; index < all.size(); ++index) {
            EXPECT_EQ(lines[static_cast<qsizetype>(index)], all[index].expected) << all[index].label;
        }
    }

    std::string longer = reference::Random(5).bytes(38);
};

TEST_F(GeneratedCode, CGivesEveryCheckValueWithoutAWarning) {
    NEEDS_PROGRAM("gcc", "g++");
    const std::vector<Generated> all = generateAll(CodeLanguage::C);
    QString source = "#include <stdio.h>\n";
    QString calls;
    for (const Generated& one : all) {
        source += one.source;
        calls += callOf(
            one,
            R"(show(NAME(DATA0, sizeof DATA0), NAME_finish(NAME_update(NAME_update(NAME_start(), DATA1, sizeof DATA1), DATA2, sizeof DATA2)));)");
    }
    source +=
        inputs("static const uint8_t %1[] = {%2};") +
        R"(static void show(unsigned long long a, unsigned long long b) { printf("%llu %llu\n", a, b); })" +
        "\nint main(void) {\n" + calls + "return 0;\n}\n";
    scratch.write("all.c", source.toUtf8());
    const QStringList strict{"-Wall",    "-Wextra", "-pedantic", "-Wconversion", "-Wsign-conversion",
                             "-Wshadow", "-Werror", "all.c"};
    run("g++", QStringList{"-xc++", "-std=c++11", "-fsyntax-only"} + strict);
    run("gcc", QStringList{"-std=c99", "-o", "all"} + strict);
    expectResults(all, run(scratch.filePath("all"), {}));
}

TEST_F(GeneratedCode, PythonGivesEveryCheckValue) {
    NEEDS_WORKING("python3", "--version");
    const std::vector<Generated> all = generateAll(CodeLanguage::Python);
    QString driver = inputs("%1 = bytes([%2])");
    for (const Generated& one : all) {
        scratch.write("m" + one.name + ".py", one.source.toUtf8());
        driver += callOf(one,
                         "from mNAME import *\nprint(NAME(DATA0), "
                         "NAME_finish(NAME_update(NAME_update(NAME_start(), DATA1), DATA2)))");
    }
    expectResults(all, run("python3", {"-B", "-W", "error", scratch.write("all.py", driver.toUtf8())}));
}

TEST_F(GeneratedCode, JavaGivesEveryCheckValueWithoutAWarning) {
    NEEDS_WORKING("javac", "-version");
    NEEDS_PROGRAM("java");
    const std::vector<Generated> all = generateAll(CodeLanguage::Java);
    QString source;
    QString calls;
    for (const Generated& one : all) {
        source += one.source;
        calls += callOf(
            one, "show(NAME.of(DATA0), NAME.finish(NAME.update(NAME.update(NAME.start(), DATA1), DATA2)));");
    }
    source += R"(final class All {
static byte[] bytes(int... all) { byte[] b = new byte[all.length]; for (int i = 0; i < b.length; i++) b[i] = (byte) all[i]; return b; }
static void show(int a, int b) { show(Integer.toUnsignedLong(a), Integer.toUnsignedLong(b)); }
static void show(long a, long b) { System.out.println(Long.toUnsignedString(a) + " " + Long.toUnsignedString(b)); }
)" + inputs("static byte[] %1 = bytes(%2);") +
              "public static void main(String[] args) {\n" + calls + "}}\n";
    run("javac", {"-encoding", "UTF-8", "-Xlint:all", "-Werror", scratch.write("All.java", source.toUtf8())});
    expectResults(all, run("java", {"All"}));
}

TEST_F(GeneratedCode, JavaScriptGivesEveryCheckValue) {
    NEEDS_PROGRAM("node");
    const std::vector<Generated> all = generateAll(CodeLanguage::JavaScript);
    QString driver = "let m;\n" + inputs("const %1 = Uint8Array.of(%2);");
    for (const Generated& one : all) {
        scratch.write(one.name + ".js", one.source.toUtf8());
        driver += callOf(
            one,
            R"(m = require("./NAME.js"); console.log(`${m.NAME(DATA0)} ${m.NAMEFinish(m.NAMEUpdate(m.NAMEUpdate(m.NAMEStart(), DATA1), DATA2))}`);)");
    }
    expectResults(all, run("node", {scratch.write("all.js", driver.toUtf8())}));
}

TEST_F(GeneratedCode, RustGivesEveryCheckValueWithoutAWarning) {
    NEEDS_WORKING("rustc", "--edition", "2021", "--version");
    const std::vector<Generated> all = generateAll(CodeLanguage::Rust);
    QString source;
    QString calls = inputs("let %1: &[u8] = &[%2];");
    for (const Generated& one : all) {
        source +=
            "mod m" + one.name.toLower() + " {\n" + one.source + "}\nuse m" + one.name.toLower() + "::*;\n";
        calls += callOf(one,
                        "show(NAME(DATA0) as u64, NAME_finish(NAME_update(NAME_update(NAME_start(), DATA1), "
                        "DATA2)) as u64);");
    }
    source += R"(fn show(a: u64, b: u64) { println!("{} {}", a, b); })" + ("\nfn main() {\n" + calls + "}\n");
    run("rustc", {"--edition", "2021", "-D", "warnings", scratch.write("all.rs", source.toUtf8())});
    expectResults(all, run(scratch.filePath("all"), {}));
}

/// The C program that the page shows, with a line that prints the variable after each assignment.
QString instrumented(const CodeWalk& walk) {
    static const QRegularExpression assignment(R"(^\s+(?:uint\d+_t )?(\w+) [<>^]*= .*;$)");
    QString source = "#include <stdio.h>\n";
    for (const SourceLine& line : walk.listing) {
        source += qString(line.text) + '\n';
        const QRegularExpressionMatch match = assignment.match(qString(line.text));
        if (walk.reaches(line) && match.hasMatch()) {
            source += QString(R"(printf("%1 %2 %llu\n", (unsigned long long)%2);)")
                          .arg(line.statements->first)
                          .arg(match.captured(1));
        }
    }
    return source;
}

TEST_F(GeneratedCode, TheSteppedVariablesAreThoseOfTheCompiledProgram) {
    NEEDS_PROGRAM("gcc");
    const std::string bytes = reference::Random(3).bytes(5);
    for (const char* name :
         {"CRC-3/GSM", "CRC-5/USB", "CRC-12/UMTS", "CRC-16/MODBUS", "CRC-32/BZIP2", "CRC-64/XZ"}) {
        const Model& model = findModel(name)->model;
        for (const auto& [part, length] : {std::pair(CodePart::Bits, 40),
                                           {CodePart::Bits, 37},
                                           {CodePart::Bytes, 40},
                                           {CodePart::Table, 40}}) {
            const std::string digits = reference::enteringBits(bytes, model.reflectIn).substr(0, length);
            const CodeWalk walk(part,
                                std::make_shared<Trace>(Side::Sender, reference::bits(digits),
                                                        model.generator, SerialForm::Premultiplied, model),
                                CodeLanguage::C);
            QStringList data;
            for (const char one : length == 40 ? bytes : digits) {
                data.append(QString::number(length == 40 ? static_cast<unsigned char>(one) : one - '0'));
            }
            const QString body =
                part == CodePart::Table
                    ? "for (int i = 0; i < 256; i++) crc_entry(i);"
                    : "const uint8_t data[] = {" + data.join(',') +
                          R"(}; printf("%llu\n", (unsigned long long)crc_finish(crc_update(crc_start(), data, sizeof data)));)";
            run("gcc", {"-o", "stepped",
                        scratch.write("stepped.c",
                                      (instrumented(walk) + "int main(void) {" + body + "}").toUtf8())});
            QString printed = run(scratch.filePath("stepped"), {}).out;
            // The stepper runs the finish function as one step, so drop its intermediate values.
            printed.remove(QRegularExpression(QString(R"((?m)^%1 (reg|mirrored) \d+\n(.*\n)*(?=\d+\n))")
                                                  .arg(walk.run.program().finish.front().id)));

            QString stepped;
            for (std::size_t step = 1; step <= walk.run.lastStep(); ++step) {
                const Assignment last = walk.run.variablesAfter(step).back();
                if (last.statement->kind != Statement::Kind::Return) {
                    stepped += QString("%1 %2 %3\n")
                                   .arg(last.statement->id)
                                   .arg(qString(last.statement->name))
                                   .arg(last.value);
                } else if (step == walk.run.lastStep() && part != CodePart::Table) {
                    stepped += QString("%1\n").arg(last.value);
                }
            }
            EXPECT_GT(stepped.count('\n'), 10);
            EXPECT_TRUE(stepped == printed) << name << ' ' << codePartWords.of(part) << '\n'
                                            << stepped.right(200) << printed.right(200);
        }
    }
}

}  // namespace
}  // namespace crclab
