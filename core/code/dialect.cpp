#include "core/code/dialect.h"

namespace crclab {

std::string WrittenTerm::bracketed() const {
    return binding == Binding::Tight ? text : '(' + text + ')';
}

WrittenTerm joined(const WrittenTerm& left, std::string_view operation, const WrittenTerm& right) {
    return {left.bracketed().append(" ").append(operation).append(" ").append(right.bracketed()),
            WrittenTerm::Binding::Loose};
}

std::string hexLiteral(std::uint64_t value, std::size_t bits) {
    return Bits::fromNumber(value, bits).hex().insert(0, "0x");
}

std::string Dialect::functionName(std::string_view role) const {
    return role.empty() ? name_ : (name_ + '_').append(role);
}

WrittenTerm Dialect::placed(const WrittenTerm& byte, std::size_t places) const {
    return places == 0 ? byte : joined(byte, "<<", literal(std::to_string(places)));
}

WrittenTerm Dialect::masked(const WrittenTerm& value) const {
    return joined(value, "&", literal(hexLiteral(lowBits(routine_.bits()), routine_.bits())));
}

std::unique_ptr<Dialect> makeDialect(CodeLanguage language, const Routine& routine, std::string name) {
    switch (language) {
    case CodeLanguage::C:
        return makeC(routine, std::move(name));
    case CodeLanguage::Python:
        return makePython(routine, std::move(name));
    case CodeLanguage::Java:
        return makeJava(routine, std::move(name));
    case CodeLanguage::JavaScript:
        return makeJavaScript(routine, std::move(name));
    case CodeLanguage::Rust:
        break;
    }
    return makeRust(routine, std::move(name));
}

}  // namespace crclab
