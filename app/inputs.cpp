#include "app/inputs.h"

#include <QFileInfo>

#include "app/command_tr.h"
#include "core/correct/correction.h"
#include "core/notation/read_length.h"
#include "core/notation/read_model.h"
#include "core/notation/write.h"
#include "core/receive/reception.h"
#include "core/standard/frame.h"
#include "ui/features/analyse/model/analysis_job.h"
#include "ui/features/correct/model/correction_text.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/model/lesson/coding_edits.h"
#include "ui/model/lesson/lesson_file.h"
#include "ui/model/text/failure_text.h"
#include "ui/model/text/names.h"
#include "ui/shell/pages/page_list.h"

namespace crclab {

std::vector<SavedScene> lessonFrom(const QString& path) {
    return orThrow(lessonFormat().read(path));
}

QString outputSuffix(const Arguments& arguments) {
    return QFileInfo(arguments.value("output")).suffix().toLower();
}

std::optional<CsvSeparator> separatorFrom(const Arguments& arguments) {
    constexpr Keywords<CsvSeparator, 2> words{
        {{{"comma", CsvSeparator::Comma}, {"semicolon", CsvSeparator::Semicolon}}}};
    arguments.checkNeeds({"separator"}, "-o FILE.csv", outputSuffix(arguments) == "csv");
    return arguments.choice("separator", words);
}

Input wordFrom(const Arguments& arguments, const Code& code, BitOrder order) {
    Input input = inputFrom(arguments, order, maxMessageBits + (code.generator().degree() + 7) / 8 * 8);
    if (code.model && input.isBytes()) {
        const auto frame = orThrow(
            input.option, wordOfFrame(*code.model, input.bits, isLittleEndian(arguments, *code.model)));
        input.bits = frame.word;
        input.note = listOfFacts(
            {input.note, frame.hasEndBit ? CommandTr::tr("the last bit is an end bit") : QString()});
    } else if (arguments.has("crc-order")) {
        throw UsageError{CommandTr::tr("The option --crc-order needs --model and an input in bytes.")};
    }
    if (const auto failure = checkWordLength(input.bits, code.generator())) {
        throwOptionError(input.option, *failure);
    }
    return input;
}

bool hasCode(const Arguments& arguments) {
    return arguments.has("generator") || arguments.has("model") || arguments.has("width");
}

std::optional<Model> modelFrom(const Arguments& arguments) {
    const auto typed = arguments.optionalValue("model");
    return typed ? std::optional(orThrow("model", readModel(typed->toStdString()))) : std::nullopt;
}

bool isLittleEndian(const Arguments& arguments, const Model& model) {
    return arguments.choice("crc-order", {"big", "little"}).value_or(model.reflectOut ? "little" : "big") ==
           "little";
}

Code codeFrom(const Arguments& arguments, BitOrder order) {
    if (arguments.has("generator") == arguments.has("model")) {
        throw UsageError{CommandTr::tr("Give exactly one of --generator and --model.")};
    }
    if (const auto model = modelFrom(arguments)) {
        if (arguments.number("width", 1, maxDegree).value_or(model->width()) != model->width()) {
            throw needsError("--width", "--generator");
        }
        return {{model->generator}, model};
    }
    const std::string typed = arguments.required("generator").toStdString();
    if (looksLikeModel(typed)) {
        throw UsageError{CommandTr::tr(
            "This names a standard CRC: give it with --model. For plain division, give --generator "
            "the polynomial.")};
    }
    const auto width = arguments.number("width", 1, maxDegree);
    auto reading = readGenerator(typed, order, width);
    if (!reading && !reading.failure().fallback.empty()) {
        reading = readGenerator(fallbackFor("generator", reading.failure()).toStdString(), order, width);
    }
    if (reading) {
        return {*reading};
    }
    if (reading.failure().fault != Fault::AmbiguousHex) {
        throwOptionError("generator", reading.failure());
    }
    // --width can select only the full or the normal hex form; the others can be typed as a polynomial.
    QStringList ways;
    for (const GeneratorReading& way : hexReadings(typed)) {
        if (way.hexForm == HexForm::Full || way.hexForm == HexForm::Normal) {
            ways.append(QStringLiteral("--width %1: %2")
                            .arg(way.generator.degree())
                            .arg(polynomialText(way.generator.bits(), order, 8)));
        }
    }
    throw UsageError{"--generator: " + describe(reading.failure(), Medium::Terminal) + " (" +
                     ways.join("; ") + ")"};
}

QString typedGeneratorFrom(const Arguments& arguments, BitOrder order) {
    const auto [reading, model] = codeFrom(arguments, order);
    if (model) {
        return qString(writeModel(*model));
    }
    const QString typed = arguments.value("generator");
    const auto alone = readGenerator(typed.toStdString(), order);
    return alone && alone->generator == reading.generator ? typed
                                                          : typedPolynomial(reading.generator.bits(), order);
}

std::pair<BlockCode, Bits> parallelFrom(const Arguments& arguments, const Code& code, BitOrder order) {
    const Generator& generator = code.generator();
    constexpr std::size_t defaultDataBits = 16;
    const auto width = arguments.number("data-bits", 1, maxParallelBits);
    if (!hasInput(arguments)) {
        return {{generator, width.value_or(defaultDataBits)}, {}};
    }
    const Input input = inputFrom(arguments, order);
    if (const auto failure = checkDataBits(input.bits.size())) {
        throwOptionError(input.option, *failure);
    }
    if (width && input.bits.size() > *width) {
        throwOptionError(input.option, {.fault = Fault::TooManyBits, .number = *width});
    }
    const std::size_t dataBits = width.value_or(input.bits.size());
    return {{generator, dataBits}, input.messageFor(code).lowest(dataBits)};
}

Bits errorFrom(const Arguments& arguments, const Bits& word, BitOrder order) {
    return arguments.has("error") ? errorFrom(typedFrom(arguments, "error"), word, order) : Bits();
}

Bits errorFrom(const QString& text, const Bits& word, BitOrder order) {
    const auto read = [order](const QString& typed) {
        return readBits(typed.toStdString(), order, maxMessageBits + maxDegree);
    };
    auto reading = read(text);
    if (!reading) {
        reading = read(fallbackFor("error", reading.failure()));
    }
    if (const auto failure = reading ? checkErrorFits(reading->bits, word) : reading.failure()) {
        throwOptionError("error", *failure);
    }
    return reading->bits.trimmed();
}

std::size_t correctedFlipsFrom(const Arguments& arguments, const BlockCode& code) {
    const std::size_t flips = arguments.number("up-to", 1, code.wordBits()).value_or(1);
    if (flips > maxCorrectedFlips(code.wordBits())) {
        //: %1 is a number of rows
        throw UsageError{
            "--up-to: " +
            CommandTr::tr(
                "The table of syndromes has at most %1 rows, which for this word is enough for %n bit(s).",
                nullptr, pluralCount(maxCorrectedFlips(code.wordBits())))
                .arg(groupedNumber(maxSyndromeRows))};
    }
    if (flips > 1) {
        if (const MinDistance distance = minDistanceOf(code); flips > correctableFlips(distance.value)) {
            warnAbout("up-to", strengthText(distance));
        }
    }
    return flips;
}

QStringList comparedFrom(const Arguments& arguments, BitOrder order) {
    QStringList compared = arguments.value("compare").split(u';');
    if (compared.size() > AnalysisSetup::maxCompared) {
        throw UsageError{//: %1 is an option's name, %2 the greatest number of entries
                         CommandTr::tr("%1 must be a list of at most %2 items.")
                             .arg("--compare")
                             .arg(AnalysisSetup::maxCompared)};
    }
    for (QString& text : compared) {
        text = orThrow("compare", comparedText(text, order));
    }
    return compared;
}

std::optional<std::size_t> lengthFrom(const Arguments& arguments) {
    const auto typed = arguments.optionalValue("length");
    return typed ? std::optional(orThrow("length", readLength(typed->toStdString()))) : std::nullopt;
}

Coding codingFrom(const Arguments& arguments, const Code& code, BitOrder order) {
    for (const auto& [one, other] :
         {std::pair("product", "model"), std::pair("preset", "model"), std::pair("product", "preset")}) {
        if (arguments.has(one) && (arguments.has(other) || code.model)) {
            throw onlyOneError(Option{one}.flag(), Option{other}.flag());
        }
    }
    if (!arguments.has("preset")) {
        return {arguments.has("product")};
    }
    const auto preset =
        readPreset(arguments.value("preset"), code.generator().degree(), order, Medium::Terminal);
    if (!preset) {
        throw UsageError{"--preset: " + preset.failure()};
    }
    return {.preset = *preset};
}

Trace traceFrom(const Arguments& arguments, Side side, const Bits& word, const Code& code, BitOrder order) {
    const Coding coding = codingFrom(arguments, code, order);
    const SerialForm form = viewFrom(arguments).form;
    return code.model ? Trace(side, word, code.generator(), form, code.model)
                      : Trace(side, word, code.generator(), form, coding);
}

void enterOrder(const Arguments& arguments, Lesson& lesson) {
    if (arguments.has("low-first")) {
        setBitOrder(lesson, BitOrder::LowFirst);
    }
}

void enterCoding(const Arguments& arguments, Lesson& lesson) {
    const Coding coding = codingFrom(arguments, {lesson.generator().value, lesson.model()}, lesson.order());
    if (coding.product) {
        setProduct(lesson, true);
    } else if (arguments.has("preset")) {
        setPreset(lesson, coding.preset);
    }
}

void enterMessage(Lesson& lesson, const TypedBits& message) {
    setWordTyped(lesson, false);
    setMessage(lesson, message);
}

ViewOptions viewFrom(const Arguments& arguments, ViewOptions view) {
    if (const auto layout = arguments.choice("layout", layoutWords)) {
        view.chosenLayout = layout;
    }
    if (const auto zeroRows = arguments.choice("zero-rows", zeroRowWords)) {
        view.chosenZeroRows = zeroRows;
    }
    view.form = arguments.choice("form", formWords).value_or(view.form);
    view.powers = view.powers || arguments.has("powers");
    view.mirroredCircuit = view.mirroredCircuit || arguments.has("mirror");
    return view;
}

std::optional<ExerciseCode> exerciseCodeFrom(const Arguments& arguments) {
    const auto code = ExerciseCode::read(arguments.value("exercise").trimmed().toStdString());
    if (!code && arguments.has("exercise")) {
        throw UsageError{describeBadCode(arguments.value("exercise").simplified())};
    }
    return code;
}

}  // namespace crclab
