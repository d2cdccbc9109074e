
#include "ui/features/correct/model/correct_tr.h"
#include "ui/features/correct/model/correction_text.h"
#include "ui/features/correct/model/cyclic_text.h"
#include "ui/features/correct/page/correct_page.h"
#include "ui/model/lesson/edits.h"
#include "ui/model/text/names.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/controls/style.h"

namespace crclab {

namespace {

QString upToText(std::size_t flips) {
    return CorrectTr::tr("Correct up to %n bit(s)", nullptr, pluralCount(flips));
}

}  // namespace

/// The tabs stand above the fields, where no hint or error moves them.
QWidget* CorrectPage::makeTabs() {
    constexpr int minWidthForBothLabels = 1100;
    QBoxLayout* tabs = makeRow({}, {.margins = {0, 0, 0, 4}, .spacing = 4});
    for (const CorrectPart part : correctParts) {
        if (part == CorrectPart::Constants || part == CorrectPart::Matrices) {
            QLabel* group = makeLabel("muted");
            whenTranslated(group, [group, part] {
                group->setText(
                    isOfCyclicCode(part)
                        ? CorrectTr::tr("Cyclic code")
                        : /*: Label of a group of tabs: the circuits that correct an error */ CorrectTr::tr(
                              "Correction"));
            });
            if (!isOfCyclicCode(part)) {
                whenScaled(this, [this, group] {
                    group->setVisible(window()->width() >= minWidthForBothLabels * activeTextScale());
                });
            }
            addItems(tabs, {spaceItem(isOfCyclicCode(part) ? 12 : 0), group});
        }
        QToolButton* button = makeChip(qPrintable(idOf(part).key()), [part] { return nameOf(part); });
        parts_->addButton(button, static_cast<int>(part));
        tabs->addWidget(button);
    }
    tabs->addStretch(1);
    return widgetWith(tabs);
}

QWidget* CorrectPage::makeToolRow() {
    parity_->setFocusPolicy(Qt::TabFocus);
    // The options of the decoder keep their places while they do not apply.
    QSizePolicy reserved = upTo_->sizePolicy();
    reserved.setRetainSizeWhenHidden(true);
    upTo_->setSizePolicy(reserved);
    options_ = widgetWith(
        makeColumn({makeRow({parity_, upTo_, stretchItem()}, {.spacing = 6}),
                    makeRow({asCircuit_, asText_, clear_, stretchItem()}, {.spacing = 6}), stretchItem()},
                   {.spacing = 4}));
    options_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    return widgetWith(makeRow({options_, {verdict_, 1}}, {.margins = {0, 0, 0, 5}, .spacing = 14}));
}

void CorrectPage::addCommands(const PageMenus& menus) {
    //: Submenu that lists the parts of the Correct page
    QMenu* menu = addSubmenu(menus.view, [] { return CorrectTr::tr("Part of the Correct page"); });
    listOnlyHere(menus.view, menu->menuAction());
    QMenu* cyclic = addSubmenu(menus.view, [] { return CorrectTr::tr("Cyclic code"); });
    for (const CorrectPart chosen : correctParts) {
        addSwitch(
            isOfCyclicCode(chosen) ? cyclic : menu, qPrintable(idOf(chosen).key()),
            [chosen] { return nameOf(chosen); }, [this, chosen] { return part() == chosen; },
            [this, chosen] {
                setPart(lesson(), chosen);
                lesson().setPage(id);
            });
    }
    menu->addSeparator();
    const auto hasParity = [this] { return lesson().scene().setup<CorrectSetup>().parity; };
    addSwitch(
        menu, "parity", [] { return CorrectTr::tr("Overall parity bit"); }, hasParity,
        [this, hasParity] { setParity(lesson(), !hasParity()); });
}

BlockCode CorrectPage::shownCode() const {
    const BlockCode& code = word_->corrector->code();
    const bool sending = part() == CorrectPart::Transmission;
    return {code.generator, sending ? transmission_->words.front().sent.size() : code.dataBits,
            code.parity && !isOfCyclicCode(part())};
}

MinDistance CorrectPage::distanceOf(const BlockCode& code) {
    if (!distance_ || distance_->first != code) {
        distance_ = {code, minDistanceOf(code)};
    }
    return distance_->second;
}

std::size_t CorrectPage::offeredFlips() {
    const BlockCode code = shownCode();
    return std::min(correctableFlips(distanceOf(code).value), maxCorrectedFlips(code.wordBits()));
}

void CorrectPage::fillUpToMenu() {
    const std::size_t chosen = word_->corrector->code().maxFlips;
    upTo_->menu()->clear();
    for (std::size_t flips = 1; flips <= std::max(offeredFlips(), chosen); ++flips) {
        addCheckable(upTo_->menu(), upToText(flips), flips == chosen,
                     [this, flips] { setCorrectedFlips(lesson(), flips); });
    }
}

void CorrectPage::showControls() {
    const bool cyclic = isOfCyclicCode(part());
    options_->setVisible(!cyclic);
    const bool decodes = part() == CorrectPart::Decoder || part() == CorrectPart::Transmission;
    const std::size_t flips = word_->corrector->code().maxFlips;
    upTo_->setText(upToText(flips));
    upTo_->setVisible(decodes && (flips > 1 || (readable_ && offeredFlips() > 1)));
    asText_->setVisible(part() == CorrectPart::Constants || part() == CorrectPart::Encoder);
    asCircuit_->setVisible(part() == CorrectPart::Encoder || part() == CorrectPart::Decoder);
    clear_->setVisible(part() == CorrectPart::Decoder);

    cyclicBar_->setVisible(cyclic);
    cyclicBar_->refresh(factoring_);
    parts_->check(static_cast<int>(part()));
    parity_->setText(CorrectTr::tr("Overall parity bit"));
    const bool typed = decodesGivenWord(lesson().scene(), part());
    parity_->setChecked(lesson().scene().setup<CorrectSetup>().parity && !typed);
    parity_->setEnabled(!typed);
    //: Verb, button: removes the flipped bits
    clear_->setText(CorrectTr::tr("Clear"));
    clear_->setToolTip(CorrectTr::tr("Clear the errors"));
    clear_->setEnabled(part() == CorrectPart::Decoder && lesson().scene().hasErrors());
}

void CorrectPage::showCyclicVerdict() {
    if (factoring_) {
        verdict_->present(
            VerdictBox::Tone::Neutral, CorrectTr::tr("Cyclic codes of length %1").arg(factoring_->wordBits),
            //: %1 is the polynomial x^n + 1
            CorrectTr::tr("A generator gives a cyclic code of this length exactly when it divides %1.")
                .arg(cycleText(factoring_->wordBits, lesson().order())));
        return;
    }
    const CyclicCode code = cyclicCodeOf(lesson());
    verdict_->present(VerdictBox::Tone::Neutral, listOfFacts({titleOf(code), distanceFact(code)}),
                      describe(code, lesson().order()));
}

void CorrectPage::showVerdict() {
    using Tone = VerdictBox::Tone;
    const BlockCode& code = word_->corrector->code();
    const TransmissionResult& transmitted = word_->transmitted;
    if (!readable_) {
        verdict_->present(Tone::Neutral, CorrectTr::tr("No verdict"),
                          CorrectTr::tr("A field above needs correcting."));

    } else if (isOfCyclicCode(part())) {
        showCyclicVerdict();
    } else if (part() == CorrectPart::Decoder) {
        constexpr std::array tones{Tone::Good, Tone::Good, Tone::Caught, Tone::Missed};
        if (transmitted.outcome == DecodeOutcome::Clean && transmitted.sentKnown) {
            verdict_->present(Tone::Neutral, titleOf(transmitted),
                              paragraphOf({strengthText(distanceOf(shownCode())),
                                           CorrectTr::tr("Click a bit to flip it.")}));
        } else {
            Offer offer;
            if (const std::size_t flips = offeredFlips();
                transmitted.outcome == DecodeOutcome::Flagged && flips > code.maxFlips) {
                offer = {upToText(flips), [this, flips] { setCorrectedFlips(lesson(), flips); }};
            }
            verdict_->present(tones[static_cast<std::size_t>(transmitted.outcome)], titleOf(transmitted),
                              explain(code, transmitted, lesson().order()), offer);
        }
    } else {
        const BlockCode used = shownCode();
        const MinDistance distance = distanceOf(used);
        //: %1 is the codeword length n, %2 the number of data bits k
        verdict_->present(Tone::Neutral,
                          CorrectTr::tr("A (%1, %2) code").arg(used.wordBits()).arg(used.dataBits),
                          correctableFlips(distance.value) == 0 ? describe(used) : strengthText(distance));
    }
}

}  // namespace crclab
