#include "ui/render/export/subject.h"

#include <QRegularExpression>

#include "ui/model/language/tr.h"
#include "ui/model/text/model_text.h"
#include "ui/model/text/names.h"

namespace crclab {

Subject asFigure(Subject subject, const FigureMaker& maker, const Narration& narration) {
    subject.whole = maker;
    subject.plan = {.title = subject.sceneName,
                    .place = subject.place,
                    .caption = subject.caption,
                    .columns = {{{{subject.title, maker}}}},
                    .narration = narration};
    return subject;
}

Subject asPage(Subject subject, SheetPlan plan) {
    plan.title = subject.sceneName;
    plan.place = subject.place;
    plan.caption = subject.caption;
    subject.naturalPanel = {1366, 720};
    subject.isPage = true;
    subject.whole = sheetFigure(plan, SheetFit::Whole);
    subject.plan = std::move(plan);
    return subject;
}

Subject withLastStepsOnly(Subject lesson) {
    for (Subject& scene : lesson.scenes) {
        scene.timeline.stops = std::make_shared<const std::vector<std::size_t>>(1, scene.timeline.lastStop());
    }
    return lesson;
}

QStringList inputFacts(const SceneValues& values, bool typedWord, bool plain) {
    constexpr qsizetype longestInput = 400;
    constexpr std::size_t mostTerms = 16;
    const Scene& scene = values.scene();
    QStringList facts{typedWord ? Tr::tr("Received word: %1").arg(scene.word->text.left(longestInput))
                                : Tr::tr("Message: %1").arg(scene.message.text.left(longestInput)),
                      Tr::tr("Generator: %1")
                          .arg(listOfFacts({values.model() && !plain ? titleOf(*values.model()) : QString(),
                                            polynomialText(values.generator().value.generator.bits(),
                                                           values.order(), mostTerms)}))};
    if (scene.order == BitOrder::LowFirst) {
        facts.last() = listOfFacts({facts.last(), nameOf(scene.order)});
    }
    return facts;
}

QString suggestedFileName(const Subject& subject) {
    constexpr qsizetype longestName = 60;
    static const QRegularExpression notInAName(QStringLiteral(R"([^\p{L}\p{N}]+)"));
    const auto words = [](QString text) {
        return text.replace(notInAName, QStringLiteral(" "))
            .left(longestName)
            .toLower()
            .split(u' ', Qt::SkipEmptyParts);
    };
    const QStringList name = words(subject.sceneName);
    if (name.isEmpty()) {
        return (QStringList{"crc"} + words(subject.title)).join(u'-');
    }
    return (subject.isPage || !subject.scenes.empty() ? name : name + words(subject.title)).join(u'-');
}

}  // namespace crclab
