#include "core/code/dialect.h"

namespace crclab {
namespace {

constexpr Syntax cSyntax{
    .opening = "#include <stddef.h>\n#include <stdint.h>",
    .mainImports = "#include <stdio.h>\n#ifdef _WIN32\n#include <fcntl.h>\n#include <io.h>\n#endif",
    .entryHead = "$T $N_entry(uint8_t i) {",
    .startHead = "$T $N_start(void) {",
    .updateHead = "$T $N_update($T reg, const uint8_t *data, size_t n) {",
    .finishHead = "$T $N_finish($T reg) {",
    .whole = R"($T $N(const uint8_t *data, size_t n) {
    return $N_finish($N_update($N_start(), data, n));
})",
    .append = R"(size_t $N_append(uint8_t *data, size_t n) {
    const $T reg = $N(data, n);
    for (size_t k = 0; k < $B; k++) {
        data[n + k] = $F;
    }
    return n + $B;
})",
    .appendsInPlace = true,
    .check = R"(int $N_check(const uint8_t *data, size_t n) {
    if (n < $B) {
        return 0;
    }
    const $T reg = $N(data, n - $B);
    for (size_t k = 0; k < $B; k++) {
        if (data[n - $B + k] != $F) {
            return 0;
        }
    }
    return 1;
})",
    .main = R"(int main(void) {
    uint8_t data[256];
    size_t n;
    $T reg = $N_start();
#ifdef _WIN32
    _setmode(_fileno(stdin), _O_BINARY);
#endif
    while ((n = fread(data, 1, sizeof data, stdin)) > 0) {
        reg = $N_update(reg, data, n);
    }
    if (ferror(stdin)) {
        fputs("stdin: read error\n", stderr);
        return 1;
    }
    printf("%0$DllX\n", (unsigned long long)$N_finish(reg));
    return 0;
})",
    .tableHead = "static const $T $N_table[$C]$P = {",
    .slicesHead = "static const $T $N_table[8][256]$P = {",
    .constant = "const $U $V = $E;",
    .eachElement = "for (size_t k = 0; k < n; k++) {",
    .eachBlock = "size_t k = 0;\nfor (; n - k >= 8; k += 8) {",
    .eachLeftOver = "for (; k < n; k++) {",
    .element = "data[k]",
    .keywords =
        "alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t "
        "char32_t class co_await co_return co_yield compl concept const const_cast consteval constexpr "
        "constinit continue decltype default delete do double dynamic_cast else enum explicit export extern "
        "false float for friend goto if inline int long mutable namespace new noexcept not not_eq nullptr "
        "operator or or_eq private protected public register reinterpret_cast requires restrict return short "
        "signed size_t sizeof static static_assert static_cast struct switch template this thread_local "
        "throw true try typedef typeid typename typeof uint8_t uint16_t uint32_t uint64_t union unsigned "
        "using virtual void volatile wchar_t while xor xor_eq",
    .takenNames =
        "EOF FILE NULL abort abs calloc cos exit exp fclose ferror fopen fprintf fputs fread free fwrite "
        "getc getchar gets index int8_t int16_t int32_t int64_t linux log malloc memcpy memset offsetof "
        "perror pow printf putc putchar puts remove rename round scanf sin sprintf sqrt std stderr stdin "
        "stdout strlen tan unix",
};

constexpr std::string_view flashAccess = R"(#ifdef __AVR__
#include <avr/pgmspace.h>
#define $N_FLASH PROGMEM
static $T $N_read(const $T *entry) {
    $T reg;
    memcpy_P(&reg, entry, sizeof reg);
    return reg;
}
#else
#define $N_FLASH
#define $N_read(entry) (*(entry))
#endif)";

constexpr std::string_view stdioNames =
    "BUFSIZ FILENAME_MAX FOPEN_MAX L_ctermid L_tmpnam P_tmpdir SEEK_CUR SEEK_END SEEK_SET TMP_MAX "
    "clearerr clearerr_unlocked ctermid dprintf fdopen feof feof_unlocked ferror_unlocked fflush "
    "fflush_unlocked fgetc fgetc_unlocked fgetpos fgets fileno fileno_unlocked flockfile fmemopen fpos_t "
    "fputc fputc_unlocked fread_unlocked freopen fscanf fseek fseeko fsetpos ftell ftello ftrylockfile "
    "funlockfile fwrite_unlocked getc_unlocked getchar_unlocked getdelim getline getw off_t "
    "open_memstream pclose popen putc_unlocked putchar_unlocked putw renameat rewind setbuf setbuffer "
    "setlinebuf setvbuf snprintf sscanf ssize_t tempnam tmpfile tmpnam tmpnam_r ungetc va_list vdprintf "
    "vfprintf vfscanf vprintf vscanf vsnprintf vsprintf vsscanf";

