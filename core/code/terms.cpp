#include "core/code/terms.h"

#include <bit>

namespace crclab {
namespace {

WrittenTerm writeXor(const Expression& expression, const Dialect& dialect) {
    WrittenTerm sum{{}, WrittenTerm::Binding::UnderXor};
    for (const Expression& operand : expression.operands) {
        const WrittenTerm term = writeTerm(operand, dialect);
        if (!sum.text.empty()) {
            sum.text += expression.operands.size() > 2 ? "\n    ^ " : " ^ ";
        }
        sum.text += term.binding == WrittenTerm::Binding::Loose ? term.bracketed() : term.text;
    }
    return sum;
}

}  // namespace

WrittenTerm writeTerm(const Expression& expression, const Dialect& dialect) {
    using enum Expression::Kind;
    const auto operand = [&](std::size_t index) { return writeTerm(expression.operands[index], dialect); };
    const std::uint64_t number = expression.number;
    switch (expression.kind) {
    case Variable:
        return {std::string(expression.name)};
    case Constant:
        return dialect.literal(hexLiteral(number, dialect.routine().bits()));
    case Mask: {
        const std::string digits =
            number == 1 ? "1" : hexLiteral(number, static_cast<std::size_t>(std::bit_width(number)));
        return expression.isByte ? WrittenTerm{digits} : dialect.literal(digits);
    }
    case Data:
        return dialect.element();
    case BlockData:
        return dialect.blockByte(number == 0 ? "k" : std::to_string(number).insert(0, "k + "));
    case Entry: {
        const bool hasSlices = dialect.routine().method == Method::Slice8;
        return dialect.entry(hasSlices ? std::to_string(number).insert(0, "[").append("]") : "", operand(0));
    }
    case Narrowed:
        return dialect.narrowed(operand(0));
    case LowByte:
        return dialect.lowByte(operand(0));
    case Placed:
        return dialect.placed(operand(0), number);
    case ShiftLeft:
        return dialect.shiftLeft(operand(0), number);
    case ShiftRight:
        return dialect.shiftRight(
            operand(0), expression.operands.size() > 1 ? operand(1) : WrittenTerm{std::to_string(number)},
            expression.isByte);
    case And:
        return joined(operand(0), "&", operand(1));
    case Xor:
        break;
    }
    return writeXor(expression, dialect);
}

}  // namespace crclab
