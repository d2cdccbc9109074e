#pragma once

#include <QString>

#include <vector>

#include "core/practice/generate.h"
#include "ui/export/exporter.h"
#include "ui/scene/choice_words.h"

namespace crclab {

enum class PaperSize { A4, Letter };

inline constexpr Keywords<PaperSize, 2> paperWords{{{{"a4", PaperSize::A4}, {"letter", PaperSize::Letter}}}};

struct Worksheet {
    static constexpr int longestTitle = 120;

    std::vector<Variant> variants;
    std::uint32_t seed = 1;
    QString title{};  ///< empty for the usual one
    PaperSize paper = PaperSize::A4;
    ViewOptions view{};  ///< how the key writes its divisions
    bool codes =
        true;  ///< off: only the key has the codes and the seed, from which the program gives answers
    bool twoSided = false;  ///< each variant, and each key, has an even number of pages

    QString shownTitle() const;
};

enum class WorksheetPart { Exercises, Key, Both };

/// Each variant, and each key after all the variants, starts a page. It may run on any thread.
QByteArray writeWorksheetPdf(const Worksheet& worksheet, WorksheetPart part, const Progress& progress = {});

/// Short-answer questions, in a category for each variant. They always hold their answers.
QByteArray writeMoodleXml(const Worksheet& worksheet);

}  // namespace crclab
