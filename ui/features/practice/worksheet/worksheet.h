#pragma once

#include <QString>

#include <vector>

#include "core/notation/bit_order.h"
#include "core/practice/generate.h"
#include "ui/model/scene/choice_words.h"
#include "ui/model/text/csv.h"
#include "ui/render/export/exporter.h"
#include "ui/render/report/report.h"

namespace crclab {

/// What Moodle's categories hold: one student's sheet, or one exercise of every sheet, for a random question.
enum class Grouping { ByVariant, ByQuestion };

inline constexpr Keywords<Grouping, 2> groupingWords{
    {{{"variant", Grouping::ByVariant}, {"question", Grouping::ByQuestion}}}};

struct Worksheet {
    static constexpr int maxTitleLength = Report::maxTitleLength;

    std::vector<Variant> variants;
    BitOrder order;
    std::uint32_t seed = 1;
    QString title{};  ///< empty for the default title
    PaperSize paper = PaperSize::A4;
    ViewOptions view{};     ///< how the key writes its divisions
    bool codes = true;      ///< false: only the key shows the codes and seed, which reveal the answers
    bool twoSided = false;  ///< each variant has an even number of pages
    bool workedKey = true;  ///< after its table of answers, the key works out each exercise
    Grouping grouping = Grouping::ByVariant;

    QString shownTitle() const;
};

enum class WorksheetPart { Exercises, Key, Both };

/// Each variant starts a new page, and the key comes last. Safe to call on any thread.
QByteArray writeWorksheetPdf(const Worksheet& worksheet, WorksheetPart part, const Progress& progress = {});

/// Moodle short-answer questions, in categories. The answers are always included.
QByteArray writeMoodleXml(const Worksheet& worksheet);

/// A header, then a row of answers for each variant.
QByteArray writeAnswersCsv(const Worksheet& worksheet, std::optional<CsvSeparator> separator = {});

}  // namespace crclab
