#include "core/code/dialect.h"

namespace crclab {
namespace {

constexpr Syntax javaScriptSyntax{
    .opening = "\"use strict\";",
    .entryHead = "function $NEntry(i) {",
    .startHead = "function $NStart() {",
    .updateHead = "function $NUpdate(reg, data) {",
    .finishHead = "function $NFinish(reg) {",
    .whole = R"(function $N(data) {
    return $NFinish($NUpdate($NStart(), data));
})",
    .append = R"(function $NAppend(data) {
    const reg = $N(data);
    const n = data.length;
    return Uint8Array.from({ length: n + $B }, (_, i) => {
        const k = i - n;
        return k < 0 ? data[i] : $F;
    });
})",
    .check = R"(function $NCheck(data) {
    const n = data.length - $B;
    return n >= 0 && $NAppend(data.slice(0, n)).every((byte, i) => byte === data[i]);
})",
    .exports = R"(if (typeof module !== "undefined") {
    module.exports = { $N, $NStart, $NUpdate, $NFinish, $NAppend, $NCheck };
})",
    .main = R"(let running = $NStart();
process.stdin.on("data", (data) => {
    running = $NUpdate(running, data);
});
process.stdin.on("end", () => {
    const digits = $NFinish(running).toString(16).toUpperCase();
    console.log(digits.padStart($D, "0"));
});)",
    .computedTable = "const TABLE = Array.from({ length: 256 }, (_, i) => $NEntry(i));",
    .tableHead = "const TABLE = [",
    .slicesHead = "const TABLE = [",
    .tableEnd = "];",
    .brackets = "[]",
    .constant = "const $V = $E;",
    .declare = "let $V = $E;",
    .let = "const $V = $E;",
    .countUp = "for (let $V = 0; $V < $C; $V++) {",
    .countDown = "for (let $V = $L; $V >= 0; $V--) {",
    .repeat = "for (let j = 0; j < $C; j++) {",
    .eachElement = "for (const byte of data) {",
    .eachBlock = "const whole = data.length - (data.length % 8);\nfor (let k = 0; k < whole; k += 8) {",
    .eachLeftOver = "for (const byte of data.slice(whole)) {",
    .keywords =
        "await break case catch class const continue debugger default delete do else enum export extends "
        "false finally for function if implements import in instanceof interface let new null of package "
        "private protected public return static super switch this throw true try typeof var void while with "
        "yield",
    .takenNames =
        "Array BigInt Infinity NaN Number arguments console digits eval exports module process require "
        "running undefined",
};

class JavaScriptDialect : public Dialect {
public:
    using Dialect::Dialect;

    const Syntax& syntax() const override { return javaScriptSyntax; }
    std::string functionName(std::string_view role) const override {
        std::string word(role);
        if (!word.empty()) {
            word.front() = static_cast<char>(word.front() - 'a' + 'A');
        }
        return name() + word;
    }

    WrittenTerm literal(std::string digits) const override { return {isBig() ? digits + 'n' : digits}; }
    WrittenTerm narrowed(const WrittenTerm& value) const override {
        return isBig() ? WrittenTerm{"Number(" + value.text + ")"} : value;
    }

    WrittenTerm placed(const WrittenTerm& byte, std::size_t places) const override {
        return Dialect::placed(isBig() ? WrittenTerm{"BigInt(" + byte.text + ")"} : byte, places);
    }

    WrittenTerm shiftLeft(const WrittenTerm& value, std::size_t places) const override {
        const WrittenTerm moved = joined(value, "<<", literal(std::to_string(places)));
        return routine().bits() == numberBits ? moved : masked(moved);
    }

    WrittenTerm shiftRight(const WrittenTerm& value, const WrittenTerm& places, bool isByte) const override {
        return isBig() && !isByte ? joined(value, ">>", literal(places.text)) : joined(value, ">>>", places);
    }

    std::string frameElement(const WrittenTerm& places, const std::string& mask) const override {
        return isBig() ? "Number((reg >> BigInt(" + places.text + ")) & " + mask + "n)"
                       : Dialect::frameElement(places, mask);
    }

    /// Every operator but >>> leaves bit 31 as a sign.
    std::string stored(const WrittenTerm& value) const override {
        const bool mayBeNegative =
            value.binding == WrittenTerm::Binding::UnderXor || value.text.find("<<") != std::string::npos;
        return routine().bits() == numberBits && mayBeNegative ? joined(value, ">>>", {"0"}).text
                                                               : value.text;
    }

private:
    /// The width that JavaScript's bitwise operators work in.
    static constexpr std::size_t numberBits = 32;

    bool isBig() const { return routine().bits() > numberBits; }
};

}  // namespace

std::unique_ptr<Dialect> makeJavaScript(const Routine& routine, std::string name) {
    return std::make_unique<JavaScriptDialect>(routine, std::move(name));
}

}  // namespace crclab
