#include <algorithm>

#include "core/notation/write.h"
#include "core/practice/exercise_rules.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/features/practice/worksheet/print_pages.h"
#include "ui/model/text/csv.h"
#include "ui/model/text/names.h"
#include "ui/render/drawing/band.h"
#include "ui/render/drawing/paragraph.h"

namespace crclab {
namespace {

constexpr FontSpec answerFont{14, Face::Mono};
constexpr FontSpec headingFont{minFontSize, Face::Sans, true};
constexpr double cellMargin = 8;

QString answerOf(const ExerciseCode& code, BitOrder order) {
    const Exercise exercise = exerciseOf(code);
    return typedAnswer(exercise, exercise.answer(), order);
}

/// The answer in the form in which a student writes or draws it on paper.
QString answerToMark(const ExerciseCode& code, BitOrder order) {
    const Exercise exercise = exerciseOf(code);
    const Bits answer = exercise.answer();
    const ExerciseTraits& traits = traitsOf(code.kind);
    if (traits.answerMode == AnswerMode::ByClicking) {
        return polynomialText(answer, order, 1);
    }
    if (traits.answerMode == AnswerMode::ByPlacing) {
        QStringList terms;
        for (const auto power : shownPowers(answer, order, answer.size())) {
            terms.append(qString(writeTerm(*power)));
        }
        return terms.isEmpty() ? "0" : terms.join(", ");
    }
    if (traits.answerMode == AnswerMode::ByFilling) {
        return "P: " + rowsText(constantsOf(exercise), exercise.degree(), order);
    }
    if (traits.endsInVerdict) {
        return listOfFacts(
            //: Verdict on a received word: no error was detected
            {digitsText(answer, order), answer.isZero() ? PracticeTr::tr("intact") :
                                                        //: Verdict on a received word: an error was detected
                                            PracticeTr::tr("damaged")});
    }
    return typedAnswer(exercise, answer, order);
}

QString headingOf(const Worksheet& worksheet, std::size_t place) {
    return QStringLiteral("%1. %2").arg(place + 1).arg(nameOf(worksheet.variants.front()[place].kind));
}

struct AnswerColumn {
    QString heading;
    QStringList cells;
    double width = 0;
};

std::vector<AnswerColumn> answerColumns(const Worksheet& worksheet) {
    //: Column heading: the number of one student's version of the worksheet
    std::vector<AnswerColumn> columns{{PracticeTr::tr("Variant"), {}}};
    for (std::size_t variant = 0; variant < worksheet.variants.size(); ++variant) {
        columns.front().cells.append(QString::number(variant + 1));
    }
    for (std::size_t place = 0; place < worksheet.variants.front().size(); ++place) {
        AnswerColumn& column = columns.emplace_back(AnswerColumn{headingOf(worksheet, place), {}});
        for (const Variant& variant : worksheet.variants) {
            column.cells.append(answerToMark(variant[place], worksheet.order));
        }
    }
    for (AnswerColumn& column : columns) {
        const double maxWordWidth = maxWidthOf(wrapped(column.heading, headingFont, 0), headingFont);
        column.width = std::max(maxWordWidth, maxWidthOf(column.cells, answerFont)) + 2 * cellMargin;
    }
    return columns;
}

/// Spare width is shared equally among the columns.
Drawing drawAnswers(const std::vector<const AnswerColumn*>& columns, Range rows, double width,
                    const Grid& lines) {
    double spare = width;
    for (const AnswerColumn* column : columns) {
        spare -= column->width;
    }
    const double extra = std::min(spare / static_cast<double>(columns.size()), 60.0);
    width += extra * static_cast<double>(columns.size()) - spare;
    Drawing drawing;
    for (std::size_t line = 0; line < rows.end - rows.begin; line += 2) {
        drawing.add(Shape{{0, lines.edge(line), width, lines.pitch}, 0, Ink::Window});
    }
    double x = cellMargin;
    for (const AnswerColumn* column : columns) {
        const QStringList heading =
            wrapped(column->heading, headingFont, column->width + extra - 2 * cellMargin + 1);
        double y = lines.origin - 1.25 * headingFont.size * (static_cast<double>(heading.size()) - 0.3);
        for (const QString& line : heading) {
            drawing.add(Label{line, {x, y}, headingFont, Ink::Text, Align::Left});
            y += 1.25 * headingFont.size;
        }
        for (std::size_t row = rows.begin; row < rows.end; ++row) {
            drawing.add(Label{column->cells[static_cast<qsizetype>(row)],
                              QPointF(x, lines.centre(row - rows.begin)),
                              answerFont.withBold(column == columns.front()), Ink::Text, Align::Left});
        }
        x += column->width + extra;
    }
    return drawing;
}

}  // namespace

std::vector<PrintBlock> printAnswerTable(const Worksheet& worksheet) {
    constexpr double minScale = 0.65;
    constexpr double headingHeight = 100;
    constexpr double minRowHeight = 17;
    constexpr double maxRowHeight = 28;
    const std::vector<AnswerColumn> all = answerColumns(worksheet);
    const PrintBlock blank = startPage(worksheet, PracticeTr::tr("Answer key"), true);
    QRectF room = printedArea(worksheet.paper);
    room.setTop(blank.height);

    double wanted = 0;
    for (const AnswerColumn& column : all) {
        wanted += column.width;
    }
    const std::size_t variants = worksheet.variants.size();
    const double scale =
        std::clamp(std::min(room.width() / wanted,
                            room.height() / (headingHeight + minRowHeight * static_cast<double>(variants))),
                   minScale, 1.0);
    const QSizeF size = room.size() / scale + QSizeF(0.01, 0.01);
    const std::size_t rowsOnAPage =
        std::min(variants, static_cast<std::size_t>((size.height() - headingHeight) / minRowHeight));
    const Grid lines{headingHeight, std::min(maxRowHeight, (size.height() - headingHeight) /
                                                               static_cast<double>(rowsOnAPage))};

    std::vector<PrintBlock> pages;
    for (std::size_t next = 1; next < all.size();) {
        std::vector<const AnswerColumn*> columns{&all.front()};
        for (double taken = all.front().width;
             next < all.size() && (columns.size() == 1 || taken + all[next].width <= size.width()); ++next) {
            taken += all[next].width;
            columns.push_back(&all[next]);
        }
        for (std::size_t first = 0; first < variants; first += rowsOnAPage) {
            const Range rows{first, std::min(first + rowsOnAPage, variants)};
            pages.emplace_back(blank).pieces.push_back(
                {drawAnswers(columns, rows, size.width(), lines), room.topLeft(), scale});
        }
    }
    addFooters(pages, worksheet, true);
    return pages;
}

QByteArray writeAnswersCsv(const Worksheet& worksheet, std::optional<CsvSeparator> separator) {
    QStringList header{csvText(PracticeTr::tr("Variant"))};
    for (std::size_t place = 0; place < worksheet.variants.front().size(); ++place) {
        header.append(csvText(headingOf(worksheet, place)));
    }
    QString lines = csvLine(header);
    for (std::size_t variant = 0; variant < worksheet.variants.size(); ++variant) {
        QStringList cells{QString::number(variant + 1)};
        for (const ExerciseCode& code : worksheet.variants[variant]) {
            cells.append(csvDigits(answerOf(code, worksheet.order)));
        }
        lines += csvLine(cells);
    }
    return csvWith(separator, csvFile(lines));
}

}  // namespace crclab
