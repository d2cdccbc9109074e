#include "ui/model/lesson/previews.h"

namespace crclab {

namespace {

constexpr Edit startingPreview{QT_TRANSLATE_NOOP("Undo", "Look at an example"), Effect::Everything, false,
                               &startingPreview};
constexpr Edit closingPreview{QT_TRANSLATE_NOOP("Undo", "Back to my work"), Effect::Everything, false,
                              &startingPreview};
constexpr Edit keepingPreview{QT_TRANSLATE_NOOP("Undo", "Replace my work with it"), Effect::Everything};

bool differsOnlyInErrors(Scene one, Scene other) {
    one.clearErrors();
    other.clearErrors();
    return one == other;
}

void closePreviewsFrom(Lesson& lesson, std::size_t depth) {
    Document document = lesson.document();
    const ViewState origin = document.previews[depth].origin;
    document.previews.erase(document.previews.begin() + static_cast<std::ptrdiff_t>(depth),
                            document.previews.end());
    lesson.change(std::move(document), closingPreview, origin);
}

void openPreview(Lesson& lesson, const SavedScene& place, AutoClose autoClose, bool stacks) {
    Document document = lesson.document();
    ViewState origin = lesson.viewState();
    if (!stacks && isPreviewing(lesson)) {
        origin = document.previews.front().origin;
        document.previews.clear();
    }
    const auto shown = std::make_shared<const Scene>(place.scene);
    document.previews.push_back({place.name, shown, shown, origin, autoClose});
    lesson.change(std::move(document), startingPreview, place.viewState);
}

}  // namespace

void startPreview(Lesson& lesson, const SavedScene& place, AutoClose autoClose) {
    openPreview(lesson, place, autoClose, autoClose != AutoClose::Never);
}

void stackPreview(Lesson& lesson, const SavedScene& place) {
    const auto isEdited = [](const Document::Preview& preview) { return *preview.scene != *preview.initial; };
    openPreview(lesson, place, AutoClose::Never, std::ranges::any_of(lesson.document().previews, isEdited));
}

void replacePreview(Lesson& lesson, const SavedScene& place) {
    Document document = lesson.document();
    Document::Preview& preview = document.previews.back();
    preview.name = place.name;
    preview.scene = preview.initial = std::make_shared<const Scene>(place.scene);
    lesson.change(std::move(document), startingPreview, place.viewState);
}

void closePreview(Lesson& lesson) {
    if (isPreviewing(lesson)) {
        closePreviewsFrom(lesson, lesson.document().previews.size() - 1);
    }
}

void closeAllPreviews(Lesson& lesson) {
    if (isPreviewing(lesson)) {
        closePreviewsFrom(lesson, 0);
    }
}

void keepPreview(Lesson& lesson) {
    Document document = lesson.document();
    document.previews.clear();
    document.setShown(lesson.scene());
    lesson.change(std::move(document), keepingPreview, lesson.viewState());
}

void autoClosePreview(Lesson& lesson) {
    if (!isPreviewing(lesson)) {
        return;
    }
    const auto& [name, scene, initial, origin, autoClose] = lesson.document().previews.back();
    const bool atPart = autoClose == AutoClose::OnOriginPart && origin.view.part == lesson.view().part;
    if (origin.page == lesson.page() && (atPart || autoClose == AutoClose::OnOriginPage) &&
        differsOnlyInErrors(*scene, *initial)) {
        closePreview(lesson);
    }
}

}  // namespace crclab
