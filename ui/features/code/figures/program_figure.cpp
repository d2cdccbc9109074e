#include "ui/features/code/figures/program_figure.h"

#include <cmath>
#include <ranges>

#include "ui/features/code/model/code_text.h"
#include "ui/features/code/model/tokens.h"
#include "ui/model/language/tr.h"
#include "ui/render/drawing/band.h"
#include "ui/render/drawing/paragraph.h"

namespace crclab {
namespace {

class ProgramFigure : public Figure {
public:
    ProgramFigure(SharedWalk walk, QSizeF panel)
        : walk_(std::move(walk)), dialect_(makeDialect(walk_->language, walk_->run.routine(), {})) {
        takeLines();
        const Program& program = walk_->run.program();
        focus_ = rowsOf(walk_->run.part() == CodePart::Table ? program.entry : program.update);

        // Choose the largest font at which the stepped function and its values fit.
        double columns = 0;
        double withValues = 0;
        for (const Row& row : rows_) {
            if (!row.tokens.empty()) {
                const CodeToken& last = row.tokens.back();
                const double length =
                    static_cast<double>(last.column) + widthOf(last.text, {1, Face::Mono}) / letterWidth();
                columns = std::max(columns, length);
                withValues = std::max(withValues, length + valueColumns(row));
            }
        }
        gutterColumns_ = static_cast<double>(QString::number(walk_->listing.size()).size()) + 1.5;
        const double byWidth =
            (panel.width() - 2 * margin - scrollBarRoom) / ((gutterColumns_ + withValues) * letterWidth());
        const double byHeight =
            (panel.height() - margin) / (static_cast<double>(focus_.end - focus_.begin) * minLinePitch);
        font_.size = std::clamp(std::floor(std::min(byWidth, byHeight)), minFontSize, maxFontSize);
        const double roomy =
            std::floor((panel.height() - margin) / static_cast<double>(focus_.end - focus_.begin));
        lines_ = {margin / 2, std::clamp(roomy, std::ceil(font_.size * minLinePitch),
                                         std::floor(font_.size * maxLinePitch))};
        width_ = std::max(panel.width(), columnX(columns) + margin + scrollBarRoom);
    }

    QSizeF size() const override { return {width_, lines_.edge(rows_.size()) + margin / 2}; }

    bool fitsWell(QSizeF panel) const override {
        return width_ <= panel.width() + 1 &&
               static_cast<double>(focus_.end - focus_.begin) * lines_.pitch <= panel.height();
    }

    /// Keeps the stepped function still for as long as the active line is visible.
    QPointF follow(std::size_t step, QSizeF view) const override {
        const auto shown =
            static_cast<std::size_t>(std::max(1.0, (view.height() - margin / 2) / lines_.pitch));
        const std::size_t spare = shown - std::min(shown, focus_.end - focus_.begin);
        // The function that initialises the register is kept visible too, if possible.
        const std::size_t opening =
            walk_->run.part() == CodePart::Table ? focus_.begin : rowsOf(walk_->run.program().start).begin;
        std::size_t top = focus_.begin - opening <= spare ? opening : focus_.begin;
        top -= focus_.begin - top < spare ? 1 : 0;  // show the comment above the function too
        if (const std::vector<Assignment> variables = walk_->run.variablesAfter(step); !variables.empty()) {
            const std::size_t active = rowOf(*variables.back().statement);
            const std::size_t around = std::min<std::size_t>(2, (shown - 1) / 2);
            top = std::max(top + shown, active + std::min<std::size_t>(around, 1) + 1) - shown;
            top = std::min(top, active - std::min(active, around));
        }
        return {0, static_cast<double>(top) * lines_.pitch};
    }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        const std::vector<Assignment> variables = walk_->run.variablesAfter(frame.moment.step);
        const std::size_t active = variables.empty() ? rows_.size() : rowOf(*variables.back().statement);
        const Range shown =
            Band{frame.visible.top(), frame.visible.bottom()}.cells(lines_, {0, rows_.size()});
        for (std::size_t index = shown.begin; index < shown.end; ++index) {
            drawRow(drawing, index, index == active, frame);
        }
        for (const Assignment& variable : variables) {
            drawValue(drawing, variable, &variable == &variables.back(), frame);
        }
        return drawing;
    }

private:
    static constexpr double margin = 8;
    static constexpr double scrollBarRoom = 8;
    static constexpr double maxFontSize = 26;
    // In multiples of the font size.
    static constexpr double minLinePitch = 1.25;
    static constexpr double maxLinePitch = 1.7;

    struct Row {
        std::size_t line = 0;  ///< of the listing
        std::vector<CodeToken> tokens;
        bool isFold = false;
    };

    static double letterWidth() { return widthOf(digitText(false), {1, Face::Mono}); }
    double columnX(double column) const {
        return margin + (gutterColumns_ + column) * font_.size * letterWidth();
    }

    /// Builds the rows from the listing. Only the first rows of a literal table are shown.
    void takeLines() {
        constexpr std::size_t keptTableRows = 2;
        std::size_t tableRows = 0;
        for (std::size_t line = 0; line < walk_->listing.size(); ++line) {
            const SourceLine& source = walk_->listing[line];
            tableRows = source.isTableRow ? tableRows + 1 : 0;
            if (tableRows <= keptTableRows) {
                rows_.push_back({line, tokensOf(qString(source.text), dialect_->syntax())});
            } else if (tableRows == keptTableRows + 1) {
                rows_.push_back(
                    {line, {{QStringLiteral("…"), rows_.back().tokens.front().column, Ink::Muted}}, true});
            }
        }
    }

