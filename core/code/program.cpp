#include "core/code/program.h"

#include <utility>

namespace crclab {
namespace {

using Body = std::vector<Statement>;
using Operation = Expression::Kind;
using Action = Statement::Kind;

Expression wideVariable(std::string_view name) {
    return {.kind = Operation::Variable, .name = name};
}

Expression byteVariable(std::string_view name) {
    return {.kind = Operation::Variable, .isByte = true, .name = name};
}

Expression constantOf(std::uint64_t value) {
    return {.kind = Operation::Constant, .number = value};
}

Expression maskedBy(Expression value, std::uint64_t mask) {
    const Expression operand{.kind = Operation::Mask, .isByte = value.isByte, .number = mask};
    return {Operation::And, operand.isByte, {std::move(value), operand}};
}

Expression xorOf(std::vector<Expression> terms) {
    const bool isByte = terms.front().isByte;
    return terms.size() == 1 ? terms.front() : Expression{Operation::Xor, isByte, std::move(terms)};
}

Expression shiftedRight(const Expression& value, std::size_t places) {
    return places == 0 ? value : Expression{Operation::ShiftRight, false, {value}, places};
}

Expression narrowed(Expression value) {
    return {Operation::Narrowed, true, {std::move(value)}};
}

Expression entryAt(Expression index, std::size_t slice = 0) {
    return {Operation::Entry, false, {std::move(index)}, slice};
}

Statement assigned(Expression value) {
    return {Action::Assign, registerName, std::move(value)};
}

/// Builds each method's statements, for either direction of shifting.
class ProgramBuilder {
public:
    explicit ProgramBuilder(const Routine& routine) : routine_(routine) {}

    Body entry() const {
        const std::uint64_t leaving = routine_.isMirrored() ? 1 : std::uint64_t{1} << (routine_.bits() - 1);
        return {polyConstant(),
                {Action::Declare, registerName, placed(byteVariable(indexName))},
                {.kind = Action::CountUp,
                 .name = counterName,
                 .body = {clock(maskedBy(reg_, leaving))},
                 .count = byteBits},
                {.kind = Action::Return, .value = reg_}};
    }

    Body update() const {
        const Statement result{.kind = Action::Return, .value = reg_};
        switch (routine_.method) {
        case Method::Bitwise:
            return {polyConstant(), {.kind = Action::EachElement, .body = {eachBit()}}, result};
        case Method::BitString:
            return {polyConstant(), {.kind = Action::EachElement, .body = takeBit(data_)}, result};
        case Method::Nibble:
            return {{.kind = Action::EachElement, .body = takeNibbles()}, result};
        case Method::Table:
            return {{.kind = Action::EachElement, .body = takeByte()}, result};
        case Method::Slice8:
            break;
        }
        return {{.kind = Action::EachBlock, .body = {takeBlock()}},
                {.kind = Action::EachLeftOver, .body = takeByte()},
                result};
    }

    Body finish() const {
        const Model& model = routine_.model;
        Body body;
        Expression result = shiftedRight(reg_, routine_.padding());
        if (model.reflectIn != model.reflectOut) {
            if (routine_.padding() > 0) {
                body.push_back(assigned(result));
            }
            result = wideVariable(mirroredName);
            const Expression grown = xorOf({{Operation::ShiftLeft, false, {result}, 1}, maskedBy(reg_, 1)});
            body.push_back({Action::Declare, mirroredName, constantOf(0)});
            body.push_back({.kind = Action::CountUp,
                            .body = {{Action::Assign, mirroredName, grown}, assigned(shiftedRight(reg_, 1))},
                            .count = model.width()});
        }
        if (!model.xorOut.isZero()) {
            result = xorOf({result, constantOf(model.xorOut.number())});
        }
        body.push_back({.kind = Action::Return, .value = result});
        return body;
    }

private:
    Statement polyConstant() const { return {Action::Constant, polyName, constantOf(routine_.poly())}; }

    Expression shifted(std::size_t places) const {
        return {routine_.isMirrored() ? Operation::ShiftRight : Operation::ShiftLeft, false, {reg_}, places};
    }

