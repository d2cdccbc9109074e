#include "ui/export/subject.h"

#include "ui/language/tr.h"
#include "ui/text/model_text.h"
#include "ui/text/names.h"

namespace crclab {

Subject asFigure(Subject subject, const FigureMaker& maker, const Narration& narration) {
    subject.whole = maker;
    subject.framed = sheetFigure(
        {.title = subject.sceneName, .columns = {{{{subject.title, maker}}}}, .narration = narration},
        SheetFit::Framed);
    return subject;
}

Subject asPage(Subject subject, SheetPlan plan) {
    plan.title = subject.sceneName;
    subject.isPage = true;
    subject.whole = sheetFigure(plan, SheetFit::Whole);
    subject.framed = sheetFigure(plan, SheetFit::Framed);
    return subject;
}

QStringList inputFacts(const SceneValues& values, bool typedWord, bool plain) {
    constexpr qsizetype longestInput = 400;
    constexpr std::size_t mostTerms = 16;
    const Scene& scene = values.scene();
    return {typedWord ? Tr::tr("Received word: %1").arg(scene.word->text.left(longestInput))
                      : Tr::tr("Message: %1").arg(scene.message.text.left(longestInput)),
            Tr::tr("Generator: %1")
                .arg(listOfFacts({values.model() && !plain ? titleOf(*values.model()) : QString(),
                                  polynomialText(values.generator().value.generator.bits(), mostTerms)}))};
}

}  // namespace crclab
