#include "ui/features/receive/page/channel_card.h"

#include <QScopedValueRollback>

#include "core/circuit/parallel_circuit.h"
#include "core/notation/write.h"
#include "core/standard/frame.h"
#include "ui/features/receive/figures/tap_word_figure.h"
#include "ui/features/receive/figures/word_figure.h"
#include "ui/features/receive/model/receive_tr.h"
#include "ui/features/receive/page/missed_dialog.h"
#include "ui/features/receive/page/noise_menu.h"
#include "ui/model/lesson/edits.h"
#include "ui/model/text/data_advice.h"
#include "ui/model/text/failure_text.h"
#include "ui/model/text/model_text.h"
#include "ui/model/text/names.h"
#include "ui/model/text/verdict_text.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/keypad.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/menu_button.h"
#include "ui/widgets/controls/narrow.h"
#include "ui/widgets/controls/prompts.h"
#include "ui/widgets/controls/scaling.h"

namespace crclab {
namespace {

VerdictBox::Tone toneOf(Verdict verdict) {
    if (verdict == Verdict::Intact) {
        return VerdictBox::Tone::Neutral;
    }
    if (verdict == Verdict::Detected) {
        return VerdictBox::Tone::Caught;
    }
    return verdict == Verdict::Undetected ? VerdictBox::Tone::Missed : VerdictBox::Tone::Good;
}

}  // namespace

ChannelCard::ChannelCard(Lesson& lesson)
    : lesson_(lesson),
      strip_(new BitView("word")),
      error_(new MarkedEdit({16, Face::Sans, true})),
      clear_(makeChip("clearFlips")),
      verdict_(new VerdictBox) {
    strip_->setZoomable(false);
    QFrame* card =
        cardWith(makeColumn({strip_, asControl(makeTools())}, {.margins = {10, 4, 6, 4}, .spacing = 0}));
    whenScaled(strip_, [this] { fitStrip(); });

    QBoxLayout* row = makeRow({{card, 61}, {verdict_, 39}}, {.margins = {0, 0, 0, 6}, .spacing = 8});
    setLayout(row);
    stackWhenNarrow(this, row);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

void ChannelCard::fool() {
    if (!lesson_.isReadable(Side::Receiver) || foolReceiver(lesson_)) {
        return;
    }
    if (lesson_.receiverState()->trace->accepts()) {
        verdict_->present(
            VerdictBox::Tone::Missed, titleOf(Verdict::Undetected),
            ReceiveTr::tr("In a word this short, this is the only error that goes undetected."));
    } else {
        verdict_->present(VerdictBox::Tone::Neutral, ReceiveTr::tr("The CRC cannot be fooled here"),
                          ReceiveTr::tr("No error that fits in this word and contains all the flipped bits "
                                        "can pass. Clear some of them."),
                          missedErrorOffer());
    }
}

void ChannelCard::findMissedError() {
    if (lesson_.isReadable(Side::Receiver)) {
        openAndDelete(new MissedDialog(lesson_, this));
    }
}

Offer ChannelCard::missedErrorOffer() {
    //: Button: looks for an undetected error with a given number of flips or burst length
    return {ReceiveTr::tr("Choose weight or burst…"), [this] { findMissedError(); }};
}

QWidget* ChannelCard::makeTools() {
    QLabel* name = makeLabel("errorPolynomial");
    name->setText(QStringLiteral("E(x) ="));
    error_->setObjectName("errorPolynomial");
    error_->setProperty("role", "error");
    error_->setAccessibleName(QStringLiteral("E(x)"));

    setKeys(error_, Keys::Polynomial);
    error_->setMinimumWidth(110);
    whenNarrowChanges(this, [this](bool narrow) { error_->setMinimumWidth(narrow ? 40 : 110); });
    auto* noise = new MenuButton("noise");

    QToolButton* foolButton = makeChip("fool");
    addNoiseForm(noise->menu(), lesson_);
    addZerosChoices(addSubmenu(
                        noise->menu(), [] { return ReceiveTr::tr("Extra zeros before the word"); }, "zeros"),
                    lesson_);
    hideWhenNarrow(this, {noise});  // the Edit menu has it too

    whenTranslated(this, [this, noise, foolButton] {
        noise->setText(ReceiveTr::tr("Noise"));
        //: Button: flips more bits, so that the error goes undetected
        foolButton->setText(ReceiveTr::tr("Fool the CRC"));
        clear_->setText(ReceiveTr::tr("Clear"));
        strip_->setAccessibleName(ReceiveTr::tr("Received word"));
    });
    connect(error_, &MarkedEdit::valueEdited, this, &ChannelCard::typeError);
    connect(foolButton, &QToolButton::clicked, this, &ChannelCard::fool);
    connect(clear_, &QToolButton::clicked, this, [this] { clearErrors(lesson_); });
    QWidget* buttons = widgetWith(makeRow({stretchItem(), noise, foolButton, clear_}, {.spacing = 5}));
    tools_ = makeRow({{makeRow({name, {error_, 1}}, {.spacing = 5}), 1}, buttons},
                     {.margins = {3, 0, 0, 0}, .spacing = 5});
    return widgetWith(tools_);
}

void ChannelCard::typeError(const QString& text) {
    const QScopedValueRollback typing(typing_, true);
    const auto reading = text.trimmed().isEmpty()
                             ? Result(BitsReading())
                             : readBits(text.toStdString(), lesson_.order(), maxMessageBits + maxDegree);
    const auto failure = reading ? checkErrorFits(reading->bits, lesson_.receiverState()->reception.received)
                                 : reading.failure();
    error_->setErrorSpan(failure && failure->column != 0 ? std::optional(failure->span) : std::nullopt);
    emit errorTyped(!failure);
    if (failure) {
        verdict_->present(VerdictBox::Tone::Neutral, ReceiveTr::tr("E(x) cannot be used"),
                          describe(*failure, Medium::Window));
        return;
    }
    setFlips(lesson_, reading->bits, Entered::ByKey);
    showVerdict();
}

void ChannelCard::refresh(const FigureMaker& strip) {
    constexpr std::size_t maxTerms = 64;
    const std::shared_ptr<const ReceiverState> receiverState = lesson_.receiverState();
    const Reception& reception = receiverState->reception;
    strip_->setBitCount(reception.error.size());
    strip_->setDimmed(!lesson_.isReadable(Side::Receiver));
    const auto makeWord = isNarrow() ? tapWordFigure : wordFigure;
    strip_->setMaker(
        strip ? strip
              : makeWord({receiverState, &reception}, receiverState->trace->checkBits(), lesson_.order()));
    fitStrip();
    if (!typing_) {
        error_->setPlaceholderText(QStringLiteral("0"));
        error_->setValue(reception.error.isZero()
                             ? QString()
                             : polynomialText(reception.error, lesson_.order(), maxTerms));
        error_->setErrorSpan(std::nullopt);
        // On a phone, a long E(x) gets a line of its own, under the buttons, which stay where they are.
        constexpr std::size_t maxTermsBeside = 1;
        const bool ownLine = isPhoneSized(this) && reception.error.weight() > maxTermsBeside;
        tools_->setDirection(ownLine ? QBoxLayout::BottomToTop : QBoxLayout::LeftToRight);
    }
    clear_->setEnabled(!reception.error.isZero() || reception.insertedZeros > 0);
    showVerdict();
}

void ChannelCard::showVerdict() {
    if (!lesson_.isReadable(Side::Receiver)) {
        verdict_->present(VerdictBox::Tone::Neutral, ReceiveTr::tr("No verdict"),
                          ReceiveTr::tr("A field above needs correcting."));
        return;
    }
    if (concealed_) {
        verdict_->conceal();
        return;
    }
    const ReceiverState& receiverState = *lesson_.receiverState();
    const Trace& receiver = *receiverState.trace;
    const std::optional<TypedBits>& word = lesson_.scene().word;
    const bool asTyped =
        word && receiverState.reception.error.isZero() && receiverState.reception.insertedZeros == 0;
    if (asTyped && word->format == InputFormat::Hex && mayBeBits(*word)) {
        verdict_->present(VerdictBox::Tone::Neutral, ReceiveTr::tr("Read as hex. Did you mean bits?"),
                          detailOf(receiverState.verdict, receiver, lesson_.order()));
        return;
    }
    VerdictBox::Tone tone = toneOf(receiverState.verdict);
    QStringList sentences;
    if (receiverState.diagnosis) {
        sentences = {reasonFor(*receiverState.diagnosis, lesson_.order()),
                     consequenceOf(*receiverState.diagnosis, receiver, lesson_.order())};
    } else if (receiverState.verdict == Verdict::Intact && isNarrow()) {
        sentences = {ReceiveTr::tr("The receiver accepts the sender’s own codeword. Tap a bit to flip it."),
                     ReceiveTr::tr("To type a received word, tap “Message” above.")};
    } else if (receiverState.verdict == Verdict::Intact) {
        sentences = {ReceiveTr::tr("The receiver accepts the sender’s own codeword. Click a bit to flip it."),
                     isPresenting(this)
                         ? QString()
                         : ReceiveTr::tr("To check a word from an exercise, choose “Received word” above.")};
    } else if (receiverState.verdict == Verdict::Accepted && !receiverState.reception.error.isZero()) {
        tone = VerdictBox::Tone::Missed;
        sentences = {ReceiveTr::tr("The word as typed has an error, but with these flips it passes."),
                     ReceiveTr::tr("The receiver cannot tell whether they corrected that error or hid it.")};
    } else if (receiverState.reception.insertedZeros > 0 && !receiverState.fromCodeword &&
               receiverState.reception.fromSender) {
        sentences = {ReceiveTr::tr("The register does not start empty, so zeros before the word change it."),
                     detailOf(receiverState.verdict, receiver, lesson_.order())};
    } else if (receiverState.verdict == Verdict::Undetected) {
        sentences = {ReceiveTr::tr("Zeros before the word pass through an empty register without a trace."),
                     detailOf(receiverState.verdict, receiver, lesson_.order())};
    } else if (asTyped && word->isBytes() && receiver.model() && isSdCardModel(*receiver.model())) {
        sentences = {receiver.rejects() ? crcFinding(receiver, true) : residueFinding(receiver),
                     endBitSentence(receiver.model()->crcOf(receiver.message()))};
    } else if (asTyped && receiver.model()) {
        sentences = {crcFinding(receiver, word->isBytes()), residueFinding(receiver)};
    } else if (asTyped && receiver.rejects()) {
        sentences = {detailOf(receiverState.verdict, receiver, lesson_.order())};
    } else {
        sentences = {detailOf(receiverState.verdict, receiver, lesson_.order()),
                     isNarrow() ? ReceiveTr::tr("Tap a bit to flip it.")
                                : ReceiveTr::tr("Click a bit to flip it, drag for a burst, or press F2.")};
    }
    verdict_->present(tone, titleOf(receiverState.verdict), sentences.join(u'\n').trimmed(),
                      offerFor(asTyped));
}

Offer ChannelCard::offerFor(bool asTyped) {
    const ReceiverState& state = *lesson_.receiverState();
    if (isPresenting(this)) {
        return {};
    }
    if (asTyped && state.trace->rejects() && state.trace->messageBits() <= maxParallelBits) {
        //: Button: opens the decoder on the Correct page
        return {ReceiveTr::tr("Look for the wrong bit"), [this] { turnToPage(lesson_, correctPage); }};
    }
    return state.diagnosis && state.diagnosis->isMissed() ? missedErrorOffer() : Offer();
}

void ChannelCard::setConcealed(bool concealed) {
    if (std::exchange(concealed_, concealed) != concealed) {
        showVerdict();
    }
}

void ChannelCard::fitStrip() {
    if (isNarrow() && strip_->maker()) {
        const double scale = windowScale(this);
        const double rows = strip_->maker()(QSizeF(strip_->size()) / scale)->size().height();
        strip_->setFixedHeight(static_cast<int>(std::ceil(rows * scale)));
        return;
    }
    const double boost = isPresenting(this) ? std::clamp(24.0 / static_cast<double>(strip_->bitCount()), 1.0,
                                                         maxPresentationScale)
                                            : 1;
    strip_->setFixedHeight(static_cast<int>(std::ceil(WordFigure::height * windowScale(this) * boost)));
}

}  // namespace crclab
