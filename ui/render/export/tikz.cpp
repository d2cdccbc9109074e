#include <algorithm>
#include <map>

#include "ui/model/language/tr.h"
#include "ui/render/export/latex_text.h"
#include "ui/render/export/writers.h"

namespace crclab {
namespace {

class TikzMarks {
public:
    explicit TikzMarks(double pointsPerUnit) : pointsPerUnit_(pointsPerUnit) {}

    QString operator()(const Label& label) {
        static constexpr std::array anchors{"west", "center", "east"};
        const QString font = QStringLiteral("\\fontsize{%1}{0}%2%3")
                                 .arg(label.font.size * pointsPerUnit_ * 1.1)
                                 .arg(label.font.face == Face::Mono ? "\\ttfamily" : "\\sffamily",
                                      label.font.bold ? "\\bfseries" : "");
        return QStringLiteral("\\node[anchor=%1,text=%2,font=%3] at %4 {%5};")
            .arg(anchors[static_cast<std::size_t>(label.align)], colour(label.ink), font, point(label.anchor),
                 latexText(label.text));
    }

    QString operator()(const Stroke& stroke) {
        QStringList points;
        for (const QPointF at : stroke.points) {
            points.append(point(at));
        }
        const QString head =
            stroke.arrow > 0
                ? QStringLiteral(",-{Triangle[length=%1pt,width=%1pt]}").arg(stroke.arrow * pointsPerUnit_)
                : QString();
        return QStringLiteral("\\draw[%1,line width=%2pt%3] %4;")
            .arg(colour(stroke.ink))
            .arg(stroke.width * pointsPerUnit_)
            .arg(head, points.join(" -- "));
    }

    QString operator()(const Shape& shape) {
        const QString style = QStringLiteral("fill=%1,draw=%2,line width=%3pt%4")
                                  .arg(colour(shape.fill), colour(shape.outline))
                                  .arg(shape.width * pointsPerUnit_)
                                  .arg(shape.dashed ? ",dotted" : "");
        if (2 * shape.radius >= shape.box.width()) {
            return QStringLiteral("\\path[%1] %2 circle (%3);")
                .arg(style, point(shape.box.center()))
                .arg(shape.radius);
        }
        return QStringLiteral("\\path[%1,rounded corners=%2pt] %3 rectangle %4;")
            .arg(style)
            .arg(shape.radius * pointsPerUnit_)
            .arg(point(shape.box.topLeft()), point(shape.box.bottomRight()));
    }

    QString definitions(const Theme& theme) const {
        QString lines;
        for (const auto& [ink, name] : used_) {
            lines += "\\definecolor{" + name + "}{HTML}{" + theme[ink].name().mid(1).toUpper() + "}\n";
        }
        return lines;
    }

private:
    static QString point(QPointF at) {
        return QStringLiteral("(%1,%2)").arg(at.x(), 0, 'f', 1).arg(at.y(), 0, 'f', 1);
    }

    QString colour(Ink ink) {
        return ink == Ink::None ? QStringLiteral("none")
                                : used_[ink] = QStringLiteral("crc%1").arg(static_cast<int>(ink));
    }

    double pointsPerUnit_;
    std::map<Ink, QString> used_;
};

}  // namespace

QString tikzPicture(const Drawing& drawing, const Theme& theme, double pointsPerUnit) {
    TikzMarks marks(pointsPerUnit);
    QString body;
    for (const Drawing::Mark& mark : drawing.marks) {
        body += std::visit(marks, mark) + u'\n';
    }
    return marks.definitions(theme) +
           QStringLiteral("\\begin{tikzpicture}[x=%1pt,y=-%1pt,inner sep=0pt]\n").arg(pointsPerUnit) + body +
           "\\end{tikzpicture}";
}

QByteArray latexDocument(const QString& sceneName, const QString& packages, const QString& body) {
    const QString name = sceneName.simplified();
    return ((name.isEmpty() ? QString() : "% " + name + "\n") + "\\documentclass{article}\n" + packages +
            "\\begin{document}\n\\setbox0=\\hbox{%\n" + body +
            "}\n\\pdfpagewidth=\\dimexpr\\wd0+12pt\\relax\n\\pdfpageheight=\\dimexpr\\ht0+\\dp0+12pt\\relax\n"
            "\\hoffset=\\dimexpr6pt-1in\\relax\n\\voffset=\\hoffset\n\\shipout\\box0\n\\end{document}\n")
        .toUtf8();
}

ExportResult writeTikz(const ExportRequest& request) {
    constexpr double pointsPerUnit = 0.6;
    constexpr double maxWidth = 16'000;  // TeX's numbers end at 16383
    const std::unique_ptr<Figure> figure = naturalFigure(request.source);
    if (figure->size().width() > maxWidth) {
        return FileError{
            Tr::tr("The figure is too wide for LaTeX. Use fewer data bits or a shorter generator.")};
    }
    const QString body =
        tikzPicture(figure->draw({{request.step}, QRectF({}, figure->size()).adjusted(-8, -8, 8, 8)}),
                    *request.theme, pointsPerUnit);
    const auto [packages, text] = withLatexFonts(body);
    return latexDocument(request.source.sceneName, packages + tikzPackages, text);
}

}  // namespace crclab
