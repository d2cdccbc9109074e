#pragma once

#include <memory>
#include <optional>

#include "core/code/interpreter.h"
#include "core/trace/trace.h"

namespace crclab {

/// What is stepped through.
enum class CodePart {
    Bits,   ///< the bitwise loop; a turn is a clock
    Table,  ///< the function that makes an entry; a turn is an entry
    Bytes,  ///< the loop with the table; a turn is a byte
};

/// Where a step lies.
struct RunPosition {
    enum class Stage { Before, Start, Turn, Finish };

    Stage stage = Stage::Before;
    std::size_t turn = 0;  ///< from 0; outside the turns, the nearest
    std::size_t line = 0;  ///< how many steps of that turn are done
};

/// A program stepped line by line, readable at any step. Each step is found by running the program for one
/// or two bytes, from the register that the circuit has there.
class ProgramRun {
public:
    /// `trace` is a sender's, with the premultiplied circuit. CodePart::Bytes needs a message of whole bytes.
    ProgramRun(CodePart part, std::shared_ptr<const Trace> trace);
    ProgramRun(const ProgramRun&) = delete;
    ProgramRun& operator=(const ProgramRun&) = delete;

    CodePart part() const { return part_; }
    const Program& program() const { return program_; }
    const Routine& routine() const { return program_.routine; }
    const std::shared_ptr<const Trace>& trace() const { return trace_; }
    /// The look-up table; empty for CodePart::Bits.
    const std::vector<std::uint64_t>& table() const { return table_; }

    /// The steps before the first turn.
    std::size_t lead() const { return part_ == CodePart::Table ? 0 : 1; }
    std::size_t turnCount() const;
    std::size_t stepsPerTurn() const;
    std::size_t lastStep() const { return stepAfter(turnCount()) + lead(); }
    /// The step that completes this many turns.
    std::size_t stepAfter(std::size_t turns) const { return lead() + turns * stepsPerTurn(); }
    RunPosition placeOf(std::size_t step) const;

    /// The latest value of each variable after `step`, in order of assignment: the last is the step's own.
    std::vector<Assignment> variablesAfter(std::size_t step) const;
    /// The next step after `step` that runs one of these statements, wrapping round to the start if need be.
    std::optional<std::size_t> nextStepIn(StatementRange statements, std::size_t step) const;

    /// The variable `reg` after this many bits of the message.
    std::uint64_t registerAfter(std::size_t clocks) const {
        return routine().toVariable(trace_->run().registerAfter(clocks));
    }
    /// An element of `data`: a byte, or a bit for Method::BitString.
    std::uint8_t element(std::size_t index) const;
    /// The element that a turn works on.
    std::size_t elementOf(std::size_t turn) const { return turn / turnsPerCall(); }
    /// The entry of the table that a turn makes or looks up.
    std::size_t entryOf(std::size_t turn) const;
    Bits crc() const { return routine().model.finish(trace_->division().remainder()); }

private:
    std::size_t turnsPerCall() const { return routine().method == Method::Bitwise ? byteBits : 1; }
    /// Runs the program for one element or one table entry.
    std::vector<Assignment> call(std::size_t index) const;

    CodePart part_;
    std::shared_ptr<const Trace> trace_;
    Program program_;
    std::vector<std::uint64_t> table_;
};

/// The method that a part shows for a message of this many bits.
Method methodOf(CodePart part, std::size_t messageBits);

}  // namespace crclab
