
#include "ui/features/correct/model/correct_tr.h"
#include "ui/features/correct/model/correction_text.h"
#include "ui/features/correct/model/cyclic_text.h"
#include "ui/features/correct/page/correct_page.h"
#include "ui/model/lesson/edits.h"
#include "ui/model/text/names.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/menu_entries.h"

namespace crclab {

QWidget* CorrectPage::makeToolRow() {
    constexpr int tabHeight = 32;
    QBoxLayout* tabs = makeRow({}, {.spacing = 6});
    QBoxLayout* cyclicTabs = makeRow({stretchItem()}, {.spacing = 6});
    cyclicParts_ = widgetWith(cyclicTabs);
    for (const CorrectPart part : correctParts) {
        QToolButton* button = makeWideChip(qPrintable(idOf(part).key()), [part] { return nameOf(part); });
        button->setMinimumHeight(isOfCyclicCode(part) ? 0 : tabHeight);
        parts_->addButton(button, static_cast<int>(part));
        (isOfCyclicCode(part) ? cyclicTabs : tabs)->addWidget(button);
    }
    cyclic_->setCheckable(true);
    cyclic_->setMinimumHeight(tabHeight);
    tabs->addWidget(cyclic_);
    parity_->setFocusPolicy(Qt::TabFocus);
    QBoxLayout* options = makeRow({{parity_, 1}, clear_, {cyclicParts_, 1}});
    QWidget* controls = widgetWith(makeColumn({tabs, options}, {.spacing = 4}));
    controls->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    return widgetWith(makeRow({controls, {verdict_, 1}}, {.margins = {0, 0, 0, 5}, .spacing = 14}));
}

void CorrectPage::addCommands(const PageMenus& menus) {
    //: Submenu that lists the parts of the Correct page
    QMenu* menu = addSubmenu(menus.view, [] { return CorrectTr::tr("Part of the Correct page"); });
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

void CorrectPage::showControls() {
    const bool cyclic = isOfCyclicCode(part());
    cyclic_->setText(CorrectTr::tr("Cyclic code"));
    cyclic_->setChecked(cyclic);
    parity_->setVisible(!cyclic);
    clear_->setVisible(!cyclic);
    cyclicParts_->setVisible(cyclic);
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
            verdict_->present(
                Tone::Neutral, titleOf(transmitted),
                CorrectTr::tr("The receiver accepts the sender’s own codeword. Click a bit to flip it."));
        } else {
            verdict_->present(tones[static_cast<std::size_t>(transmitted.outcome)], titleOf(transmitted),
                              explain(code, transmitted, lesson().order()));
        }
    } else {
        const bool sending = part() == CorrectPart::Transmission;
        const BlockCode used{code.generator,
                             sending ? transmission_->words.front().sent.size() : code.dataBits, code.parity};
        //: %1 is the codeword length n, %2 the number of data bits k
        verdict_->present(Tone::Neutral,
                          CorrectTr::tr("A (%1, %2) code").arg(used.wordBits()).arg(used.dataBits),
                          describe(used));
    }
}

}  // namespace crclab
