#include "ui/widgets/controls/offer_row.h"

#include <algorithm>
#include <utility>

#include "ui/model/language/tr.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/scaling.h"

namespace crclab {
namespace {

constexpr int offerGap = 5;

QToolButton* makeOfferButton(const char* name, QWidget* parent) {
    QToolButton* button = makeChip(name);
    button->setProperty("offer", true);
    button->setParent(parent);
    return button;
}

/// Elides the button's text to fit. The tool tip and accessible name keep the full text.
void fitOfferButton(QToolButton* button, const QString& text, int room) {
    button->setText(menuText(text));
    const int excess = button->sizeHint().width() - room;
    if (excess > 0) {
        const QFontMetrics metrics = button->fontMetrics();
        button->setText(
            menuText(metrics.elidedText(text, Qt::ElideRight, metrics.horizontalAdvance(text) - excess)));
    }
    button->setToolTip(excess > 0 ? "<qt>" + text.toHtmlEscaped() + "</qt>" : QString());
    button->setAccessibleName(text);
}

}  // namespace

OfferRow::OfferRow()
    : hint_(makeLabel("muted", "offerHint")), chooser_(makeOfferButton("chooseOffer", this)) {
    setObjectName("offers");
    hint_->setParent(this);
    hide();
    connect(chooser_, &QToolButton::clicked, this, [this] {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        for (const Offer& offer : offers_) {
            menu->addAction(menuText(offer.text), menu, offer.take);
        }
        menu->popup(chooser_->mapToGlobal(chooser_->rect().bottomLeft()));
    });
    whenScaled(this, [this] { arrange(); });
}

void OfferRow::setOffers(std::vector<Offer> offers, const QString& hint) {
    offers_ = std::move(offers);
    for (std::size_t index = buttons_.size(); index < offers_.size(); ++index) {
        QToolButton* button = makeOfferButton("offer", this);
        setTabOrder(buttons_.empty() ? chooser_ : buttons_.back(), button);
        connect(button, &QToolButton::clicked, this, [this, index] {
            const Offer offer = offers_[index];  // copied, because take() replaces `offers_`
            offer.take();
        });
        buttons_.push_back(button);
    }
    hint_->setText(hint);
    //: Button: opens a menu of suggestions
    chooser_->setText(Tr::tr("Choose…"));
    setVisible(!offers_.empty());
    arrange();
}

void OfferRow::arrange() {
    constexpr int linesInATallWindow = 24;
    constexpr int maxLinesIfTall = 3;
    if (offers_.empty()) {
        return;
    }
    std::vector<QWidget*> widgets;
    const bool hasHint = !hint_->text().isEmpty() && hint_->sizeHint().width() <= width();
    if (hasHint) {
        widgets.push_back(hint_);
    }
    for (std::size_t index = 0; index < offers_.size(); ++index) {
        fitOfferButton(buttons_[index], offers_[index].text, width());
        widgets.push_back(buttons_[index]);
    }
    const bool tall = window()->height() >= linesInATallWindow * chooser_->sizeHint().height();
    const int maxLines = tall ? maxLinesIfTall : 1;
    if (place(widgets) > maxLines) {
        widgets = {offers_.size() == 1 ? buttons_.front() : chooser_};
        place(widgets);
    }
    for (QWidget* child : findChildren<QWidget*>(QString(), Qt::FindDirectChildrenOnly)) {
        if (!child->isWindow()) {
            child->setVisible(std::ranges::count(widgets, child) > 0);
        }
    }
    setFixedHeight(widgets.back()->geometry().bottom() + offerGap);
}

int OfferRow::place(const std::vector<QWidget*>& widgets) {
    const int lineHeight = chooser_->sizeHint().height();
    int line = 0;
    int left = 0;
    for (QWidget* widget : widgets) {
        const int wanted = widget->sizeHint().width();
        if (left > 0 && left + wanted > width()) {
            left = 0;
            ++line;
        }
        widget->setGeometry(left, line * (lineHeight + offerGap), wanted, lineHeight);
        left += wanted + offerGap;
    }
    return line + 1;
}

}  // namespace crclab
