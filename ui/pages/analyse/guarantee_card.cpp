#include "ui/pages/analyse/guarantee_card.h"

#include <QGridLayout>

#include "ui/language/tr.h"
#include "ui/text/names.h"
#include "ui/theme/fonts.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/events.h"
#include "ui/widgets/scaling.h"

namespace crclab {

GuaranteeCard::GuaranteeCard() : factors_(makeLabel("formula")), algebra_(makeLabel()) {
    setProperty("role", "card");
    setWidgetResizable(true);
    setFocusPolicy(Qt::TabFocus);
    whenTranslated(this, [this] { setAccessibleName(Tr::tr("Guarantees")); });
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    factors_->setObjectName("factors");
    algebra_->setObjectName("algebra");
    auto* inside = named<QWidget>("guarantees");
    auto* grid = new QGridLayout(inside);
    grid->setContentsMargins(12, 10, 8, 6);
    grid->setVerticalSpacing(2);
    grid->setColumnStretch(1, 1);
    grid->addWidget(factors_, 0, 0, 1, 3);
    grid->addWidget(algebra_, 1, 0, 1, 3);
    int line = 2;
    for (Row& row : rows_) {
        row = {makeLabel(), makeLabel("claim"), makeLabel("muted"), makeChip("showMe"), {}};
        grid->setRowStretch(line, 1);
        grid->setRowMinimumHeight(line, 6);
        grid->addWidget(row.sign, line + 1, 0, Qt::AlignTop);
        grid->addWidget(row.claim, line + 1, 1);
        grid->addWidget(row.why, line + 2, 1);
        grid->addWidget(row.show, line + 1, 2, 2, 1, Qt::AlignTop);
        line += 3;
        connect(row.show, &QToolButton::clicked, this,
                [this, &row] { emit witnessChosen(Witness(row.witness)); });
    }
    grid->setRowStretch(line, 1);
    for (QLabel* label : inside->findChildren<QLabel*>()) {
        label->setWordWrap(true);
    }
    setWidget(inside);
    viewport()->setAutoFillBackground(false);
    inside->setAutoFillBackground(false);
    whenScaled(this, [this] { scaleText(); });
}

void GuaranteeCard::scaleText() {
    const double scale = windowScale(this) * (isPresenting(this) ? 1.3 : 1);
    const auto size = [scale](QLabel* label, int pixels, bool bold) {
        label->setFont(makeFont(Face::Sans, qRound(pixels * scale), bold));
    };
    size(factors_, 19, false);
    size(algebra_, 14, false);
    for (const Row& row : rows_) {
        size(row.sign, 16, true);
        size(row.claim, 16, true);
        size(row.why, 14, false);
    }
}

void GuaranteeCard::present(const Analysis* analysis) {
    widget()->setVisible(analysis != nullptr);
    if (analysis == nullptr) {
        return;
    }
    factors_->setText("G(x) = " + factorsText(analysis->algebra));
    algebra_->setText(paragraphOf(algebraSentences(*analysis)));
    const std::vector<Guarantee> guarantees = guaranteesOf(*analysis);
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
        row.show->setText(Tr::tr("Example"));
        row.show->setAccessibleDescription(guarantee.claim);
        row.show->setVisible(!guarantee.witness.empty());
    }
    scaleText();  // restyling resets the font
}

}  // namespace crclab