    const SourceLine& sourceOf(const Row& row) const { return walk_->listing[row.line]; }

    std::size_t rowOf(const Statement& statement) const {
        // An "else" line maps to the statement under it too, so search from the bottom.
        const auto found = std::ranges::find_if(std::views::reverse(rows_), [&](const Row& row) {
            return sourceOf(row).statements == StatementRange::of(statement);
        });
        return static_cast<std::size_t>(rows_.rend() - found) - 1;
    }

    /// The rows of a function, from its signature to the blank line after it.
    Range rowsOf(const std::vector<Statement>& function) const {
        Range range{rowOf(function.front()) - 1, rowOf(function.back())};
        while (range.end < rows_.size() && !rows_[range.end].tokens.empty()) {
            ++range.end;
        }
        return range;
    }

    /// The number of columns that the value beside a line may need.
    double valueColumns(const Row& row) const {
        if (!walk_->reaches(sourceOf(row)) || sourceOf(row).isHead) {
            return 0;
        }
        const bool setsRegister = std::ranges::any_of(row.tokens, [&](const CodeToken& token) {
            return token.text == "reg" && token.column <= row.tokens.front().column + maxTypeLength;
        });
        return static_cast<double>(
            (setsRegister ? "  reg = " + walk_->hexOf(0) : QStringLiteral("  feedback = 0")).size());
    }

    QString valueText(const Assignment& variable) const {
        const Statement& statement = *variable.statement;
        const ProgramRun& run = walk_->run;
        const QString name = qString(statement.name);
        if (statement.kind == Statement::Kind::Return) {
            return "→ " + hexValueText(variable.value, statement.id >= run.program().finish.front().id
                                                           ? run.routine().model.width()
                                                           : run.routine().bits());
        }
        if (name == qString(registerName)) {
            return name + " = " + walk_->hexOf(variable.value);
        }
        return name + " = " +
               (name == qString(indexName) ? hexValueText(variable.value, byteBits)
                                           : QString::number(variable.value));
    }

    QString elementText(std::uint64_t value, std::size_t step) const {
        const ProgramRun& run = walk_->run;
        const QString place = QString::number(run.elementOf(run.placeOf(step).turn));
        return qString(dialect_->syntax().element).replace(u'k', place) + " = " +
               (run.routine().method == Method::BitString ? QString::number(value)
                                                          : hexValueText(value, byteBits));
    }

    void drawRow(Drawing& drawing, std::size_t index, bool isActive, const Frame& frame) const {
        const Row& row = rows_[index];
        const double y = lines_.centre(index);
        const QRectF band(frame.visible.left() + 2, lines_.edge(index),
                          frame.visible.width() - 2 - scrollBarRoom, lines_.pitch);
        if (!row.isFold && walk_->reaches(sourceOf(row))) {
            drawing.hitRegions.push_back({band, Target::line(row.line)});
        }
        if (isActive || frame.pointed == Target::line(row.line)) {
            drawing.add(Shape{band, 4, isActive ? Ink::GeneratorTint : Ink::AccentTint,
                              isActive ? Ink::Generator : Ink::None, 1});
        }
        if (!row.isFold) {
            drawing.addVisible(
                {QString::number(row.line + 1), QPointF(columnX(-1.5), y),
                 FontSpec{std::max(minFontSize, font_.size - 3), Face::Mono}, Ink::Muted, Align::Right},
                frame.visible);
        }
        for (const CodeToken& token : row.tokens) {
            const double x = columnX(static_cast<double>(token.column));
            const double room = frame.visible.right() - x - margin;
            const bool isCut = token.ink == Ink::Muted && widthOf(token.text, font_) > room;
            drawing.addVisible({isCut ? elided(token.text, font_, room) : token.text, QPointF(x, y),
                                font_.withBold(token.isKeyword), token.ink, Align::Left},
                               frame.visible);
        }
    }

    void drawValue(Drawing& drawing, const Assignment& variable, bool isNew, const Frame& frame) const {
        const Statement& statement = *variable.statement;
        if (statement.kind == Statement::Kind::Constant) {
            return;
        }
        const bool isElement = statement.kind == Statement::Kind::EachElement;
        const std::size_t index = rowOf(statement);
        const CodeToken& last = rows_[index].tokens.back();
        const double codeEnd = columnX(static_cast<double>(last.column + last.text.size()) + 1);
        const Ink ink =
            statement.kind == Statement::Kind::Return ? Ink::Remainder : inkOfName(qString(statement.name));
        Label label{isElement ? elementText(variable.value, frame.moment.step) : valueText(variable),
                    QPointF(frame.visible.right() - margin - scrollBarRoom, lines_.centre(index)),
                    font_.withBold(isNew),
                    isElement ? Ink::Message : ink,
                    Align::Right,
                    isNew ? frame.moment.linear(0.1, 0.5) : 1};
        // If room is short, drop the name first, then the value, which the other panels show too.
        if (label.bounds().left() < codeEnd) {
            label.text = label.text.section(u' ', -1);
        }
        if (label.bounds().left() >= codeEnd) {
            drawing.addVisible(std::move(label), frame.visible);
        }
    }

    static constexpr qsizetype maxTypeLength = 9;  // "uint64_t ", before a name

    SharedWalk walk_;
    std::unique_ptr<Dialect> dialect_;
    std::vector<Row> rows_;
    Range focus_;
    FontSpec font_{minFontSize, Face::Mono};
    Grid lines_;
    double gutterColumns_ = 0;
    double width_ = 0;
};

}  // namespace

FigureMaker programFigure(SharedWalk walk) {
    return figureMaker<ProgramFigure>(std::move(walk));
}

}  // namespace crclab
