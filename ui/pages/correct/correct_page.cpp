#include "ui/pages/correct/correct_page.h"

#include <QHBoxLayout>

#include <utility>

#include "ui/correction/correction_text.h"
#include "ui/figures/transmission_figure.h"
#include "ui/language/tr.h"
#include "ui/lesson/edits.h"
#include "ui/lesson/excursions.h"
#include "ui/scene/choice_words.h"
#include "ui/text/names.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/events.h"
#include "ui/widgets/menu_entries.h"
#include "ui/widgets/scaling.h"

namespace crclab {

CorrectPage::CorrectPage(const PageContext& context)
    : Page(context),
      inputBar_(new InputBar(lesson(), Side::Sender)),
      transmissionBar_(new TransmissionBar(lesson())),
      parts_(new ChipGroup(this)),
      parity_(new QCheckBox),
      clear_(makeChip("clearFlips")),
      verdict_(new VerdictBox),
      view_(new BitView("decoder")) {
    auto* card = new QFrame;
    card->setProperty("role", "card");
    auto* inside = new QVBoxLayout(card);
    inside->setContentsMargins(3, 6, 3, 3);
    inside->addWidget(view_);

    inputBar_->addAlternative(transmissionBar_);
    addContent(asControl(inputBar_));
    addContent(asControl(makeToolRow()));
    addContent(card, 1);
    linkPointing();

    view_->setNamer([this](Target target) {
        const Passage& passage = word_->passage;
        if (target.kind != Target::Kind::Bit) {
            return QString();
        }
        return part() == CorrectPart::Encoder ? nameOfBit(passage.data, {}, target.index)
                                              : nameOfBit(passage.received, passage.error, target.index);
    });
    connect(view_, &FigureView::bitClicked, this, &CorrectPage::toggleBit);
    connect(view_, &FigureView::wordClicked, this, &CorrectPage::openWord);
    connect(clear_, &QToolButton::clicked, this, [this] { clearErrors(lesson()); });
    connect(parity_, &QCheckBox::clicked, this, [this](bool parity) { setParity(lesson(), parity); });
    connect(parts_, &ChipGroup::idClicked, this, [this](int chip) {
        lesson().setView(&ViewOptions::correctPart, static_cast<CorrectPart>(chip));
    });
}

QWidget* CorrectPage::makeToolRow() {
    auto* tabs = new QHBoxLayout;
    tabs->setSpacing(6);
    for (const auto& [key, part] : correctPartWords.entries) {
        QToolButton* button = makeChip(key);
        button->setMinimumSize(104, 32);
        whenTranslated(button, [button, chosen = part] { button->setText(nameOf(chosen)); });
        parts_->addButton(button, static_cast<int>(part));
        tabs->addWidget(button);
    }
    parity_->setObjectName("parity");
    parity_->setFocusPolicy(Qt::TabFocus);
    auto* options = new QHBoxLayout;
    options->addWidget(parity_, 1);
    options->addWidget(clear_);

    auto* controls = new QWidget;
    auto* column = new QVBoxLayout(controls);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(4);
    column->addLayout(tabs);
    column->addLayout(options);

    auto* whole = new QWidget;
    auto* row = new QHBoxLayout(whole);
    row->setContentsMargins(0, 0, 0, 5);
    row->setSpacing(14);
    row->addWidget(controls);
    row->addWidget(verdict_, 1);
    return whole;
}

Chapter CorrectPage::chapter(const SceneValues& /*values*/) {
    return Chapter::Correcting;
}

QString CorrectPage::title() {
    return Tr::tr("Correct");
}

void CorrectPage::addCommands(const PageMenus& menus) {
    QMenu* menu = addSubmenu(menus.view, [] { return Tr::tr("Part of Correct"); });
    for (const auto& entry : correctPartWords.entries) {
        const CorrectPart chosen = entry.second;
        addSwitch(
            menu, entry.first, [chosen] { return nameOf(chosen); },
            [this, chosen] { return part() == chosen; },
            [this, chosen] { lesson().setView(&ViewOptions::correctPart, chosen); });
    }
    menu->addSeparator();
    const auto hasParity = [this] { return lesson().scene().setup<CorrectSetup>().parity; };
    addSwitch(
        menu, "parity", [] { return Tr::tr("Overall parity bit"); }, hasParity,
        [this, hasParity] { setParity(lesson(), !hasParity()); });
}

void CorrectPage::updateValues() {
    const Scene& scene = lesson().scene();
    const auto& [parity, sent] = scene.setup<CorrectSetup>();
    const Generator& generator = lesson().generator().value.generator;
    const bool sending = part() == CorrectPart::Transmission;
    const Side side = sideOf(scene, part());
    word_ = std::make_shared<CodedWord>(codedWordOf(lesson(), side, word_ ? word_->corrector : nullptr));
    readable_ = lesson().isReadable(side) && !word_->tooLong;
    inputBar_->setSide(part() == CorrectPart::Decoder ? Side::Receiver : Side::Sender);
    inputBar_->refresh(word_->tooLong, true);
    inputBar_->showAlternative(sending);
    if (!sending) {
        return;
    }
    const auto transmission = Transmission::run(sent, generator, parity);
    transmissionBar_->refresh(transmission);
    readable_ = transmission && !lesson().generator().failure;
    if (transmission || !transmission_) {
        transmission_ = std::make_shared<Transmission>(
            transmission ? *transmission : *Transmission::run({}, generator, parity));
    }
}

/// Returns the number of its steps.
std::size_t CorrectPage::showPart() {
    const BlockCode& code = word_->corrector->code();
    view_->setObjectName(correctPartWords.of(part()));
    view_->setExportedAs(viewOf(part()));
    view_->setAccessibleName(nameOf(part()));
    view_->setDimmed(!readable_);
    switch (part()) {
    case CorrectPart::Constants:
        view_->setBitCount(0);
        view_->setMaker(constantsFigure(code));
        return code.dataBits;
    case CorrectPart::Encoder:
        view_->setBitCount(code.dataBits);
        view_->setMaker(encoderFigure(word_));
        return encoderSteps;
    case CorrectPart::Decoder:
        view_->setBitCount(code.wordBits());
        view_->setMaker(decoderFigure(word_));
        return decoderSteps;
    case CorrectPart::Transmission:
        view_->setBitCount(0);
        view_->setMaker(transmissionFigure(transmission_));
        return transmission_->words.size() + 1;
    }
    return 0;
}

void CorrectPage::rebuild(std::optional<Effect> effect) {
    const bool wasFinished = playback().moment().step == playback().lastStep();
    const bool fresh = std::exchange(shownPart_, part()) != part() || effect == Effect::Everything;
    updateValues();

    setTimeline(Timeline::ofSteps(showPart()));
    if (fresh || wasFinished) {
        playback().seek(static_cast<double>(playback().lastStep()));
    }
    if (fresh) {
        view_->fit();
    }
    parts_->check(static_cast<int>(part()));
    parity_->setText(Tr::tr("Overall parity bit"));
    const bool typed = sideOf(lesson().scene(), part()) == Side::Receiver;
    parity_->setChecked(lesson().scene().setup<CorrectSetup>().parity && !typed);
    parity_->setEnabled(!typed);
    clear_->setText(Tr::tr("Clear"));
    clear_->setToolTip(Tr::tr("Clear the errors"));
    clear_->setEnabled(part() == CorrectPart::Decoder && !word_->passage.error.isZero());
    showVerdict();
}

void CorrectPage::showVerdict() {
    using Tone = VerdictBox::Tone;
    const BlockCode& code = word_->corrector->code();
    const Passage& passage = word_->passage;
    if (!readable_) {
        verdict_->present(Tone::Neutral, Tr::tr("No verdict"), Tr::tr("A field above needs correcting."));

    } else if (part() == CorrectPart::Decoder) {
        constexpr std::array tones{Tone::Good, Tone::Good, Tone::Caught, Tone::Missed};
        if (passage.fate == Fate::Clean && passage.sentKnown) {
            verdict_->present(Tone::Neutral, titleOf(passage),
                              Tr::tr("The sender’s own codeword must pass. Click a bit to flip it."));
        } else {
            verdict_->present(tones[static_cast<std::size_t>(passage.fate)], titleOf(passage),
                              explain(code, passage));
        }
    } else {
        const bool sending = part() == CorrectPart::Transmission;
        const BlockCode used{code.generator,
                             sending ? transmission_->words.front().sent.size() : code.dataBits, code.parity};
        verdict_->present(Tone::Neutral, Tr::tr("A (%1, %2) code").arg(used.wordBits()).arg(used.dataBits),
                          describe(used));
    }
}

void CorrectPage::showMoment(Moment moment) {
    view_->setMoment(moment);
}

QString CorrectPage::stepText(std::size_t step) const {
    if (!word_) {
        return {};
    }
    if (part() == CorrectPart::Constants) {
        return Tr::tr("Constant %1 of %2").arg(step).arg(word_->corrector->code().dataBits);
    }
    if (part() == CorrectPart::Transmission && transmission_) {
        return Tr::tr("Word %1 of %2")
            .arg(std::min(step, transmission_->words.size()))
            .arg(transmission_->words.size());
    }
    return Tr::tr("Stage %1 of %2")
        .arg(step)
        .arg(part() == CorrectPart::Encoder ? encoderSteps : decoderSteps);
}

QString CorrectPage::narration(Moment moment) const {
    const bool invites = readable_ && !lesson().view().presenting &&
                         (moment.step == 0 || moment.step == playback().lastStep());
    const QString invitation = invites ? invitationTo(part()) : QString();
    return invitation.isEmpty() ? narratePart(moment.step)
                                : paragraphOf({narratePart(moment.step), invitation});
}

QString CorrectPage::narratePart(std::size_t step) const {
    const BlockCode& code = word_->corrector->code();
    if (!readable_) {
        return Tr::tr("Correct the marked field, and the pictures will follow.");
    }
    switch (part()) {
    case CorrectPart::Constants:
        return narrateConstants(code, step);
    case CorrectPart::Encoder:
        return narrateEncoder(code, word_->passage, step);
    case CorrectPart::Decoder:
        // A presentation has no box for the verdict, so that the figure can be larger.
        if (lesson().view().presenting && step == decoderSteps) {
            return Tr::tr("%1: %2").arg(titleOf(word_->passage), explain(code, word_->passage));
        }
        return narrateDecoder(code, word_->passage, step);
    case CorrectPart::Transmission:
        return narrateTransmission(*transmission_, step);
    }
    return {};
}

void CorrectPage::toggleBit(std::size_t index) {
    Bits bits = part() == CorrectPart::Encoder ? word_->passage.data : word_->passage.error;
    bits.flip(index);
    if (part() == CorrectPart::Encoder) {
        setMessage(lesson(), {digitsText(bits)});
    } else if (word_->passage.sentKnown) {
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

void CorrectPage::openWord(std::size_t index) {
    const Transmission::Word& word = transmission_->words[index];
    Scene scene = lesson().scene();
    scene.message = {digitsText(word.sent)};
    scene.setWordAside();
    Look look = lesson().lookAt(id);
    look.view.part = CorrectPart::Decoder;
    visit(lesson(), {{}, withWordError(std::move(scene), word.error), look}, Ending::AtItsPart);
}

}  // namespace crclab