    /// The byte, aligned with the end of the register that bits leave from.
    Expression placed(Expression byte) const {
        const std::size_t places = routine_.isMirrored() ? 0 : routine_.bits() - byteBits;
        return {Operation::Placed, false, {std::move(byte)}, places};
    }

    /// The next `count` bits to leave the register, fewer than eight.
    Expression leavingBits(std::size_t count) const {
        return narrowed(routine_.isMirrored() ? maskedBy(reg_, lowBits(count))
                                              : shiftedRight(reg_, routine_.bits() - count));
    }

    /// The byte that leaves the register after `earlier` others.
    Expression leavingByte(std::size_t earlier) const {
        const std::size_t below =
            routine_.isMirrored() ? earlier * byteBits : routine_.bits() - (earlier + 1) * byteBits;
        const bool isTop = below + byteBits >= routine_.bits();
        return {isTop ? Operation::Narrowed : Operation::LowByte, true, {shiftedRight(reg_, below)}};
    }

    Statement clock(Expression feedback) const {
        return {.kind = Action::Branch,
                .value = std::move(feedback),
                .body = {assigned(xorOf({shifted(1), wideVariable(polyName)})), assigned(shifted(1))}};
    }

    Body takeBit(const Expression& bit) const {
        return {{Action::Let, bitName, bit},
                {Action::Let, feedbackName, xorOf({leavingBits(1), byteVariable(bitName)})},
                clock(byteVariable(feedbackName))};
    }

    Statement eachBit() const {
        const Expression bit = maskedBy({Operation::ShiftRight, true, {data_, byteVariable(counterName)}}, 1);
        return {.kind = routine_.isMirrored() ? Action::CountUp : Action::CountDown,
                .name = counterName,
                .body = takeBit(bit),
                .count = byteBits};
    }

    Body takeNibbles() const {
        constexpr std::size_t half = byteBits / 2;
        const Statement lookUp = assigned(xorOf({shifted(half), entryAt(leavingBits(half))}));
        return {assigned(xorOf({reg_, placed(data_)})), lookUp, lookUp};
    }

    Body takeByte() const {
        const Expression found = entryAt(byteVariable(indexName));
        return {{Action::Let, indexName, xorOf({leavingByte(0), data_})},
                assigned(routine_.bits() > byteBits ? xorOf({shifted(byteBits), found}) : found)};
    }

    /// The terms that do not wait for the register come first, which lets a processor start on them early.
    Statement takeBlock() const {
        std::vector<Expression> terms;
        for (std::size_t slice = 0; slice < sliceCount; ++slice) {
            const std::size_t offset = sliceCount - 1 - slice;
            const Expression byte{.kind = Operation::BlockData, .isByte = true, .number = offset};
            terms.push_back(entryAt(
                offset * byteBits < routine_.bits() ? xorOf({leavingByte(offset), byte}) : byte, slice));
        }
        return assigned(xorOf(std::move(terms)));
    }

    const Routine& routine_;
    Expression reg_ = wideVariable(registerName);
    Expression data_{.kind = Operation::Data, .isByte = true};
};

void giveIds(Body& body, std::size_t& next) {
    for (Statement& statement : body) {
        statement.id = next++;
        giveIds(statement.body, next);
    }
}

}  // namespace

StatementRange StatementRange::of(const Statement& statement) {
    return {statement.id, statement.body.empty() ? statement.id : of(statement.body).last};
}

StatementRange StatementRange::of(const std::vector<Statement>& body) {
    return {body.front().id, of(body.back()).last};
}

Program::Program(Routine described) : routine(std::move(described)) {
    const ProgramBuilder builder(routine);
    if (routine.method == Method::Table) {
        entry = builder.entry();
    }
    start = {{.kind = Action::Return, .value = constantOf(routine.start())}};
    update = builder.update();
    finish = builder.finish();
    std::size_t next = 0;
    for (Body* body : {&entry, &start, &update, &finish}) {
        giveIds(*body, next);
    }
}

}  // namespace crclab
