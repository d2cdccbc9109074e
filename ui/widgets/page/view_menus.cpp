#include "ui/widgets/page/view_menus.h"

#include "ui/model/language/language.h"
#include "ui/model/language/tr.h"
#include "ui/model/lesson/coding_edits.h"
#include "ui/model/scene/choice_words.h"
#include "ui/model/text/failure_text.h"
#include "ui/model/text/names.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/prompts.h"

namespace crclab {
namespace {

void addToggle(QMenu* menu, Lesson& lesson, const char* name, const TextGetter& text,
               bool ViewOptions::* option) {
    addSwitch(
        menu, name, text, [&lesson, option] { return lesson.view().*option; },
        [&lesson, option] { lesson.setView(option, !(lesson.view().*option)); });
}

/// Disables `action` while the generator is invalid or names a model, which fixes encoding and preset.
void disableWithModel(QMenu* menu, QAction* action, const Lesson& lesson) {
    QObject::connect(menu, &QMenu::aboutToShow, action, [&lesson, action] {
        action->setEnabled(!lesson.model() && !lesson.generator().failure);
    });
}

void addProductSwitch(QMenu* menu, Lesson& lesson) {
    QAction* action = addSwitch(
        menu, "product", [] { return Tr::tr("Encode by multiplication (non-systematic code)"); },
        [&lesson] { return lesson.coding().product; },
        [&lesson] { setProduct(lesson, !lesson.coding().product); });
    disableWithModel(menu, action, lesson);
}

void askForPreset(QWidget* parent, Lesson& lesson) {
    const std::size_t degree = lesson.generator().value.generator.degree();
    const QString text = digitsText(lesson.scene().coding.preset.lowest(degree), lesson.order());
    const QString prompt =
        Tr::tr("The register’s %n bit(s) before the first clock. You can also click its flip-flops.", nullptr,
               pluralCount(degree));
    askForText(parent, prompt, text, [&lesson, degree](const QString& typed) -> std::optional<QString> {
        const auto preset = readPreset(typed, degree, lesson.order());
        if (!preset) {
            return preset.failure();
        }
        setPreset(lesson, *preset);
        lesson.setViewState({sendPage, 0, lesson.viewState().view});
        return std::nullopt;
    });
}

}  // namespace

void addPaperOptions(QMenu* menu, Lesson& lesson) {
    for (const auto& entry : layoutWords.entries) {
        const PaperLayout layout = entry.second;
        addSwitch(
            menu, entry.first, [layout] { return nameOf(layout); },
            [&lesson, layout] { return lesson.view().layout() == layout; },
            [&lesson, layout] {
                // Choosing the language's default layout clears the choice, so it follows the language again.
                const bool isDefault = layout == activeLanguage().defaultLayout;
                lesson.setView(&ViewOptions::chosenLayout, isDefault ? std::nullopt : std::optional(layout));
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

void addOrderSwitch(QMenu* menu, Lesson& lesson) {
    const auto isOn = [&lesson] { return lesson.scene().order == BitOrder::LowFirst; };
    addSwitch(
        menu, "lowFirst", [] { return nameOf(BitOrder::LowFirst); }, isOn,
        [&lesson, isOn] { setBitOrder(lesson, isOn() ? BitOrder::HighFirst : BitOrder::LowFirst); });
}

void addDivisionOptions(QMenu* menu, Lesson& lesson) {
    addPaperOptions(menu, lesson);
    addToggle(menu, lesson, "powers", [] { return Tr::tr("Powers of x"); }, &ViewOptions::powers);
    menu->addSeparator();
    addProductSwitch(menu, lesson);
    addOrderSwitch(menu, lesson);
}

void addCircuitOptions(QMenu* menu, Lesson& lesson) {
    const auto showsMultiplier = [&lesson] { return lesson.coding().product && lesson.page() == sendPage; };
    for (const auto& entry : formWords.entries) {
        const SerialForm form = entry.second;
        addSwitch(
            menu, entry.first, [form] { return nameOf(form); },
            [&lesson, form, showsMultiplier] { return lesson.view().form == form && !showsMultiplier(); },
            [&lesson, form, showsMultiplier] {
                if (showsMultiplier()) {
                    setProduct(lesson, false);
                }
                lesson.setView(&ViewOptions::form, form);
            });
    }
    addProductSwitch(menu, lesson);
    menu->addSeparator();
    const auto add = [&](const char* name, const TextGetter& text, const std::function<void()>& run) {
        disableWithModel(menu, addCommand(menu, name, text, run), lesson);
    };
    const auto resizing = [&lesson](int change) {
        return [&lesson, change] {
            const int degree = static_cast<int>(lesson.generator().value.generator.degree()) + change;
            setDegree(lesson, static_cast<std::size_t>(std::clamp<int>(degree, 1, maxDegree)));
        };
    };
    add("addFlipFlop", [] { return Tr::tr("Add a flip-flop"); }, resizing(1));
    add("removeFlipFlop", [] { return Tr::tr("Remove a flip-flop"); }, resizing(-1));
    add(
        "preset", [] { return Tr::tr("Start the register at…"); },
        [menu, &lesson] { askForPreset(menu->parentWidget(), lesson); });
    //: Menu command: clock the register with only zeros as input
    add("runFree", [] { return Tr::tr("Let the register run free"); }, [&lesson] { runFree(lesson); });
    menu->addSeparator();
    addToggle(
        menu, lesson, "mirror", [] { return Tr::tr("Mirror the circuit"); }, &ViewOptions::mirroredCircuit);
    addSwitch(
        menu, "shorthand", [] { return Tr::tr("Shorthand in the letters R and X"); },
        [&lesson] { return lesson.view().showsShorthand(); },
        [&lesson] {
            lesson.setView(&ViewOptions::chosenShorthand, std::optional(!lesson.view().showsShorthand()));
        });
    addToggle(menu, lesson, "clockTable", [] { return Tr::tr("Clock table"); }, &ViewOptions::clockTable);
}

void addSpeedOptions(QMenu* menu, Lesson& lesson) {
    addChoices(
        menu, "speed", playbackSpeeds, speedText, [&lesson] { return lesson.view().speed; },
        [&lesson](double speed) { lesson.setView(&ViewOptions::speed, speed); });
    menu->addSeparator();
    addToggle(menu, lesson, "motion", [] { return Tr::tr("Smooth motion"); }, &ViewOptions::motion);
}

QString speedText(double speed) {
    //: %1 is the playback speed factor, such as 0.5 or 2
    return Tr::tr("Speed %1×").arg(activeLocale().toString(speed));
}

}  // namespace crclab
