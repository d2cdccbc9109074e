#include "app/analysis_options.h"

#include "app/command_tr.h"
#include "app/data_input.h"
#include "core/notation/read_length.h"
#include "ui/features/analyse/model/analysis_job.h"
#include "ui/features/analyse/page/analyse_page.h"

namespace crclab {
namespace {

QStringList comparedFrom(const Arguments& arguments, BitOrder order) {
    QStringList compared = arguments.value("compare").split(u';');
    if (compared.size() > AnalysisSetup::maxCompared) {
        throw UsageError{//: %1 is an option's name, %2 the greatest number of entries
                         CommandTr::tr("%1 must be a list of at most %2 items.")
                             .arg("--compare")
                             .arg(AnalysisSetup::maxCompared)};
    }
    for (QString& text : compared) {
        const auto kept = comparedText(text, order);
        if (!kept) {
            throwOptionError("compare", kept.failure());
        }
        text = *kept;
    }
    return compared;
}

AxisRange axisRangeFrom(const Arguments& arguments, const QString& option, ChartKind kind,
                        Qt::Orientation axis) {
    const QStringList ends = arguments.value(option).split(u':');
    bool hasLow = false;
    bool hasHigh = false;
    const AxisRange range{ends.first().toDouble(&hasLow), ends.last().toDouble(&hasHigh)};
    if (ends.size() != 2 || !hasLow || !hasHigh) {
        throw UsageError{CommandTr::tr("The option %1 takes two numbers, such as 100:1e5, not “%2”.")
                             .arg("--" + option, arguments.value(option))};
    }
    if (const auto error = axisRangeError(range, kind, axis, "--" + option)) {
        throw UsageError{*error};
    }
    return range;
}

QList<int> hiddenFrom(const Arguments& arguments, const AnalysisRequest& question) {
    const int entries = static_cast<int>(question.generators.size());
    AnalysisSetup setup;
    for (const QString& text : arguments.value("hide").replace(u',', u';').split(u';')) {
        const int index = text.toInt() - 1;
        if (index < 0 || index >= entries || setup.hidden.contains(index)) {
            throw UsageError{//: %1 is an option's name, %2 a number
                             CommandTr::tr("%1 takes a list of different numbers from 1 to %2.")
                                 .arg("--hide")
                                 .arg(entries)};
        }
        setup = setup.withToggled(index);
    }
    return setup.hidden;
}

}  // namespace

std::optional<std::size_t> lengthFrom(const Arguments& arguments) {
    if (!arguments.has("length")) {
        return std::nullopt;
    }
    const Result<std::size_t> bits = readLength(arguments.value("length").toStdString());
    if (!bits) {
        throwOptionError("length", bits.failure());
    }
    return *bits;
}

void enterAnalysis(const Arguments& arguments, Lesson& lesson) {
    auto setup = lesson.scene().setup<AnalysisSetup>();
    if (const auto length = lengthFrom(arguments)) {
        setup.length = length;
    }
    setup.chart = arguments.choice("chart", chartWords).value_or(setup.chart);
    if (arguments.has("compare")) {
        setup = setup.withCompared(comparedFrom(arguments, lesson.scene().order));
    }
    for (const char* option : {"x-range", "y-range", "hide"}) {
        if (arguments.has(option) && lesson.page() != AnalysePage::id) {
            throw UsageError{
                //: %2 is another option or argument, such as --view chart
                CommandTr::tr("The option %1 needs %2.").arg(QStringLiteral("--") + option, "--view chart")};
        }
    }
    ChartZoom zoom = setup.zoom();
    if (arguments.has("x-range")) {
        zoom.x = axisRangeFrom(arguments, "x-range", setup.chart, Qt::Horizontal);
    }
    if (arguments.has("y-range")) {
        zoom.y = axisRangeFrom(arguments, "y-range", setup.chart, Qt::Vertical);
    }
    lesson.editSetup(setup.withZoom(zoom), choosingChart);
    if (arguments.has("hide")) {
        lesson.edit(&AnalysisSetup::hidden, hiddenFrom(arguments, AnalysisRequest::of(lesson)), hidingSeries);
    }
}

}  // namespace crclab
