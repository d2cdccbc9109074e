#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "core/standard/routine.h"

namespace crclab {

enum class CodeLanguage { C, Python, Java, JavaScript, Rust };

/// An expression as it is written.
struct WrittenTerm {
    enum class Binding {
        Tight,     ///< never needs brackets
        UnderXor,  ///< needs no brackets as an operand of XOR
        Loose,
    };

    std::string text;
    Binding binding = Binding::Tight;

    /// The text as an operand: in brackets unless it binds tightly.
    std::string bracketed() const;
};

WrittenTerm joined(const WrittenTerm& left, std::string_view operation, const WrittenTerm& right);
/// A literal with 0x, in capitals, and with as many digits as `bits` need.
std::string hexLiteral(std::uint64_t value, std::size_t bits);

/// How a language writes statements and files. In these patterns $N is the routine's name, $T the register's
/// type, $V a variable, $U its type, $E an expression, $C a count and $L one less, $D the digits of a CRC, $M
/// "mut " for a parameter that changes, and $A the attributes of a function. In a frame, the CRC has $B
/// elements, of which $F is element k. $P ends a table's declarator. Common forms are defaults.
struct Syntax {
    std::string_view comment = "//";
    bool isAlwaysUtf8 = false;   ///< otherwise a compiler may read the file in the system's code page
    std::string_view opening{};  ///< after the comment at the top
    std::string_view closing{};
    std::string_view mainImports{};
    std::size_t depth = 0;       ///< indentation of the functions
    std::size_t blankLines = 1;  ///< between functions

    std::string_view entryHead;
    std::string_view startHead;
    std::string_view updateHead;
    std::string_view finishHead;
    std::string_view whole;  ///< the function that calls the other three
    std::string_view append;
    bool appendsInPlace = false;  ///< `append` writes past the data's end
    std::string_view check;
    std::string_view exports{};
    std::string_view main;

    std::string_view computedTable{};  ///< fills the table from the entry function; empty to write it out
    std::string_view tableHead;        ///< $C entries
    std::string_view slicesHead;
    std::string_view tableEnd = "};";
    std::string_view brackets = "{}";  ///< around a slice

    std::string_view constant;
    std::string_view declare = "$U $V = $E;";
    std::string_view let = "$U $V = $E;";
    std::string_view assign = "$V = $E;";
    std::string_view result = "return $E;";
    std::string_view branch = "if ($E) {";
    std::string_view otherwise = "} else {";
    std::string_view end = "}";
    std::string_view countUp = "for (int $V = 0; $V < $C; $V++) {";
    std::string_view countDown = "for (int $V = $L; $V >= 0; $V--) {";
    std::string_view repeat = "for (int j = 0; j < $C; j++) {";  ///< a loop whose counter is unused
    std::string_view entryLoop{};  ///< for languages where the entry function cannot use countUp
    std::string_view entryLoopStep{};
    std::string_view eachElement;
    std::string_view eachBlock;
    std::string_view eachLeftOver;

    std::string_view element = "byte";  ///< what the loop calls its element
    std::string_view keywords;          ///< with spaces between
    std::string_view takenNames;        ///< other names that the file or its libraries use
};

/// One language, for one routine.
class Dialect {
public:
    Dialect(const Routine& routine, std::string name) : routine_(routine), name_(std::move(name)) {}
    virtual ~Dialect() = default;

    const Routine& routine() const { return routine_; }
    const std::string& name() const { return name_; }

    virtual const Syntax& syntax() const = 0;
    virtual std::string registerType() const { return {}; }
    /// Element k of the CRC in `reg`, which `places` and `mask` select.
    virtual std::string frameElement(const WrittenTerm& places, const std::string& mask) const {
        return joined(shiftRight({"reg"}, places, false), "&", {mask}).text;
    }
    virtual std::string byteType() const { return {}; }
    virtual std::string attributes() const { return {}; }
    /// Names that the file's imports declare, beyond the syntax's takenNames, with spaces between.
    virtual std::string importedNames(bool /*withMain*/) const { return {}; }
    /// What `append` and `check` need in a program whose main function does not call them.
    virtual std::string_view unusedAttribute() const { return {}; }
    /// Lines before a table that is written out, and the end of its declarator.
    virtual std::string_view beforeTable() const { return {}; }
    virtual std::string tableAttributes() const { return {}; }
    /// A function's name. `role` is "start", "update", "finish", or empty for the whole CRC.
    virtual std::string functionName(std::string_view role) const;

    /// A number that has the register's type.
    virtual WrittenTerm literal(std::string digits) const { return {std::move(digits)}; }
    virtual WrittenTerm element() const { return {std::string(syntax().element)}; }
    virtual WrittenTerm blockByte(const std::string& index) const { return {"data[" + index + "]"}; }
    /// `slice` is an index in brackets, or empty.
    virtual WrittenTerm entry(const std::string& slice, const WrittenTerm& index) const {
        return {"TABLE" + slice + "[" + index.text + "]"};
    }
    virtual WrittenTerm narrowed(const WrittenTerm& value) const { return value; }
    virtual WrittenTerm lowByte(const WrittenTerm& value) const {
        return narrowed(joined(value, "&", literal("0xFF")));
    }
    virtual WrittenTerm placed(const WrittenTerm& byte, std::size_t places) const;
    virtual WrittenTerm shiftLeft(const WrittenTerm& value, std::size_t places) const = 0;
    virtual WrittenTerm shiftRight(const WrittenTerm& value, const WrittenTerm& places,
                                   bool /*isByte*/) const {
        return joined(value, ">>", places);
    }
    virtual std::string condition(const WrittenTerm& value) const { return value.text; }
    /// The text of a value that is assigned to the register.
    virtual std::string stored(const WrittenTerm& value) const { return value.text; }

protected:
    /// `value` without the bits above the register's width.
    WrittenTerm masked(const WrittenTerm& value) const;

private:
    const Routine& routine_;
    std::string name_;
};

/// The routine must outlive the dialect.
std::unique_ptr<Dialect> makeDialect(CodeLanguage language, const Routine& routine, std::string name);

// Each dialect is in a file of its own.
std::unique_ptr<Dialect> makeC(const Routine& routine, std::string name);
std::unique_ptr<Dialect> makePython(const Routine& routine, std::string name);
std::unique_ptr<Dialect> makeJava(const Routine& routine, std::string name);
std::unique_ptr<Dialect> makeJavaScript(const Routine& routine, std::string name);
std::unique_ptr<Dialect> makeRust(const Routine& routine, std::string name);

}  // namespace crclab
