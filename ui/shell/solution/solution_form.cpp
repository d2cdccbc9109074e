#include "ui/shell/solution/solution_form.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

#include "core/receive/reception.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/failure_text.h"
#include "ui/model/text/names.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/narrow.h"

namespace crclab {

SolutionForm::SolutionForm(SolutionRequest start, SolutionChoices& choices)
    : start_(std::move(start)), choices_(choices) {
    constexpr int formWidth = 350;
    const Scene& scene = start_.scene;
    const QString problem =
        scene.word.value_or(scene.message).text + u'/' + scene.generator + nameOf(scene.order);
    if (std::exchange(choices_.problem, problem) != problem) {
        choices_.errors.clear();
    }
    const auto makeField = [this](const char* name, const QString& text,
                                  const std::function<void(const QString&)>& keep) {
        auto* field = named<QLineEdit>(name, text);
        connect(field, &QLineEdit::textEdited, this, [this, keep](const QString& typed) {
            keep(typed);
            showTicks();
            emit changed();
        });
        return field;
    };
    QLineEdit* title = makeField("solutionTitle", choices_.title.value_or(start_.title),
                                 [this](const QString& text) { choices_.title = text; });
    QLineEdit* author =
        makeField("solutionAuthor", choices_.author, [this](const QString& text) { choices_.author = text; });
    QLineEdit* errors =
        makeField("solutionErrors", choices_.errors, [this](const QString& text) { choices_.errors = text; });
    title->setMaxLength(Report::maxTitleLength);
    author->setMaxLength(Report::maxTitleLength);
    title->setPlaceholderText(defaultSolutionTitle());
    //: An empty field's hint; %1 is a sample of its input
    errors->setPlaceholderText(ShellTr::tr("for example, %1").arg("x^2; x^3 + 1"));
    QLabel* hint = makeParagraph("muted", "solutionErrorsHint");
    hint->setText(errorsHint());

    auto* paper = named<QComboBox>("solutionPaper");
    paper->addItems(stringListOf(paperWords.entries, [](const auto& entry) { return nameOf(entry.second); }));
    paper->setCurrentIndex(static_cast<int>(choices_.paper));
    connect(paper, &QComboBox::currentIndexChanged, this, [this](int index) {
        choices_.paper = static_cast<PaperSize>(index);
        emit changed();
    });
    auto* format = named<QComboBox>("solutionFormat");
    format->addItems(
        stringListOf(reportExtensions.entries, [](const auto& entry) { return nameOf(entry.second); }));
    format->setCurrentIndex(static_cast<int>(choices_.format));
    connect(format, &QComboBox::currentIndexChanged, this,
            [this](int index) { choices_.format = static_cast<ReportFormat>(index); });

    auto* form = new QFormLayout;
    form->setContentsMargins(0, 0, 8, 0);
    form->setRowWrapPolicy(QFormLayout::WrapLongRows);
    form->addRow(ShellTr::tr("Title"), title);
    //: Label of a field for a line under the title, such as a name and a date
    form->addRow(ShellTr::tr("Author"), author);
    form->addRow(makeTicks());
    //: Label of a field: error polynomials, with semicolons between them
    form->addRow(ShellTr::tr("More errors"), errors);
    form->addRow(hint);
    form->addRow(ShellTr::tr("Paper"), paper);
    form->addRow(ShellTr::tr("Format"), format);
    setWidget(widgetWith(form));
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    if (!isNarrow()) {
        setFixedWidth(std::max(formWidth, widget()->minimumSizeHint().width() + 24));
    }
    showTicks();
}

QLayout* SolutionForm::makeTicks() {
    QBoxLayout* ticks = makeColumn({}, {.margins = {0, 8, 0, 8}, .spacing = 3});
    for (const auto& entry : sectionWords.entries) {
        const Section section = entry.second;
        auto* box = sections_[section] = named<QCheckBox>(entry.first, nameOf(section));
        ticks->addWidget(box);
        connect(box, &QCheckBox::clicked, this, [this, section](bool ticked) {
            choices_.ticks[section] = ticked;
            emit changed();
        });
    }
    return ticks;
}

QString SolutionForm::errorsHint() const {
    constexpr std::size_t maxTerms = 4;
    const BitOrder order = start_.scene.order;
    const QString highest = QStringLiteral("x^%1").arg(start_.wordBits() - 1);
    const Bits shown = start_.receptions.empty() ? Bits() : start_.receptions.front().flips;
    return paragraphOf(
        {shown.isZero() ? QString()
                        : ShellTr::tr("The error on the screen, %1, is included already.")
                              .arg(noBreakPolynomial(shown, order, maxTerms)),
         //: %1 and %2 are powers of x, such as x^8 and x^0
         ShellTr::tr("The leftmost bit is %1, and the rightmost is %2. Put a semicolon between two errors.")
             .arg(isLowFirst(order) ? "x^0" : highest, isLowFirst(order) ? highest : "x^0")});
}

bool SolutionForm::isWanted(Section section) const {
    const auto tick = choices_.ticks.find(section);
    return tick != choices_.ticks.end() ? tick->second : start_.sections.contains(section);
}

/// A section that does not apply is unticked, and gets its tick back once it does.
void SolutionForm::showTicks() {
    const auto request = withTypedErrors();
    for (const auto& [section, box] : sections_) {
        const std::optional<QString> reason = (request ? *request : start_).whyNot(section);
        box->setChecked(!reason && isWanted(section));
        box->setEnabled(!reason);
        box->setToolTip(plainToolTip(reason.value_or(QString())));
    }
}

Result<SolutionRequest, QString> SolutionForm::withTypedErrors() const {
    SolutionRequest request = start_;
    const QString all = QString(choices_.errors).replace(u'；', u';');
    for (const QString& typed : all.split(u';')) {
        if (typed.trimmed().isEmpty()) {
            continue;
        }
        const auto error = readBits(typed.toStdString(), start_.scene.order, maxMessageBits + maxDegree);
        if (const auto failure =
                error ? checkErrorFits(error->bits, Bits(start_.wordBits())) : error.failure()) {
            return ShellTr::tr("%1: %2").arg(typed.trimmed().left(40), describe(*failure, Medium::Window));
        }
        if (!error->bits.isZero()) {
            request.receptions.push_back(start_.withError(error->bits));
        }
    }
    if (request.receptions.size() > maxSolvedErrors) {
        return ShellTr::tr("A solution checks at most %n error(s).", nullptr, pluralCount(maxSolvedErrors));
    }
    return request;
}

Result<SolutionRequest, QString> SolutionForm::request() const {
    const auto typed = withTypedErrors();
    if (!typed) {
        return typed.failure();
    }
    SolutionRequest request = *typed;
    request.title = choices_.title.value_or(start_.title);
    request.author = choices_.author;
    request.paper = choices_.paper;
    request.sections.clear();
    for (const auto& [section, box] : sections_) {
        if (box->isChecked()) {
            request.sections.insert(section);
        }
    }
    if (request.sections.empty()) {
        return ShellTr::tr("Tick at least one section.");
    }
    return request;
}

}  // namespace crclab
