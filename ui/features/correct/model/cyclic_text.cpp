#include "ui/features/correct/model/cyclic_text.h"

#include <QRegularExpression>

#include <algorithm>

#include "core/algebra/period.h"
#include "ui/features/correct/model/correct_tr.h"
#include "ui/features/correct/model/correction_text.h"
#include "ui/model/language/language.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

constexpr std::size_t maxQuotedDigits = 24;

void writeMatrix(const QString& title, const BitMatrix& rows, const LineSink& sink, BitOrder order) {
    sink({{title}});
    for (const Bits& row : rowsAsWritten(rows, order)) {
        sink({{"  " + digitsText(row, order), Ink::Message}});
    }
    sink({});
}

/// A bar stands after `split` columns, counted from the highest power.
QString latexMatrix(const BitMatrix& rows, std::size_t split, BitOrder order) {
    const std::size_t length = rows.front().size();
    const std::size_t left = isLowFirst(order) ? length - split : split;
    // A large matrix would exhaust TeX's memory if each digit were a cell.
    constexpr std::size_t maxCells = 4096;
    const bool isLarge = rows.size() * length > maxCells;
    const auto cells = [isLarge](const QString& digits) {
        return digits.split(QString(), Qt::SkipEmptyParts).join(isLarge ? "\\;" : "&");
    };
    QString text = QStringLiteral("\\left[\\begin{array}{*{%1}{c}|*{%2}{c}}\n")
                       .arg(isLarge ? 1 : left)
                       .arg(isLarge ? 1 : length - left);
    for (const Bits& row : rowsAsWritten(rows, order)) {
        const QString digits = digitsText(row, order);
        text += cells(digits.first(static_cast<qsizetype>(left))) + u'&' +
                cells(digits.sliced(static_cast<qsizetype>(left))) + " \\\\\n";
    }
    return text + "\\end{array}\\right]";
}

QString latexPolynomial(const Bits& bits, BitOrder order) {
    static const QRegularExpression exponent(QStringLiteral("\\^([0-9]+)"));
    return typedPolynomial(bits, order).replace(exponent, QStringLiteral("^{\\1}"));
}

}  // namespace

QString latexMatrices(const CyclicCode& code, BitOrder order) {
    QStringList lines{"G(x) = " + latexPolynomial(code.generator.bits(), order),
                      "\\mathbf{G} = " + latexMatrix(code.shifts(), code.dataBits, order) + " \\sim " +
                          latexMatrix(code.generatorMatrix(), code.dataBits, order),
                      "\\mathbf{H} = " + latexMatrix(code.checkMatrix(), code.dataBits, order)};
    if (const std::optional<Bits> check = code.checkPolynomial()) {
        lines.append("h(x) = " + latexPolynomial(*check, order));
    }
    if (!code.offset.empty()) {
        lines.append("\\mathbf{c} = \\mathbf{m}\\mathbf{G} \\oplus " +
                     digitsText(code.offset.lowest(code.wordBits()), order));
    }
    return "$\\arraycolsep=3pt\n\\begin{array}{l}\n" + lines.join(" \\\\ \\noalign{\\medskip}\n") +
           "\n\\end{array}$";
}

BitMatrix rowsAsWritten(BitMatrix rows, BitOrder order) {
    if (isLowFirst(order)) {
        std::ranges::reverse(rows);
    }
    return rows;
}

QString formOfGeneratorMatrix(BitOrder order) {
    //: %1 is a formula, such as G = [I P]
    return CorrectTr::tr("Generator matrix %1").arg(isLowFirst(order) ? "G = [P I]" : "G = [I P]");
}

QString formOfCheckMatrix(BitOrder order) {
    //: A noun: the parity-check matrix. %1 is a formula, such as H = [Pᵀ I]
    return CorrectTr::tr("Check matrix %1").arg(isLowFirst(order) ? "H = [I Pᵀ]" : "H = [Pᵀ I]");
}

QString cycleText(std::size_t wordBits, BitOrder order) {
    return noBreakPolynomial(cycleOf(wordBits), order);
}

QString titleOf(const CyclicCode& code) {
    const QString size = sizeOfCode(code.wordBits(), code.dataBits);
    if (!code.offset.empty()) {
        //: %1 is the code's size, such as (7, 4)
        return CorrectTr::tr("The %1 code plus a constant").arg(size);
    }
    if (code.checkPolynomial()) {
        //: %1 is the code's size, such as (7, 4)
        return CorrectTr::tr("A cyclic %1 code").arg(size);
    }
    //: %1 is the code's size, such as (7, 4)
    return (code.generator.hasTerm(0)
                ? CorrectTr::tr("A shortened cyclic %1 code")
                : /*: %1 is the code's size, such as (7, 4) */ CorrectTr::tr("A non-cyclic %1 code"))
        .arg(size);
}

