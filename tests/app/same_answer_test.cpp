#include <QRegularExpression>
#include <QTextDocumentFragment>

#include "tests/support/program.h"
#include "tests/support/random_scene.h"
#include "tests/support/window.h"
#include "ui/features/code/model/code_setup.h"
#include "ui/features/correct/model/correct_part.h"
#include "ui/model/lesson/lesson_file.h"

namespace crclab {
namespace {

using Method = RandomScene::Method;

/// Every page, view and command, against a scene's words as they are worked out on strings.
class SameAnswer : public Window, public testing::WithParamInterface<Method> {
protected:
    /// Runs `check` on `count` seeded scenes, until one fails.
    static void forScenes(int count, const std::function<void(const RandomScene&)>& check) {
        reference::Random random(static_cast<unsigned>(count) + static_cast<unsigned>(GetParam()));
        for (int round = 0; round < count && !HasFailure(); ++round) {
            const RandomScene problem(random, GetParam());
            SCOPED_TRACE(problem.description().toStdString());
            check(problem);
        }
    }

    void open(const Scene& scene, const RandomScene& problem, const char* page,
              CorrectPart part = CorrectPart::Decoder) {
        show(scene, {pageNamed(page), std::nullopt, {.form = problem.form, .part = idOf(part)}});
        settle();
    }

