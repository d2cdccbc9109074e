#include "ui/shell/solution/solution.h"

#include "core/algebra/period.h"
#include "ui/features/correct/figures/correction_sections.h"
#include "ui/features/correct/model/coded_word.h"
#include "ui/figures/solution/circuit_sections.h"
#include "ui/figures/solution/receiver_sections.h"
#include "ui/figures/solution/sender_sections.h"
#include "ui/model/text/failure_text.h"
#include "ui/model/text/names.h"
#include "ui/render/export/view.h"
#include "ui/shell/language/shell_tr.h"

namespace crclab {
namespace {

Side sideOfSolution(const Scene& scene) {
    return scene.word ? Side::Receiver : Side::Sender;
}

std::size_t dataBitsOf(const SceneValues& values) {
    const std::size_t degree = values.generator().value.generator.degree();
    return values.scene().insertedZeros + (values.scene().word ? values.word().value.bits.size() - degree
                                                               : values.message().value.bits.size());
}

class Solver {
public:
    explicit Solver(const SolutionRequest& request)
        : request_(request), values_(request.scene, request.view) {
        for (const Scene& scene : request.receptions) {
            receptions_.emplace_back(scene, request.view);
        }
        const QString title = printableTitle(request.title);
        report_ = {.title = title.isEmpty() ? defaultSolutionTitle() : title, .paper = request.paper};
        report_.subtitle = printableTitle(request.author);
        report_.footer = title.isEmpty() ? QStringLiteral("CRC Lab") : title;
    }

    Report write() {
        const Side side = sideOfSolution(request_.scene);
        if (begin(Section::Data)) {
            explainData(report_, values_, side);
        }
        writeSender();
        if (side == Side::Receiver) {
            writeReceptions();
        }
        if (begin(Section::Circuit)) {
            explainCircuit(report_, side == Side::Sender ? values_ : receptions_.front(), side);
        }
        if (begin(Section::Table)) {
            explainClocks(report_, side == Side::Sender ? values_ : receptions_.front(), side);
        }
        if (begin(Section::Equations)) {
            explainEquations(report_, values_);
        }
        if (begin(Section::Intact)) {
            explainReception(report_, values_);
        }
        if (side == Side::Sender) {
            writeReceptions();
        }
        if (begin(Section::Correction)) {
            explainSyndromes(report_, decoded());
            for (const SceneValues& reception : receptions_) {
                explainDecoding(report_, reception);
            }
        }
        if (begin(Section::Conclusion)) {
            writeConclusion(side);
        }
        return std::move(report_);
    }

private:
    bool has(Section section) const {
        return request_.sections.contains(section) && !request_.whyNot(section);
    }

    /// The scene whose block code is described.
    const SceneValues& decoded() const { return receptions_.empty() ? values_ : receptions_.front(); }

    /// Adds a numbered heading, if the section is wanted.
    bool begin(Section section, const QString& heading = {}) {
        if (!has(section)) {
            return false;
        }
        report_.addHeading(
            QStringLiteral("%1. %2").arg(++headings_).arg(heading.isEmpty() ? nameOf(section) : heading));
        return true;
    }

    void writeSender() {
        if (begin(Section::Stages, ShellTr::tr("The stages before the division"))) {
            explainFirstStages(report_, values_);
        }
        if (begin(Section::Zeros)) {
            explainDividend(report_, values_);
        }
        if (begin(Section::Division,
                  values_.coding().product ? ShellTr::tr("The multiplication") : QString())) {
            explainDivision(report_, values_);
        }
        if (begin(Section::Stages, ShellTr::tr("The stages after the division"))) {
            explainLastStages(report_, values_);
        }
        if (begin(Section::Codeword, values_.coding().product ? ShellTr::tr("The codeword") : QString())) {
            explainCodeword(report_, values_);
        }
    }

    /// An error in the overall parity bit alone is for the decoder: the division does not see that bit.
    static bool changesDivision(const SceneValues& reception) {
        return reception.receiverState()->verdict != Verdict::Intact;
    }

    void writeReceptions() {
        constexpr std::size_t maxTerms = 6;
        for (const SceneValues& reception : receptions_) {
            const Bits& flips = reception.scene().flips;
            const QString heading = flips.isZero()
                                        ? ShellTr::tr("Checking the received word")
                                        : ShellTr::tr("Checking the error E(x) = %1")
                                              .arg(polynomialText(flips, reception.order(), maxTerms));
            if (changesDivision(reception) && begin(Section::Errors, heading)) {
                explainReception(report_, reception);
            }
        }
    }

