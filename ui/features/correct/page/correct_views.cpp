#include <algorithm>
#include <iterator>

#include "ui/features/correct/figures/constants_figure.h"
#include "ui/features/correct/figures/decoder_figure.h"
#include "ui/features/correct/figures/encoder_figure.h"
#include "ui/features/correct/figures/part_picture.h"
#include "ui/features/correct/figures/transmission_figure.h"
#include "ui/features/correct/model/correct_tr.h"
#include "ui/features/correct/model/correction_text.h"
#include "ui/features/correct/model/cyclic_text.h"
#include "ui/features/correct/page/correct_page.h"
#include "ui/model/text/circuit_text.h"
#include "ui/model/text/failure_text.h"
#include "ui/model/text/names.h"
#include "ui/render/export/hardware.h"
#include "ui/render/export/writers.h"

namespace crclab {

namespace {

Result<PartPicture, QString> transmissionPicture(const SceneValues& values) {
    if (const auto error = generatorError(values)) {
        return *error;
    }
    const auto& setup = values.scene().setup<CorrectSetup>();
    const auto result = Transmission::run(setup.transmission, transmissionCodeOf(values));
    if (!result) {
        return CorrectTr::tr("%1: %2").arg(CorrectTr::tr("Text"),
                                           describe(result.failure(), Medium::Terminal));
    }
    const auto sent = std::make_shared<const Transmission>(*result);
    return PartPicture{sent->words.size() + 1, transmissionFigure(sent),
                       [sent](std::size_t step) { return narrateTransmission(*sent, step); }};
}

Result<PartPicture, QString> pictureOfPart(const SceneValues& values, CorrectPart part) {
    if (part == CorrectPart::Transmission) {
        return transmissionPicture(values);
    }
    if (part == CorrectPart::Generators) {
        return pictureOfFactoring(std::make_shared<const Factoring>(Factoring::of(values)), values.order());
    }
    const Side side = sideOf(values.scene(), part);
    if (const auto error = inputError(values, side)) {
        return *error;
    }
    const auto word = std::make_shared<const CodedWord>(codedWordOf(values, part));
    if (word->tooLong) {
        //: %1 is the received word, or an error message about it
        return (side == Side::Receiver ? CorrectTr::tr("Received word: %1") :
                                       //: %1 is the message, or an error message about it
                    CorrectTr::tr("Message: %1"))
            .arg(describe(*word->tooLong, Medium::Terminal));
    }
    if (isOfCyclicCode(part)) {
        return pictureOfCode(values, part);
    }
    const BlockCode code = word->corrector->code();
    const BitOrder order = values.order();
    const auto asText = [code, order](const LineSink& sink) {
        writeEquations(code, sink);
        sink({});
        writeConstants(code, sink, order);
    };
    if (part == CorrectPart::Constants) {
        return PartPicture{code.dataBits, constantsFigure(code, order),
                           [=](std::size_t step) { return narrateConstants(code, step, order); }, asText};
    }
    if (part == CorrectPart::Encoder) {
        return PartPicture{
            encoderSteps, encoderFigure(word, order),
            [=](std::size_t step) { return narrateEncoder(code, word->transmitted, step, order); }, asText};
    }
    const auto narration = [=](std::size_t step) {
        const TransmissionResult& result = word->transmitted;
        return step < decoderSteps
                   ? narrateDecoder(code, result, step, order)
                   : CorrectTr::tr("%1: %2").arg(titleOf(result), explain(code, result, order));
    };
    return PartPicture{decoderSteps, decoderFigure(word, order), narration};
}

bool hasHardware(CorrectPart part) {
    return part == CorrectPart::Encoder || part == CorrectPart::Decoder;
}

void addHardware(ExportSource& source, const SceneValues& values, CorrectPart part) {
    const CodedWord word = codedWordOf(values, part);
    const BlockCode& code = word.corrector->code();
    const std::shared_ptr<const Trace> sending = values.sending();
    const RegisterPreset preset{sending->preset(), sending->form()};
    source.hardware =
        part == CorrectPart::Encoder
            ? HardwareSource{HardwareModule::parallel(code, sending->model(), preset), word.transmitted.data}
            : HardwareSource{HardwareModule::decoder(code, sending->model(), preset),
                             word.transmitted.received};
    if (sending->multiplies()) {
        declineHardware(source, productHardwareError());
    } else if (part == CorrectPart::Decoder && code.maxFlips > 1) {
        declineHardware(source, CorrectTr::tr("Only the decoder that corrects one bit can be saved as a "
                                              "circuit. Choose “Correct up to 1 bit” first."));
    }
}

SourceResult correctSource(const SceneValues& values, ExportSource source) {
    const CorrectPart part = correctPartOf(values.view().part);
    const auto picture = pictureOfPart(values, part);
    if (!picture) {
        return picture.failure();
    }
    QStringList facts = inputFacts(values, sideOf(values.scene(), part) == Side::Receiver);
    if (part == CorrectPart::Transmission) {
        facts.removeFirst();  // the transmission has its own text, not the message
    } else if (part == CorrectPart::Generators) {
        facts.clear();
    }
    if (hasHardware(part)) {
        std::ranges::copy_if(circuitFormats(), std::back_inserter(source.formats), isHardware);
        addHardware(source, values, part);
    }
    source.timeline = Timeline::ofSteps(picture->steps);
    return asPage(
        std::move(source),
        {.facts = facts, .columns = {{{{nameOf(part), picture->maker}}}}, .narration = picture->narration});
}

SourceResult partSource(const SceneValues& values, ExportSource source, CorrectPart part) {
    const auto picture = pictureOfPart(values, part);
    if (!picture) {
        return picture.failure();
    }
    source.timeline = Timeline::ofSteps(picture->steps);
    if (picture->text) {
        source.writers.emplace(ExportFormat::Text,
                               wholeText([text = picture->text] { return plainText(text); }));
    }
    if (part == CorrectPart::Matrices) {
        source.writers.emplace(
            ExportFormat::Latex,
            wholeText([name = source.sceneName, code = cyclicCodeOf(values), order = values.order()] {
                return latexDocument(name, {}, latexMatrices(code, order));
            }));
    }
    if (hasHardware(part)) {
        addHardware(source, values, part);
    }
    return asFigure(std::move(source), picture->maker, picture->narration);
}

std::vector<ExportFormat> formatsOfPart(CorrectPart part) {
    if (hasHardware(part)) {
        std::vector<ExportFormat> formats = circuitFormats();
        if (part == CorrectPart::Encoder) {
            formats.insert(std::ranges::find(formats, ExportFormat::Tikz), ExportFormat::Text);
        }
        return formats;
    }
    if (part == CorrectPart::Matrices) {
        return movingFormatsAnd({ExportFormat::Text, ExportFormat::Latex});
    }
    if (isOfCyclicCode(part) || part == CorrectPart::Constants) {
        return movingFormatsAnd({ExportFormat::Text});
    }
    return movingFormatsAnd();
}

}  // namespace

ViewId CorrectPage::viewOf(CorrectPart part) {
    switch (part) {
    case CorrectPart::Constants:
        return ViewId("constants");
    case CorrectPart::Encoder:
        return encoderViewId;
    case CorrectPart::Decoder:
        return decoderViewId;
    case CorrectPart::Transmission:
        return ViewId("transmission");
    case CorrectPart::Matrices:
        return ViewId("matrices");
    case CorrectPart::Codewords:
        return ViewId("codewords");
    case CorrectPart::Generators:
        return ViewId("generators");
    }
    Q_UNREACHABLE();
}

std::vector<View> CorrectPage::views() {
    std::vector<View> all{{ViewId("correct"), wholePageTitle, movingFormatsAnd(), correctSource}};
    for (const CorrectPart part : correctParts) {
        View& view = all.emplace_back(
            viewOf(part), [part] { return nameOf(part); }, formatsOfPart(part),
            [part](const SceneValues& values, ExportSource source) {
                return partSource(values, std::move(source), part);
            });
        view.part = idOf(part);
        view.formatVersion = isOfCyclicCode(part) ? 6 : 1;
        if (part != CorrectPart::Decoder) {
            view.defaultMessage = View::DefaultMessage{};
        }
    }
    return all;
}

}  // namespace crclab
