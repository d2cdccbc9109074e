#include "ui/widgets/controls/notice.h"

#include <algorithm>

#include "ui/widgets/controls/announcements.h"

namespace crclab {

Notice::Notice(QWidget* window) : QLabel(window) {
    setObjectName("notice");
    prepareAnnouncements(window);
    setTextFormat(Qt::PlainText);
    setAlignment(Qt::AlignCenter);
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
    whenEvent(window, {QEvent::Resize}, [this] {
        if (isVisible()) {
            place();
        }
    });
}

void Notice::say(const QString& sentence) {
    constexpr int minMilliseconds = 2000;
    constexpr int millisecondsPerCharacter = 55;
    setText(sentence);
    place();
    show();
    raise();
    time_.start(std::max(minMilliseconds, millisecondsPerCharacter * static_cast<int>(sentence.size())));
    announceSentence(this, sentence);
}

void Notice::place() {
    constexpr double maxWidthShare = 0.9;
    constexpr double bottomShare = 0.85;  // keeps the notice above the narration
    const QSize room = parentWidget()->size();
    const int maxWidth = qRound(room.width() * maxWidthShare);
    setWordWrap(false);
    QSize wanted = sizeHint();
    if (wanted.width() > maxWidth) {
        setWordWrap(true);
        wanted = {maxWidth, heightForWidth(maxWidth)};
    }
    setGeometry({{(room.width() - wanted.width()) / 2, qRound(room.height() * bottomShare) - wanted.height()},
                 wanted});
}

}  // namespace crclab
