#include <algorithm>

#include "core/practice/exercise_rules.h"
#include "ui/features/practice/figures/exercise_figures.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/features/practice/worksheet/print_pages.h"

namespace crclab {
namespace {

constexpr double minSquareSide = 15.5;

PrintBlock printHeading(const QString& codeText, const Exercise& exercise, std::size_t number, double width,
                        bool withTask, BitOrder order) {
    const FontSpec codeFont{minFontSize, Face::Mono};
    PrintBlock print{width - widthOf(codeText, codeFont) - 8};
    print.write(QStringLiteral("%1. %2").arg(number).arg(nameOf(exercise.kind)), {15, Face::Sans, true});
    print.width = width;
    print.add({{Label{codeText, {width, 10.5}, codeFont, Ink::Muted, Align::Right}}, {}});
    if (withTask) {
        print.write(taskOf(exercise, order), {14});
    }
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
    print.addBlank(isWorkedOnPaper(kind) ? PracticeTr::tr("Remainder:") : PracticeTr::tr("Answer:"));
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
    PrintBlock text = printHeading(codeText, exercise, number, textWidth, true, order);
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
    if (attempt.working()) {
        panel = {470, 22.4 * (2 * static_cast<double>(attempt.trace()->division().rowCount()) + 3.4) + 12};
    } else if (attempt.answerMode() == AnswerMode::ByPlacing || traitsOf(attempt.kind()).hidesGenerator) {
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
    if (isWorkedOnPaper(code.kind)) {
        return printPaperExercise(codeText, exercise, number, worksheet.view, columns, worksheet.order);
    }
    if (pictureOf(code.kind).repeatsGivens) {
        PrintBlock print = printHeading(codeText, exercise, number, columns.half, true, worksheet.order);
        addAnswerBlanks(print, code.kind);
        return print;
    }
    const Attempt attempt(exercise, worksheet.view);
    const std::unique_ptr<Figure> figure = figureForPrint(attempt, columns, worksheet.order);
    PrintBlock print =
        printHeading(codeText, exercise, number, widthFor(*figure, columns, 0.72), true, worksheet.order);
    print.show(*figure, restingMoment(attempt), 1);
    if (attempt.answerMode() == AnswerMode::ByClicking) {
        print.addSquares(columns.square, exercise.degree() + 1);
    }
    if (!attempt.isDraftTheAnswer()) {
        addAnswerBlanks(print, code.kind);
    }
    return print;
}

PrintBlock printSolution(const ExerciseCode& code, std::size_t number, const Worksheet& worksheet,
                         PrintColumns columns) {
    Attempt attempt(exerciseOf(code), worksheet.view);
    attempt.reveal();
    const bool pictured = attempt.answerMode() != AnswerMode::Typed;
    const std::unique_ptr<Figure> figure =
        pictured ? figureForPrint(attempt, columns, worksheet.order) : nullptr;
    PrintBlock print =
        printHeading(qString(code.text()), attempt.exercise(), number,
                     pictured ? widthFor(*figure, columns, 0.72) : columns.half, false, worksheet.order);
    print.write(solutionOf(attempt.exercise(), worksheet.order), {14, Face::Sans, true}, Ink::Remainder);
    if (pictured) {
        print.show(*figure, restingMoment(attempt), attempt.working() ? 0.8 : 1);
    }
    return print;
}

}  // namespace crclab
