#include "ui/features/code/page/save_code_dialog.h"

#include <QFileInfo>
#include <QGridLayout>

#include "ui/features/code/model/code_setup.h"
#include "ui/features/code/model/code_text.h"
#include "ui/features/code/model/code_tr.h"
#include "ui/model/files/safe_write.h"
#include "ui/model/scene/choice_words.h"
#include "ui/model/text/failure_text.h"
#include "ui/render/export/hardware.h"
#include "ui/render/theme/fonts.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/copying.h"
#include "ui/widgets/controls/file_prompts.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/prompts.h"
#include "ui/widgets/controls/style.h"

namespace crclab {

SaveCodeDialog::SaveCodeDialog(Routine shown, CodeLanguage language, QWidget* parent)
    : QDialog(parent),
      routine_(std::move(shown)),
      form_(new QFormLayout),
      language_(named<QComboBox>("saveLanguage")),
      method_(named<QComboBox>("saveMethod")),
      bitsInAClock_(named<NumberField>("saveBitsInAClock")),
      name_(named<QLineEdit>("saveName")),
      main_(named<QCheckBox>("saveMain", CodeTr::tr("With a main program"))),
      testBench_(named<QCheckBox>("saveTestBench", CodeTr::tr("With a test bench"))),
      preview_(named<QPlainTextEdit>("savePreview")),
      status_(makeParagraph("error", "saveStatus")),
      copy_(new QPushButton(CodeTr::tr("Copy"))),
      save_(named<QPushButton>("saveFile", CodeTr::tr("Save…"))) {
    setWindowTitle(CodeTr::tr("Save code"));
    resizeWithinScreen(this, QSize(980, 600) * activeTextScale());
    preview_->setReadOnly(true);
    preview_->setLineWrapMode(QPlainTextEdit::NoWrap);
    preview_->setFont(makeFont(Face::Mono, qRound(14 * activeTextScale())));
    //: Noun: the box that shows the code to be saved
    preview_->setAccessibleName(CodeTr::tr("Preview"));
    save_->setDefault(true);
    auto* close = new QPushButton(CodeTr::tr("Close"));
    auto* grid = new QGridLayout(this);
    grid->addLayout(makeForm(language), 0, 0);
    grid->addWidget(preview_, 0, 1);
    grid->addLayout(makeRow({{status_, 1}, copy_, save_, close}), 1, 0, 1, 2);
    grid->setColumnStretch(1, 1);

    for (QComboBox* box : {language_, method_}) {
        connect(box, &QComboBox::currentIndexChanged, this, &SaveCodeDialog::followChoices);
    }
    for (QCheckBox* box : {main_, testBench_}) {
        connect(box, &QCheckBox::toggled, this, &SaveCodeDialog::followChoices);
    }
    connect(bitsInAClock_, &NumberField::valueChanged, this, &SaveCodeDialog::followChoices);
    connect(bitsInAClock_, &NumberField::refusalChanged, this, &SaveCodeDialog::followChoices);
    connect(name_, &QLineEdit::textEdited, this, &SaveCodeDialog::followChoices);
    connect(copy_, &QPushButton::clicked, this, [this] {
        outcome_ = copyText(source());
        accept();
    });
    connect(save_, &QPushButton::clicked, this, &SaveCodeDialog::save);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    followChoices();
    language_->setFocus();
}

QLayout* SaveCodeDialog::makeForm(CodeLanguage first) {
    for (const auto& [word, one] : codeLanguageWords.entries) {
        language_->addItem(nameOf(one));
    }
    for (const ExportFormat format : {ExportFormat::Verilog, ExportFormat::Vhdl}) {
        language_->addItem(nameOf(format), static_cast<int>(format));
    }
    language_->setCurrentIndex(static_cast<int>(first));
    for (const auto& [word, method] : methodWords.entries) {
        method_->addItem(nameOf(method));
    }
    method_->setCurrentIndex(static_cast<int>(routine_.method));
    bitsInAClock_->setRange(1, maxWideBits);
    bitsInAClock_->setCount(byteBits);
    main_->setToolTip(CodeTr::tr("Prints the CRC of the standard input."));
    form_->setContentsMargins(0, 0, 8, 0);
    form_->setRowWrapPolicy(QFormLayout::WrapAllRows);
    //: Noun: label for the programming or hardware description language
    form_->addRow(CodeTr::tr("Format"), language_);
    //: Label for the algorithm: bitwise, with a table, and so on
    form_->addRow(CodeTr::tr("Method"), method_);
    form_->addRow(CodeTr::tr("Bits each clock"), bitsInAClock_);
    form_->addRow(CodeTr::tr("Name"), name_);
    form_->addRow(main_);
    form_->addRow(testBench_);
    return form_;
}

std::optional<ExportFormat> SaveCodeDialog::hardwareFormat() const {
    const QVariant format = language_->currentData();
    return format.isValid() ? std::optional(static_cast<ExportFormat>(format.toInt())) : std::nullopt;
}

QString SaveCodeDialog::source() const {
    const std::string name = name_->text().trimmed().toStdString();
    const std::optional<ExportFormat> format = hardwareFormat();
    if (!format) {
        return qString(textOf(
            listingOf(Program(routine_), {language(), name, main_->isChecked() && main_->isEnabled()})));
    }
    const Model& model = routine_.model;
    const bool isPlain = model == plainModel(model.generator);
    HardwareModule module = HardwareModule::wide(model.generator, bitsInAClock_->count(),
                                                 isPlain ? std::nullopt : std::optional(model));
    module.name = name;
    return QString::fromUtf8(
        writeHardware(module, *format, testBench_->isChecked() ? std::optional(Bits()) : std::nullopt));
}

void SaveCodeDialog::followChoices() {
    const bool isCircuit = hardwareFormat().has_value();
    routine_.method = static_cast<Method>(method_->currentIndex());
    form_->setRowVisible(method_, !isCircuit);
    form_->setRowVisible(main_, !isCircuit);
    form_->setRowVisible(bitsInAClock_, isCircuit);
    form_->setRowVisible(testBench_, isCircuit);
    main_->setEnabled(routine_.method != Method::BitString);
    if (!name_->isModified()) {
        name_->setText(qString(isCircuit ? suggestedName(routine_.model) : defaultName(language())));
    }
    const std::string name = name_->text().trimmed().toStdString();
    const std::optional<NameError> error =
        isCircuit ? checkHardwareName(name, *hardwareFormat())
                  : checkName(name, language(), main_->isChecked() && main_->isEnabled());
    status_->setText(error ? describe(*error, name_->text()) : QString());
    const bool usable = !error && !refusalIn(this);
    preview_->setEnabled(usable);
    copy_->setEnabled(usable);
    save_->setEnabled(usable);
    if (usable) {
        preview_->setPlainText(source());
    }
}

void SaveCodeDialog::save() {
    const std::optional<ExportFormat> format = hardwareFormat();
    const QString extension = format ? extensionOf(*format) : extensionOf(language());
    askWhereToSave(this, {windowTitle(), name_->text().trimmed(), language_->currentText(), extension},
                   [this](const QString& path) {
                       if (const auto error = writeFile(path, source().toUtf8())) {
                           status_->setText(error->message);
                           return;
                       }
                       outcome_ = CodeTr::tr("Saved “%1”.").arg(QFileInfo(path).fileName());
                       accept();
                   });
}

}  // namespace crclab
