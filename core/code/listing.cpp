#include "core/code/listing.h"

#include <algorithm>
#include <bit>
#include <map>
#include <sstream>

#include "core/notation/read_model.h"

namespace crclab {
namespace {

constexpr std::size_t indentWidth = 4;

/// Writes an expression in a dialect. An XOR of more than two terms gets a line for each.
WrittenTerm writeExpression(const Expression& expression, const Dialect& dialect) {
    using enum Expression::Kind;
    const auto operand = [&](std::size_t index) {
        return writeExpression(expression.operands[index], dialect);
    };
    const std::uint64_t number = expression.number;
    switch (expression.kind) {
    case Variable:
        return {std::string(expression.name)};
    case Constant:
        return dialect.literal(hexLiteral(number, dialect.routine().bits()));
    case Mask: {
        const std::string digits =
            number == 1 ? "1" : hexLiteral(number, static_cast<std::size_t>(std::bit_width(number)));
        return expression.isByte ? WrittenTerm{digits} : dialect.literal(digits);
    }
    case Data:
        return dialect.element();
    case BlockData:
        return dialect.blockByte(number == 0 ? "k" : std::to_string(number).insert(0, "k + "));
    case Entry: {
        const bool hasSlices = dialect.routine().method == Method::Slice8;
        return dialect.entry(hasSlices ? std::to_string(number).insert(0, "[").append("]") : "", operand(0));
    }
    case Narrowed:
        return dialect.narrowed(operand(0));
    case LowByte:
        return dialect.lowByte(operand(0));
    case Placed:
        return dialect.placed(operand(0), static_cast<std::size_t>(number));
    case ShiftLeft:
        return dialect.shiftLeft(operand(0), static_cast<std::size_t>(number));
    case ShiftRight:
        return dialect.shiftRight(
            operand(0), expression.operands.size() > 1 ? operand(1) : WrittenTerm{std::to_string(number)},
            expression.isByte);
    case And:
        return joined(operand(0), "&", operand(1));
    case Xor:
        break;
    }
    WrittenTerm sum{{}, WrittenTerm::Binding::UnderXor};
    for (const Expression& summand : expression.operands) {
        const WrittenTerm term = writeExpression(summand, dialect);
        if (!sum.text.empty()) {
            sum.text += expression.operands.size() > 2 ? "\n    ^ " : " ^ ";
        }
        sum.text += term.binding == WrittenTerm::Binding::Loose ? term.bracketed() : term.text;
    }
    return sum;
}

class ListingWriter {
public:
    ListingWriter(const Program& program, const SourceOptions& options, const CommentSource& comments)
        : program_(program),
          routine_(program.routine),
          comments_(comments),
          withMain_(options.withMain),
          dialect_(makeDialect(options.language, routine_,
                               options.name.empty() ? defaultName(options.language) : options.name)),
          syntax_(dialect_->syntax()),
          values_{{'N', dialect_->name()},
                  {'T', dialect_->registerType()},
                  {'A', dialect_->attributes()},
                  {'D', std::to_string(routine_.model.poly().hex().size())},
                  {'P', dialect_->tableAttributes()},
                  {'M', program.finish.size() > 1 ? "mut " : ""}} {}

    Listing write() {
        writeTop();
        depth_ = syntax_.depth;
        if (!program_.entry.empty()) {
            writeFunction(CommentTopic::Entry, syntax_.entryHead, program_.entry);
        }
        if (routine_.usesTable()) {
            writeTable();
        }
        writeFunction(CommentTopic::Start, syntax_.startHead, program_.start);
        writeFunction(CommentTopic::Update, syntax_.updateHead, program_.update);
        writeFunction(CommentTopic::Finish, syntax_.finishHead, program_.finish);
        startParagraph(CommentTopic::Whole);
        add(syntax_.whole);
        writeFrameFunctions();
        if (withMain_) {
            startParagraph(CommentTopic::Main);
            add(syntax_.main);
        } else if (!syntax_.exports.empty()) {
            listing_.emplace_back();
            add(syntax_.exports);
        }
        depth_ = 0;
        add(syntax_.closing);
        closeComments();
        return std::move(listing_);
    }

private:
    std::string filled(std::string_view pattern) const {
        std::string text;
        for (std::size_t at = 0; at < pattern.size(); ++at) {
            if (pattern[at] == '$') {
                text += values_.at(pattern[++at]);
            } else {
                text += pattern[at];
            }
        }
        return text;
    }

    void addLine(const std::string& text) {
        listing_.push_back({std::string(depth_ * indentWidth, ' ') + text});
    }

