#include "core/code/program_run.h"

#include <algorithm>

namespace crclab {
namespace {

Model modelOf(const Trace& trace) {
    return trace.model().value_or(plainModel(trace.division().generator()));
}

/// Replaces a variable's earlier value with `fresh`. A loop's new turn also drops its body's variables.
void remember(std::vector<Assignment>& variables, const Assignment& fresh) {
    std::erase_if(variables, [&fresh](const Assignment& old) {
        const bool hasEnded = old.statement->kind == Statement::Kind::Let && !fresh.statement->body.empty();
        return hasEnded || old.statement == fresh.statement ||
               (!fresh.statement->name.empty() && old.statement->name == fresh.statement->name);
    });
    variables.push_back(fresh);
}

}  // namespace

Method methodOf(CodePart part, std::size_t messageBits) {
    if (part != CodePart::Bits) {
        return Method::Table;
    }
    return messageBits % byteBits == 0 ? Method::Bitwise : Method::BitString;
}

ProgramRun::ProgramRun(CodePart part, std::shared_ptr<const Trace> trace)
    : part_(part),
      trace_(std::move(trace)),
      program_({modelOf(*trace_), methodOf(part, trace_->messageBits())}),
      table_(routine().usesTable() ? routine().table() : std::vector<std::uint64_t>()) {}

std::size_t ProgramRun::turnCount() const {
    if (part_ == CodePart::Table) {
        return byteValues;
    }
    return trace_->messageBits() / (part_ == CodePart::Bytes ? byteBits : 1);
}

std::size_t ProgramRun::stepsPerTurn() const {
    switch (part_) {
    case CodePart::Bits:
        return 3;  // the bit, the feedback, the shift
    case CodePart::Table:
        return 1 + byteBits + 1;  // the start, the clocks, the result
    case CodePart::Bytes:
        break;
    }
    return 2;  // the index, the look-up
}

RunPosition ProgramRun::placeOf(std::size_t step) const {
    if (step <= lead()) {
        return {step == 0 ? RunPosition::Stage::Before : RunPosition::Stage::Start};
    }
    if (step > stepAfter(turnCount())) {
        return {lead() > 0 ? RunPosition::Stage::Finish : RunPosition::Stage::Turn, turnCount() - 1,
                stepsPerTurn()};
    }
    const std::size_t earlier = step - lead() - 1;
    return {RunPosition::Stage::Turn, earlier / stepsPerTurn(), earlier % stepsPerTurn() + 1};
}

std::uint8_t ProgramRun::element(std::size_t index) const {
    const Bits& message = trace_->word();
    if (routine().method == Method::BitString) {
        return message[index] ? 1 : 0;
    }
    return static_cast<std::uint8_t>(
        routine().model.inTransmissionOrder(message.slice(index * byteBits, byteBits)).number());
}

std::size_t ProgramRun::entryOf(std::size_t turn) const {
    if (part_ == CodePart::Table) {
        return turn;
    }
    const std::vector<Assignment> done = call(turn);
    return static_cast<std::size_t>(
        std::ranges::find(done, indexName, [](const Assignment& one) { return one.statement->name; })->value);
}

std::vector<Assignment> ProgramRun::call(std::size_t index) const {
    if (part_ == CodePart::Table) {
        return interpret(program_, program_.entry, {indexName, index}, table_);
    }
    const std::size_t elementBits = routine().method == Method::BitString ? 1 : byteBits;
    const std::string data(1, static_cast<char>(element(index)));
    std::vector<Assignment> done = interpret(
        program_, program_.update, {registerName, registerAfter(index * elementBits), data}, table_);
    done.pop_back();  // the loop would go on, and not return
    return done;
}

std::vector<Assignment> ProgramRun::variablesAfter(std::size_t step) const {
    const RunPosition place = placeOf(step);
    if (place.stage == RunPosition::Stage::Before) {
        return {};
    }
    if (place.stage == RunPosition::Stage::Start) {
        return interpret(program_, program_.start, {}, table_);
    }
    const std::size_t index = elementOf(place.turn);
    std::vector<Assignment> variables;
    if (part_ != CodePart::Table && index > 0) {
        remember(variables, call(index - 1).back());
    }
    std::size_t steps = place.turn % turnsPerCall() * stepsPerTurn() + place.line;
    for (const Assignment& assignment : call(index)) {
        if (steps == 0) {
            break;
        }
        remember(variables, assignment);
        steps -= assignment.isStep() ? 1 : 0;
    }
    if (place.stage == RunPosition::Stage::Finish) {
        variables.push_back(
            interpret(program_, program_.finish, {registerName, variables.back().value}, table_).back());
    }
    return variables;
}

std::optional<std::size_t> ProgramRun::nextStepIn(StatementRange statements, std::size_t step) const {
    if (part_ != CodePart::Table && statements.first >= program_.update.back().id) {
        return lastStep();
    }
    // A branch that is not taken within this many steps counts as never taken.
    constexpr std::size_t maxSteps = 256;
    for (const std::size_t from : {step, std::size_t{0}}) {
        for (std::size_t next = from + 1; next <= std::min(lastStep(), from + maxSteps); ++next) {
            if (statements.contains(variablesAfter(next).back().statement->id)) {
                return next;
            }
        }
    }
    return std::nullopt;
}

}  // namespace crclab
