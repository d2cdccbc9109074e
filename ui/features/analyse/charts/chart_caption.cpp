#include "ui/features/analyse/charts/chart_caption.h"

#include "ui/features/analyse/charts/chart_data.h"
#include "ui/features/analyse/model/analyse_tr.h"
#include "ui/features/analyse/model/analysis_text.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

/// Prefixes `sentences` with the first generator's name when several generators are shown.
QString withGeneratorName(const AnalysisResult& answer, const QString& sentences, BitOrder order) {
    return answer.analyses.size() > 1
               //: A label and its value or explanation; only the punctuation is translated
               ? AnalyseTr::tr("%1: %2").arg(shortNameOf(answer.analyses.front().generator, order), sentences)
               : sentences;
}

QString captionOfBursts(const AnalysisResult& answer, BitOrder order) {
    if (answer.analyses.empty()) {
        return {};
    }
    const Analysis& analysis = answer.analyses.front();
    const std::size_t firstMissed = analysis.algebra.core.size();
    const double first = missedBurstShare(analysis.algebra, analysis.dataBits, firstMissed);
    const double longer = missedBurstShare(analysis.algebra, analysis.dataBits, firstMissed + 1);
    QStringList sentences;
    if (firstMissed > 1) {
        sentences.append(AnalyseTr::tr("Every burst of up to %n bit(s) is caught.", nullptr,
                                       pluralCount(firstMissed - 1)));
    }
    // Without a constant term, the missed share differs for each burst length.
    if (longer > 0 && analysis.algebra.shift == 0) {
        //: %1 and %2 are fractions, such as 1/128
        sentences.append(
            AnalyseTr::tr("Of the bursts of %n bit(s), %1 are missed, and of all longer ones, %2.", nullptr,
                          pluralCount(firstMissed))
                .arg(shareText(first), shareText(longer)));
    } else {
        sentences.append(
            //: %1 is a fraction, such as 1/128
            AnalyseTr::tr("Of the bursts of %n bit(s), %1 are missed.", nullptr, pluralCount(firstMissed))
                .arg(shareText(first)));
    }
    return withGeneratorName(answer, paragraphOf(sentences), order);
}

QString captionOfExperiment(const AnalysisResult& answer, BitOrder order) {
    //: %1 is the number of frames after which it stops
    const QString limit =
        AnalyseTr::tr("The experiment stops at frame %1.").arg(numberText(answer.frameLimit));
    if (answer.tallies.empty()) {
        return paragraphOf(
            {AnalyseTr::tr("Noisy frames are sent, and the damaged ones that pass are counted."), limit});
    }
    const Tally& tally = answer.tallies.back().front();
    //: %1 to %3 are counts; %4 and %5 are fractions, such as 0.002
    const QString counts = AnalyseTr::tr(
                               "Frames sent: %1; damaged: %2; damaged but accepted: %3, which is between %4 "
                               "and %5 of all frames sent, with 95% confidence.")
                               .arg(numberText(tally.frames), numberText(tally.damaged),
                                    numberText(tally.missed), realText(tally.low()), realText(tally.high()));
    return paragraphOf({withGeneratorName(answer, counts, order), limit});
}

}  // namespace

QString captionOf(ChartKind kind, const AnalysisResult& answer, BitOrder order) {
    switch (kind) {
    case ChartKind::Distance:
        return AnalyseTr::tr("The longer the message, the fewer flipped bits can go undetected.");
    case ChartKind::Weights:
        return AnalyseTr::tr(
            "Each point counts the undetected errors with that many flipped bits; no point means that all "
            "are caught.");
    case ChartKind::Bursts:
        return captionOfBursts(answer, order);
    case ChartKind::Probability:
        return AnalyseTr::tr(
            "When errors are rare, the distance matters most; when they are common, only the number of check "
            "bits "
            "does.");
    case ChartKind::Experiment:
        return captionOfExperiment(answer, order);
    }
    return {};
}

}  // namespace crclab
