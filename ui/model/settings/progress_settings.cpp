#include "ui/model/settings/progress_settings.h"

#include <algorithm>

#include "core/practice/exercise_rules.h"
#include "ui/model/scene/choice_words.h"

namespace crclab {
namespace {

constexpr int maxProgressCount = 1'000'000;
constexpr Keywords<AttemptResult, 4> resultWords{{{{"unaided", AttemptResult::Unaided},
                                                   {"solved", AttemptResult::Solved},
                                                   {"shown", AttemptResult::Shown},
                                                   {"open", AttemptResult::Open}}}};

QString settingOf(const char* group, ExerciseKind kind) {
    return QStringLiteral("%1/%2").arg(QLatin1String(group), QLatin1String(traitsOf(kind).key));
}

QString lineOf(const AttemptRecord& record) {
    QStringList words{QString::number(record.time), QString::number(record.exercise),
                      resultWords.of(record.result), QString::number(record.wrongEntries)};
    for (const HandMistake mistake : record.mistakes) {
        words.append(QString::fromStdString(std::string(keyOf(mistake))));
    }
    return words.join(u' ');
}

std::optional<AttemptRecord> readRecord(ExerciseKind kind, const QString& line) {
    constexpr qsizetype firstMistake = 4;
    const QStringList words = line.split(u' ');
    const qint64 time = words.value(0).toLongLong();
    const std::optional<AttemptResult> result = resultWords.find(words.value(2));
    if (time <= 0 || !result) {
        return std::nullopt;
    }
    AttemptRecord record{kind, static_cast<std::uint64_t>(time), words.value(1).toUInt(), *result,
                         static_cast<std::size_t>(std::clamp(words.value(3).toInt(), 0, maxProgressCount))};
    for (const QString& word : words.mid(firstMistake, AttemptRecord::maxMistakes)) {
        const std::string key = word.toStdString();
        if (const auto found = std::ranges::find(handMistakes, key, keyOf); found != handMistakes.end()) {
            record.mistakes.push_back(*found);
        }
    }
    return record;
}

}  // namespace

PracticeProgress loadProgress(const QSettings& store) {
    PracticeProgress progress;
    for (const ExerciseKind kind : exerciseKinds) {
        Score& score = progress[kind];
        score.solved = std::clamp(store.value(settingOf("solved", kind)).toInt(), 0, maxProgressCount);
        score.unaided = std::clamp(store.value(settingOf("unaided", kind)).toInt(), 0, score.solved);
        for (const QString& line : store.value(settingOf("attempts", kind)).toStringList()) {
            if (const std::optional<AttemptRecord> record = readRecord(kind, line)) {
                progress.keep(*record);
            }
        }
    }
    return progress;
}

void saveProgress(const PracticeProgress& progress, QSettings& store) {
    for (const char* group : {"solved", "unaided", "attempts"}) {
        store.remove(group);
    }
    for (const ExerciseKind kind : exerciseKinds) {
        if (progress[kind].solved > 0) {
            store.setValue(settingOf("solved", kind), progress[kind].solved);
            store.setValue(settingOf("unaided", kind), progress[kind].unaided);
        }
        QStringList lines;
        for (const AttemptRecord& record : progress.recordsOf(kind)) {
            lines.append(lineOf(record));
        }
        if (!lines.isEmpty()) {
            store.setValue(settingOf("attempts", kind), lines);
        }
    }
}

}  // namespace crclab
