#include "ui/widgets/controls/verdict_box.h"

#include <algorithm>
#include <array>
#include <utility>

#include "ui/model/language/tr.h"
#include "ui/render/theme/fonts.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/controls/style.h"

namespace crclab {

VerdictBox::VerdictBox(Form form)
    : form_(form),
      title_(makeLabel(nullptr, "verdictTitle")),
      detail_(new SentenceLabel("verdictDetail", Qt::AlignTop | Qt::AlignLeft)),
      button_(makeChip("verdictOffer")) {
    setObjectName("verdict");
    const int padding = form == Form::Tall ? 5 : 0;
    if (form == Form::Tall) {
        detail_->enableHeightHint();
        title_->setWordWrap(true);
        title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }
    heading_ = makeRow({{title_, 1}});
    column_ = makeColumn({heading_, {detail_, 1}},
                         {.margins = {12, 4 + padding, 8, 2 + padding}, .spacing = 1 + padding});
    column_->addWidget(button_, 0, Qt::AlignLeft);
    setLayout(column_);
    button_->setProperty("main", form == Form::Tall);
    button_->hide();
    // The offer may present another verdict, which replaces take_ while it runs.
    connect(button_, &QToolButton::clicked, this, [this] {
        const std::function<void()> take = take_;
        take();
    });
    whenScaled(this, [this] { scaleText(); });
}

void VerdictBox::conceal() {
    present(Tone::Neutral, QStringLiteral("?"), Tr::tr("The verdict appears at the last step."));
}

void VerdictBox::present(Tone tone, const QString& title, const QString& detail, const Offer& offer) {
    static constexpr auto styles = std::to_array<std::pair<const char*, const char*>>(
        {{"neutral", ""}, {"good", "✓ "}, {"caught", "✗ "}, {"missed", "⚠ "}});
    const auto& [name, sign] = styles[static_cast<std::size_t>(tone)];
    title_->setText(QString::fromUtf8(sign) + title);
    detail_->setText(detail);
    take_ = offer.take;
    button_->setText(offer.text);
    button_->setVisible(static_cast<bool>(take_));
    setStyleProperty(this, "tone", name);
    setStyleProperty(title_, "tone", name);
    scaleText();  // restyling resets the font
}

/// Beside the title, the button takes no height of its own, so nothing moves when it appears.
void VerdictBox::placeOffer() {
    const QMargins margins = column_->contentsMargins();
    const int needed =
        title_->sizeHint().width() + button_->sizeHint().width() + margins.left() + 2 * margins.right();
    const bool beside = form_ == Form::Wide && !isNarrow() && needed < width();
    if (beside != (heading_->indexOf(button_) >= 0)) {
        (beside ? column_ : heading_)->removeWidget(button_);
        (beside ? heading_ : column_)->addWidget(button_, 0, beside ? Qt::AlignRight : Qt::AlignLeft);
    }
}

void VerdictBox::scaleText() {
    const double scale = sentenceScale(this);
    const int size = qRound((form_ == Form::Tall && !isNarrow() ? 16 : 14) * scale);
    title_->setFont(makeFont(Face::Sans, size + (isNarrow() ? 0 : 3), true));
    detail_->setMaxFontSize(size);
    title_->setMinimumHeight(form_ == Form::Wide && !isNarrow() ? button_->sizeHint().height() : 0);
    placeOffer();
    if (title_->wordWrap() && isVisible()) {
        title_->setMinimumHeight(std::max(0, title_->heightForWidth(title_->width())));
    }
    updateGeometry();
}

QSize VerdictBox::minimumSizeHint() const {
    // In a narrow window, a box with room for most verdicts keeps the figure under it still.
    const int usualHeight = isNarrow() && form_ == Form::Wide ? 96 : 58;
    return QFrame::minimumSizeHint().expandedTo({0, qRound(usualHeight * sentenceScale(this))});
}

}  // namespace crclab
