#include <QAccessible>
#include <QTreeWidget>

#include "tests/support/fit.h"
#include "tests/support/window.h"
#include "ui/features/analyse/page/chart_view.h"
#include "ui/features/correct/model/correct_part.h"

namespace crclab {
namespace {

QAccessibleInterface* accessibleOf(QObject* object) {
    return QAccessible::queryAccessibleInterface(object);
}

/// The controls that Tab reaches. The line edit inside a spin box or a combo box does not count.
QList<QWidget*> controlsIn(const QWidget* window) {
    QList<QWidget*> controls = shownIn(window);
    controls.removeIf([](const QWidget* widget) {
        return (widget->focusPolicy() & Qt::TabFocus) == 0 || !widget->isEnabled() ||
               widget->focusProxy() != nullptr;
    });
    return controls;
}

QStringList namelessIn(const QWidget* window) {
    QStringList nameless;
    for (QWidget* control : controlsIn(window)) {
        QAccessibleInterface* reader = accessibleOf(control);
        if (reader->text(QAccessible::Name).isEmpty() && reader->relations(QAccessible::Label).isEmpty()) {
            nameless.append(pathOf(control));
        }
    }
    return nameless;
}

class Access : public Window {
protected:
    void visit(const QString& page) {
        showPage(page);
        waitUntilIdle();
    }
    void tabTo(const QWidget* widget) {
        for (int presses = 0; presses < 60 && !widget->hasFocus(); ++presses) {
            press(Qt::Key_Tab);
        }
        ASSERT_TRUE(widget->hasFocus()) << pathOf(widget);
    }
};

TEST_F(Access, EveryControlHasAName) {
    for (const QString& page : pageKeys()) {
        visit(page);
        EXPECT_EQ(namelessIn(&window).join(u'\n'), "");
    }
    for (const char* command : {"export", "worksheetCommand", "chooseModel", "keys", "guide"}) {
        window.findChild<QAction*>(command)->trigger();
        settle();
        QDialog* dialog = window.findChildren<QDialog*>().constLast();
        EXPECT_EQ(namelessIn(dialog).join(u'\n'), "") << command;
        delete dialog;
    }
}

TEST_F(Access, TabReachesEveryControlAndTheFocusShows) {
    for (const QString& page : pageKeys()) {
        visit(page);
        for (QWidget* control : controlsIn(&window)) {
            tabTo(control);
            const QImage focused = window.grab().toImage();
            control->clearFocus();
            EXPECT_NE(focused, window.grab().toImage()) << pathOf(control);
            control->setFocus();
        }
    }
}

TEST_F(Access, AFigureIsReadLineByLineAndTheNarrationFollowsTheKeys) {
    press(Qt::Key_End);
    const QString division = accessibleOf(find<FigureView>("division"))->text(QAccessible::Description);
    EXPECT_TRUE(division.startsWith("1 1 1 1 0 1\n1 1 0 1 1 0 0 1 0 0 0 0 0\n1 1 0 1\n")) << division;
    EXPECT_TRUE(division.contains("0 0 1 = remainder"));
    EXPECT_EQ(accessibleOf(find<FigureView>("division"))->text(QAccessible::Name), "Long division");
    EXPECT_EQ(accessibleOf(&window)->text(QAccessible::Description), textOf("narration"));
}

// Qt sends no events while no screen reader runs, but the window's value is the last announcement.
TEST_F(Access, NoticesAndStepsAreAnnouncedButTypingIsNotInterrupted) {
    const auto announced = [this] { return accessibleOf(&window)->text(QAccessible::Value); };
    window.notice().say("Saved.");
    EXPECT_EQ(announced(), "Saved.");
    type("message", "1011");
    EXPECT_NE(announced(), textOf("narration"));
    window.setFocus();
    press(Qt::Key_Home);
    EXPECT_EQ(announced(), textOf("narration"));
}

TEST_F(Access, AScreenReaderFindsAndFlipsEachBit) {
    visit("receive");
    QAccessibleInterface* word = accessibleOf(find<FigureView>("word"));
    ASSERT_EQ(word->childCount(), 9);
    QAccessibleInterface* fourth = word->child(3);
    EXPECT_EQ(fourth->text(QAccessible::Name), "Bit 4 of 9: 1");
    EXPECT_TRUE(word->rect().contains(fourth->rect().center()));
    fourth->actionInterface()->doAction(QAccessibleActionInterface::pressAction());
    EXPECT_EQ(lesson.scene().flips.digits(), "100000");
    EXPECT_EQ(fourth->text(QAccessible::Name), "Bit 4 of 9: 0, flipped");
    press(Qt::Key_F2);
    EXPECT_EQ(word->focusChild(), fourth);

    show({{"1"}, "11"});
    EXPECT_EQ(fourth->text(QAccessible::Name), "");
}

TEST_F(Access, ALongDivisionScrollsByKeyboard) {
    show({{QString(60, u'1')}, "0x04C11DB7"});
    auto* division = find<FigureView>("division");
    tabTo(division);
    const QPointF before = division->frame().visible.topLeft();
    press(Qt::Key_Up);
    const QPointF higher = division->frame().visible.topLeft();
    EXPECT_LT(higher.y(), before.y());
    press(Qt::Key_Left, Qt::AltModifier);
    EXPECT_LT(division->frame().visible.left(), higher.x());
}

TEST_F(Access, AChartsPointAndATransmittedWordOpenByKeyboard) {
    visit("analyse");
    tabTo(find<ChartView>("chart"));
    press(Qt::Key_Right);
    EXPECT_FALSE(accessibleOf(find<ChartView>("chart"))->text(QAccessible::Description).isEmpty());
    press(Qt::Key_Return);
    EXPECT_EQ(window.currentPage()->objectName(), "receive");
    EXPECT_EQ(lesson.receiverState()->verdict, Verdict::Undetected);

    show(with({{"1"}, "100101"}, CorrectSetup{.transmission = {"ABC"}}),
         {pageNamed("correct"), 2, {.part = idOf(CorrectPart::Transmission)}});
    press(Qt::Key_F2);
    EXPECT_EQ(lesson.scene().message.text, "01000010");
}

TEST_F(Access, TheListOfShortcutsHasEveryOneAndNoneIsTakenTwice) {
    press(Qt::Key_F1, Qt::ControlModifier);
    const auto* list = window.findChild<QTreeWidget*>("shortcuts");
    ASSERT_NE(list, nullptr);
    QList<QKeySequence> taken;
    for (const QAction* action : window.findChildren<QAction*>()) {
        for (const QKeySequence& keys : action->shortcuts()) {
            EXPECT_FALSE(taken.contains(keys)) << keys.toString();
            taken.append(keys);
            EXPECT_FALSE(list->findItems(action->text(), Qt::MatchRecursive).isEmpty()) << action->text();
        }
    }
    EXPECT_GT(taken.size(), 40);
}

}  // namespace
}  // namespace crclab
