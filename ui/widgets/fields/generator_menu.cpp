#include "ui/widgets/fields/generator_menu.h"

#include <QMenu>

#include <ranges>

#include "core/notation/model_names.h"
#include "core/notation/write.h"
#include "core/standard/catalogue.h"
#include "core/standard/known_generators.h"
#include "ui/model/language/tr.h"
#include "ui/model/lesson/edits.h"
#include "ui/model/text/model_text.h"
#include "ui/model/text/names.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/prompts.h"
#include "ui/widgets/controls/style.h"
#include "ui/widgets/fields/model_chooser.h"

namespace crclab {
namespace {

bool hasFault(const Lesson& lesson, Fault fault) {
    return lesson.generator().failure && lesson.generator().failure->fault == fault;
}

QString modelFacts(const Lesson& lesson, bool plain) {
    if (plain) {
        // The charts use the polynomial's name, which may differ from the model's.
        const QString name = qString(nameOf(lesson.generator().value.generator));
        return name.isEmpty() ? Tr::tr("this page uses the model’s polynomial alone")
                              : /*: "Its" is the CRC model's; %1 is the polynomial's name */ Tr::tr(
                                    "only its polynomial counts here: %1")
                                    .arg(name);
    }
    const bool vague = isBareCcitt(lesson.scene().generator.toStdString());
    return listOfFacts(
        //: Follows a CRC model's name, in a list of facts
        {titleOf(*lesson.model()), vague ? Tr::tr("one of several called CCITT") : QString(),
         //: Follows a CRC model's name. Stages: reflection, initial value, final XOR
         lesson.appliedModel() != lesson.model() ? Tr::tr("with stages switched off") : QString()});
}

}  // namespace

void fillGeneratorMenu(InputField* field, Lesson& lesson) {
    QMenu* menu = field->button()->menu();
    QObject::connect(menu, &QMenu::aboutToShow, menu, [field, menu, &lesson] {
        qDeleteAll(menu->findChildren<QMenu*>());
        menu->clear();
        const auto offer = [&lesson](QMenu* into, const QString& name, const QString& detail,
                                     const QString& text) {
            into->addAction(withSideNote(name, detail), into,
                            [&lesson, text] { setGenerator(lesson, text); });
        };
        const auto offerPlain = [&offer, &lesson](QMenu* into, const QString& name,
                                                  const Generator& generator) {
            offer(into, name, polynomialText(generator.bits(), lesson.order(), 7),
                  typedPolynomial(generator.bits(), lesson.order()));
        };
        const auto offerModel = [&](const CatalogueEntry& entry) {
            offer(menu, qString(entry.model.name), qString(entry.uses), qString(entry.model.name));
        };
        for (const GeneratorReading& reading : hexReadings(lesson.scene().generator.toStdString())) {
            offerPlain(menu, factsAbout(reading), reading.generator);
        }
        menu->addSeparator();
        std::for_each_n(catalogue().begin(), bestKnownModels, offerModel);
        menu->addSeparator();
        menu->addAction(Tr::tr("All standard CRCs, and custom…"), menu,
                        [field, &lesson] { openModelChooser(field, lesson); });
        QMenu* plain = menu->addMenu(Tr::tr("Plain division by a well-known polynomial"));
        for (const KnownGenerator& known : knownGenerators()) {
            offerPlain(plain, Tr::tr("%1 polynomial").arg(qString(known.name)), known.generator());
        }
    });
}

void showGenerator(InputField* field, const Lesson& lesson, bool plain) {
    const Field<GeneratorReading>& generator = lesson.generator();
    field->setLabel(Tr::tr("Generator"));
    field->button()->setAccessibleName(Tr::tr("Standard CRCs"));
    field->button()->setText(isNarrow() ? QString(2, u' ') : field->button()->accessibleName());
    field->edit()->setValue(lesson.scene().generator);
    field->edit()->setTerms(generator.failure ? std::vector<TermSpan>() : generator.value.terms);
    if (generator.failure) {
        field->showFailure(*generator.failure);
        return;
    }
    const GeneratorReading& read = generator.value;
    const bool brief = read.spelling != Spelling::Hex && read.generator.degree() <= 16;
    const QString facts = listOfFacts(
        {factsAbout(read),
         brief ? Tr::tr("%n check bit(s)", nullptr, pluralCount(read.generator.degree())) : QString()});
    field->showReading({read.generator.bits(), lesson.order(), otherSpelling(read.spelling),
                        lesson.model() ? modelFacts(lesson, plain) : facts, true});
}

std::vector<Offer> generatorOffers(QWidget* parent, Lesson& lesson) {
    constexpr std::size_t maxCandidates = 6;
    constexpr std::size_t maxTerms = 5;
    std::vector<Offer> offers;
    const auto offer = [&](const QString& name, const std::string& text) {
        offers.push_back({name, [&lesson, text] { setGenerator(lesson, qString(text)); }});
    };
    if (hasFault(lesson, Fault::AmbiguousHex)) {
        for (const GeneratorReading& reading : hexReadings(lesson.scene().generator.toStdString())) {
            const Bits& bits = reading.generator.bits();
            offer(
                Tr::tr("%1: %2").arg(nameOf(reading.hexForm), polynomialText(bits, lesson.order(), maxTerms)),
                writePolynomial(bits, BitOrder::HighFirst, PowerStyle::Caret));
        }
    } else if (const auto& failure = lesson.generator().failure) {
        for (const std::string& candidate : failure->candidates | std::views::take(maxCandidates)) {
            offer(qString(candidate), candidate);
        }
        if (failure->candidates.size() > maxCandidates) {
            //: Button: shows more CRC models
            offers.push_back({Tr::tr("More…"), [parent, &lesson] { openModelChooser(parent, lesson); }});
        }
    } else if (lesson.model() && isBareCcitt(lesson.scene().generator.toStdString())) {
        offers.push_back({Tr::tr("Choose among the CCITT models…"),
                          [parent, &lesson] { openModelChooser(parent, lesson); }});
    }
    return offers;
}

void openModelChooser(QWidget* parent, Lesson& lesson) {
    const bool searching = hasFault(lesson, Fault::AmbiguousModel) || hasFault(lesson, Fault::UnknownModel) ||
                           isBareCcitt(lesson.scene().generator.toStdString());
    auto* chooser =
        new ModelChooser(lesson.model().value_or(catalogue().front().model),
                         searching ? lesson.scene().generator : QString(), parent, lesson.order());
    QObject::connect(chooser, &ModelChooser::chosen, &lesson,
                     [&lesson](const QString& text) { setGenerator(lesson, text); });
    openAndDelete(chooser);
}

}  // namespace crclab