QString describe(const CyclicCode& code, BitOrder order) {
    constexpr std::size_t maxPeriodSearch = 1 << 16;
    const QString cycle = cycleText(code.wordBits(), order);
    if (!code.offset.empty()) {
        return paragraphOf({offsetText(code.offset, order),
                            CorrectTr::tr("The distance stays, but a rotated codeword may be no codeword.")});
    }
    if (code.checkPolynomial()) {
        //: %1 is a polynomial, such as x⁷ + 1
        return CorrectTr::tr("G(x) divides %1, so every rotation of a codeword is a codeword.").arg(cycle);
    }
    if (!code.generator.hasTerm(0)) {
        return CorrectTr::tr("G(x) has no constant term, so it does not give a cyclic code at any length.");
    }
    const std::optional<std::size_t> period = periodUpTo(code.generator, maxPeriodSearch);
    if (!period) {
        //: %1 is a polynomial, such as x⁷ + 1
        return CorrectTr::tr(
                   "G(x) does not divide %1. The code is cut from a far longer cyclic one, as most CRCs are.")
            .arg(cycle);
    }
    const std::size_t whole = (code.wordBits() / *period + 1) * *period;
    return CorrectTr::
        tr("G(x) does not divide %1, so the code itself is not cyclic. It is cut from the cyclic %2 code.")
            .arg(cycle, sizeOfCode(whole, whole - code.checkBits()));
}

QString distanceFact(const CyclicCode& code) {
    const CodewordList list(code, true, Bits(code.dataBits));
    return list.words.empty() ? QString() : CorrectTr::tr("minimum distance %1").arg(list.minWeight());
}

QString checkPolynomialText(const CyclicCode& code, BitOrder order, std::size_t maxTerms) {
    const std::optional<Bits> check = code.checkPolynomial();
    if (!check) {
        //: %1 is a polynomial, such as x⁷ + 1
        return CorrectTr::tr("There is no h(x), as G(x) does not divide %1.")
            .arg(cycleText(code.wordBits(), order));
    }
    //: A noun: the parity-check polynomial. %1 is the formula h(x) = …
    return CorrectTr::tr("Check polynomial %1")
        .arg(QStringLiteral("h(x) = (%1) / G(x) = %2")
                 .arg(cycleText(code.wordBits(), order), polynomialText(*check, order, maxTerms)));
}

QString narrateMatrices(const CyclicCode& code, std::size_t step, BitOrder order) {
    if (step == 0) {
        return CorrectTr::tr(
            "Each row is the generator, shifted by one more place. This matrix encodes by multiplication: it "
            "is non-systematic.");
    }
    if (step >= code.dataBits) {
        return CorrectTr::tr(
            "The rows of P are the encoder’s constants, and the columns of H are the decoder’s syndromes, so "
            "G·Hᵀ = 0.");
    }
    const std::size_t row = code.dataBits - 1 - step;
    QStringList added;
    for (const std::size_t other : code.rowsAddedTo(row)) {
        added.insert(isLowFirst(order) ? 0 : added.size(), QString::number(numberOfRow(code, other, order)));
    }
    if (added.isEmpty()) {
        return CorrectTr::tr("Row %1 has a single 1 among its data bits already.")
            .arg(numberOfRow(code, row, order));
    }
    return (added.size() == 1
                ? CorrectTr::tr("Add row %2 to row %1, so that a single 1 is left among its data bits.")
                : /*: %2 is a list of row numbers */ CorrectTr::tr(
                      "Add the rows %2 to row %1, so that a single 1 is left among its data bits."))
        .arg(numberOfRow(code, row, order))
        .arg(activeLocale().createSeparatedList(added));
}

QString narrateRotation(const CodewordList& list, std::size_t places, BitOrder order) {
    const Bits word = rotated(list.own, places);
    const QString digits = digitsText(word, order, maxQuotedDigits);
    if (places == 0) {
        return CorrectTr::tr(
                   "The message %1 has the codeword %2. Rotate it to see whether it stays a codeword.")
            .arg(digitsText(list.messageOf(word), order, maxQuotedDigits), digits);
    }
    if (places == word.size()) {
        return CorrectTr::tr("After %n rotation(s), the codeword is back where it started.", nullptr,
                             pluralCount(places));
    }
    const Bits remainder = list.remainderOf(word);
    if (!remainder.isZero() && !list.code.offset.empty()) {
        //: %1 is the rotated word, as bits
        return CorrectTr::tr("Rotated by %n place(s), it is %1, which is no codeword.", nullptr,
                             pluralCount(places))
            .arg(digits);
    }
    if (!remainder.isZero()) {
        //: %1 is the rotated word, as bits
        return CorrectTr::tr(
                   "Rotated by %n place(s), it is %1, which leaves the remainder %2 and so is no codeword.",
                   nullptr, pluralCount(places))
            .arg(digits, digitsText(remainder, order, maxQuotedDigits));
    }
    //: %1 is the rotated word, as bits
    return CorrectTr::tr("Rotated by %n place(s), it is %1: the codeword of the message %2.", nullptr,
                         pluralCount(places))
        .arg(digits, digitsText(list.messageOf(word), order, maxQuotedDigits));
}