    /// Returns the number of lines.
    std::size_t add(std::string_view pattern) {
        const std::size_t before = listing_.size();
        std::istringstream lines(filled(pattern));
        for (std::string line; std::getline(lines, line);) {
            addLine(line);
        }
        return listing_.size() - before;
    }

    /// Read in a double-byte code page, such as GBK, the last byte of a UTF-8 character can swallow the line
    /// feed, and a comment would take in the next line. If any comment is at risk, all get a closing mark.
    void closeComments() {
        const auto isAtRisk = [](const SourceLine& line) {
            return !line.text.empty() && static_cast<unsigned char>(line.text.back()) > '~';
        };
        if (syntax_.isAlwaysUtf8 || std::ranges::none_of(listing_, isAtRisk)) {
            return;
        }
        for (const std::size_t index : commentLines_) {
            std::string& text = listing_[index].text;
            text.replace(text.find(syntax_.comment), syntax_.comment.size(), "/*");
            text += " */";
        }
    }

    void addComment(const std::string& words) {
        commentLines_.push_back(listing_.size());
        addLine(std::string(syntax_.comment) + (words.empty() ? words : ' ' + words));
    }

    void commentOn(CommentTopic topic) {
        for (const std::string& line : comments_(topic, *dialect_)) {
            addComment(line);
        }
    }

    void startParagraph(CommentTopic topic) {
        if (!listing_.back().text.ends_with('{')) {
            listing_.resize(listing_.size() + syntax_.blankLines);
        }
        commentOn(topic);
    }

    void writeParameters() {
        std::istringstream words(writeModelLine(routine_.model) + " check=0x" + routine_.model.check().hex());
        std::string line;
        for (std::string word; words >> word;) {
            if (line.size() + word.size() >= commentColumns) {
                addComment(std::exchange(line, {}));
            }
            line.append(line.empty() ? "" : " ").append(word);
        }
        addComment(line);
    }

    void writeTop() {
        commentOn(CommentTopic::Title);
        writeParameters();
        addComment({});
        if (routine_.isMirrored()) {
            commentOn(CommentTopic::Mirrored);
        }
        if (routine_.padding() > 0) {
            commentOn(CommentTopic::ShiftedUp);
        }
        commentOn(CommentTopic::Pieces);
        const std::string_view imports = withMain_ ? syntax_.mainImports : "";
        if (!syntax_.opening.empty() || !imports.empty()) {
            listing_.emplace_back();
        }
        add(syntax_.opening);
        add(imports);
    }

    /// The CRC follows the data in whole bytes, or bit by bit after a list of bits. Its low end comes first
    /// if the model reflects its output.
    void writeFrameFunctions() {
        const bool inBits = routine_.method == Method::BitString;
        const std::size_t width = routine_.model.width();
        const std::size_t count = inBits ? width : (width + byteBits - 1) / byteBits;
        WrittenTerm places{"k"};
        if (!routine_.model.reflectOut && count > 1) {
            places = joined({std::to_string(count - 1)}, "-", places);
        }
        values_['B'] = std::to_string(count);
        values_['F'] = inBits ? dialect_->frameElement(places, "1")
                              : dialect_->frameElement(joined({"8"}, "*", places), "0xFF");
        for (const auto& [topic, pattern] : {std::pair(CommentTopic::Append, syntax_.append),
                                             std::pair(CommentTopic::Check, syntax_.check)}) {
            startParagraph(topic);
            add(withMain_ ? dialect_->unusedAttribute() : "");
            add(pattern);
        }
    }

    void writeEntries(const std::vector<std::uint64_t>& entries) {
        const std::size_t perRow = std::min(byteBits, 2 * maxRoutineBits / routine_.storageBits());
        ++depth_;
        for (std::size_t first = 0; first < entries.size(); first += perRow) {
            std::string row;
            for (std::size_t index = first; index < first + perRow; ++index) {
                row.append(row.empty() ? "" : " ")
                    .append(dialect_->literal(hexLiteral(entries[index], routine_.bits())).text)
                    .append(",");
            }
            addLine(row);
            listing_.back().isTableRow = true;
        }
        --depth_;
    }

    void writeTable() {
        if (!dialect_->beforeTable().empty()) {
            startParagraph(CommentTopic::Flash);
            add(dialect_->beforeTable());
        }
        startParagraph(CommentTopic::Table);
        if (routine_.method == Method::Table && add(syntax_.computedTable) > 0) {
            return;
        }
        if (routine_.method == Method::Slice8) {
            add(syntax_.slicesHead);
            ++depth_;
            for (std::size_t slice = 0; slice < sliceCount; ++slice) {
                addLine({syntax_.brackets.front()});
                writeEntries(routine_.table(slice));
                addLine({syntax_.brackets.back(), ','});
            }
            --depth_;
        } else {
            const std::vector<std::uint64_t> entries = routine_.table();
            values_['C'] = std::to_string(entries.size());
            add(syntax_.tableHead);
            writeEntries(entries);
        }
        add(syntax_.tableEnd);
    }

