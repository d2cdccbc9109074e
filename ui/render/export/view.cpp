#include "ui/render/export/view.h"

#include <algorithm>
#include <iterator>

#include "ui/model/language/tr.h"
#include "ui/model/text/failure_text.h"
#include "ui/render/playback/pacing.h"

namespace crclab {

SourceResult exportSourceOf(const View& view, const SceneValues& values, const QString& sceneName,
                            const QString& place) {
    ExportSource source{.key = view.id.key(),
                        .title = view.title(),
                        .formats = view.formats,
                        .sceneName = sceneName,
                        .place = place,
                        .caption = values.scene().slide.caption};
    SourceResult made = view.make(values, std::move(source));
    if (made && !made->plan.narration) {  // a view that is only a picture must still make a slide
        made = asFigure(*made, made->whole, [](std::size_t /*step*/) { return QString(); });
    }
    if (made) {
        (*made).timeline =
            paced(made->timeline, made->trace.get(), values.view().stepSize, values.scene().slide.range);
    }
    return made;
}

std::vector<ExportFormat> stillFormatsAnd(const std::vector<ExportFormat>& more) {
    std::vector formats{ExportFormat::Png, ExportFormat::Svg, ExportFormat::Pdf};
    std::ranges::copy(more, std::back_inserter(formats));
    return formats;
}

std::vector<ExportFormat> movingFormatsAnd(const std::vector<ExportFormat>& more) {
    std::vector formats = stillFormatsAnd({ExportFormat::Gif, ExportFormat::Slides, ExportFormat::Html});
    std::ranges::copy(more, std::back_inserter(formats));
    return formats;
}

std::vector<ExportFormat> circuitFormats() {
    return movingFormatsAnd({ExportFormat::Tikz, ExportFormat::Verilog, ExportFormat::Vhdl,
                             ExportFormat::Logisim, ExportFormat::LogisimEvolution});
}

QString wholePageTitle() {
    return Tr::tr("The whole page");
}

std::optional<QString> generatorError(const SceneValues& values) {
    if (const auto& failure = values.generator().failure) {
        return Tr::tr("Generator: %1").arg(describe(*failure, Medium::Terminal));
    }
    return std::nullopt;
}

std::optional<QString> inputError(const SceneValues& values, Side side) {
    const bool typedWord = side == Side::Receiver && values.scene().word;
    if (const auto& failure = (typedWord ? values.word() : values.message()).failure) {
        return (typedWord ? Tr::tr("Received word: %1") : Tr::tr("Message: %1"))
            .arg(describe(*failure, Medium::Terminal));
    }
    return generatorError(values);
}

}  // namespace crclab