class CDialect : public Dialect {
public:
    using Dialect::Dialect;

    const Syntax& syntax() const override { return cSyntax; }
    std::string registerType() const override {
        return std::to_string(routine().storageBits()).insert(0, "uint").append("_t");
    }
    std::string byteType() const override { return "uint8_t"; }

    std::string importedNames(bool withMain) const override {
        std::string names =
            "INTMAX_C INTMAX_MAX INTMAX_MIN INTPTR_MAX INTPTR_MIN PTRDIFF_MAX PTRDIFF_MIN SIG_ATOMIC_MAX "
            "SIG_ATOMIC_MIN SIZE_MAX UINTMAX_C UINTMAX_MAX UINTPTR_MAX WCHAR_MAX WCHAR_MIN WINT_MAX WINT_MIN "
            "intmax_t intptr_t max_align_t ptrdiff_t uintmax_t uintptr_t ";
        constexpr std::string_view ofEachWidth =
            "INT#_C INT#_MAX INT#_MIN INT_FAST#_MAX INT_FAST#_MIN INT_LEAST#_MAX INT_LEAST#_MIN UINT#_C "
            "UINT#_MAX UINT_FAST#_MAX UINT_LEAST#_MAX int_fast#_t int_least#_t uint_fast#_t uint_least#_t ";
        for (const char* width : {"8", "16", "32", "64"}) {
            for (const char letter : ofEachWidth) {
                names += letter == '#' ? width : std::string(1, letter);
            }
        }
        return names.append(withMain ? stdioNames : "");
    }

    WrittenTerm entry(const std::string& slice, const WrittenTerm& index) const override {
        const std::string place = name() + "_table" + slice + "[" + index.text + "]";
        return {isInFlash() ? name() + "_read(&" + place + ")" : place};
    }

    std::string_view beforeTable() const override { return isInFlash() ? flashAccess : ""; }
    std::string tableAttributes() const override { return isInFlash() ? ' ' + name() + "_FLASH" : ""; }

    std::string frameElement(const WrittenTerm& places, const std::string& mask) const override {
        return cast(byteType(), {Dialect::frameElement(places, mask), WrittenTerm::Binding::Loose}).text;
    }

    WrittenTerm narrowed(const WrittenTerm& value) const override {
        return routine().storageBits() == byteBits && value.binding == WrittenTerm::Binding::Tight
                   ? value
                   : cast(byteType(), value);
    }

    WrittenTerm lowByte(const WrittenTerm& value) const override { return narrowed(value); }

    WrittenTerm placed(const WrittenTerm& byte, std::size_t places) const override {
        if (places == 0) {
            return byte;
        }
        return isPromoted() ? cast(registerType(), Dialect::placed(byte, places))
                            : Dialect::placed(cast(registerType(), byte), places);
    }

    WrittenTerm shiftLeft(const WrittenTerm& value, std::size_t places) const override {
        const WrittenTerm moved = joined(value, "<<", {std::to_string(places)});
        if (routine().bits() < routine().storageBits()) {
            return masked(moved);
        }
        return isPromoted() ? cast(registerType(), moved) : moved;
    }

private:
    static WrittenTerm cast(const std::string& type, const WrittenTerm& value) {
        return {'(' + type + ')' + value.bracketed()};
    }

    /// Whether the table is too large for the 2 KB of RAM in an Arduino Uno.
    bool isInFlash() const {
        return routine().method == Method::Slice8 ||
               (routine().method == Method::Table && routine().storageBits() == maxRoutineBits);
    }

    /// Whether C turns the register into an int to shift it.
    bool isPromoted() const { return routine().storageBits() <= 2 * byteBits; }
};

}  // namespace

std::unique_ptr<Dialect> makeC(const Routine& routine, std::string name) {
    return std::make_unique<CDialect>(routine, std::move(name));
}

}  // namespace crclab