    void writeConclusion(Side side) {
        if (side == Side::Sender) {
            report_.addText({has(Section::Intact) ? receiverConclusion(values_) : QString()},
                            senderConclusion(values_));
        }
        if (has(Section::Correction)) {
            report_.addText({codeConclusion(decoded())});
        }
        for (const SceneValues& reception : receptions_) {
            const bool checked = changesDivision(reception) &&
                                 (has(Section::Errors) || has(Section::Correction) || side == Side::Receiver);
            const QString text =
                paragraphOf({checked ? receiverConclusion(reception) : QString(),
                             has(Section::Correction) ? decoderConclusion(reception) : QString()});
            if (!text.isEmpty()) {
                report_.addText({text});
            }
        }
    }

    const SolutionRequest& request_;
    SceneValues values_;
    std::vector<SceneValues> receptions_;
    Report report_;
    std::size_t headings_ = 0;
};

}  // namespace

Result<SolutionRequest, QString> SolutionRequest::of(const SceneValues& values, PageId page) {
    const CorrectPart part = correctPartOf(values.view().part);
    const bool decodes = page == correctPage && part == CorrectPart::Decoder;
    Scene shown = values.scene();
    if (shown.word && page != receivePage && !decodes) {
        shown.word.reset();
        shown.clearErrors();
    }
    if (page != correctPage) {
        shown.setups.set(CorrectSetup());
        shown.parityFlipped = false;
    }
    if (const auto error = inputError(SceneValues(shown), sideOfSolution(shown))) {
        return *error;
    }
    SolutionRequest request{shown, values.view()};
    request.view.presenting = request.view.predict = request.view.narrow = false;
    request.scene.clearErrors();
    if (shown.word || shown.hasErrors()) {
        request.receptions.push_back(shown);
    }
    for (const auto& [word, section] : sectionWords.entries) {
        const bool ofBlockCode = section == Section::Equations || section == Section::Correction;
        if (!ofBlockCode || page == correctPage) {
            request.sections.insert(section);
        }
    }
    return request;
}

Scene SolutionRequest::withError(const Bits& error) const {
    if (!scene.word) {
        return withWordError(scene, error);
    }
    Scene damaged = scene;
    damaged.flips = error.trimmed();
    return damaged;
}

std::size_t SolutionRequest::wordBits() const {
    const SceneValues values(scene, view);
    if (scene.word) {
        return values.word().value.bits.size();
    }
    return values.message().value.bits.size() + values.generator().value.generator.degree() +
           (scene.setup<CorrectSetup>().parity ? 1 : 0);
}

std::optional<QString> SolutionRequest::whyNot(Section section) const {
    const SceneValues values(scene, view);
    const bool ofSender = (section >= Section::Stages && section <= Section::Codeword) ||
                          section == Section::Equations || section == Section::Intact;
    if (ofSender && scene.word) {
        return ShellTr::tr("This needs a message, and only a received word is given.");
    }
    if (section == Section::Stages && !values.model()) {
        return ShellTr::tr("Only a standard CRC has stages.");
    }
    if (section == Section::Zeros && values.coding().product) {
        return ShellTr::tr("Encoding by multiplication appends no zeros.");
    }
    if (section == Section::Errors && receptions.empty()) {
        return ShellTr::tr("No error is given.");
    }
    if (section == Section::Equations || section == Section::Correction) {
        std::size_t dataBits = dataBitsOf(values);
        for (const Scene& reception : section == Section::Correction ? receptions : std::vector<Scene>()) {
            dataBits = std::max(dataBits, dataBitsOf(SceneValues(reception, view)));
        }
        if (const auto failure = checkDataBits(dataBits)) {
            return describe(*failure, Medium::Terminal);
        }
    }
    return std::nullopt;
}

bool SolutionRequest::correctsOneError() const {
    const SceneValues values(scene, view);
    const Generator& generator = values.generator().value.generator;
    return generator.hasTerm(0) && !periodUpTo(generator, dataBitsOf(values) + generator.degree() - 1);
}

bool hasSolution(PageId page) {
    return page == sendPage || page == receivePage || page == correctPage;
}

QString nameOf(Section section) {
    const std::array names{ShellTr::tr("The data"),
                           ShellTr::tr("A standard CRC’s stages"),
                           ShellTr::tr("Appending the zeros"),
                           ShellTr::tr("The division"),
                           ShellTr::tr("The CRC and the codeword"),
                           ShellTr::tr("The circuit: a shift register"),
                           ShellTr::tr("The clock table"),
                           ShellTr::tr("The check bits as XORs"),
                           ShellTr::tr("Checking the intact word"),
                           ShellTr::tr("Checking each error"),
                           ShellTr::tr("Correction"),
                           ShellTr::tr("Conclusion")};
    return names[static_cast<std::size_t>(section)];
}

QString defaultSolutionTitle() {
    return ShellTr::tr("CRC: a worked solution");
}

Report solve(const SolutionRequest& request) {
    return Solver(request).write();
}

}  // namespace crclab
