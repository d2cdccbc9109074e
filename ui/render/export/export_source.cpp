#include "ui/render/export/export_source.h"

#include <QRegularExpression>

#include "ui/model/language/tr.h"
#include "ui/model/text/model_text.h"
#include "ui/model/text/names.h"
#include "ui/render/figure/notice_figure.h"

namespace crclab {

ExportSource asFigure(ExportSource source, const FigureMaker& maker, const Narration& narration) {
    source.whole = maker;
    source.plan = {.title = source.sceneName,
                   .place = source.place,
                   .caption = source.caption,
                   .columns = {{{{source.title, maker}}}},
                   .narration = narration};
    return source;
}

ExportSource asPage(ExportSource source, SheetPlan plan) {
    plan.title = source.sceneName;
    plan.place = source.place;
    plan.caption = source.caption;
    source.naturalPanel = {1366, 720};
    source.isPage = true;
    source.whole = sheetFigure(plan, SheetFit::Whole);
    source.plan = std::move(plan);
    return source;
}

ExportSource asNotice(ExportSource source, const QString& notice) {
    source.notice = notice;
    declineHardware(source, notice);
    SheetPlan plan{.columns = {{{{source.title, noticeFigure(notice)}}}},
                   .narration = [](std::size_t /*step*/) { return QString(); }};
    return asPage(std::move(source), std::move(plan));
}

void declineHardware(ExportSource& source, const QString& reason) {
    for (const ExportFormat format : source.formats) {
        if (isHardware(format)) {
            source.writers.emplace(format, FileError{reason});
        }
    }
}

ExportSource withLastStepsOnly(ExportSource lesson) {
    if (lesson.complete) {
        lesson.complete = [whole = lesson.complete](const Progress& progress) {
            return withLastStepsOnly(whole(progress));
        };
    }
    for (ExportSource& scene : lesson.scenes) {
        scene.timeline.stops = std::make_shared<const std::vector<std::size_t>>(1, scene.timeline.lastStop());
    }
    return lesson;
}

QStringList inputFacts(const SceneValues& values, bool typedWord) {
    constexpr qsizetype maxInputLength = 400;
    constexpr std::size_t maxTerms = 16;
    const Scene& scene = values.scene();
    //: %1 is the word as typed, or an error message about it
    QStringList facts{typedWord ? Tr::tr("Received word: %1").arg(scene.word->text.left(maxInputLength))
                                //: %1 is the message as typed, or an error message about it
                                : Tr::tr("Message: %1").arg(scene.message.text.left(maxInputLength)),
                      //: %1 is a polynomial, or an error message about it
                      Tr::tr("Generator: %1")
                          .arg(listOfFacts({values.model() ? titleOf(*values.model()) : QString(),
                                            polynomialText(values.generator().value.generator.bits(),
                                                           values.order(), maxTerms)}))};
    if (const Coding coding = values.coding(); coding.product) {
        //: In a list of facts about the generator: the codeword is the product M·G
        facts.last() = listOfFacts({facts.last(), Tr::tr("encoding by multiplication")});
    } else if (!coding.preset.empty()) {
        //: In a list of facts about the generator; %1 is a bit string
        facts.last() = listOfFacts(
            {facts.last(),
             Tr::tr("the register starts at %1").arg(digitsText(coding.preset, values.order(), maxTerms))});
    }
    if (scene.order == BitOrder::LowFirst) {
        facts.last() = listOfFacts({facts.last(), nameOf(scene.order)});
    }
    return facts;
}

QString suggestedFileName(const ExportSource& source) {
    constexpr qsizetype maxNameLength = 60;
    static const QRegularExpression notInAName(QStringLiteral(R"([^\p{L}\p{N}]+)"));
    const auto words = [](QString text) {
        return text.replace(notInAName, QStringLiteral(" "))
            .left(maxNameLength)
            .toLower()
            .split(u' ', Qt::SkipEmptyParts);
    };
    const QStringList name = words(source.sceneName);
    if (name.isEmpty()) {
        return (QStringList{"crc"} + words(source.title)).join(u'-');
    }
    return (source.isPage || source.isLesson() ? name : name + words(source.title)).join(u'-');
}

}  // namespace crclab
