#include "ui/pages/channel_card.h"

#include <QGridLayout>

#include "ui/figures/word_figure.h"
#include "ui/text/names.h"
#include "ui/text/tr.h"
#include "ui/text/verdict_text.h"
#include "ui/widgets/helpers.h"

namespace crclab {
namespace {

VerdictBox::Tone toneOf(Verdict verdict) {
    if (verdict == Verdict::Detected) {
        return VerdictBox::Tone::Caught;
    }
    return verdict == Verdict::Undetected ? VerdictBox::Tone::Missed : VerdictBox::Tone::Good;
}

}  // namespace

ChannelCard::ChannelCard(Lesson& lesson)
    : lesson_(lesson),
      strip_(new BitView("word")),
      error_(new ElidedLabel),
      clear_(makeChip("clearFlips")),
      type_(makeChip("typeWord")),
      verdict_(new VerdictBox) {
    strip_->setZoomable(false);
    error_->setObjectName("errorPolynomial");
    type_->setCheckable(true);

    auto* tools = new QHBoxLayout;
    tools->setContentsMargins(3, 0, 0, 0);
    tools->setSpacing(6);
    tools->addWidget(error_, 1);
    tools->addWidget(clear_);
    tools->addWidget(type_);

    auto* card = new QFrame;
    card->setProperty("role", "card");
    auto* inside = new QVBoxLayout(card);
    inside->setContentsMargins(10, 4, 6, 4);
    inside->setSpacing(0);
    inside->addWidget(strip_);
    inside->addLayout(tools);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 6);
    row->setSpacing(8);
    row->addWidget(card, 66);
    row->addWidget(verdict_, 34);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    connect(strip_, &FigureView::bitClicked, &lesson, &Lesson::flip);
    connect(clear_, &QToolButton::clicked, this, [this] { lesson_.setFlips({}); });
    connect(type_, &QToolButton::clicked, &lesson, &Lesson::setWordTyped);
}

void ChannelCard::refresh() {
    const std::shared_ptr<const Arrival> arrival = lesson_.arrival();
    const Bits& error = arrival->reception.error;
    const bool readable = lesson_.isReadable(Side::Receiver);
    strip_->setAccessibleName(Tr::tr("Received word"));
    strip_->setBitCount(error.size());
    strip_->setDimmed(!readable);
    strip_->setMaker([arrival](QSizeF panel) {
        return std::make_unique<WordFigure>(std::shared_ptr<const Reception>(arrival, &arrival->reception),
                                            arrival->trace->degree(), panel);
    });

    setStyleProperty(error_, "role", error.isZero() ? "muted" : "errorPolynomial");
    error_->setFullText(error.isZero()
                            ? Tr::tr("Click a bit to flip it, or press F2 and use the arrows and Space.")
                            : "E(x) = " + polynomialText(error, 12));
    clear_->setText(Tr::tr("Clear"));
    clear_->setEnabled(!error.isZero());
    type_->setText(Tr::tr("Type a received word"));
    type_->setChecked(lesson_.scene().word.has_value());

    if (readable) {
        verdict_->present(toneOf(arrival->verdict), titleOf(arrival->verdict),
                          detailOf(arrival->verdict, arrival->trace->division()));
    } else {
        verdict_->present(VerdictBox::Tone::Neutral, Tr::tr("No verdict"),
                          Tr::tr("A field above cannot be read."));
    }
}

void ChannelCard::resizeEvent(QResizeEvent* /*event*/) {
    strip_->setFixedHeight(static_cast<int>(std::ceil(WordFigure::height * windowScale(this))));
}

}  // namespace crclab
