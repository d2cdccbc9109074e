#pragma once

#include <string_view>
#include <vector>

#include "core/code/program.h"

namespace crclab {

/// A statement has given a variable a value, or returned one.
struct Assignment {
    const Statement* statement = nullptr;
    std::uint64_t value = 0;

    /// Whether stepping stops here. It does not stop for a loop's counter or a constant.
    bool isStep() const {
        using enum Statement::Kind;
        return statement->kind == Declare || statement->kind == Let || statement->kind == Assign ||
               statement->kind == Return;
    }
};

/// What a function is called with.
struct Call {
    std::string_view parameter{};
    std::uint64_t argument = 0;
    std::string_view data{};
};

/// Runs `body`, a function of `program`, and returns its assignments in order. `table` is the routine's
/// table; Method::Slice8 is not supported.
std::vector<Assignment> interpret(const Program& program, const std::vector<Statement>& body,
                                  const Call& call, const std::vector<std::uint64_t>& table);

}  // namespace crclab
