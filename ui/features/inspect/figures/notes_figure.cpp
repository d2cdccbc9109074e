#include "ui/features/inspect/figures/inspect_figures.h"
#include "ui/render/drawing/paragraph.h"

namespace crclab {
namespace {

/// Notes one under another, as wide as the panel. They are short, so all are laid out up front.
class NotesFigure : public Figure {
public:
    NotesFigure(const Notes& notes, QSizeF panel) : width_(std::max(panel.width(), narrowest)) {
        for (const Note& note : notes) {
            write(note.heading, headingType, Ink::Text);
            write(note.text, textType, Ink::Soft);
            double nameWidth = 0;
            for (const NoteRow& row : note.rows) {
                nameWidth = std::max(nameWidth, widthOf(row.name, textType));
            }
            for (const NoteRow& row : note.rows) {
                addRow(row, 2 * margin + std::min(std::max(nameWidth, shortestName), width_ / 3) + margin);
            }
            y_ += margin;
        }
    }

    QSizeF size() const override { return {width_, y_}; }
    bool suits(QSizeF panel) const override { return y_ <= 2 * panel.height(); }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        for (const Label& label : labels_) {
            drawing.addInSight(label, frame.visible);
        }
        for (const Stroke& rule : rules_) {
            drawing.add(rule);
        }
        return drawing;
    }

private:
    static constexpr double margin = 12;
    static constexpr double narrowest = 300;
    static constexpr double shortestName = 60;
    static constexpr double lineShare = 1.42;  // line height over font size
    static constexpr Type headingType{16, Face::Sans, true};
    static constexpr Type textType{15};
    static constexpr Type valueType{16, Face::Mono};

    double nextLine(const Type& type) {
        y_ += type.size * lineShare;
        return y_ - type.size * lineShare / 2;
    }

    void write(const QString& text, const Type& type, Ink ink) {
        for (const QString& line :
             text.isEmpty() ? QStringList() : wrapped(text, type, width_ - 3 * margin)) {
            labels_.push_back(
                {elided(line, type, width_ - 2 * margin), {margin, nextLine(type)}, type, ink, Align::Left});
        }
    }

    void addRow(const NoteRow& row, double x) {
        const double y = nextLine(valueType);
        const Type type = valueType.emboldened(row.isResult);
        const double tailWidth = row.tail.isEmpty() ? 0 : widthOf(u' ' + row.tail, type);
        const Label value{elided(row.value, type, std::max(width_ - x - tailWidth - 2 * margin, type.size)),
                          {x, y},
                          type,
                          row.ink,
                          Align::Left};
        labels_.push_back({elided(row.name, textType, x - 2.5 * margin),
                           {2 * margin, y},
                           textType,
                           Ink::Muted,
                           Align::Left});
        labels_.push_back(value);
        const double end = value.bounds().right() + tailWidth;
        if (!row.tail.isEmpty()) {
            labels_.push_back({row.tail, {end, y}, type, Ink::Remainder, Align::Right});
        }
        if (const double top = y - valueType.size * lineShare / 2; row.isResult) {
            rules_.push_back({{{x, top}, {end, top}}, Ink::Line, 1});
        }
    }

    double width_;
    double y_ = margin / 2;
    std::vector<Label> labels_;
    std::vector<Stroke> rules_;
};

}  // namespace

FigureMaker notesFigure(Notes notes) {
    return [notes = std::move(notes)](QSizeF panel) { return std::make_unique<NotesFigure>(notes, panel); };
}

}  // namespace crclab
