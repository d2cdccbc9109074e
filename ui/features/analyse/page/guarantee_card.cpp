#include "ui/features/analyse/page/guarantee_card.h"

#include "ui/features/analyse/charts/chart_data.h"
#include "ui/features/analyse/model/analyse_tr.h"
#include "ui/model/text/names.h"
#include "ui/render/theme/fonts.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/scaling.h"

namespace crclab {

GuaranteeCard::GuaranteeCard(QWidget* corner)
    : title_(makeLabel("title")), factors_(makeLabel("formula", "factors")) {
    setProperty("role", "card");
    setWidgetResizable(true);
    setFocusPolicy(Qt::TabFocus);
    whenTranslated(this, [this] { setAccessibleName(AnalyseTr::tr("Guarantees")); });
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto* inside = named<QWidget>("guarantees");
    auto* grid = new QGridLayout(inside);
    grid->setContentsMargins(12, 3, 4, 4);
    grid->setVerticalSpacing(0);
    grid->setColumnStretch(1, 1);
    grid->addWidget(title_, 0, 0, 1, 2);
    grid->addWidget(corner, 0, 2, Qt::AlignRight);
    for (std::size_t index = 0; index < rows_.size(); ++index) {
        if (index == guaranteeCount) {
            factors_->setContentsMargins(0, 8, 0, 0);
            grid->setRowStretch(grid->rowCount(), 1);
            grid->addWidget(factors_, grid->rowCount(), 0, 1, 3);
        }
        addRow(grid, rows_[index]);
    }
    grid->setRowStretch(grid->rowCount(), 1);
    for (QLabel* label : inside->findChildren<QLabel*>()) {
        label->setWordWrap(true);
    }
    setWidget(inside);
    viewport()->setAutoFillBackground(false);
    inside->setAutoFillBackground(false);
    whenScaled(this, [this] { scaleText(); });
}

void GuaranteeCard::addRow(QGridLayout* grid, Row& row) {
    row = {makeLabel(), makeLabel("claim"), makeLabel("muted"), makeChip("showMe"), makeChip("guideLink"), {},
           {}};
    for (QToolButton* button : {row.show, row.guide}) {
        button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    }
    const int line = grid->rowCount();
    grid->setRowStretch(line, 1);
    grid->setRowMinimumHeight(line, 4);
    grid->addWidget(row.sign, line + 1, 0, Qt::AlignTop);
    grid->addWidget(row.claim, line + 1, 1);
    grid->addWidget(row.why, line + 2, 1);
    grid->addLayout(makeColumn({row.show, row.guide}, {.spacing = 2}), line + 1, 2, 2, 1, Qt::AlignTop);
    connect(row.show, &QToolButton::clicked, this,
            [this, &row] { emit witnessChosen(Witness(row.witness)); });
    connect(row.guide, &QToolButton::clicked, this, [this, &row] { emit topicChosen(row.topic); });
}

void GuaranteeCard::scaleText() {
    const double scale = windowScale(this);
    const auto size = [scale](QLabel* label, int pixels, bool bold) {
        label->setFont(makeFont(Face::Sans, qRound(pixels * scale), bold));
    };
    size(title_, 14, true);
    size(factors_, 18, false);

    for (const Row& row : rows_) {
        size(row.sign, 15, true);
        size(row.claim, 15, true);
        size(row.why, 14, false);
    }
}

void GuaranteeCard::present(const Analysis* analysis, bool isCompared, BitOrder order) {
    widget()->setVisible(analysis != nullptr);
    if (analysis == nullptr) {
        return;
    }
    //: %1 is a generator's name or polynomial
    title_->setText(isCompared ? AnalyseTr::tr("What %1 catches and misses in a message of %n bit(s)",
                                               nullptr, pluralCount(analysis->dataBits))
                                     .arg(shortNameOf(analysis->generator, order))
                               : guaranteesTitle(analysis->dataBits));
    factors_->setText("G(x) = " + factorsText(analysis->algebra, order));
    std::vector<Guarantee> guarantees = guaranteesOf(*analysis);
    std::ranges::move(propertiesOf(analysis->algebra, order), std::back_inserter(guarantees));
    for (std::size_t index = 0; index < rows_.size(); ++index) {
        static constexpr std::array signs{"✓", "✗", "•"};
        static constexpr std::array roles{"holds", "fails", "claim"};
        const Guarantee& guarantee = guarantees[index];
        Row& row = rows_[index];
        row.sign->setText(signs[static_cast<std::size_t>(guarantee.holds)]);
        setStyleProperty(row.sign, "role", roles[static_cast<std::size_t>(guarantee.holds)]);
        row.claim->setText(guarantee.claim);
        row.why->setText(guarantee.why);
        row.witness = guarantee.witness;
        //: Button: shows an error that the generator misses
        row.show->setText(AnalyseTr::tr("Example"));
        row.show->setToolTip(AnalyseTr::tr("Show an error that is missed"));
        row.show->setAccessibleDescription(guarantee.claim);
        row.show->setVisible(!guarantee.witness.empty());
        row.topic = guarantee.topic.value_or(GuideTopic::Distance);
        //: Noun: the built-in guide
        row.guide->setText(AnalyseTr::tr("Guide"));
        row.guide->setAccessibleDescription(guarantee.claim);
        row.guide->setVisible(guarantee.topic.has_value());
    }
    scaleText();  // restyling resets the font
}

}  // namespace crclab
