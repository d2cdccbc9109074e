#include "ui/pages/page_list.h"

#include <algorithm>

#include "ui/pages/analyse/analyse_page.h"
#include "ui/pages/code/code_page.h"
#include "ui/pages/correct/correct_page.h"
#include "ui/pages/inspect/inspect_page.h"
#include "ui/pages/practise/practise_page.h"
#include "ui/pages/receive/receive_page.h"
#include "ui/pages/send/send_page.h"

namespace crclab {

namespace {

std::deque<PageType>& registeredPages() {
    static std::deque pages{
        PageType::of<SendPage>(),     PageType::of<ReceivePage>(), PageType::of<CorrectPage>(),
        PageType::of<AnalysePage>(),  PageType::of<CodePage>(),    PageType::of<InspectPage>(),
        PageType::of<PractisePage>(),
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
        formats.push_back(type.format);
    }
    return LessonFormat(std::move(formats));
}

}  // namespace crclab
