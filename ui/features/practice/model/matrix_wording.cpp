#include "core/cyclic/cyclic_code.h"
#include "ui/features/practice/model/exercise_wording.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

CyclicCode codeOfMatrix(const Exercise& exercise) {
    return {exercise.generator, exercise.word.size()};
}

class MatrixWording : public ExerciseWording {
public:
    QString name() const override { return PracticeTr::tr("Write the matrix"); }
    Chapter chapter() const override { return Chapter::CyclicCodes; }

    QString task(BitOrder order) const override {
        //: %1 is a formula, such as [I P]
        return PracticeTr::tr("Write the code’s generator matrix in the systematic form %1.")
            .arg(isLowFirst(order) ? "[P I]" : "[I P]");
    }

    QStringList givens(const Exercise& exercise, const QString& /*word*/, BitOrder /*order*/) const override {
        return {"(n, k) = " + sizeOfCode(codeOfMatrix(exercise).wordBits(), exercise.word.size())};
    }

    QString typingRule(BitOrder /*order*/) const override {
        return PracticeTr::tr("Type the rows from the top, with one space between them.");
    }

    QString solution(const Exercise& exercise, BitOrder order) const override {
        //: P is a submatrix; %1 is its rows, as bit strings
        return PracticeTr::tr("Each row is the codeword of a message with a single 1. The rows of P are %1.")
            .arg(rowsText(constantsOf(exercise), exercise.degree(), order));
    }

    QString consequence(const Exercise& exercise, const Bits& given, BitOrder order) const override {
        if (const auto remark = lengthRemark(exercise, given)) {
            return *remark;
        }
        const CyclicCode code = codeOfMatrix(exercise);
        const Bits right = exercise.answer();
        const Bits wrong = given.lowest(right.size()) ^ right;
        const std::size_t row = firstWrongRow(exercise, given, order);
        const Bits remainder =
            Division(wrong.slice(row * code.wordBits(), code.wordBits()), code.generator).remainder();
        if (remainder.isZero()) {
            return PracticeTr::tr(
                       "Row %1 is a codeword, but its data bits must be row %1 of the identity matrix.")
                .arg(numberOfRow(code, row, order));
        }
        //: %2 is the remainder, as bits
        return PracticeTr::tr("Row %1 is no codeword: divided by the generator, it leaves %2.")
            .arg(numberOfRow(code, row, order))
            .arg(digitsText(remainder, order));
    }

    QStringList hints(const Exercise& exercise, BitOrder order) const override {
        const CyclicCode code = codeOfMatrix(exercise);
        return {
            PracticeTr::tr("A row’s check bits are the remainder of its data bit’s power."),
            PracticeTr::tr("Row %1 is the generator. Each remainder is the one before times x, modulo G(x).")
                .arg(numberOfRow(code, code.dataBits - 1, order))};
    }
};

}  // namespace

const ExerciseWording& matrixWording() {
    static const MatrixWording wording;
    return wording;
}

}  // namespace crclab
