#include "ui/features/analyse/page/best_dialog.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QTreeWidgetItem>

#include <algorithm>

#include "ui/features/analyse/model/analyse_tr.h"
#include "ui/features/analyse/model/analysis_text.h"
#include "ui/model/text/names.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/prompts.h"

namespace crclab {

BestDialog::BestDialog(std::size_t degree, std::size_t dataBits, QWidget* parent, BitOrder order)
    : QDialog(parent),
      order_(order),
      dataBits_(dataBits),
      degree_(named<NumberField>("bestDegree")),
      status_(makeParagraph("muted")),
      list_(named<QTreeWidget>("ranking")) {
    setWindowTitle(AnalyseTr::tr("The best generator for this length"));
    resizeWithinScreen(this, {760, 520});
    degree_->setRange(1, maxRankedDegree);
    degree_->setCount(degree);
    list_->setRootIsDecorated(false);
    list_->setAccessibleName(windowTitle());
    list_->setHeaderLabels({AnalyseTr::tr("Polynomial"), AnalyseTr::tr("Distance"),
                            AnalyseTr::tr("Missed errors of that weight")});
    list_->setColumnWidth(0, 360);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* form = new QFormLayout(this);
    //: Noun: label for the number of check bits
    form->addRow(AnalyseTr::tr("Check bits"), degree_);
    QLabel* fewest = makeParagraph(nullptr, "fewestCheckBits");
    fewest->setText(fewestCheckBitsText(dataBits));
    QToolButton* correcting = makeChip("listCorrecting");
    correcting->setText(AnalyseTr::tr("List the generators that do it"));
    form->addRow(makeRow({{fewest, 1}, correcting}));
    form->addRow(status_);
    form->addRow(list_);
    form->addRow(buttons);

    const auto choose = [this] {
        if (const QTreeWidgetItem* item = list_->currentItem()) {
            emit chosen(item->data(0, Qt::UserRole).toString());
            accept();
        }
    };
    connect(buttons, &QDialogButtonBox::accepted, this, choose);
    connect(list_, &QTreeWidget::itemDoubleClicked, this, choose);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(degree_, &NumberField::valueChanged, this, &BestDialog::search);
    connect(degree_, &NumberField::refusalChanged, this, &BestDialog::search);
    connect(correcting, &QToolButton::clicked, this, &BestDialog::listCorrecting);
    connect(&job_, &JobSignals::finished, this, &BestDialog::list);
    search();
}

void BestDialog::search() {
    list_->clear();
    if (degree_->refusal()) {
        job_.cancel();
        status_->clear();
        return;
    }
    //: Status while a search runs
    status_->setText(AnalyseTr::tr("Working…"));
    job_.start(
        [degree = degree_->count(), length = dataBits_](const JobReporter<std::vector<Ranked>>& reporter) {
            return rankGenerators(degree, length, [&reporter] { return reporter.isCancelled(); });
        });
}

void BestDialog::addRow(const Generator& generator, const QStringList& facts) {
    auto* item = new QTreeWidgetItem(list_, QStringList{polynomialText(generator.bits(), order_)} + facts);
    item->setData(0, Qt::UserRole, typedPolynomial(generator.bits(), BitOrder::HighFirst));
}

void BestDialog::listCorrecting() {
    if (const std::size_t degree = leastDegreeToCorrect(dataBits_); degree <= maxRankedDegree) {
        degree_->setCount(degree);
    }
    job_.cancel();
    list_->clear();
    for (const Generator& generator : generatorsThatCorrect(dataBits_, maxListed)) {
        addRow(generator, {QStringLiteral("≥ 3")});
    }
    list_->setCurrentItem(list_->topLevelItem(0));
    status_->setText(correctingGeneratorsText());
}

void BestDialog::list() {
    const std::vector<Ranked> ranking = job_.result();
    for (const Ranked& one : std::span(ranking).first(std::min(ranking.size(), maxListed))) {
        addRow(one.generator, {QString::number(one.distance), numberText(one.missedCount)});
    }
    list_->setCurrentItem(list_->topLevelItem(0));
    status_->setText(
        AnalyseTr::tr("For %n data bit(s): by distance, then by the fewest missed errors of that weight.",
                      nullptr, pluralCount(dataBits_)));
}

}  // namespace crclab
