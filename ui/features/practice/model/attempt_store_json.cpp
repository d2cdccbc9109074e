#include "ui/features/practice/model/attempt_store_json.h"

#include <QJsonArray>
#include <QRegularExpression>

#include "core/practice/generate.h"
#include "ui/features/practice/model/exercise_wording.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/model/files/input_file.h"
#include "ui/model/scene/choice_words.h"

namespace crclab {

namespace {

constexpr std::size_t maxDividendBits = maxExerciseBits + maxExerciseDegree;

constexpr Keywords<Working::Line, 5> lineWords{{{{"divisor", Working::Line::Divisor},
                                                 {"padding", Working::Line::Padding},
                                                 {"subtrahend", Working::Line::Subtrahend},
                                                 {"difference", Working::Line::Difference},
                                                 {"finished", Working::Line::Finished}}}};

FileError invalidKeyError(const JsonReader& reader, const char* key) {
    //: %1 is a key in the file of saved exercises
    return {PracticeTr::tr("%1 does not fit the exercise.").arg(reader.pathOf(key))};
}

Bits readDigits(JsonReader& reader, const char* key) {
    static const QRegularExpression otherCharacter(QStringLiteral("[^01]"));
    const QString digits = reader.text(key).value_or(QString());
    if (static_cast<std::size_t>(digits.size()) > maxDividendBits || digits.contains(otherCharacter)) {
        throw invalidKeyError(reader, key);
    }
    return Bits::fromDigits(digits.toStdString());
}

QJsonObject jsonOfExercise(const Exercise& exercise) {
    return {{"kind", exerciseWords().of(exercise.kind)},
            {"generator", qString(exercise.generator.bits().digits())},
            {"word", qString(exercise.word.digits())},
            {"clock", static_cast<qint64>(exercise.clock)}};
}

/// A stored exercise is valid if exerciseFrom makes the same exercise from its values.
Exercise readExercise(JsonReader& reader) {
    reader.require("kind");
    const ExerciseKind kind = *reader.choice("kind", exerciseWords());
    const auto generator = Generator::fromBits(readDigits(reader, "generator"));
    if (!generator) {
        throw invalidKeyError(reader, "generator");
    }
    const Bits word = readDigits(reader, "word");
    const Exercise stored{kind, *generator, word, reader.count("clock", maxDividendBits).value_or(0)};
    const std::size_t minBits = takesReceivedWord(kind) ? stored.degree() + 1 : 1;
    if (takesOnlyGenerator(kind) || word.size() >= minBits) {
        const auto again =
            exerciseFrom(kind, *generator, word, stored.clock - std::min(stored.clock, stored.degree()));
        if (again && *again == stored) {
            return *again;
        }
    }
    throw invalidKeyError(reader, "word");
}

QJsonObject jsonOfAttempt(const Attempt& attempt) {
    const Attempt::State state = attempt.state();
    QJsonObject json = jsonOfExercise(attempt.exercise());
    json["layout"] = layoutWords.of(state.layout);
    json["zeroRows"] = zeroRowWords.of(state.zeroRows);
    json["line"] = lineWords.of(state.line);
    json["row"] = static_cast<qint64>(state.row);
    json["draft"] = qString(state.draft.digits());
    json["hints"] = state.hints;
    json["verdictDue"] = state.verdictDue;
    json["unaided"] = state.unaided;
    json["wroteARow"] = state.wroteARow;
    json["repeat"] = state.repeat;
    return json;
}

Attempt readAttempt(JsonReader& reader) {
    Exercise exercise = readExercise(reader);
    const Attempt::State state{reader.choice("layout", layoutWords).value_or(PaperLayout::Bracket),
                               reader.choice("zeroRows", zeroRowWords).value_or(ZeroRows::Shown),
                               reader.choice("line", lineWords).value_or(Working::Line::Divisor),
                               reader.count("row", maxDividendBits).value_or(0),
                               readDigits(reader, "draft"),
                               static_cast<int>(reader.count("hints", Attempt::maxHints).value_or(0)),
                               reader.flag("verdictDue").value_or(false),
                               reader.flag("unaided").value_or(false),
                               reader.flag("wroteARow").value_or(false),
                               reader.flag("repeat").value_or(false)};
    const std::optional<Attempt> attempt = Attempt::resumed(std::move(exercise), state);
    if (!attempt) {
        throw invalidKeyError(reader, "line");
    }
    return *attempt;
}

}  // namespace

QJsonObject writeAttempts(const AttemptStore& attempts) {
    QJsonArray unfinished;
    for (const Attempt& attempt : attempts.contents().attempts) {
        if (!attempt.isOver()) {
            unfinished.append(jsonOfAttempt(attempt));
        }
    }
    QJsonArray finished;
    for (const Exercise& exercise : attempts.contents().finished) {
        finished.append(jsonOfExercise(exercise));
    }
    QJsonArray lastOpen;
    for (const ExerciseCode& code : attempts.contents().lastOpen) {
        if (!attempts.isDoneWith(exerciseOf(code))) {
            lastOpen.append(QJsonObject{{"code", qString(code.text())}});
        }
    }
    return {{"unfinished", unfinished}, {"finished", finished}, {"lastOpen", lastOpen}};
}

AttemptStore::Contents readAttempts(JsonReader reader) {
    AttemptStore::Contents contents;
    for (JsonReader& attempt : reader.children("unfinished", AttemptStore::maxAttempts)) {
        contents.attempts.push_back(readAttempt(attempt));
        attempt.finish();
    }
    for (JsonReader& exercise : reader.children("finished", AttemptStore::maxFinished)) {
        contents.finished.push_back(readExercise(exercise));
        exercise.finish();
    }
    for (JsonReader& open : reader.children("lastOpen", exerciseKinds.size() * exerciseLevels)) {
        const auto code = ExerciseCode::read(open.text("code").value_or(QString()).toStdString());
        if (!code) {
            throw invalidKeyError(open, "code");
        }
        contents.lastOpen.push_back(*code);
        open.finish();
    }
    reader.finish();
    return contents;
}

}  // namespace crclab
