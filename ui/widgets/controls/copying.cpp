#include "ui/widgets/controls/copying.h"

#include <QClipboard>
#include <QGuiApplication>

#include "ui/model/language/tr.h"

namespace crclab {

QString copyText(const QString& text) {
    constexpr qsizetype maxQuotedLength = 48;
    QGuiApplication::clipboard()->setText(text);
    if (const qsizetype lines = text.count(u'\n'); lines > 1) {
        return Tr::tr("Copied %n line(s).", nullptr, static_cast<int>(lines));
    }
    //: %1 is the text that was put on the clipboard
    return Tr::tr("Copied: %1")
        .arg(text.size() > maxQuotedLength
                 ? text.left(maxQuotedLength / 2) + u'…' + text.right(maxQuotedLength / 2)
                 : text);
}

}  // namespace crclab
