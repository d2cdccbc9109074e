#include "ui/model/lesson/excursions.h"

namespace crclab {

namespace {

constexpr Edit visiting{QT_TRANSLATE_NOOP("Tr", "Look at an example"), Effect::Everything, false, &visiting};
constexpr Edit goingBack{QT_TRANSLATE_NOOP("Tr", "Back to my work"), Effect::Everything, false, &visiting};
constexpr Edit keepingHere{QT_TRANSLATE_NOOP("Tr", "Replace my work with it"), Effect::Everything};

bool differsOnlyInErrors(Scene one, Scene other) {
    one.clearErrors();
    other.clearErrors();
    return one == other;
}

void goBackTo(Lesson& lesson, std::size_t depth) {
    Document document = lesson.document();
    const Look origin = document.excursions[depth].origin;
    document.excursions.erase(document.excursions.begin() + static_cast<std::ptrdiff_t>(depth),
                              document.excursions.end());
    lesson.change(std::move(document), goingBack, origin);
}

}  // namespace

void visit(Lesson& lesson, const SavedScene& place, Ending ending) {
    Document document = lesson.document();
    Look origin = lesson.look();
    if (ending == Ending::Never && isOnExcursion(lesson)) {
        origin = document.excursions.front().origin;
        document.excursions.clear();
    }
    const auto shown = std::make_shared<const Scene>(place.scene);
    document.excursions.push_back({place.name, shown, shown, origin, ending});
    lesson.change(std::move(document), visiting, place.look);
}

void goBack(Lesson& lesson) {
    if (isOnExcursion(lesson)) {
        goBackTo(lesson, lesson.document().excursions.size() - 1);
    }
}

void goHome(Lesson& lesson) {
    if (isOnExcursion(lesson)) {
        goBackTo(lesson, 0);
    }
}

void keepExcursion(Lesson& lesson) {
    Document document = lesson.document();
    document.excursions.clear();
    document.setShown(lesson.scene());
    lesson.change(std::move(document), keepingHere, lesson.look());
}

void endExcursionAtItsOrigin(Lesson& lesson) {
    if (!isOnExcursion(lesson)) {
        return;
    }
    const auto& [name, scene, asFound, origin, ending] = lesson.document().excursions.back();
    const bool atPart = ending == Ending::AtItsPart && origin.view.part == lesson.view().correctPart;
    if (origin.page == lesson.page() && (atPart || ending == Ending::AtItsPage) &&
        differsOnlyInErrors(*scene, *asFound)) {
        goBack(lesson);
    }
}

}  // namespace crclab
