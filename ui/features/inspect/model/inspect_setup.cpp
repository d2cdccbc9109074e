#include "ui/features/inspect/model/inspect_setup.h"

#include "core/standard/routine.h"
#include "ui/features/inspect/model/inspect_tr.h"

namespace crclab {
namespace {

constexpr Edit choosingQuestion{QT_TRANSLATE_NOOP("Undo", "Choose what to inspect"), Effect::Detail};
constexpr Edit hidingDiagnosis{QT_TRANSLATE_NOOP("Undo", "Hide or show the diagnosis"), Effect::Detail};

}  // namespace

InspectSetup InspectSetup::read(JsonReader& scene) {
    JsonReader reader = scene.childOrEmpty("inspect");
    InspectSetup setup{reader.choice("part", inspectPartWords).value_or(InspectPart::File),
                       reader.flag("example").value_or(false), reader.text("frames").value_or(QString()),
                       reader.count("width", maxRoutineBits), reader.text("seen").value_or(QString())};
    setup.hidesDiagnosis = reader.flag("hideDiagnosis").value_or(false);
    if (setup.width == 0) {
        setup.width.reset();
    }
    reader.finish();
    return setup;
}

void InspectSetup::write(QJsonObject& scene) const {
    QJsonObject json{{"part", inspectPartWords.of(part)},
                     {"example", showsExample},
                     {"frames", frames},
                     {"width", static_cast<qint64>(width.value_or(0))},
                     {"seen", seen}};
    if (hidesDiagnosis) {
        json["hideDiagnosis"] = true;
    }
    scene["inspect"] = json;
}

QString nameOf(InspectPart part) {
    if (part == InspectPart::File) {
        return InspectTr::tr("A file or capture");
    }
    return part == InspectPart::Unknown ? InspectTr::tr("Frames with an unknown CRC")
                                        : InspectTr::tr("My CRC differs");
}

void setInspectPart(Lesson& lesson, InspectPart part) {
    lesson.edit(&InspectSetup::part, part, choosingQuestion);
}

void showCapture(Lesson& lesson, bool example) {
    InspectSetup setup = lesson.scene().setup<InspectSetup>();
    setup.part = InspectPart::File;
    setup.showsExample = example;
    lesson.editSetup(std::move(setup), choosingQuestion);
}

void setDiagnosisHidden(Lesson& lesson, bool hidden) {
    lesson.edit(&InspectSetup::hidesDiagnosis, hidden, hidingDiagnosis);
}

QString exampleFrames() {
    return QStringLiteral(
        "17 01 00 D2 2D D3 BD\n"
        "17 02 00 D5 2E 45 29\n"
        "17 03 00 DB 31 18 31\n"
        "17 04 00 F4 30 68 EB\n"
        "17 05 00 E0 2C 64 DE 9B\n"
        "17 06 00 D9 2B 87 31\n"
        "17 07 00 CE 29 70 C6\n");
}

}  // namespace crclab
