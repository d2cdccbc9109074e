#pragma once

#include <deque>

#include "ui/model/lesson/lesson_file.h"
#include "ui/widgets/page/page_type.h"

namespace crclab {

/// All pages, in the order of their tabs.
const std::deque<PageType>& pageTypes();
QStringList pageKeys();
const PageType& pageTypeOf(PageId page);
/// The keys of every page's views, each once.
QStringList viewKeys();
LessonFormat lessonFormat();

/// Adds a page after the built-in ones. Call it before any window is created.
const PageType& registerPage(PageType type);

}  // namespace crclab