QString weightsText(const CodewordList& list) {
    if (list.words.empty()) {
        return CorrectTr::tr("All codewords are listed for at most %n data bit(s).", nullptr,
                             pluralCount(maxListedDataBits));
    }
    if (!list.code.offset.empty()) {
        return CorrectTr::tr(
                   "Each distance is counted from the first codeword. The least above 0, marked ★, is %1: "
                   "the code’s minimum distance.")
            .arg(list.minWeight());
    }
    //: %2 and %3 are numbers of codewords
    return CorrectTr::tr(
               "The least weight above 0, marked ★, is %1: the code’s minimum distance. Codewords of that "
               "weight: %2 of %3.")
        .arg(list.minWeight())
        .arg(list.weights.at(list.minWeight()))
        .arg(list.words.size());
}

QString countOfGenerators(const Factoring& factoring) {
    const QString count = groupedNumber(factoring.count);
    return factoring.count == factoring.listed.size()
               //: %1 is how many generators there are
               ? CorrectTr::tr("Generators for this length: %1").arg(count)
               //: %1 is how many generators there are, %2 how many are listed
               : CorrectTr::tr("Generators for this length: %1. The list stops at the smallest %2.")
                     .arg(count, groupedNumber(factoring.listed.size()));
}

QString narrateProduct(const Factoring& factoring, BitOrder order) {
    const Bits product = factoring.product();
    if (!factoring.makesACode()) {
        //: %2 is a polynomial, such as x⁷ + 1
        return CorrectTr::tr(
                   "The generator of a cyclic code of length %1 is a product of some factors of %2, but not "
                   "of all.")
            .arg(factoring.wordBits)
            .arg(cycleText(factoring.wordBits, order));
    }
    const QString size = sizeOfCode(factoring.wordBits, factoring.dataBitsOf(product));
    return product.size() > maxDegree + 1
               ? /*: %1 is the code's size, such as (7, 4) */ CorrectTr::tr(
                     "These factors generate a cyclic %1 code, but the other pages take a degree of at most "
                     "%2.")
                     .arg(size)
                     .arg(maxDegree)
               //: %1 is the code's size, such as (7, 4)
               : CorrectTr::tr("These factors generate a cyclic %1 code, and the others make its h(x).")
                     .arg(size);
}

void writeMatrices(const CyclicCode& code, const LineSink& sink, BitOrder order) {
    writeMatrix(CorrectTr::tr("Generator matrix, as shifts of G(x)"), code.shifts(), sink, order);
    writeMatrix(formOfGeneratorMatrix(order), code.generatorMatrix(), sink, order);
    writeMatrix(formOfCheckMatrix(order), code.checkMatrix(), sink, order);
    sink({{checkPolynomialText(code, order)}});
    if (!code.offset.empty()) {
        sink({{offsetText(code.offset, order)}});
    }
}

void writeCodewords(const CodewordList& list, const LineSink& sink, BitOrder order) {
    for (std::size_t index = 0; index < list.words.size(); ++index) {
        const std::size_t weight = list.weightOf(list.words[index]);
        sink({{"  " + digitsText(list.messageAt(index), order), Ink::Message},
              {"  " + digitsText(list.words[index], order), Ink::Remainder},
              {"  " + QString::number(weight) + (weight == list.minWeight() ? " ★" : "")}});
    }
    sink({{weightsText(list)}});
}

void writeGenerators(const Factoring& factoring, const LineSink& sink, BitOrder order) {
    QString product;
    for (auto factor = factoring.factors.begin(); factor != factoring.factors.end();) {
        const auto repeats = std::ranges::count(factoring.factors, *factor);
        product += u'(' + typedPolynomial(*factor, order) + u')' +
                   (repeats > 1 ? u'^' + QString::number(repeats) : QString());
        factor += repeats;
    }
    sink({{typedPolynomial(cycleOf(factoring.wordBits), order) + " = "}, {product, Ink::Generator}});
    sink({{countOfGenerators(factoring)}});
    const qsizetype width = sizeOfCode(factoring.wordBits, factoring.wordBits).size();
    for (const Bits& generator : factoring.listed) {
        sink({{"  " + sizeOfCode(factoring.wordBits, factoring.dataBitsOf(generator)).leftJustified(width)},
              {"  " + digitsText(generator, order), Ink::Generator},
              {"  " + typedPolynomial(generator, order), Ink::Muted}});
    }
}

}  // namespace crclab
