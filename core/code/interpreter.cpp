#include "core/code/interpreter.h"

#include <cassert>
#include <map>

namespace crclab {
namespace {

class Interpreter {
public:
    Interpreter(const Routine& routine, const Call& call, const std::vector<std::uint64_t>& table)
        : mask_(lowBits(routine.bits())),
          data_(call.data),
          table_(table),
          variables_{{call.parameter, call.argument}} {}

    void run(const std::vector<Statement>& body) {
        for (const Statement& statement : body) {
            run(statement);
        }
    }

    std::vector<Assignment> takeRecord() { return std::move(record_); }

private:
    void assign(const Statement& statement, std::uint64_t value) {
        variables_[statement.name] = value;
        record_.push_back({&statement, value});
    }

    void run(const Statement& statement) {
        using enum Statement::Kind;
        if (statement.kind == Branch) {
            run(evaluate(statement.value) != 0 ? statement.body.front() : statement.body.back());
        } else if (statement.kind == CountUp || statement.kind == CountDown) {
            for (std::size_t turn = 0; turn < statement.count; ++turn) {
                assign(statement, statement.kind == CountUp ? turn : statement.count - 1 - turn);
                run(statement.body);
            }
        } else if (statement.kind == EachElement) {
            for (const char element : data_) {
                element_ = static_cast<unsigned char>(element);
                assign(statement, element_);
                run(statement.body);
            }
        } else {
            assert(statement.body.empty());
            assign(statement, evaluate(statement.value));
        }
    }

    std::uint64_t evaluate(const Expression& expression) const {
        using enum Expression::Kind;
        const auto operand = [&](std::size_t index) { return evaluate(expression.operands[index]); };
        switch (expression.kind) {
        case Variable:
            return variables_.at(expression.name);
        case Constant:
        case Mask:
            return expression.number;
        case Data:
        case BlockData:
            return element_;
        case Entry:
            return table_[static_cast<std::size_t>(operand(0))];
        case Narrowed:
        case LowByte:
            return operand(0) & lowBits(byteBits);
        case Placed:
            return operand(0) << expression.number;
        case ShiftLeft:
            return (operand(0) << expression.number) & mask_;
        case ShiftRight:
            return operand(0) >> (expression.operands.size() > 1 ? operand(1) : expression.number);
        case And:
            return operand(0) & operand(1);
        case Xor:
            break;
        }
        return operand(0) ^ operand(1);
    }

    std::uint64_t mask_;
    std::string_view data_;
    const std::vector<std::uint64_t>& table_;
    std::map<std::string_view, std::uint64_t> variables_;
    std::uint64_t element_ = 0;
    std::vector<Assignment> record_;
};

}  // namespace

std::vector<Assignment> interpret(const Program& program, const std::vector<Statement>& body,
                                  const Call& call, const std::vector<std::uint64_t>& table) {
    assert(program.routine.method != Method::Slice8);
    Interpreter interpreter(program.routine, call, table);
    interpreter.run(body);
    return interpreter.takeRecord();
}

}  // namespace crclab
