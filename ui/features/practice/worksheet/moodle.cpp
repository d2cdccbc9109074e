#include <QXmlStreamWriter>

#include "core/practice/exercise_rules.h"
#include "ui/features/practice/model/practice_text.h"
#include "ui/features/practice/model/practice_tr.h"
#include "ui/features/practice/worksheet/worksheet.h"
#include "ui/model/text/division_text.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

QString htmlOf(const QStringList& paragraphs) {
    QString html;
    for (const QString& paragraph : paragraphs) {
        html += "<p>" + paragraph.toHtmlEscaped() + "</p>";
    }
    return html;
}

QString workedHtml(const Exercise& exercise, const ViewOptions& view, BitOrder order) {
    QString html = htmlOf({solutionOf(exercise, order)});
    if (isWorkedOnPaper(exercise.kind)) {
        html += "<pre>";
        writeDivision(
            exercise.trace().division(), view.layout(), view.zeroRows(),
            [&html](const InkedLine& line) {
                for (const InkedText& piece : line) {
                    html += piece.text.toHtmlEscaped();
                }
                html += u'\n';
            },
            order);
        html += "</pre>";
    }
    return html;
}

/// Moodle sorts names as text, so the number has two digits.
QString numberedName(std::size_t place, ExerciseKind kind) {
    return QStringLiteral("%1. %2").arg(place + 1, 2, 10, QChar(u'0')).arg(nameOf(kind));
}

class MoodleWriter {
public:
    MoodleWriter(QByteArray* file, BitOrder order) : order_(order), xml_(file) {
        xml_.setAutoFormatting(true);
    }

    void write(const Worksheet& worksheet) {
        xml_.writeStartDocument();
        xml_.writeStartElement("quiz");
        if (worksheet.grouping == Grouping::ByVariant) {
            writeByVariant(worksheet);
        } else {
            writeByQuestion(worksheet);
        }
        xml_.writeEndDocument();
    }

private:
    void writeByVariant(const Worksheet& worksheet) {
        for (std::size_t variant = 0; variant < worksheet.variants.size(); ++variant) {
            writeCategory(
                worksheet,
                //: %1 is the number of one student's version of the worksheet
                worksheet.variants.size() > 1 ? PracticeTr::tr("Variant %1").arg(variant + 1) : QString());
            for (std::size_t place = 0; place < worksheet.variants[variant].size(); ++place) {
                const ExerciseCode& code = worksheet.variants[variant][place];
                writeQuestion(code, numberedName(place, code.kind), worksheet.view);
            }
        }
    }

    void writeByQuestion(const Worksheet& worksheet) {
        for (std::size_t place = 0; place < worksheet.variants.front().size(); ++place) {
            const QString name = numberedName(place, worksheet.variants.front()[place].kind);
            writeCategory(worksheet, name);
            for (std::size_t variant = 0; variant < worksheet.variants.size(); ++variant) {
                writeQuestion(worksheet.variants[variant][place],
                              listOfFacts({name, PracticeTr::tr("Variant %1").arg(variant + 1)}),
                              worksheet.view);
            }
        }
    }

    void writeText(const char* element, const QString& text, const char* format = nullptr) {
        xml_.writeStartElement(element);
        if (format != nullptr) {
            xml_.writeAttribute("format", format);
        }
        xml_.writeTextElement("text", text);
        xml_.writeEndElement();
    }

    /// Writes a category named after the worksheet's title, with the subcategory `name` if not empty.
    void writeCategory(const Worksheet& worksheet, const QString& name) {
        // In a category's path a slash is doubled, and Moodle reads the name as HTML.
        QString path = worksheet.shownTitle().toHtmlEscaped().replace(u'/', "//");
        path.prepend(path.startsWith(u'/') ? "$course$/ " : "$course$/");
        if (!name.isEmpty()) {
            path += (path.endsWith(u'/') ? " /" : "/") + name;
        }
        xml_.writeStartElement("question");
        xml_.writeAttribute("type", "category");
        writeText("category", path);
        xml_.writeEndElement();
    }

    void writeAnswer(const QString& text, bool right, const QStringList& feedback) {
        xml_.writeStartElement("answer");
        xml_.writeAttribute("fraction", right ? "100" : "0");
        xml_.writeAttribute("format", "moodle_auto_format");
        xml_.writeTextElement("text", text);
        writeText("feedback", htmlOf(feedback), "html");
        xml_.writeEndElement();
    }

    /// Writes the wrong answers that known mistakes give, so that Moodle can name the mistake.
    void writeMistakes(const Exercise& exercise) {
        const Bits right = exercise.answer();
        std::vector<Bits> wrong{right.trimmed()};
        for (const HandMistake mistake : handMistakes) {
            for (const Bits& answer : wrongAnswers(exercise, mistake)) {
                wrong.push_back(answer.lowest(std::max(right.size(), answer.trimmed().size())));
            }
        }
        QStringList written{typedAnswer(exercise, right, order_), QString()};
        for (const Bits& answer : wrong) {
            const QString text = typedAnswer(exercise, answer, order_);
            if (const Marking marking = markAnswer(exercise, answer);
                !written.contains(text) && !marking.mistakes.empty()) {
                written.append(text);
                writeAnswer(text, false,
                            //: %1 is the name of a mistake
                            {PracticeTr::tr("This mistake gives your answer: “%1”.")
                                 .arg(nameOf(marking.mistakes.front())),
                             adviceOn(marking.mistakes.front(), exercise, order_)});
            }
        }
    }

    void writeQuestion(const ExerciseCode& code, const QString& name, const ViewOptions& view) {
        const Exercise exercise = exerciseOf(code);
        xml_.writeStartElement("question");
        xml_.writeAttribute("type", "shortanswer");
        writeText("name", QStringLiteral("%1 (%2)").arg(name, qString(code.text())));
        writeText("questiontext",
                  htmlOf(QStringList{taskOf(exercise, order_)} << givensOf(exercise, order_)
                                                               << typingRuleOf(exercise, order_)),
                  "html");
        writeText("generalfeedback", workedHtml(exercise, view, order_), "html");
        xml_.writeTextElement("defaultgrade", "1");
        xml_.writeTextElement("penalty", "0.3333333");
        xml_.writeTextElement("hidden", "0");
        xml_.writeTextElement("usecase", "0");
        writeAnswer(typedAnswer(exercise, exercise.answer(), order_), true, {});
        writeMistakes(exercise);
        xml_.writeEndElement();
    }

    BitOrder order_;
    QXmlStreamWriter xml_;
};

}  // namespace

QByteArray writeMoodleXml(const Worksheet& worksheet) {
    QByteArray file;
    MoodleWriter(&file, worksheet.order).write(worksheet);
    return file;
}

}  // namespace crclab
