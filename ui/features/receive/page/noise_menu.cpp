#include "ui/features/receive/page/noise_menu.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QWidgetAction>

#include "ui/features/receive/model/receive_tr.h"
#include "ui/model/lesson/edits.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/number_field.h"

namespace crclab {

void addNoiseForm(QMenu* menu, Lesson& lesson) {
    auto* rate = named<NumberField>("noiseRate");
    rate->setRule({0, 1, true});
    auto* seed = named<NumberField>("noiseSeed");
    seed->setRange(0, NoiseSetup::maxSeed);
    QToolButton* apply = makeChip("applyNoise");
    QToolButton* next = makeChip("nextNoise");
    QLabel* rateLabel = makeLabel();
    QLabel* seedLabel = makeLabel();

    auto* form = new QWidget;
    auto* rows = new QFormLayout(form);
    rows->addRow(rateLabel, rate);
    rows->addRow(seedLabel, seed);
    QLabel* seedNote = makeParagraph("muted");
    rows->addRow(seedNote);
    rows->addRow(apply, next);
    auto* action = new QWidgetAction(menu);
    action->setDefaultWidget(form);
    menu->addAction(action);

    const auto applyForm = [&lesson, rate, seed] {
        if (rate->finishTyping() && seed->finishTyping()) {
            addNoise(lesson, {rate->value(), static_cast<std::uint32_t>(seed->count())});
        }
    };
    for (const NumberField* box : {rate, seed}) {
        QObject::connect(box->findChild<QLineEdit*>(), &QLineEdit::returnPressed, menu, applyForm,
                         Qt::QueuedConnection);
    }
    QObject::connect(apply, &QToolButton::clicked, menu, applyForm);
    QObject::connect(next, &QToolButton::clicked, menu, [rate, seed, applyForm] {
        if (rate->finishTyping() && seed->finishTyping()) {
            seed->stepUp();
            applyForm();
        }
    });
    QObject::connect(menu, &QMenu::aboutToShow, form, [&lesson, rate, seed] {
        rate->setValue(lesson.scene().setup<NoiseSetup>().rate);
        seed->setCount(lesson.scene().setup<NoiseSetup>().seed);
        rate->showValue();
        seed->showValue();
    });
    whenTranslated(menu, [=] {
        rateLabel->setText(ReceiveTr::tr("Bit error rate"));
        //: Label: the random number generator's seed, in plain words
        seedLabel->setText(ReceiveTr::tr("Noise pattern"));
        seedNote->setText(ReceiveTr::tr("The same number gives the same random errors again."));
        rate->setAccessibleName(rateLabel->text());
        seed->setAccessibleName(seedLabel->text());
        apply->setText(ReceiveTr::tr("Add the noise"));
        next->setText(ReceiveTr::tr("Next pattern"));
        menu->removeAction(action);  // a menu measures an entry only when it is added
        menu->insertAction(menu->actions().value(0), action);
    });
}

void addZerosChoices(QMenu* menu, Lesson& lesson) {
    for (const std::size_t count : {0, 1, 2, 3, 4, 8, 16}) {
        addSwitch(
            menu, "zeros",
            [count] {
                return count == 0 ? ReceiveTr::tr("No extra zeros")
                                  : ReceiveTr::tr("%n zero(s) before the word", nullptr, pluralCount(count));
            },
            [&lesson, count] { return lesson.scene().insertedZeros == count; },
            [&lesson, count] { insertZeros(lesson, count); });
    }
}

}  // namespace crclab
