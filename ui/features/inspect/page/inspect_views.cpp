#include "ui/features/inspect/figures/bytes_figure.h"
#include "ui/features/inspect/figures/crc_pair_figure.h"
#include "ui/features/inspect/model/file_text.h"
#include "ui/features/inspect/model/inspect_tr.h"
#include "ui/features/inspect/model/item_text.h"
#include "ui/features/inspect/model/mismatch_fix.h"
#include "ui/features/inspect/model/mismatch_text.h"
#include "ui/features/inspect/page/inspect_page.h"
#include "ui/figures/table/notes_figure.h"
#include "ui/model/jobs/pending.h"
#include "ui/model/text/failure_text.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

using IsCancelled = Pending<Notes>::IsCancelled;

/// The notes are searched for only when they are needed.
ExportSource notesSource(ExportSource source, InspectPart part,
                         std::function<Notes(const IsCancelled&)> search, const QStringList& facts = {}) {
    const auto notes = std::make_shared<Pending<Notes>>(std::move(search));
    const FigureMaker maker = [notes](QSizeF panel) { return notesFigure(*notes->get())(panel); };
    source.search = [notes](const IsCancelled& isCancelled) { notes->get(isCancelled); };
    return asPage(std::move(source), {.facts = facts,
                                      .columns = {{{{nameOf(part), maker}}}},
                                      .narration = [](std::size_t /*step*/) { return QString(); }});
}

Notes notesOnFrames(const InspectSetup& setup, BitOrder order, const IsCancelled& isCancelled) {
    const Result<Recovered> recovered = recoverTyped(setup.frames.toStdString(), setup.width, isCancelled);
    if (!recovered) {
        return {{InspectTr::tr("No verdict"), describe(recovered.failure(), Medium::Window)}};
    }
    if (recovered->isEmpty()) {
        //: Title: no CRC or checksum matches the data
        return {{InspectTr::tr("Nothing fits"), whyNothingFits(*recovered, Medium::Window)}};
    }
    const FindingText best = describe(*recovered).front();
    Notes notes = stepsTo(best, *recovered, order);
    notes.insert(notes.begin(),
                 {best.title, listOfFacts({best.summary.first(), paragraphOf(best.summary.mid(1))})});
    return notes;
}

Notes notesOnMismatch(const SceneValues& values, const IsCancelled& isCancelled) {
    const auto seen = readSeenValue(values.scene().setup<InspectSetup>().seen.toStdString());
    if (!seen || values.message().failure) {
        return {
            {InspectTr::tr("No verdict"),
             InspectTr::tr("Give the data, and the value that the other program or device shows for it.")}};
    }
    Notes notes;
    for (const Match& match :
         explainMismatch(values.scene().message, values.order(), *seen, values.model(), isCancelled)) {
        notes.push_back({titleOf(match), paragraphOf(explain(match, values.order()) + fixesFor(match))});
    }
    if (notes.empty()) {
        notes.push_back(
            {InspectTr::tr("Nothing fits"),
             InspectTr::tr(
                 "No model of the catalogue gives that value, with or without the usual mistakes.")});
    }
    return notes;
}

/// The item of the built-in capture that the page opens at.
ItemDetail firstExampleItem(const FileReport& report, const InspectSetup& setup) {
    return {report.source,
            report.items[setup.hidesDiagnosis ? 0 : report.firstToShow()],
            {},
            setup.hidesDiagnosis};
}

std::optional<std::uint64_t> locatedByte(const ItemDetail& detail) {
    return detail.item.correction && !detail.isHidden ? std::optional(detail.item.correction->byte)
                                                      : std::nullopt;
}

/// A scene does not store the user's file, so the File part is drawn from the built-in capture.
SourceResult inspectSource(const SceneValues& values, ExportSource source) {
    const auto& setup = values.scene().setup<InspectSetup>();
    if (setup.part == InspectPart::Unknown) {
        return notesSource(std::move(source), setup.part,
                           [setup, order = values.order()](const IsCancelled& isCancelled) {
                               return notesOnFrames(setup, order, isCancelled);
                           });
    }
    if (setup.part == InspectPart::Differs) {
        return notesSource(
            std::move(source), setup.part,
            [values](const IsCancelled& isCancelled) { return notesOnMismatch(values, isCancelled); },
            {inputFacts(values, false).first(),
             InspectTr::tr("%1: %2").arg(InspectTr::tr("Value seen"), setup.seen)});
    }
    const FileReport report = FileReport::example();
    return itemSource(std::move(source), firstExampleItem(report, setup),
                      listOfFacts({report.name, setup.hidesDiagnosis ? totalOf(report.summary)
                                                                     : countsOf(report.summary)}));
}

SourceResult bytesSource(const SceneValues& values, ExportSource source) {
    const FileReport report = FileReport::example();
    const auto detail =
        std::make_shared<const ItemDetail>(firstExampleItem(report, values.scene().setup<InspectSetup>()));
    return asFigure(std::move(source), bytesFigure(detail, locatedByte(*detail)),
                    [verdict = verdictOn(*detail)](std::size_t /*step*/) { return QString(verdict); });
}

}  // namespace

ExportSource itemSource(ExportSource source, const ItemDetail& detail, const QString& fileSummary) {
    constexpr std::size_t maxBytes = 2048;
    constexpr double bytesShare = 0.72;
    const auto shown = std::make_shared<const ItemDetail>(detail.source, detail.item, detail.flips,
                                                          detail.isHidden, maxBytes);
    const FileItem& item = shown->item;
    const QString explanation = paragraphOf(explain(*shown));
    const QString sentence =
        shown->isHidden ? verdictOn(*shown) : InspectTr::tr("%1: %2").arg(verdictOn(*shown), explanation);
    return asPage(std::move(source),
                  {.facts = {fileSummary},
                   .columns = {{{{listOfFacts({titleOf(item), coverageOf(item)}),
                                  bytesFigure(shown, locatedByte(*shown)), bytesShare},
                                 {InspectTr::tr("The stored and the computed CRC"),
                                  crcPairFigure(shown, std::nullopt), 1 - bytesShare}}}},
                   .narration = [sentence](std::size_t /*step*/) { return QString(sentence); }});
}

std::vector<View> InspectPage::views() {
    View page(ViewId("inspect"), wholePageTitle, stillFormatsAnd({ExportFormat::Html}), inspectSource);
    page.defaultMessage = View::DefaultMessage{};
    return {page,
            View(ViewId("bytes"), [] { return InspectTr::tr("Bytes"); }, stillFormatsAnd({}), bytesSource)};
}

}  // namespace crclab
