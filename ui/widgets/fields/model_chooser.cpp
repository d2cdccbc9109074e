#include "ui/widgets/fields/model_chooser.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QTreeWidgetItem>

#include <algorithm>

#include "core/notation/model_names.h"
#include "core/notation/read_model.h"
#include "core/notation/write.h"
#include "core/standard/catalogue.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/failure_text.h"
#include "ui/model/text/model_text.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/prompts.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

std::vector<std::pair<QString, QString>> factsOf(const Model& model, BitOrder order) {
    auto facts = notationsOf(model.generator, order);
    for (qsizetype at = facts.front().second.size() - 32; at > 1; at -= 32) {
        facts.front().second.insert(at, u' ');  // spaces let the label wrap
    }
    facts.emplace_back(Tr::tr("CRC of 123456789"), "0x" + hexText(model.check()));
    //: Label: the constant left in the register after an error-free codeword
    facts.emplace_back(Tr::tr("Residue"), "0x" + hexText(model.residue()));
    return facts;
}

}  // namespace

ModelChooser::ModelChooser(const Model& start, const QString& search, QWidget* parent, BitOrder order)
    : QDialog(parent),
      order_(order),
      search_(named<QLineEdit>("modelSearch")),
      note_(makeParagraph("muted", "modelNote")),
      list_(named<QTreeWidget>("modelList")),
      title_(makeLabel("title")),
      width_(named<NumberField>("modelWidth")),
      poly_(named<QLineEdit>("modelPoly")),
      init_(named<QLineEdit>("modelInit")),
      xorOut_(named<QLineEdit>("modelXorOut")),
      reflectIn_(new QCheckBox(nameOf(ModelStage::ReflectIn))),
      reflectOut_(new QCheckBox(nameOf(ModelStage::ReflectOut))),
      error_(makeParagraph("error")),
      use_(named<QPushButton>("useModel", Tr::tr("Use this model"))),
      //: Button. "Its" is the selected CRC model's
      plain_(new QPushButton(Tr::tr("Plain division by its polynomial"))) {
    setWindowTitle(Tr::tr("Standard CRCs"));
    resizeWithinScreen(this, {1140, 600});
    search_->setPlaceholderText(Tr::tr("Search by name, alias, polynomial or use"));
    search_->setAccessibleName(search_->placeholderText());
    search_->setClearButtonEnabled(true);
    list_->setRootIsDecorated(false);
    list_->setAccessibleName(windowTitle());
    list_->setHeaderLabels({Tr::tr("Name"), Tr::tr("Polynomial"),
                            //: Column heading. "Uses" is a noun: where the CRC is used
                            Tr::tr("Uses and aliases")});
    for (const CatalogueEntry& entry : catalogue()) {
        QStringList also = qString(entry.uses).split(", ", Qt::SkipEmptyParts);
        for (const std::string& alias : entry.aliases) {
            also.append(qString(alias));
        }
        also.removeDuplicates();
        auto* item = new QTreeWidgetItem(
            list_, {qString(entry.model.name), "0x" + hexText(entry.model.poly()), also.join(", ")});
        item->setToolTip(2, item->text(2));
        if (entry.model == start) {
            list_->setCurrentItem(item);
        }
    }
    list_->setColumnWidth(0, fontMetrics().horizontalAdvance("CRC-16/ISO-IEC-14443-3-A") + 16);
    list_->setColumnWidth(1, fontMetrics().horizontalAdvance("0x04C11DB7") + 24);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(plain_, QDialogButtonBox::ActionRole);
    buttons->addButton(use_, QDialogButtonBox::ActionRole);
    plain_->setAutoDefault(false);
    auto* grid = new QGridLayout(this);
    grid->addWidget(search_, 0, 0);
    grid->addWidget(note_, 1, 0);
    grid->addWidget(list_, 2, 0);
    if (isNarrow()) {
        list_->setMinimumHeight(220);
        buttons->setOrientation(Qt::Vertical);
        grid->addWidget(buttons, 3, 0);
        grid->addWidget(makeDetails(), 4, 0);
    } else {
        grid->addWidget(makeDetails(), 0, 1, 3, 1);
        grid->addWidget(buttons, 3, 0, 1, 2);
        grid->setColumnStretch(0, 58);
        grid->setColumnStretch(1, 42);
    }
    grid->setRowStretch(2, 1);

    connect(search_, &QLineEdit::textChanged, this, &ModelChooser::filter);
    connect(list_, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
        if (item != nullptr) {
            setParameters(catalogue()[static_cast<std::size_t>(list_->indexOfTopLevelItem(item))].model);
        }
    });
    connect(list_, &QTreeWidget::itemDoubleClicked, this, [this] { choose(false); });
    connect(use_, &QPushButton::clicked, this, [this] { choose(false); });
    connect(plain_, &QPushButton::clicked, this, [this] { choose(true); });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    use_->setDefault(true);
    setParameters(start);
    search_->setText(search);
    (isNarrow() ? static_cast<QWidget*>(list_) : search_)
        ->setFocus();  // a phone's keyboard would cover the list
    filter();
}

