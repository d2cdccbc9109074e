#include <QAbstractItemView>
#include <QApplication>
#include <QInputMethodEvent>

#include <algorithm>

#include "ui/model/browser/browser.h"
#include "ui/render/theme/fonts.h"
#include "ui/shell/browser/browser_window.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/widgets/controls/scaling.h"

namespace crclab {
namespace {

bool lacksChinese(const QString& text) {
    constexpr char16_t firstChinese = 0x2E80;
    return std::ranges::any_of(text, [](QChar one) {
        return one >= QChar(firstChinese) && !one.isSurrogate() && one != QChar::ReplacementCharacter &&
               !QFontMetrics(makeFont(Face::Sans, 14)).inFont(one);
    });
}

bool showsMissingCharacter(const QWidget* widget) {
    if (!widget->isVisible()) {
        return false;
    }
    if (const auto* view = qobject_cast<const FigureView*>(widget)) {
        return std::ranges::any_of(view->drawing().marks, [](const Drawing::Mark& mark) {
            const auto* label = std::get_if<Label>(&mark);
            return label != nullptr && lacksChinese(label->text);
        });
    }
    if (const auto* list = qobject_cast<const QAbstractItemView*>(widget);
        list != nullptr && list->model() != nullptr) {
        constexpr int maxRows = 200;
        for (int row = 0; row < std::min(list->model()->rowCount(), maxRows); ++row) {
            if (lacksChinese(list->model()->index(row, 0).data().toString())) {
                return true;
            }
        }
    }
    return lacksChinese(widget->property("text").toString() + widget->property("plainText").toString());
}

}  // namespace

void fetchFontWhenNeeded(MainWindow& window) {
    const auto asked = std::make_shared<bool>(false);
    const auto fetch = [&window, asked] {
        *asked = true;
        browser()->ask("fetchFont", {}, &window, [&window](const QJsonObject& answer) {
            if (!replaceChineseFont(answer["path"].toString())) {
                window.notice().say(ShellTr::tr(
                    "Some Chinese characters cannot be shown, because their font could not be loaded."));
                return;
            }
            for (QWidget* widget : QApplication::allWidgets()) {
                QEvent change(QEvent::FontChange);
                QCoreApplication::sendEvent(widget, &change);
                widget->update();
            }
            rescale(&window);
        });
    };
    auto* check = new Delay(150, [&window, asked, fetch] {
        if (!*asked && !window.currentPage()->playback().isPlaying() &&
            std::ranges::any_of(QApplication::allWidgets(), showsMissingCharacter)) {
            fetch();
        }
    });
    check->setParent(&window);
    filterEvents(qApp, &window, [check, asked, fetch](const QEvent* event) {
        if (*asked) {
            return false;
        }
        if (event->type() == QEvent::UpdateRequest) {
            check->startIfIdle();
        } else if (event->type() == QEvent::InputMethod &&
                   lacksChinese(static_cast<const QInputMethodEvent*>(event)->preeditString())) {
            fetch();
        }
        return false;
    });
}

}  // namespace crclab