    QString visibleText() const {
        QStringList texts;
        for (const QLabel* label : window.currentPage()->findChildren<QLabel*>()) {
            texts.append(label->isVisible() ? QTextDocumentFragment::fromHtml(label->text()).toPlainText()
                                            : QString());
        }
        return texts.join('\n');
    }
};

/// Whether a line holds exactly these digits in a row, however they are spaced.
testing::AssertionResult hasWord(const QStringList& lines, const QString& word) {
    for (QString line : lines) {
        if (line.remove(QRegularExpression(R"([\s\x{00A0}\x{2009}])"))
                .contains(QRegularExpression("(?<![01])" + word + "(?![01])"))) {
            return testing::AssertionSuccess();
        }
    }
    return testing::AssertionFailure() << "no " << word << " in\n" << lines.join('\n');
}

/// The decoder's status by trial of every flip, and with a parity bit by the number of flips too.
QString expectedStatus(const RandomScene& problem, bool parity) {
    const bool odd = std::ranges::count(problem.error, '1') % 2 == 1;
    if (problem.isCodeword(problem.received)) {
        return parity && odd ? "corrected" : "clean";
    }
    return problem.corrected() && (!parity || odd) ? "corrected" : "uncorrectable";
}

QString statusInTitle(const QString& title) {
    if (title.contains("Uncorrectable")) {
        return "uncorrectable";
    }
    return title.contains("corrected") ? "corrected" : "clean";
}

std::string decodedWord(const RandomScene& problem) {
    return problem.received + (problem.decoderHasParity() ? problem.parityBit() : "");
}

/// The value that a program returns, in hex.
QString crcOf(const RandomScene& problem) {
    const Bits check = reference::bits(problem.codeword).lowest(problem.degree);
    return QString::fromStdString(
        "0x" + (problem.model && problem.model->reflectOut ? check.reversed() : check).hex());
}

Scene practising(const RandomScene& problem) {
    return with(problem.scene(), PracticeSetup{{ExerciseKind::Check}, true});
}

TEST_P(SameAnswer, OnEveryPage) {
    window.resize(1920, 1080);
    forScenes(8, [this](const RandomScene& problem) {
        const Scene scene = problem.scene();
        open(scene, problem, "send");
        if (!problem.model) {
            EXPECT_TRUE(hasWord(visibleText().split('\n'), problem.written(problem.codeword)));
        } else {
            EXPECT_TRUE(visibleText().contains(crcOf(problem))) << visibleText();
        }
        open(scene, problem, "receive");
        EXPECT_TRUE(hasWord(linesIn("word"), problem.written(problem.received)));
        EXPECT_EQ(textOf("verdictTitle").endsWith("Error detected"), !problem.isCodeword(problem.received));
        const bool corrupted = textOf("verdictTitle").endsWith("Corrupted but undetected");

        open(scene, problem, "correct");
        EXPECT_TRUE(hasWord(linesIn("decoder"), problem.written(decodedWord(problem))));
        EXPECT_EQ(statusInTitle(textOf("verdictTitle")), expectedStatus(problem, problem.decoderHasParity()));
        if (!problem.decoderHasParity() && problem.zeros == 0) {
            EXPECT_EQ(textOf("verdictTitle").endsWith("Corrupted but undetected"), corrupted);
        }
        open(scene, problem, "correct", CorrectPart::Encoder);
        EXPECT_TRUE(hasWord(linesIn("encoder"), problem.written(problem.codeword + problem.parityBit())));

        open(scene, problem, "code");
        if (problem.method == Method::Product) {
            EXPECT_TRUE(window.currentPage()->figures().isEmpty());
            click("encodeByDivision");
            EXPECT_FALSE(window.currentPage()->figures().isEmpty());
        } else {
            EXPECT_TRUE(textOf("narration").contains("CRC: " + crcOf(problem))) << textOf("narration");
        }

        open(practising(problem), problem, "practise");
        EXPECT_EQ(find<QAbstractButton>("verdictOffer")->isVisible(), problem.method != Method::Plain);
        if (problem.method != Method::Plain) {
            click("verdictOffer");
            EXPECT_TRUE(find<QAbstractButton>("takeHint")->isEnabled());
        }
    });
}

/// What a view draws and says at `step`, by default its last.
QStringList linesOfView(const ExportSource& source, std::optional<std::size_t> step = {}) {
    const std::unique_ptr<Figure> figure = source.whole({2400, 1400});
    const Moment moment{step.value_or(source.timeline.last)};
    return linesOf(figure->draw({moment, QRectF({}, figure->size())})) << source.plan.narration(moment.step);
}

void checkTraceView(const ExportSource& source, const RandomScene& problem) {
    const Trace& trace = *source.trace;
    if (trace.side() == Side::Sender) {
        EXPECT_EQ(trace.codeword().digits(), problem.codeword);
    } else {
        EXPECT_EQ(trace.word().digits(), problem.received);
        EXPECT_EQ(source.plan.narration(source.timeline.last).startsWith("Error detected"),
                  !problem.isCodeword(problem.received));
    }
}

/// Simulates the netlist that the hardware formats write, which a product does not have.
void checkHardware(const ExportSource& source, const RandomScene& problem) {
    ASSERT_EQ(source.writers.contains(ExportFormat::Verilog), problem.method == Method::Product);
    if (problem.method == Method::Product) {
        return;
    }
    const HardwareModule& module = source.hardware->module;
    const Bits input = reference::bits(module.isDecoder ? decodedWord(problem) : problem.message);
    const std::vector<bool> levels = evaluate(module.netlist, module.inputs, input);
    const auto port = [&](const char* name) {
        return valueOf(std::ranges::find(module.outputs, name, &OutputPort::name)->nets, levels);
    };
    if (module.isDecoder) {
        const QString status = expectedStatus(problem, problem.decoderHasParity());
        EXPECT_EQ(port("corrected")[0], status == "corrected");
        EXPECT_EQ(port("uncorrectable")[0], status == "uncorrectable");
    } else {
        EXPECT_EQ("0x" + QString::fromStdString(port("crc").hex()), crcOf(problem));
        EXPECT_TRUE(!problem.parity || port("codeword").digits() == problem.codeword + problem.parityBit());
    }
}

void checkCorrectView(const ExportSource& source, const RandomScene& problem) {
    if (source.key == "parallel" || source.key == "decoder" || source.key == "correct") {
        EXPECT_EQ(std::ranges::count(source.formats, ExportFormat::Logisim), 1);
        checkHardware(source, problem);
    }
    if (source.key == "parallel") {
        EXPECT_TRUE(hasWord(linesOfView(source), problem.written(problem.codeword + problem.parityBit())));
    } else if (source.key == "decoder" || source.key == "correct") {
        EXPECT_TRUE(hasWord(linesOfView(source), problem.written(decodedWord(problem))));
        EXPECT_EQ(statusInTitle(linesOfView(source).last().section(':', 0, 0)),
                  expectedStatus(problem, problem.decoderHasParity()));
    } else if (source.key == "codewords") {
        EXPECT_TRUE(source.plan.narration(0).startsWith(
            QString("The message %1 has the codeword %2.")
                .arg(problem.written(problem.message), problem.written(problem.codeword))))
            << source.plan.narration(0);
        const QString table = (*source.writers.at(ExportFormat::Text))(0, {});
        EXPECT_TRUE(
            table.contains(problem.written(problem.message) + "  " + problem.written(problem.codeword)));
    } else if (source.key == "matrices") {
        const std::string offset =
            problem.encode(std::string(problem.message.size(), '0')).substr(problem.message.size());
        EXPECT_EQ(linesOfView(source).join(' ').contains("XORing " + problem.written(offset)),
                  offset.find('1') != std::string::npos);
    } else {
        EXPECT_TRUE(QStringList({"constants", "transmission", "generators"}).contains(source.key))
            << "these show no word of the scene";
    }
}

void checkView(const QString& page, const SourceResult& source, const RandomScene& problem) {
    if (page == "practise") {
        EXPECT_EQ(!source || !source->notice.isEmpty(), problem.method != Method::Plain);
        EXPECT_TRUE(problem.method != Method::Plain ||
                    hasWord(source->plan.facts, problem.written(problem.received)));
        return;
    }
    if (!source) {
        EXPECT_TRUE(source.failure().contains("byte") ||
                    (source.failure().contains("--model") && !problem.model))
            << source.failure();
    } else if (page == "code") {
        const QString last = source->plan.narration(source->timeline.last);
        EXPECT_EQ(source->notice.isEmpty(), problem.method != Method::Product);
        EXPECT_TRUE(!last.contains("CRC: ") || last.contains("CRC: " + crcOf(problem))) << last;
    } else if (source->key == "frame") {
        const bool passes = problem.isCodeword(problem.received);
        EXPECT_EQ(linesOfView(*source).join(u' ').count(u'✓'), passes ? 2 : 0);
    } else if (page == "correct") {
        checkCorrectView(*source, problem);
    } else {
        ASSERT_TRUE(source->trace);
        checkTraceView(*source, problem);
    }
}

TEST_P(SameAnswer, InEveryView) {
    forScenes(40, [](const RandomScene& problem) {
        const SceneValues values(practising(problem), {.form = problem.form});
        for (const PageType& type : pageTypes()) {
            // Analyse shows only the generator, Inspect has inputs of its own, and a scene without a goal has
            // no figure.
            const QString page = type.id.key();
            if (page == "analyse" || page == "inspect" || page == "guided") {
                continue;
            }
            for (const View& view : type.views) {
                SCOPED_TRACE(page.toStdString() + ", " + QString(view.id.key()).toStdString());
                checkView(page, exportSourceOf(view, values, {}), problem);
            }
        }
    });
}

TEST_P(SameAnswer, FromEveryCommand) {
    forScenes(6, [](const RandomScene& problem) {
        const QStringList parity = problem.parity ? QStringList{"--parity"} : QStringList();
        EXPECT_EQ(
            expectSuccess(QStringList{"encode", "--json"} + problem.messageOptions() + parity)["codeword"],
            problem.written(problem.codeword + problem.parityBit()));

        const QStringList arrival = QStringList{"--json", "--bits", problem.written(problem.original),
                                                "--error", problem.written(problem.error)} +
                                    problem.codeOptions();
        const Outcome checked = runProgram(QStringList{"check"} + arrival);
        EXPECT_EQ(checked["received"], problem.written(problem.received)) << checked.err;
        EXPECT_EQ(checked.status, problem.isCodeword(problem.received) ? 0 : 1);

        const Outcome decoded = runProgram(QStringList{"correct"} + arrival);
        EXPECT_EQ(decoded["status"], expectedStatus(problem, false)) << decoded.err;
        EXPECT_EQ(decoded["corrected"], problem.written(problem.corrected().value_or(problem.received)));
    });
}

TEST_P(SameAnswer, InAnExportedFile) {
    forScenes(2, [this](const RandomScene& problem) {
        const QString table = contentsOf(
            exportTo(scratch.filePath("words.txt"), problem.messageOptions() << "--view" << "codewords"));
        EXPECT_TRUE(
            table.contains(problem.written(problem.message) + "  " + problem.written(problem.codeword)));

        // A scene that a page declines does not stop a lesson's export, and is reported.
        const QString saved =
            scratch.write("one.crclab", *lessonFormat().text({{"Mine", problem.scene(), {codePage}}}));
        const Outcome outcome = expectSuccess(
            {"export", saved, "--all-scenes", "--last-steps", "-o", scratch.filePath("all.html")});
        EXPECT_EQ(outcome.err.contains("Mine: These programs"), problem.method == Method::Product);
    });
}

std::string methodName(const testing::TestParamInfo<Method>& test) {
    return std::array{"Plain", "Preset", "Product", "Model"}[test.index];
}

INSTANTIATE_TEST_SUITE_P(Methods, SameAnswer,
                         testing::Values(Method::Plain, Method::Preset, Method::Product, Method::Standard),
                         methodName);

}  // namespace
}  // namespace crclab
