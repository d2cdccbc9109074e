#include "ui/features/code/model/code_walk.h"

#include "ui/features/code/model/code_setup.h"
#include "ui/features/code/model/code_text.h"
#include "ui/features/code/model/code_tr.h"

namespace crclab {

CodeWalk::CodeWalk(CodePart part, std::shared_ptr<const Trace> trace, CodeLanguage chosen)
    : run(part, std::move(trace)), language(chosen), listing(listingOf(run.program(), {chosen})) {}

bool CodeWalk::reaches(const SourceLine& line) const {
    const Program& program = run.program();
    if (!line.statements) {
        return false;
    }
    const bool makesEntry = line.statements->first < program.start.front().id;
    const Statement& opening = (makesEntry ? program.entry : program.update).front();
    const bool isConstant =
        opening.kind == Statement::Kind::Constant && *line.statements == StatementRange::of(opening);
    return makesEntry == (run.part() == CodePart::Table) && !isConstant;
}

QString CodeWalk::hexOf(std::uint64_t value) const {
    return hexValueText(value, run.routine().bits());
}

QString productNotice() {
    return CodeTr::tr(
        "These programs compute check bits by division. This scene encodes by multiplication, so it has no "
        "check bits to compute.");
}

Result<std::shared_ptr<const CodeWalk>, QString> walkOf(const SceneValues& values, CodePart part) {
    if (values.coding().product) {
        return productNotice();
    }
    if (const auto error = codeWidthError(values.generator().value.generator)) {
        return *error;
    }
    if (const auto error =
            part == CodePart::Bytes ? codeLengthError(values.message().value.bits.size()) : std::nullopt) {
        return *error;
    }
    return std::make_shared<const CodeWalk>(part, values.premultiplied(), codeLanguageOf(values));
}

}  // namespace crclab
