#include "core/code/dialect.h"

namespace crclab {
namespace {

constexpr Syntax javaSyntax{
    .opening = "final class $N {",
    .closing = "}",
    .depth = 1,
    .entryHead = "static $T entry(int i) {",
    .startHead = "static $T start() {",
    .updateHead = "static $T update($T reg, byte[] data) {",
    .finishHead = "static $T finish($T reg) {",
    .whole = R"(static $T of(byte[] data) {
    return finish(update(start(), data));
})",
    .append = R"(static byte[] append(byte[] data) {
    final $T reg = of(data);
    final byte[] frame = java.util.Arrays.copyOf(data, data.length + $B);
    for (int k = 0; k < $B; k++) {
        frame[data.length + k] = (byte) ($F);
    }
    return frame;
})",
    .check = R"(static boolean check(byte[] frame) {
    final int n = frame.length - $B;
    return n >= 0 && java.util.Arrays.equals(frame, append(java.util.Arrays.copyOf(frame, n)));
})",
    .main = R"(public static void main(String[] args) throws java.io.IOException {
    System.out.printf("%0$DX%n", of(System.in.readAllBytes()));
})",
    .computedTable = R"(static final $T[] TABLE = new $T[256];
static {
    java.util.Arrays.setAll(TABLE, $N::entry);
})",
    .tableHead = "static final $T[] TABLE = {",
    .slicesHead = "static final $T[][] TABLE = {",
    .constant = "final $U $V = $E;",
    .eachElement = "for (byte b : data) {",
    .eachBlock = "int k = 0;\nfor (; data.length - k >= 8; k += 8) {",
    .eachLeftOver = "for (; k < data.length; k++) {\n    byte b = data[k];",
    .element = "b",
    .keywords =
        "abstract assert boolean break byte case catch char class const continue default do double else enum "
        "extends false final finally float for goto if implements import instanceof int interface long "
        "native new null package permits private protected public record return sealed short static strictfp "
        "super switch synchronized this throw throws transient true try var void volatile while yield",
    .takenNames = "String System java",
};

class JavaDialect : public Dialect {
public:
    using Dialect::Dialect;

    const Syntax& syntax() const override { return javaSyntax; }
    std::string registerType() const override { return isLong() ? "long" : "int"; }
    std::string byteType() const override { return "int"; }
    std::string functionName(std::string_view role) const override {
        return std::string(role.empty() ? "of" : role);
    }

    WrittenTerm literal(std::string digits) const override {
        return {isLong() && digits.starts_with("0x") ? digits + 'L' : digits};
    }

    // Java's bytes are signed.
    WrittenTerm element() const override { return joined(Dialect::element(), "&", {"0xFF"}); }
    WrittenTerm blockByte(const std::string& index) const override {
        return joined(Dialect::blockByte(index), "&", {"0xFF"});
    }

    WrittenTerm narrowed(const WrittenTerm& value) const override {
        return isLong() ? cast("(int) ", value) : value;
    }
    WrittenTerm lowByte(const WrittenTerm& value) const override {
        return joined(narrowed(value), "&", {"0xFF"});
    }

    WrittenTerm placed(const WrittenTerm& byte, std::size_t places) const override {
        return Dialect::placed(isLong() && places > 0 ? cast("(long) ", byte) : byte, places);
    }

    WrittenTerm shiftLeft(const WrittenTerm& value, std::size_t places) const override {
        const WrittenTerm moved = joined(value, "<<", {std::to_string(places)});
        return routine().bits() == (isLong() ? 2 * intBits : intBits) ? moved : masked(moved);
    }

    WrittenTerm shiftRight(const WrittenTerm& value, const WrittenTerm& places,
                           bool /*isByte*/) const override {
        return joined(value, ">>>", places);
    }
    std::string condition(const WrittenTerm& value) const override { return joined(value, "!=", {"0"}).text; }

private:
    static constexpr std::size_t intBits = 32;

    static WrittenTerm cast(const char* type, const WrittenTerm& value) {
        return {value.bracketed().insert(0, type)};
    }
    bool isLong() const { return routine().bits() > intBits; }
};

}  // namespace

std::unique_ptr<Dialect> makeJava(const Routine& routine, std::string name) {
    return std::make_unique<JavaDialect>(routine, std::move(name));
}

}  // namespace crclab
