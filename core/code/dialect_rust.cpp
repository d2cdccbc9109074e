#include <algorithm>

#include "core/code/dialect.h"

namespace crclab {
namespace {

constexpr Syntax rustSyntax{
    .isAlwaysUtf8 = true,
    .mainImports = "use std::io::Read;",
    .entryHead = "$Aconst fn $N_entry(i: u8) -> $T {",
    .startHead = "$Apub fn $N_start() -> $T {",
    .updateHead = "$Apub fn $N_update(mut reg: $T, data: &[u8]) -> $T {",
    .finishHead = "$Apub fn $N_finish($Mreg: $T) -> $T {",
    .whole = R"($Apub fn $N(data: &[u8]) -> $T {
    $N_finish($N_update($N_start(), data))
})",
    .append = R"($Apub fn $N_append(data: &mut Vec<u8>) {
    let reg = $N(data);
    data.extend((0..$B).map(|k: u32| $F));
})",
    .check = R"($Apub fn $N_check(data: &[u8]) -> bool {
    if data.len() < $B {
        return false;
    }
    let n = data.len() - $B;
    let reg = $N(&data[..n]);
    (0..$B).map(|k: u32| $F).eq(data[n..].iter().copied())
})",
    .main = R"(fn main() -> std::io::Result<()> {
    let mut data = Vec::new();
    std::io::stdin().read_to_end(&mut data)?;
    println!("{:0$DX}", $N(&data));
    Ok(())
})",
    .computedTable = R"(static TABLE: [$T; 256] = {
    let mut table = [0; 256];
    let mut i = 0;
    while i < 256 {
        table[i] = $N_entry(i as u8);
        i += 1;
    }
    table
};)",
    .tableHead = "static TABLE: [$T; $C] = [",
    .slicesHead = "static TABLE: [[$T; 256]; 8] = [",
    .tableEnd = "];",
    .brackets = "[]",
    .constant = "let $V: $U = $E;",
    .declare = "let mut $V: $U = $E;",
    .let = "let $V = $E;",
    .result = "$E",
    .branch = "if $E {",
    .countUp = "for $V in 0..$C {",
    .countDown = "for $V in (0..$C).rev() {",
    .repeat = "for _ in 0..$C {",
    .entryLoop = "let mut $V = 0;\nwhile $V < $C {",
    .entryLoopStep = "$V += 1;",
    .eachElement = "for &byte in data {",
    .eachBlock = "let whole = data.len() - data.len() % 8;\nfor k in (0..whole).step_by(8) {",
    .eachLeftOver = "for &byte in &data[whole..] {",
    .keywords =
        "Self abstract as async await become box break const continue crate do dyn else enum extern false "
        "final fn for gen if impl in let loop macro match mod move mut override priv pub ref return self "
        "static struct super trait true try type typeof u8 u16 u32 u64 unsafe unsized use usize virtual "
        "where while yield",
    .takenNames = "Ok Read Vec std",
};

class RustDialect : public Dialect {
public:
    using Dialect::Dialect;

    const Syntax& syntax() const override { return rustSyntax; }
    std::string registerType() const override {
        return std::to_string(routine().storageBits()).insert(0, "u");
    }
    std::string byteType() const override { return "u8"; }

    std::string attributes() const override {
        const bool isSnakeCase =
            std::ranges::none_of(name(), [](char letter) { return letter >= 'A' && letter <= 'Z'; });
        return isSnakeCase ? "" : "#[allow(non_snake_case)]\n";
    }

    std::string_view unusedAttribute() const override { return "#[allow(dead_code)]"; }
    std::string frameElement(const WrittenTerm& places, const std::string& mask) const override {
        return narrowed({Dialect::frameElement(places, mask), WrittenTerm::Binding::Loose}).text;
    }

    WrittenTerm entry(const std::string& slice, const WrittenTerm& index) const override {
        return Dialect::entry(slice, cast(index, "usize"));
    }
    WrittenTerm narrowed(const WrittenTerm& value) const override {
        return isOneByte() ? value : cast(value, byteType());
    }
    WrittenTerm lowByte(const WrittenTerm& value) const override { return narrowed(value); }

    WrittenTerm placed(const WrittenTerm& byte, std::size_t places) const override {
        return Dialect::placed(isOneByte() ? byte : cast(byte, registerType()), places);
    }

    WrittenTerm shiftLeft(const WrittenTerm& value, std::size_t places) const override {
        const WrittenTerm moved = joined(value, "<<", {std::to_string(places)});
        return routine().bits() == routine().storageBits() ? moved : masked(moved);
    }

    std::string condition(const WrittenTerm& value) const override { return value.text + " != 0"; }

private:
    static WrittenTerm cast(const WrittenTerm& value, const std::string& type) {
        return {value.bracketed() + " as " + type, WrittenTerm::Binding::UnderXor};
    }
    bool isOneByte() const { return routine().storageBits() == byteBits; }
};

}  // namespace

std::unique_ptr<Dialect> makeRust(const Routine& routine, std::string name) {
    return std::make_unique<RustDialect>(routine, std::move(name));
}

}  // namespace crclab
