#include "ui/model/lesson/coding_edits.h"

#include "ui/model/language/tr.h"
#include "ui/model/lesson/edits.h"
#include "ui/model/scene/reorder.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

constexpr Edit reordering{QT_TRANSLATE_NOOP("Undo", "Change the order of the bits"), Effect::Detail};
constexpr Edit rereading{reordering.name, Effect::Inputs};
constexpr Edit switchingProduct{QT_TRANSLATE_NOOP("Undo", "Switch between division and multiplication"),
                                Effect::Inputs};
constexpr Edit presetting{QT_TRANSLATE_NOOP("Undo", "Change the register’s start"), Effect::Detail};
constexpr Edit runningFree{QT_TRANSLATE_NOOP("Undo", "Let the register run free"), Effect::Inputs};

void respellGenerator(Lesson& lesson, const Bits& bits) {
    setGenerator(lesson, lesson.generator().value.spelling == Spelling::Digits
                             ? digitsText(bits, lesson.order())
                             : typedPolynomial(bits, lesson.order()));
}

}  // namespace

void setBitOrder(Lesson& lesson, BitOrder order) {
    lesson.edit(reordered(lesson.scene(), order), reordering);
}

void readInOrder(Lesson& lesson, BitOrder order) {
    lesson.editScene(&Scene::order, order, rereading);
}

std::optional<Scene> asTypedBeforeReordering(const Lesson& lesson) {
    const Document* before = lesson.history().before(reordering, lesson.document().currentId());
    if (before == nullptr || before->shown().order == lesson.scene().order ||
        reordered(before->shown(), lesson.scene().order) != lesson.scene()) {
        return std::nullopt;
    }
    Scene scene = before->shown();
    scene.order = lesson.scene().order;
    const SceneValues kept(scene);
    const bool differs = kept.message().value.bits != lesson.message().value.bits ||
                         kept.word().value.bits != lesson.word().value.bits ||
                         kept.generator().value.generator != lesson.generator().value.generator;
    return differs ? std::optional(scene) : std::nullopt;
}

void keepAsTyped(Lesson& lesson) {
    if (const std::optional<Scene> scene = asTypedBeforeReordering(lesson)) {
        lesson.edit(*scene, rereading);
    }
}

void setProduct(Lesson& lesson, bool product) {
    Scene scene = lesson.scene();
    scene.coding.product = product;
    lesson.edit(std::move(scene), switchingProduct);
}

Result<Bits, QString> readPreset(const QString& typed, std::size_t degree, BitOrder order, Medium medium) {
    const auto reading = readBits(typed.toStdString(), order);
    if (!reading) {
        return describe(reading.failure(), medium);
    }
    const bool fits = reading->spelling == Spelling::Digits ? reading->bits.size() == degree
                                                            : reading->bits.trimmed().size() <= degree;
    if (!fits) {
        return Tr::tr("The register has %n flip-flop(s). Give one bit for each.", nullptr,
                      pluralCount(degree));
    }
    return reading->bits.lowest(degree);
}

void setPreset(Lesson& lesson, const Bits& preset) {
    lesson.editScene(&Scene::coding, {.preset = preset.trimmed()}, presetting);
}

void usePlainDivision(Lesson& lesson) {
    static constexpr Edit simplifying{QT_TRANSLATE_NOOP("Undo", "Use plain division"), Effect::Inputs};
    Scene scene = lesson.scene();
    scene.coding = {};
    if (lesson.model()) {
        scene.generator = typedPolynomial(lesson.generator().value.generator.bits(), lesson.order());
        scene.stages = {};
    }
    lesson.edit(std::move(scene), simplifying);
}

void runFree(Lesson& lesson) {
    const Generator& generator = lesson.generator().value.generator;
    Scene scene = lesson.scene();
    const Bits preset = scene.coding.preset.lowest(generator.degree()).trimmed();
    scene.coding = {.preset = preset.empty() ? Bits::fromDigits("1") : preset};

    scene.message = {
        digitsText(zerosForAPeriod(generator, scene.coding.preset, lesson.view().form), lesson.order())};
    lesson.edit(std::move(scene), runningFree);
    lesson.setPage(sendPage);
}

void toggleTerm(Lesson& lesson, std::size_t power) {
    Bits bits = lesson.generator().value.generator.bits();
    bits.flipPower(power);
    respellGenerator(lesson, bits);
}

void setDegree(Lesson& lesson, std::size_t degree) {
    const Generator& generator = lesson.generator().value.generator;
    respellGenerator(lesson, concatenate(Bits::fromDigits("1"),
                                         generator.bits().lowest(generator.degree()).lowest(degree)));
}

void setDataBits(Lesson& lesson, std::size_t count) {
    setMessage(lesson, {digitsText(lesson.message().value.bits.lowest(count), lesson.order())},
               Entered::ByKey);
}

}  // namespace crclab
