#include "ui/features/correct/page/correct_page.h"

#include <utility>

#include "ui/features/correct/figures/constants_figure.h"
#include "ui/features/correct/figures/decoder_figure.h"
#include "ui/features/correct/figures/encoder_figure.h"
#include "ui/features/correct/figures/transmission_figure.h"
#include "ui/features/correct/model/correct_tr.h"
#include "ui/features/correct/model/correction_text.h"
#include "ui/features/correct/model/cyclic_text.h"
#include "ui/model/lesson/edits.h"
#include "ui/model/lesson/previews.h"
#include "ui/model/text/names.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/page/trace_board.h"

namespace crclab {

CorrectPage::CorrectPage(const PageContext& context)
    : Page(context),
      inputBar_(new InputBar(lesson(), Side::Sender)),
      transmissionBar_(new TransmissionBar(lesson())),
      parts_(new ChipGroup(this)),
      parity_(named<QCheckBox>("parity")),
      upTo_(new MenuButton("upTo")),
      asText_(makeChip("asText",
                       [] {
                           //: Button: shows each check bit as an XOR of data bits, and the constants
                           return CorrectTr::tr("Equations…");
                       })),
      asCircuit_(makeCircuitButton()),
      clear_(makeChip("clearFlips")),
      verdict_(new VerdictBox),
      view_(new BitView("decoder")),
      cyclicBar_(new CyclicBar(lesson())) {
    // A presentation hides the holder, whichever part is shown.
    QWidget* holder = asControl(widgetWith(makeColumn({cyclicBar_})));
    QFrame* card = cardWith(makeColumn({holder, view_}, {.margins = {3, 6, 3, 3}, .spacing = 0}));

    inputBar_->addAlternative(transmissionBar_);
    addContent(asControl(makeTabs()));
    addContent(asControl(inputBar_));
    addContent(asControl(makeToolRow()));
    addContent(card, 1);
    linkPointing();

    view_->setNamer([this](Target target) {
        const TransmissionResult& transmitted = word_->transmitted;
        if (target.kind != Target::Kind::Bit || isOfCyclicCode(part())) {
            return QString();
        }
        return part() == CorrectPart::Encoder
                   ? nameOfBit(transmitted.data, {}, target.index, lesson().order())
                   : nameOfBit(transmitted.received, transmitted.error, target.index, lesson().order());
    });
    connect(view_, &FigureView::bitClicked, this, &CorrectPage::toggleBit);
    connect(view_, &FigureView::wordClicked, this, &CorrectPage::chooseWord);
    connect(cyclicBar_, &CyclicBar::rotationWanted, this, &CorrectPage::rotate);
    connect(asText_, &QToolButton::clicked, view_, [this] { emit view_->exportWanted(ExportFormat::Text); });
    connect(asCircuit_, &QToolButton::clicked, view_,
            [this] { emit view_->exportWanted(ExportFormat::Logisim); });
    connect(upTo_->menu(), &QMenu::aboutToShow, this, &CorrectPage::fillUpToMenu);
    connect(clear_, &QToolButton::clicked, this, [this] { clearErrors(lesson()); });
    connect(parity_, &QCheckBox::clicked, this, [this](bool parity) { setParity(lesson(), parity); });
    connect(parts_, &ChipGroup::idClicked, this,
            [this](int chip) { setPart(lesson(), static_cast<CorrectPart>(chip)); });
}

Chapter CorrectPage::chapter(const SceneValues& values) {
    return isOfCyclicCode(correctPartOf(values.view().part)) ? Chapter::CyclicCodes : Chapter::Correcting;
}

QString CorrectPage::title() {
    //: Verb (to correct errors): the name of a page, on its tab
    return CorrectTr::tr("Correct");
}

void CorrectPage::updateValues() {
    const Scene& scene = lesson().scene();

    const TransmissionSetup& sent = scene.setup<CorrectSetup>().transmission;

    const bool sending = part() == CorrectPart::Transmission;
    const Side side = sideOf(scene, part());
    word_ = std::make_shared<CodedWord>(codedWordOf(lesson(), part(), word_ ? word_->corrector : nullptr));
    readable_ = lesson().isReadable(side) && !word_->tooLong;
    inputBar_->setSide(part() == CorrectPart::Decoder ? Side::Receiver : Side::Sender);
    inputBar_->refresh(part() == CorrectPart::Generators ? std::nullopt : word_->tooLong,
                       part() == CorrectPart::Generators);
    if (part() != CorrectPart::Generators) {
        inputBar_->showCoding(false);
    }
    updateCyclicPicture();
    inputBar_->showAlternative(sending);
    if (!sending) {
        return;
    }
    const auto transmission = Transmission::run(sent, transmissionCodeOf(lesson()));
    transmissionBar_->refresh(transmission);
    readable_ = transmission && !lesson().generator().failure;
    if (transmission || !transmission_) {
        transmission_ = std::make_shared<Transmission>(
            transmission ? *transmission : *Transmission::run({}, word_->corrector->code()));
    }
}

void CorrectPage::updateCyclicPicture() {
    factoring_.reset();
    if (part() == CorrectPart::Generators) {
        factoring_ = std::make_shared<const Factoring>(Factoring::of(lesson()));
        cyclicPicture_ = pictureOfFactoring(factoring_, lesson().order());
        readable_ = true;
    } else if (isOfCyclicCode(part())) {
        cyclicPicture_ = pictureOfCode(lesson(), part());
    }
}

/// Shows the current part's figure, and returns its number of steps.
std::size_t CorrectPage::showPart() {
    const BlockCode& code = word_->corrector->code();
    view_->setObjectName(idOf(part()).key());
    view_->setExportedAs(viewOf(part()));
    view_->setAccessibleName(nameOf(part()));
    view_->setDimmed(!readable_);
    switch (part()) {
    case CorrectPart::Constants:
        view_->setBitCount(0);
        view_->setMaker(constantsFigure(code, lesson().order()));
        return code.dataBits;
    case CorrectPart::Encoder:
        view_->setBitCount(code.dataBits);
        view_->setMaker(encoderFigure(word_, lesson().order()));
        return encoderSteps;
    case CorrectPart::Decoder:
        view_->setBitCount(code.wordBits());
        view_->setMaker(decoderFigure(word_, lesson().order()));
        return decoderSteps;
    case CorrectPart::Transmission:
        view_->setBitCount(0);
        view_->setMaker(transmissionFigure(transmission_));
        return transmission_->words.size() + 1;
    default:
        view_->setBitCount(factoring_ ? factoring_->factors.size() : 0);
        view_->setMaker(cyclicPicture_.maker);
        return cyclicPicture_.steps;
    }
}

void CorrectPage::rebuild(std::optional<Effect> effect) {
    const bool wasFinished = playback().moment().step == playback().lastStep();
    const bool fresh = std::exchange(shownPart_, part()) != part() || effect == Effect::Everything;
    updateValues();

    setTimeline(Timeline::ofSteps(showPart()));
    if (part() == CorrectPart::Codewords && (fresh || effect == Effect::Inputs)) {
        playback().seek(0);
    } else if (fresh || wasFinished) {
        playback().seek(static_cast<double>(playback().lastStep()));
    }
    if (fresh) {
        view_->fit();
    }
    showControls();
    showVerdict();
}

QString CorrectPage::stepText(std::size_t step) const {
    if (!word_) {
        return {};
    }
    if (part() == CorrectPart::Constants) {
        return CorrectTr::tr("Constant %1 of %2").arg(step).arg(word_->corrector->code().dataBits);
    }
    if (part() == CorrectPart::Transmission && transmission_) {
        return CorrectTr::tr("Word %1 of %2")
            .arg(std::min(step, transmission_->words.size()))
            .arg(transmission_->words.size());
    }
    if (part() == CorrectPart::Codewords) {
        //: A rotation is a cyclic shift of the codeword
        return CorrectTr::tr("Rotation %1 of %2").arg(step).arg(cyclicPicture_.steps);
    }
    if (isOfCyclicCode(part())) {
        return factoring_ ? QString() : CorrectTr::tr("Step %1 of %2").arg(step).arg(cyclicPicture_.steps);
    }
    return CorrectTr::tr("Stage %1 of %2")
        .arg(step)
        .arg(part() == CorrectPart::Encoder ? encoderSteps : decoderSteps);
}

QString CorrectPage::narration(Moment moment) const {
    const bool showsHint = readable_ && !lesson().view().presenting &&
                           (moment.step == 0 || moment.step == playback().lastStep());
    const QString hint = showsHint ? clickHintFor(part()) : QString();
    return hint.isEmpty() ? narratePart(moment.step) : paragraphOf({narratePart(moment.step), hint});
}

QString CorrectPage::narratePart(std::size_t step) const {
    const BlockCode& code = word_->corrector->code();
    if (!readable_) {
        return CorrectTr::tr("Correct the marked field, and the pictures will follow.");
    }
    switch (part()) {
    case CorrectPart::Constants:
        return narrateConstants(code, step, lesson().order());
    case CorrectPart::Encoder:
        return narrateEncoder(code, word_->transmitted, step, lesson().order());
    case CorrectPart::Decoder:
        // A presentation hides the verdict box to enlarge the figure, so narrate the verdict.
        if (lesson().view().presenting && step == decoderSteps) {
            return CorrectTr::tr("%1: %2").arg(titleOf(word_->transmitted),
                                               explain(code, word_->transmitted, lesson().order()));
        }
        return narrateDecoder(code, word_->transmitted, step, lesson().order());
    case CorrectPart::Transmission:
        return narrateTransmission(*transmission_, step);
    default:
        return cyclicPicture_.narration(step);
    }
}

void CorrectPage::toggleBit(std::size_t index) {
    if (factoring_) {
        setCycle(lesson(), {factoring_->wordBits, factoring_->productAfterToggling(index)});
        return;
    }
    Bits bits = part() == CorrectPart::Encoder ? word_->transmitted.data : word_->transmitted.error;
    bits.flip(index);
    if (part() == CorrectPart::Encoder) {
        setMessage(lesson(), {digitsText(bits, lesson().order())});
    } else if (!decodesGivenWord(lesson().scene(), part())) {
        lesson().edit(withWordError(lesson().scene(), bits), flipping);
    } else {
        Scene scene = lesson().scene();
        scene.flips = bits.trimmed();
        lesson().edit(std::move(scene), flipping);
    }
}

void CorrectPage::focusBits() {
    if (part() == CorrectPart::Transmission && readable_) {
        openWord(std::clamp<std::size_t>(playback().moment().step, 1, transmission_->words.size()) - 1);
    }
    view_->setFocus();
}

void CorrectPage::chooseWord(std::size_t index) {
    if (factoring_) {
        setCycle(lesson(), {factoring_->wordBits, factoring_->listed[index]});
    } else if (part() == CorrectPart::Codewords) {
        setMessage(lesson(),
                   {digitsText(Bits::fromNumber(index, cyclicCodeOf(lesson()).dataBits), lesson().order())});
    } else {
        openWord(index);
    }
}

void CorrectPage::rotate() {
    if (playback().moment().step == playback().lastStep()) {
        playback().seek(0);
    }
    playback().forward();
}

void CorrectPage::openWord(std::size_t index) {
    const Transmission::Word& word = transmission_->words[index];
    Scene scene = lesson().scene();
    scene.message = {digitsText(word.sent, lesson().order())};
    scene.setWordAside();
    scene.clearErrors();
    ViewState viewState = lesson().viewStateAt(id);
    viewState.view.part = idOf(CorrectPart::Decoder);
    startPreview(lesson(), {{}, withWordError(std::move(scene), word.error), viewState},
                 AutoClose::OnOriginPart);
}

}  // namespace crclab
