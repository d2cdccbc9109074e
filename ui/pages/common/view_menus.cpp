#include "ui/pages/common/view_menus.h"

#include <QLocale>

#include "ui/language/tr.h"
#include "ui/scene/choice_words.h"
#include "ui/text/names.h"
#include "ui/widgets/menu_entries.h"

namespace crclab {
namespace {

void addToggle(QMenu* menu, Lesson& lesson, const char* name, const Phrase& text,
               bool ViewOptions::* option) {
    addSwitch(
        menu, name, text, [&lesson, option] { return lesson.view().*option; },
        [&lesson, option] { lesson.setView(option, !(lesson.view().*option)); });
}

}  // namespace

void addPaperOptions(QMenu* menu, Lesson& lesson) {
    for (const auto& entry : layoutWords.entries) {
        const PaperLayout layout = entry.second;
        addSwitch(
            menu, entry.first, [layout] { return nameOf(layout); },
            [&lesson, layout] { return lesson.view().layout() == layout; },
            [&lesson, layout] {
                // Choosing the language's own layout goes back to following the language.
                const bool usual = layout == activeLanguage().usualLayout;
                lesson.setView(&ViewOptions::chosenLayout, usual ? std::nullopt : std::optional(layout));
            });
    }
    menu->addSeparator();
    const auto shown = [&lesson] { return lesson.view().zeroRows() == ZeroRows::Shown; };
    QAction* zeroRows = addSwitch(
        menu, "zeroRows", [] { return Tr::tr("Write out rows of zeros"); }, shown,
        [&lesson, shown] {
            lesson.setView(&ViewOptions::chosenZeroRows, shown() ? ZeroRows::Skipped : ZeroRows::Shown);
        });
    QObject::connect(menu, &QMenu::aboutToShow, zeroRows,
                     [&lesson, zeroRows] { zeroRows->setEnabled(!lesson.view().powers); });
}

void addDivisionOptions(QMenu* menu, Lesson& lesson) {
    addPaperOptions(menu, lesson);
    addToggle(menu, lesson, "powers", [] { return Tr::tr("Powers of x"); }, &ViewOptions::powers);
}

void addCircuitOptions(QMenu* menu, Lesson& lesson) {
    for (const auto& entry : formWords.entries) {
        const SerialForm form = entry.second;
        addSwitch(
            menu, entry.first, [form] { return nameOf(form); },
            [&lesson, form] { return lesson.view().form == form; },
            [&lesson, form] { lesson.setView(&ViewOptions::form, form); });
    }
    menu->addSeparator();
    addToggle(menu, lesson, "clockTable", [] { return Tr::tr("Clock table"); }, &ViewOptions::clockTable);
}

void addSpeedOptions(QMenu* menu, Lesson& lesson) {
    for (const double speed : playbackSpeeds) {
        addSwitch(
            menu, "speed", [speed] { return speedText(speed); },
            [&lesson, speed] { return lesson.view().speed == speed; },
            [&lesson, speed] { lesson.setView(&ViewOptions::speed, speed); });
    }
    menu->addSeparator();
    addToggle(menu, lesson, "motion", [] { return Tr::tr("Smooth motion"); }, &ViewOptions::motion);
}

QString speedText(double speed) {
    return Tr::tr("Speed %1×").arg(QLocale().toString(speed));
}

}  // namespace crclab
