#include "ui/shell/pages/page_list.h"

#include <algorithm>

#include "ui/features/analyse/page/analyse_page.h"
#include "ui/features/code/page/code_page.h"
#include "ui/features/correct/page/correct_page.h"
#include "ui/features/guided/page/guided_page.h"
#include "ui/features/inspect/page/inspect_page.h"
#include "ui/features/practice/page/practice_page.h"
#include "ui/features/receive/page/receive_page.h"
#include "ui/features/send/page/send_page.h"

namespace crclab {

namespace {

std::deque<PageType>& registeredPages() {
    static std::deque pages{
        PageType::of<SendPage>(),     PageType::of<ReceivePage>(), PageType::of<CorrectPage>(),
        PageType::of<AnalysePage>(),  PageType::of<CodePage>(),    PageType::of<InspectPage>(),
        PageType::of<PracticePage>(), PageType::of<GuidedPage>(),
    };
    return pages;
}

}  // namespace

const std::deque<PageType>& pageTypes() {
    return registeredPages();
}

const PageType& registerPage(PageType type) {
    return registeredPages().emplace_back(std::move(type));
}

QStringList pageKeys() {
    QStringList keys;
    for (const PageType& type : pageTypes()) {
        keys.append(type.id.key());
    }
    return keys;
}

const PageType& pageTypeOf(PageId page) {
    return *std::ranges::find(pageTypes(), page, &PageType::id);
}

QStringList viewKeys() {
    QStringList keys;
    for (const PageType& type : pageTypes()) {
        for (const View& view : type.views) {
            keys.append(view.id.key());
        }
    }
    keys.removeDuplicates();
    return keys;
}

LessonFormat lessonFormat() {
    std::vector<PageFormat> formats;
    for (const PageType& type : pageTypes()) {
        PageFormat& format = formats.emplace_back(type.format);
        for (const View& view : type.views) {
            if (view.isPanel) {
                format.panels.emplace_back(view.id, view.formatVersion);
            }
            if (view.part) {
                format.parts.emplace_back(*view.part, view.formatVersion);
            }
        }
    }
    return LessonFormat(std::move(formats));
}

}  // namespace crclab
