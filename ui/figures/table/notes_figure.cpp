#include "ui/figures/table/notes_figure.h"

#include "ui/render/drawing/paragraph.h"

namespace crclab {
namespace {

/// Notes one under another, as wide as the panel. They are short, so all are laid out up front.
class NotesFigure : public Figure {
public:
    NotesFigure(const Notes& notes, QSizeF panel) : width_(std::max(panel.width(), minWidth)) {
        for (const Note& note : notes) {
            write(note.heading, headingFont, Ink::Text);
            write(note.text, textFont, Ink::Soft);
            double nameWidth = 0;
            for (const NoteRow& row : note.rows) {
                nameWidth = std::max(nameWidth, widthOf(row.name, textFont));
            }
            for (const NoteRow& row : note.rows) {
                addRow(row, 2 * margin + std::min(std::max(nameWidth, minNameWidth), width_ * 0.4) + margin);
            }
            y_ += margin;
        }
    }

    QSizeF size() const override { return {width_, y_}; }
    bool fitsWell(QSizeF panel) const override { return y_ <= 2 * panel.height(); }

    Drawing draw(const Frame& frame) const override {
        Drawing drawing;
        for (const Label& label : labels_) {
            drawing.addVisible(label, frame.visible);
        }
        for (const Stroke& rule : rules_) {
            drawing.add(rule);
        }
        return drawing;
    }

private:
    static constexpr double margin = 12;
    static constexpr double minWidth = 300;
    static constexpr double minNameWidth = 60;
    static constexpr double lineRatio = 1.42;  // line height over font size
    static constexpr FontSpec headingFont{16, Face::Sans, true};
    static constexpr FontSpec textFont{15};
    static constexpr FontSpec valueFont{16, Face::Mono};

    double nextLine(const FontSpec& font) {
        y_ += font.size * lineRatio;
        return y_ - font.size * lineRatio / 2;
    }

    void write(const QString& text, const FontSpec& font, Ink ink) {
        for (const QString& line :
             text.isEmpty() ? QStringList() : wrapped(text, font, width_ - 3 * margin)) {
            labels_.push_back(
                {elided(line, font, width_ - 2 * margin), {margin, nextLine(font)}, font, ink, Align::Left});
        }
    }

    void addRow(const NoteRow& row, double x) {
        const double y = nextLine(valueFont);
        const FontSpec font = valueFont.withBold(row.isResult);
        const double tailWidth = row.tail.isEmpty() ? 0 : widthOf(u' ' + row.tail, font);
        const Label value{elided(row.value, font, std::max(width_ - x - tailWidth - 2 * margin, font.size)),
                          QPointF(x, y), font, row.ink, Align::Left};
        labels_.push_back({elided(row.name, textFont, x - 2.5 * margin), QPointF(2 * margin, y), textFont,
                           Ink::Muted, Align::Left});
        labels_.push_back(value);
        const double end = value.bounds().right() + tailWidth;
        if (!row.tail.isEmpty()) {
            labels_.push_back({row.tail, {end, y}, font, Ink::Remainder, Align::Right});
        }
        if (const double top = y - valueFont.size * lineRatio / 2; row.isResult) {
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
    return figureMaker<NotesFigure>(std::move(notes));
}

}  // namespace crclab
