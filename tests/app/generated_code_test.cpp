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

/// A generated file and what it should print: the CRC of 123456789, that of a longer message fed in two
/// pieces, and then the elements that it appends to 123456789, and whether it accepts that frame, a damaged
/// one and an empty one.
struct Generated {
    QString name;
    QString source;
    QString label;
    QString expected;
    bool takesBits;
    bool lowFirst;

    const char* dataName() const {
        const char* bitOrder = lowFirst ? "low" : "high";
        return takesBits ? bitOrder : "bytes";
    }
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
                const std::string crc = reference::crcByHand(model, "123456789").digits();
                const std::string sentBits = model.reflectOut ? std::string(crc.rbegin(), crc.rend()) : crc;
                QString tail;
                for (const char one :
                     method == Method::BitString
                         ? sentBits
                         : reference::frameOf(model, "123456789", !model.reflectOut).substr(9)) {
                    tail += QString(" %1").arg(method == Method::BitString ? one - '0'
                                                                           : static_cast<unsigned char>(one));
                }
                all.push_back(
                    {name,
                     qString(textOf(listingOf(Program({model, method}), {language, name.toStdString()}))),
                     qString(model.name + ' ' + model.poly().hex() + ' ' + word), expected + tail + " 100",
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
        return pattern.replace("NAME", one.name).replace("DATA", one.dataName()) + '\n';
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

/// A C program that prints what each of `all` should. `print` declares a function put() for one character.
QString programInC(const std::vector<Generated>& all, const QString& inputs, const QString& print,
                   const QString& call) {
    QString source = inputs + print + R"(
static void show(unsigned long long value) { if (value > 9) show(value / 10); put((char)('0' + value % 10)); }
static uint8_t frame[140];
static size_t fill(const uint8_t *data, size_t n) { for (size_t k = 0; k < n; k++) frame[k] = data[k]; return n; }
static void tail(size_t k, size_t n) { for (; k < n; k++) { put(' '); show(frame[k]); } put(' '); }
)";
    QString calls;
    for (const Generated& one : all) {
        source += one.source;
        calls += QString(call).replace("NAME", one.name).replace("DATA", one.dataName()) + '\n';
    }
    return "#include <stddef.h>\n#include <stdint.h>\n" + source + "int main(void) {\nsize_t n;\nbegin();\n" +
           calls + "end();\nreturn 0;\n}\n";
}

constexpr const char* callInC =
    "show(NAME(DATA0, sizeof DATA0)); put(' '); "
    "show(NAME_finish(NAME_update(NAME_update(NAME_start(), DATA1, sizeof DATA1), DATA2, sizeof DATA2))); "
    "n = NAME_append(frame, fill(DATA0, sizeof DATA0)); tail(sizeof DATA0, n); show(NAME_check(frame, n) != "
    "0); "
    "frame[n - 1] ^= 1; show(NAME_check(frame, n) != 0); show(NAME_check(frame, 0) != 0); put('\\n');";

TEST_F(GeneratedCode, CBuildsAndRunsOnAnArduinoUnosProcessor) {
    NEEDS_PROGRAM("avr-gcc", "avr-g++", "simavr");
    const QString serial = R"(#include <avr/io.h>
#include <avr/sleep.h>
static void begin(void) { UCSR0B = 1 << TXEN0; }
static void put(char one) { while (!(UCSR0A & (1 << UDRE0))) {} UDR0 = (uint8_t)one; }
static void end(void) { sleep_enable(); sleep_cpu(); })";
    const QRegularExpression chosen(
        "^CRC-(5/USB|12/DECT|16/XMODEM|16/MODBUS|24/OPENPGP|32/ISO-HDLC|32/BZIP2|64/XZ) ");
    int programs = 0;
    for (const Generated& one : generateAll(CodeLanguage::C)) {
        if (!one.label.contains(chosen)) {
            continue;
        }
        scratch.write(
            "a.c", programInC({one}, inputs("static const uint8_t %1[] = {%2};"), serial, callInC).toUtf8());
        const QStringList options{"-mmcu=atmega328p",     "-Os", "-Wall", "-Wextra",
                                  "-Wno-unused-variable", "-o",  "a.elf", "a.c"};
        // Arduino compiles a sketch as C++.
        const bool asSketch = ++programs % 2 == 0;
        run(asSketch ? "avr-g++" : "avr-gcc", QStringList{asSketch ? "-std=gnu++11" : "-std=c99"} + options);
        const Outcome simulated =
            runProcess("simavr", {"-m", "atmega328p", "-f", "16000000", "a.elf"}, {}, scratch.path());
        EXPECT_TRUE((simulated.out + simulated.err).contains(one.expected))
            << one.label << simulated.out << simulated.err;
    }
    EXPECT_EQ(programs, 40);
    expectSuccess({"code", "--model", "CRC-32", "--main", "-o", scratch.filePath("main.c")});
    run("avr-gcc", {"-mmcu=atmega328p", "-std=c99", "-Os", "-Wall", "main.c"});
}

TEST_F(GeneratedCode, CGivesEveryCheckValueWithoutAWarning) {
    NEEDS_PROGRAM("gcc", "g++");
    const std::vector<Generated> all = generateAll(CodeLanguage::C);
    const QString source = programInC(all, inputs("static const uint8_t %1[] = {%2};"),
                                      "#include <stdio.h>\nstatic void put(char one) { putchar(one); "
                                      "}\nstatic void begin(void) {}\nstatic void end(void) {}",
                                      callInC);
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
                         "NAME_finish(NAME_update(NAME_update(NAME_start(), DATA1), DATA2)), *(f := "
                         "NAME_append(DATA0))[len(DATA0):], "
                         "''.join(str(int(NAME_check(x))) for x in (f, f[:-1] + bytes([f[-1] ^ 1]), b'')))");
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
        calls += callOf(one,
                        "show(NAME.of(DATA0), NAME.finish(NAME.update(NAME.update(NAME.start(), DATA1), "
                        "DATA2))); frame(DATA0.length, NAME.append(DATA0), NAME::check);");
    }
    source += R"(final class All {