    void writeFunction(CommentTopic topic, std::string_view head, const std::vector<Statement>& body) {
        inEntry_ = topic == CommentTopic::Entry;
        startParagraph(topic);
        add(head);
        listing_.back().statements = StatementRange::of(body);
        listing_.back().isHead = true;
        ++depth_;
        for (const Statement& statement : body) {
            writeStatement(statement);
        }
        --depth_;
        add(syntax_.end);
    }

    std::string_view patternOf(const Statement& statement) const {
        using enum Statement::Kind;
        switch (statement.kind) {
        case Constant:
            return syntax_.constant;
        case Declare:
            return syntax_.declare;
        case Let:
            return syntax_.let;
        case Assign:
            return syntax_.assign;
        case Return:
            return syntax_.result;
        case Branch:
            return syntax_.branch;
        case CountUp:
            if (isEntryLoop(statement)) {
                return syntax_.entryLoop;
            }
            return statement.name.empty() ? syntax_.repeat : syntax_.countUp;
        case CountDown:
            return syntax_.countDown;
        case EachElement:
            return syntax_.eachElement;
        case EachBlock:
            return syntax_.eachBlock;
        case EachLeftOver:
            break;
        }
        return syntax_.eachLeftOver;
    }

    bool isEntryLoop(const Statement& statement) const {
        return inEntry_ && statement.kind == Statement::Kind::CountUp && !syntax_.entryLoop.empty();
    }

    /// The compound assignment, such as "reg >>= 1" for "reg = reg >> 1", where there is one.
    std::optional<std::string> compoundForm(const Statement& statement, const WrittenTerm& value) const {
        const std::string start = std::string(statement.name) + ' ';
        const std::vector<Expression>& operands = statement.value.operands;
        if (statement.kind != Statement::Kind::Assign || operands.empty() ||
            operands.front().name != statement.name || !value.text.starts_with(start) ||
            dialect_->stored(value) != value.text) {
            return std::nullopt;
        }
        const std::size_t gap = value.text.find(' ', start.size());
        const std::string right = operands.size() > 1 ? writeExpression(operands.back(), *dialect_).text
                                                      : value.text.substr(gap + 1);
        return value.text.substr(0, gap).append("= ").append(right).append(
            syntax_.assign.ends_with(';') ? ";" : "");
    }

    void writeStatement(const Statement& statement) {
        const bool branches = statement.kind == Statement::Kind::Branch;
        const WrittenTerm value = writeExpression(statement.value, *dialect_);
        values_['V'] = statement.name;
        values_['U'] = statement.value.isByte ? dialect_->byteType() : dialect_->registerType();
        values_['C'] = std::to_string(statement.count);
        values_['L'] = std::to_string(statement.count - 1);
        if (branches) {
            values_['E'] = dialect_->condition(value);
        } else {
            values_['E'] = statement.value.isByte ? value.text : dialect_->stored(value);
        }
        const std::optional<std::string> shortForm = compoundForm(statement, value);
        add(shortForm ? *shortForm : patternOf(statement));
        listing_.back().statements = StatementRange::of(statement);
        if (statement.body.empty()) {
            return;
        }
        for (const Statement& inner : statement.body) {
            if (branches && &inner == &statement.body.back()) {
                add(syntax_.otherwise);
                listing_.back().statements = StatementRange::of(inner);
            }
            ++depth_;
            writeStatement(inner);
            --depth_;
        }
        if (isEntryLoop(statement)) {
            values_['V'] = statement.name;
            ++depth_;
            add(syntax_.entryLoopStep);
            --depth_;
        }
        add(syntax_.end);
    }

    const Program& program_;
    const Routine& routine_;
    const CommentSource& comments_;
    bool withMain_;
    std::unique_ptr<Dialect> dialect_;
    const Syntax& syntax_;
    std::map<char, std::string> values_;  // what each $ letter in a pattern stands for
    Listing listing_;
    std::vector<std::size_t> commentLines_;
    std::size_t depth_ = 0;
    bool inEntry_ = false;
};

}  // namespace

std::string defaultName(CodeLanguage language) {
    return language == CodeLanguage::Java ? "Crc" : "crc";
}

Listing writeListing(const Program& program, const SourceOptions& options, const CommentSource& comments) {
    return ListingWriter(program, options, comments).write();
}

std::string textOf(const Listing& listing) {
    std::string text;
    for (const SourceLine& line : listing) {
        text.append(line.text).append("\n");
    }
    return text;
}

}  // namespace crclab
