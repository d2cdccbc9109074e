#include "core/code/dialect.h"

namespace crclab {
namespace {

constexpr Syntax pythonSyntax{
    .comment = "#",
    .isAlwaysUtf8 = true,
    .mainImports = "import sys",
    .blankLines = 2,
    .entryHead = "def $N_entry(i: int) -> int:",
    .startHead = "def $N_start() -> int:",
    .updateHead = "def $N_update(reg: int, data: bytes) -> int:",
    .finishHead = "def $N_finish(reg: int) -> int:",
    .whole = R"(def $N(data: bytes) -> int:
    return $N_finish($N_update($N_start(), data)))",
    .append = R"(def $N_append(data: bytes) -> bytes:
    reg = $N(data)
    return bytes(data) + bytes($F for k in range($B)))",
    .check = R"(def $N_check(data: bytes) -> bool:
    return len(data) >= $B and $N_append(data[:-$B]) == bytes(data))",
    .main = R"(if __name__ == "__main__":
    print(f"{$N(sys.stdin.buffer.read()):0$DX}"))",
    .computedTable = "TABLE = [$N_entry(i) for i in range(256)]",
    .tableHead = "TABLE = [",
    .slicesHead = "TABLE = [",
    .tableEnd = "]",
    .brackets = "[]",
    .constant = "$V = $E",
    .declare = "$V = $E",
    .let = "$V = $E",
    .assign = "$V = $E",
    .result = "return $E",
    .branch = "if $E:",
    .otherwise = "else:",
    .end = "",
    .countUp = "for $V in range($C):",
    .countDown = "for $V in reversed(range($C)):",
    .repeat = "for _ in range($C):",
    .eachElement = "for byte in data:",
    .eachBlock = "whole = len(data) - len(data) % 8\nfor k in range(0, whole, 8):",
    .eachLeftOver = "for byte in data[whole:]:",
    .keywords =
        "False None True and as assert async await break bytes class continue def del elif else except "
        "finally for from global if import in int is lambda nonlocal not or pass raise return try while with "
        "yield",
    .takenNames = "len print range reversed sys",
};

class PythonDialect : public Dialect {
public:
    using Dialect::Dialect;

    const Syntax& syntax() const override { return pythonSyntax; }
    WrittenTerm shiftLeft(const WrittenTerm& value, std::size_t places) const override {
        return masked(joined(value, "<<", {std::to_string(places)}));
    }

    std::string stored(const WrittenTerm& value) const override {
        return value.text.find('\n') == std::string::npos ? value.text : value.bracketed();
    }
};

}  // namespace

std::unique_ptr<Dialect> makePython(const Routine& routine, std::string name) {
    return std::make_unique<PythonDialect>(routine, std::move(name));
}

}  // namespace crclab