QWidget* ModelChooser::makeDetails() {
    auto* details = new QWidget;
    auto* form = new QFormLayout(details);
    form->setContentsMargins(10, 0, 0, 0);
    if (isNarrow()) {
        form->setRowWrapPolicy(QFormLayout::WrapLongRows);
    }
    width_->setRange(1, maxDegree);
    form->addRow(title_);
    //: Label: the number of check bits, which is the CRC's width
    form->addRow(Tr::tr("Check bits"), width_);
    form->addRow(Tr::tr("Polynomial"), poly_);
    form->addRow(nameOf(ModelStage::Init), init_);
    form->addRow(nameOf(ModelStage::XorOut), xorOut_);
    form->addRow(reflectIn_, reflectOut_);
    form->addRow(error_);
    for (const auto& fact : factsOf(catalogue().front().model, order_)) {
        facts_.append(makeParagraph());
        facts_.last()->setTextInteractionFlags(Qt::TextSelectableByMouse);
        form->addRow(fact.first, facts_.last());
    }
    connect(width_, &NumberField::valueChanged, this, &ModelChooser::followParameters);
    connect(width_, &NumberField::refusalChanged, this, &ModelChooser::followParameters);
    for (QLineEdit* edit : {poly_, init_, xorOut_}) {
        connect(edit, &QLineEdit::textChanged, this, &ModelChooser::followParameters);
    }
    for (QCheckBox* box : {reflectIn_, reflectOut_}) {
        connect(box, &QCheckBox::toggled, this, &ModelChooser::followParameters);
    }
    return details;
}

Result<Model> ModelChooser::current() const {
    if (width_->refusal()) {
        return Failure{.fault = Fault::BadModelWidth, .number = maxDegree};
    }
    const auto flag = [](const QCheckBox* box) { return QString(box->isChecked() ? "true" : "false"); };
    const auto value = [](const QLineEdit* edit) { return edit->text().remove(u' '); };
    return readModel(QStringLiteral("width=%1 poly=\"%2\" init=\"%3\" refin=%4 refout=%5 xorout=\"%6\"")
                         .arg(QString::number(width_->count()), value(poly_), value(init_), flag(reflectIn_),
                              flag(reflectOut_), value(xorOut_))
                         .toStdString());
}

void ModelChooser::filter() {
    const std::string query = search_->text().toStdString();
    const std::vector<const CatalogueEntry*> found = searchModels(query);
    QTreeWidgetItem* first = nullptr;
    for (std::size_t index = 0; index < catalogue().size(); ++index) {
        QTreeWidgetItem* item = list_->topLevelItem(static_cast<int>(index));
        item->setHidden(std::ranges::count(found, &catalogue()[index]) == 0);
        first = first == nullptr && !item->isHidden() ? item : first;
    }
    if (const CatalogueEntry* exact = findModel(query); std::ranges::count(found, exact) > 0) {
        list_->setCurrentItem(list_->topLevelItem(static_cast<int>(exact - catalogue().data())));
    } else if (!query.empty() && first != nullptr) {
        list_->setCurrentItem(first);
    }
    followParameters();
    // With no match, the parameters on the right belong to a model that the user did not search for.
    if (first == nullptr) {
        use_->setEnabled(false);
        plain_->setEnabled(false);
    }
    const QString defaultNote =
        first == nullptr ? Tr::tr("No model matches. Its parameters can still be set on the right.")
                         : Tr::tr("The best known come first. Change any parameter for a custom model.");
    note_->setText(search_->text().contains("ccitt", Qt::CaseInsensitive) && found.size() > 1
                       ? Tr::tr("“CCITT” names several models with one polynomial. Tell them apart by the "
                                "CRC of 123456789.")
                       : defaultNote);
}

void ModelChooser::setParameters(const Model& model) {
    width_->setCount(model.width());
    width_->showValue();
    poly_->setText("0x" + hexText(model.poly()));
    init_->setText("0x" + hexText(model.init));
    xorOut_->setText("0x" + hexText(model.xorOut));
    reflectIn_->setChecked(model.reflectIn);
    reflectOut_->setChecked(model.reflectOut);
}

void ModelChooser::followParameters() {
    const Result<Model> model = current();
    use_->setEnabled(static_cast<bool>(model));
    plain_->setEnabled(static_cast<bool>(model));
    if (!model) {
        Failure failure = model.failure();
        failure.column = 0;  // the column refers to a generated line that the user never sees
        error_->setText(describe(failure, Medium::Window));
    } else {
        error_->clear();
    }
    title_->setText(model ? titleOf(*model) : Tr::tr("Custom model"));
    const auto facts =
        model ? factsOf(*model, order_)
              : std::vector<std::pair<QString, QString>>(static_cast<std::size_t>(facts_.size()));
    for (qsizetype index = 0; index < facts_.size(); ++index) {
        facts_[index]->setText(facts[static_cast<std::size_t>(index)].second);
    }
}

void ModelChooser::choose(bool plain) {
    if (const Result<Model> model = current()) {
        emit chosen(
            qString(plain ? writePolynomial(model->generator.bits(), BitOrder::HighFirst, PowerStyle::Caret)
                          : writeModel(*model)));
        accept();
    }
}

}  // namespace crclab
