#include <algorithm>

#include "core/practice/exercise_rules.h"
#include "ui/features/practice/figures/exercise_figures.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/features/practice/worksheet/print_pages.h"
#include "ui/figures/solution/report_working.h"
#include "ui/figures/trace/trace_figures.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

constexpr double minSquareSide = 15.5;

PrintBlock printHeading(const QString& codeText, const Exercise& exercise, std::size_t number, double width,
                        BitOrder order) {
    const FontSpec codeFont{minFontSize, Face::Mono};
    PrintBlock print{width - widthOf(codeText, codeFont) - 8};
    print.write(QStringLiteral("%1. %2").arg(number).arg(nameOf(exercise.kind)), {15, Face::Sans, true});
    print.width = width;
    print.add({{Label{codeText, {width, 10.5}, codeFont, Ink::Muted, Align::Right}}, {}});
    print.write(taskOf(exercise, order), {14});
    print.height += 3;
    // The given values share a line where they fit.
    constexpr FontSpec givenFont{15};
    QStringList lines;
    for (const QString& given : givensOf(exercise, order)) {
        if (const QString joined = lines.value(lines.size() - 1) + "     " + given;
            !lines.isEmpty() && widthOf(joined, givenFont) <= width) {
            lines.last() = joined;
        } else {
            lines.append(given);
        }
    }
    for (const QString& line : lines) {
        print.write(line, givenFont);
    }
    return print;
}

void addAnswerBlanks(PrintBlock& print, ExerciseKind kind) {
    const bool asksWhy = traitsOf(kind).answerMode == AnswerMode::ByChoosing;
    print.addBlank(isWorkedOnPaper(kind) || asksWhy ? PracticeTr::tr("Remainder:")
                                                    : PracticeTr::tr("Answer:"));
    if (asksWhy) {
        //: Before a blank on a worksheet: is the error caught, and by which guarantee?
        print.addBlank(PracticeTr::tr("Caught? Why?"));
    }
    if (traitsOf(kind).endsInVerdict) {
        //: Before a blank on a worksheet: did the word arrive without errors?
        print.addBlank(PracticeTr::tr("Intact?"));
    }
}

/// The squares fit the division with every row of zeros written out.
PrintBlock printPaperExercise(const QString& codeText, const Exercise& exercise, std::size_t number,
                              const ViewOptions& view, PrintColumns columns, BitOrder order) {
    const std::size_t length =
        exercise.word.size() + (takesReceivedWord(exercise.kind) ? 0 : exercise.degree());
    const std::size_t rows = length - exercise.degree();
    const std::size_t beside =
        std::max(exercise.degree() + 1, view.layout() == PaperLayout::Spanish ? rows : 0);
    const auto across = static_cast<double>(length + beside + 2);
    const bool narrow = columns.half / across >= minSquareSide;
    const double textWidth =
        narrow ? columns.half : std::min(columns.half, columns.full - across * minSquareSide) - 14;
    PrintBlock text = printHeading(codeText, exercise, number, textWidth, order);
    if (narrow) {
        text.addSquares(std::min(columns.square, columns.half / across), 2 * rows + 2);
        addAnswerBlanks(text, exercise.kind);
        return text;
    }
    addAnswerBlanks(text, exercise.kind);
    PrintBlock squares{columns.full - textWidth - 14};
    squares.addSquares(std::min(columns.square, squares.width / across), 2 * rows + 2);
    text.add(std::move(squares), {textWidth + 14, -4});
    text.width = columns.full;
    return text;
}

/// The exercise's figure, laid out so that its text is the same size as the page's text.
std::unique_ptr<Figure> figureForPrint(const Attempt& attempt, PrintColumns columns, BitOrder order) {
    const auto places = static_cast<double>(attempt.draft().size());
    QSizeF panel(columns.full, 120);
    if (attempt.answerMode() == AnswerMode::ByPlacing || traitsOf(attempt.kind()).hidesGenerator) {
        panel.setHeight(70);
    } else if (attempt.answerMode() == AnswerMode::ByFilling) {
        panel.setHeight(28 + 23 * static_cast<double>(attempt.exercise().word.size()));
    } else if (attempt.answerMode() == AnswerMode::ByClicking) {
        panel.setWidth(16 + 27 * places);
    } else {
        panel.setHeight(80);
    }
    return exerciseFigure(attempt, order)(panel);
}

double widthFor(const Figure& figure, PrintColumns columns, double minScale) {
    return figure.size().width() * minScale <= columns.half ? columns.half : columns.full;
}

}  // namespace

PrintBlock printExercise(const ExerciseCode& code, std::size_t number, const Worksheet& worksheet,
                         PrintColumns columns) {
    const Exercise exercise = exerciseOf(code);
    const QString codeText = worksheet.codes ? qString(code.text()) : QString();
    if (isWorkedOnPaper(code.kind) || traitsOf(code.kind).answerMode == AnswerMode::ByChoosing) {
        return printPaperExercise(codeText, exercise, number, worksheet.view, columns, worksheet.order);
    }
    if (pictureOf(code.kind).repeatsGivens) {
        PrintBlock print = printHeading(codeText, exercise, number, columns.half, worksheet.order);
        addAnswerBlanks(print, code.kind);
        return print;
    }
    const Attempt attempt(exercise, worksheet.view);
    const std::unique_ptr<Figure> figure = figureForPrint(attempt, columns, worksheet.order);
    PrintBlock print =
        printHeading(codeText, exercise, number, widthFor(*figure, columns, 0.72), worksheet.order);
    print.show(*figure, restingMoment(attempt), 1);
    if (attempt.answerMode() == AnswerMode::ByClicking) {
        print.addSquares(columns.square, exercise.degree() + 1);
    }
    if (!attempt.isDraftTheAnswer()) {
        addAnswerBlanks(print, code.kind);
    }
    return print;
}

void addSolution(Report& report, const ExerciseCode& code, std::size_t number, const Worksheet& worksheet) {
    constexpr double fullWidth = Report::textWidth / pointsPerUnit;
    Attempt attempt(exerciseOf(code), worksheet.view);
    attempt.reveal();
    const Exercise& exercise = attempt.exercise();
    report.addHeading(
        listOfFacts({QStringLiteral("%1. %2").arg(number).arg(nameOf(exercise.kind)), qString(code.text())}));
    report.addText({listOfFacts(givensOf(exercise, worksheet.order))});
    if (attempt.working()) {
        addWorking(report, *attempt.trace(), {}, divisionStyleOf(worksheet.view, worksheet.order));
    } else if (attempt.answerMode() != AnswerMode::Typed && attempt.answerMode() != AnswerMode::ByChoosing) {
        const std::unique_ptr<Figure> figure =
            figureForPrint(attempt, {fullWidth / 2, fullWidth, 0}, worksheet.order);
        const QSizeF size = figure->size();
        report.blocks.emplace_back(Report::Picture{figure->draw({restingMoment(attempt), {{}, size}}), size,
                                                   std::min(pointsPerUnit, Report::textWidth / size.width()),
                                                   nameOf(exercise.kind)});
    }
    report.addText({}, solutionOf(exercise, worksheet.order));
}

}  // namespace crclab