static byte[] bytes(int... all) { byte[] b = new byte[all.length]; for (int i = 0; i < b.length; i++) b[i] = (byte) all[i]; return b; }
static void show(int a, int b) { show(Integer.toUnsignedLong(a), Integer.toUnsignedLong(b)); }
static void show(long a, long b) { System.out.print(Long.toUnsignedString(a) + " " + Long.toUnsignedString(b)); }
static void frame(int n, byte[] f, java.util.function.Predicate<byte[]> check) {
  for (int k = n; k < f.length; k++) System.out.print(" " + (f[k] & 255));
  System.out.print(check.test(f) ? " 1" : " 0"); f[f.length - 1] ^= 1;
  System.out.println((check.test(f) ? "1" : "0") + (check.test(new byte[0]) ? "1" : "0")); }
)" + inputs("static byte[] %1 = bytes(%2);") +
              "public static void main(String[] args) {\n" + calls + "}}\n";
    run("javac", {"-encoding", "UTF-8", "-Xlint:all", "-Werror", scratch.write("All.java", source.toUtf8())});
    expectResults(all, run("java", {"All"}));
}

TEST_F(GeneratedCode, JavaScriptGivesEveryCheckValue) {
    NEEDS_PROGRAM("node");
    const std::vector<Generated> all = generateAll(CodeLanguage::JavaScript);
    QString driver = R"(let m;
const frame = (n, f, check) => `${f.slice(n).join(" ")} ${+check(f)}${(f[f.length - 1] ^= 1, +check(f))}${+check(new Uint8Array())}`;
)" + inputs("const %1 = Uint8Array.of(%2);");
    for (const Generated& one : all) {
        scratch.write(one.name + ".js", one.source.toUtf8());
        driver += callOf(
            one,
            R"(m = require("./NAME.js"); console.log(`${m.NAME(DATA0)} ${m.NAMEFinish(m.NAMEUpdate(m.NAMEUpdate(m.NAMEStart(), DATA1), DATA2))} ${frame(DATA0.length, m.NAMEAppend(DATA0), m.NAMECheck)}`);)");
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
                        "DATA2)) as u64); frame(DATA0, NAME_append, NAME_check);");
    }
    source += R"(fn show(a: u64, b: u64) { print!("{} {}", a, b); }
fn frame(data: &[u8], append: fn(&mut Vec<u8>), check: fn(&[u8]) -> bool) {
  let mut f = data.to_vec(); append(&mut f);
  for one in &f[data.len()..] { print!(" {}", one); }
  print!(" {}", check(&f) as u8); *f.last_mut().unwrap() ^= 1;
  println!("{}{}", check(&f) as u8, check(&[]) as u8);
})" + ("\nfn main() {\n" + calls + "}\n");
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
