#include "tests/support/window.h"
#include "ui/features/practice/page/practice_page.h"

namespace crclab {
namespace {

class Menus : public Window {
protected:
    static QStringList listedIn(QMenu* menu) {
        menu->popup({});
        QStringList texts;
        for (const QAction* action : menu->actions()) {
            if (action->isVisible() && !action->isSeparator()) {
                texts.append(action->text());
            }
        }
        menu->close();
        return texts;
    }
    QStringList listedIn(const char* menu) {
        QStringList texts = listedIn(window.findChild<QMenu*>(menu));
        window.activateWindow();
        settle();
        return texts;
    }
    QRect placeInWindow(const char* name) {
        settle();
        const auto* widget = find<QWidget>(name);
        return {inWindow(widget, {}), widget->size()};
    }
};

TEST_F(Menus, APageListsOnlyWhatMattersOnIt) {
    for (const QString& page : pageKeys()) {
        showPage(page);
        EXPECT_LE(listedIn("view").size(), 12) << page;
        EXPECT_TRUE(listedIn("view").contains("Cyclic code")) << page;
        EXPECT_EQ(listedIn("edit").contains("Noise"), page == "receive") << page;
    }
    showPage("practise");
    EXPECT_EQ(listedIn("edit"), QStringList({"Undo", "Redo", "Practise"}));
}

TEST_F(Menus, WhatIsNotListedKeepsItsShortcut) {
    showPage("analyse");
    EXPECT_FALSE(listedIn("view").contains("Enlarge a panel"));
    EXPECT_FALSE(listedIn("edit").contains("Practise"));
    press(Qt::Key_2, Qt::AltModifier);
    EXPECT_EQ(lesson.view().maximized, circuitViewId);
    press(Qt::Key_F7);
    EXPECT_EQ(lesson.page(), PracticePage::id);
}

TEST_F(Menus, TheStepButtonOffersARangeOnlyInALesson) {
    QMenu* steps = find<QToolButton>("stepSize")->menu();
    EXPECT_FALSE(listedIn(steps).contains("Start the scene at this step"));
    window.scenes().add();
    EXPECT_TRUE(listedIn(steps).contains("Start the scene at this step"));
}

TEST_F(Menus, ShowTheResultStaysWhatItIs) {
    const QRect before = placeInWindow("showResult");
    click("showResult");
    click("showResult");
    EXPECT_EQ(placeInWindow("showResult"), before);
    EXPECT_TRUE(playback().isAtEnd() && !playback().isPlaying());
}

TEST_F(Menus, NothingOnCorrectMovesWhenItOffersSomething) {
    show({{"0000001"}, "x^8 + x^7 + x^6 + x^4 + 1"}, {correctPage});
    const auto places = [this] {
        return std::vector{placeInWindow("matrices"), placeInWindow("parity"), placeInWindow("clearFlips"),
                           placeInWindow("verdict")};
    };
    const std::vector<QRect> before = places();
    clickBit("decoder", 0);
    clickBit("decoder", 3);
    ASSERT_TRUE(find<QWidget>("verdictOffer")->isVisible());
    EXPECT_EQ(places(), before);
    type("generator", "0x13");  // the field offers two readings
    EXPECT_EQ(placeInWindow("matrices"), before.front());
}

}  // namespace
}  // namespace crclab
