#pragma once

#include <vector>

#include "ui/model/lesson/lesson.h"
#include "ui/model/lesson/scene_json.h"
#include "ui/model/settings/settings.h"
#include "ui/model/text/chapter.h"
#include "ui/render/export/view.h"

namespace crclab {

class AttemptStore;
class Page;
struct PageType;

/// The arguments of a page's constructor. All of them outlive the page.
struct PageContext {
    const PageType& type;
    Lesson& lesson;
    Settings& settings;
    AttemptStore& attempts;
};

/// Describes a page for the window, exports, lesson files and the guide.
struct PageType {
    PageId id;
    QString (*title)();
    std::vector<View> views;  ///< the whole page first
    Chapter (*chapter)(const SceneValues& values);
    PageFormat format;
    Page* (*make)(const PageContext& context);
    bool hasTab =
        true;  ///< a class opts out with a constant of this name; only a scene then leads to its page

    /// Fills every field from the page's class, so that a class which lacks a member does not compile.
    template <typename Class>
    static PageType of() {
        PageType type{Class::id,
                      &Class::title,
                      Class::views(),
                      &Class::chapter,
                      PageFormat::of<typename Class::Setup>(Class::id),
                      [](const PageContext& context) -> Page* { return new Class(context); }};
        if constexpr (requires { Class::hasTab; }) {
            type.hasTab = Class::hasTab;
        }
        return type;
    }

    /// Null if the page has no view with this key.
    const View* findView(const QString& key) const {
        for (const View& view : views) {
            if (view.id.key() == key) {
                return &view;
            }
        }
        return nullptr;
    }
};

}  // namespace crclab
