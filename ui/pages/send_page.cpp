#include "ui/pages/send_page.h"

#include "ui/text/tr.h"

namespace crclab {

QString SendPage::title() const {
    return Tr::tr("Send");
}

void SendPage::rebuild(std::optional<Edit> edit) {
    showTrace(lesson().sending(), {});
    // Someone who types wants the answer; someone who opens an example wants to watch it.
    if (edit && !keepsClock(*edit) && edit != Edit::Word && lesson().isReadable(Side::Sender)) {
        restart(edit != Edit::Everything);
    }
}

}  // namespace crclab
