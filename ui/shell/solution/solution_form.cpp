#include "ui/shell/solution/solution_form.h"

#include <QFormLayout>

#include "core/receive/reception.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/failure_text.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/narrow.h"

namespace crclab {

SolutionForm::SolutionForm(SolutionRequest start)
    : start_(std::move(start)),
      title_(named<QLineEdit>("solutionTitle")),
      errors_(named<QLineEdit>("solutionErrors")),
      paper_(named<QComboBox>("solutionPaper")),
      format_(named<QComboBox>("solutionFormat")) {
    constexpr int formWidth = 330;
    title_->setMaxLength(Report::maxTitleLength);
    title_->setText(start_.title);
    title_->setPlaceholderText(defaultSolutionTitle());
    errors_->setPlaceholderText(ShellTr::tr("such as x^3 + 1; 10100"));
    QBoxLayout* ticks = makeColumn({}, {.spacing = 2});
    for (const auto& [word, section] : sectionWords.entries) {
        auto* box = sections_[section] = named<QCheckBox>(word, nameOf(section));
        box->setChecked(start_.sections.contains(section));
        ticks->addWidget(box);
        connect(box, &QCheckBox::clicked, this, &SolutionForm::changed);
    }
    for (const auto& [word, paper] : paperWords.entries) {
        paper_->addItem(nameOf(paper));
    }
    paper_->setCurrentIndex(static_cast<int>(start_.paper));
    for (const auto& [word, format] : reportExtensions.entries) {
        format_->addItem(nameOf(format));
    }

    auto* form = new QFormLayout;
    form->setContentsMargins(0, 0, 8, 0);
    form->setRowWrapPolicy(QFormLayout::WrapAllRows);
    form->addRow(ShellTr::tr("Title"), title_);
    form->addRow(ShellTr::tr("Sections"), ticks);
    //: Label of a field: error polynomials, with semicolons between them
    form->addRow(ShellTr::tr("More errors E(x) to check"), errors_);
    form->addRow(ShellTr::tr("Paper"), paper_);
    form->addRow(ShellTr::tr("File format"), format_);
    setWidget(widgetWith(form));
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    if (!isNarrow()) {
        setFixedWidth(std::max(formWidth, widget()->minimumSizeHint().width() + 24));
    }
    connect(title_, &QLineEdit::textEdited, this, &SolutionForm::changed);
    connect(paper_, &QComboBox::currentIndexChanged, this, &SolutionForm::changed);
    connect(errors_, &QLineEdit::textEdited, this, [this] {
        enableSections();
        emit changed();
    });
    enableSections();
}

/// A section that does not apply is unticked, and gets its tick back once it does.
void SolutionForm::enableSections() {
    const auto request = withTypedErrors();
    for (const auto& [section, box] : sections_) {
        const std::optional<QString> reason = (request ? *request : start_).whyNot(section);
        if (box->isEnabled() == reason.has_value()) {
            box->setChecked(!reason && start_.sections.contains(section));
        }
        box->setEnabled(!reason);
        box->setToolTip(plainToolTip(reason.value_or(QString())));
    }
}

Result<SolutionRequest, QString> SolutionForm::withTypedErrors() const {
    SolutionRequest request = start_;
    const QString all = errors_->text().replace(u'；', u';');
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
    request.title = title_->text();
    request.paper = static_cast<PaperSize>(paper_->currentIndex());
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
