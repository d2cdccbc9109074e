#include <QScrollArea>
#include <QScrollBar>
#include <QStyleHints>

#include "tests/support/fit.h"
#include "tests/support/window.h"
#include "ui/features/practice/page/practice_page.h"
#include "ui/model/lesson/previews.h"
#include "ui/model/scene/reorder.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

/// The window at a phone's size, used with a finger.
class Narrow : public Window {
protected:
    Narrow() {
        QGuiApplication::styleHints()->setMousePressAndHoldInterval(deadlineMilliseconds);
        resize({360, 640});
    }

    void resize(QSize size) {
        window.resize(size);
        settle();
    }
    void swipe(QPoint from, QPoint to) {
        QWindow* screen = window.windowHandle();
        QTest::touchEvent(screen, finger).press(0, from, screen);
        if (to != from) {
            QTest::touchEvent(screen, finger).move(0, (from + to) / 2, screen);
            QTest::touchEvent(screen, finger).move(0, to, screen);
        }
        QTest::touchEvent(screen, finger).release(0, to, screen);
        settle();
    }
    void tap(const QWidget* widget, QPointF point) {
        swipe(inWindow(widget, point), inWindow(widget, point));
    }
    void tap(const QWidget* widget) { tap(widget, widget->rect().center()); }
    /// A line break is Enter.
    void tapKeys(const QString& keys) {
        for (const QChar key : keys) {
            settle();
            tap(find<QAbstractButton>(key == u'\n' ? "keyEnter" : "key" + QString(key)));
        }
    }
    QScrollArea* scroller() { return window.findChild<QScrollArea*>({}, Qt::FindDirectChildrenOnly); }

    QPointingDevice* finger = QTest::createTouchDevice();
};

TEST_F(Narrow, TheHomeworkIsTypedOnTheKeypad) {
    EXPECT_FALSE(window.keypad().isVisible());
    tap(find<InputField>("message")->edit());
    tapKeys("1101011011");
    EXPECT_FALSE(find<QWidget>("transport")->isVisible());
    tap(find<InputField>("generator")->edit());
    tapKeys("x^4+x+11");
    tap(find<QAbstractButton>("keyErase"));
    tapKeys("\n");
    EXPECT_EQ(lesson.scene().generator, "x^4+x+1");
    EXPECT_EQ(find<QLabel>("resultValue")->accessibleName(), "1110");
    EXPECT_FALSE(window.keypad().isVisible());
    EXPECT_TRUE(find<QWidget>("transport")->isVisible());
}

TEST_F(Narrow, TheKeypadFollowsTheFormatAndGivesWayToTheKeyboard) {
    show({{"AB", InputFormat::Hex}, "CRC-32"});
    tap(find<InputField>("message")->edit());
    tapKeys("F3");
    EXPECT_EQ(lesson.scene().message.text, "F3");
    tap(find<QAbstractButton>("keyEmpty"));
    EXPECT_EQ(lesson.scene().message.text, "");
    tap(find<QAbstractButton>("keyLetters"));
    EXPECT_FALSE(window.keypad().isVisible());
    EXPECT_TRUE(find<InputField>("message")->edit()->hasFocus());
}

TEST_F(Narrow, AWideWindowShowsTheKeypadOnlyToAFinger) {
    resize({1024, 768});
    const QWidget* field = find<InputField>("message")->edit();
    click(field, field->rect().center());
    settle();
    EXPECT_FALSE(window.keypad().isVisible());
    tap(field);
    EXPECT_TRUE(window.keypad().isVisible());
}

TEST_F(Narrow, ATapFlipsABitAndASwipeDoesNot) {
    show({{"1101011011"}, "10011"}, {receivePage});
    const auto* word = find<FigureView>("word");
    const QPoint bit = inWindow(word, placeOf(word, Target::bit(12)));
    swipe(bit, bit - QPoint(0, 80));
    EXPECT_TRUE(lesson.scene().flips.isZero());
    tap(word, placeOf(word, Target::bit(12)));
    EXPECT_EQ(lesson.scene().flips.trimmed().digits(), "10");
    EXPECT_EQ(textOf("verdictTitle"), "✗ Error detected");
    ASSERT_EQ(word->drawing().hitRegions.size(), 14);
    for (const HitRegion& region : word->drawing().hitRegions) {
        EXPECT_GE(std::min(region.box.width(), region.box.height()) * word->scale(), 32);
    }
}

TEST_F(Narrow, AFingerScrollsAFigureAndAWidePage) {
    show({{"1101011011"}, "10011"});
    settle();
    const auto* division = find<FigureView>("division");
    const double top = division->frame().visible.top();
    const QPoint middle = inWindow(division, division->rect().center());
    swipe(middle, middle + QPoint(0, 60));
    EXPECT_NEAR(division->frame().visible.top(), top - 60, 3);
    showPage("code");
    settle();
    swipe({200, 52}, {100, 52});
    EXPECT_NEAR(scroller()->horizontalScrollBar()->value(), 100, 3);
}

TEST_F(Narrow, ALongPressOpensAFiguresMenu) {
    QGuiApplication::styleHints()->setMousePressAndHoldInterval(0);
    const QWidget* division = find<FigureView>("division");
    QTest::touchEvent(window.windowHandle(), finger)
        .press(0, inWindow(division, division->rect().center()), window.windowHandle());
    ASSERT_TRUE(waitUntil([] { return QApplication::activePopupWidget() != nullptr; }));
    EXPECT_EQ(QApplication::activePopupWidget()->actions().first()->text(), "Export this figure…");
    QTest::touchEvent(window.windowHandle(), finger).release(0, {}, window.windowHandle());
}

TEST_F(Narrow, ADivisionIsSolvedOnTheKeypad) {
    lesson.setView(&ViewOptions::chosenZeroRows, ZeroRows::Skipped);
    show(with({{"1001"}, "1011"}, PracticeSetup{{ExerciseKind::Division}, true}), {PracticePage::id});
    // 1001000 / 1011: the divisor, the zeros, and then each subtrahend and difference.
    tapKeys("1011\n000\n1011\n1000\n1011\n110\n");
    EXPECT_EQ(settings.progress[ExerciseKind::Division].solved, 1) << textOf("verdictDetail");
}

TEST_F(Narrow, TheHeaderReachesEveryPageAndMenu) {
    choose(find<QToolButton>("pageMenu")->menu(), "Receive");
    EXPECT_EQ(lesson.page(), receivePage);
    EXPECT_EQ(find<QToolButton>("pageMenu")->text(), "Receive");
    const QList<QAction*> menus = window.findChild<QMenuBar*>()->actions();
    EXPECT_EQ(find<QToolButton>("mainMenu")->menu()->actions().first(menus.size()), menus);
    choose(find<QToolButton>("contentMenu")->menu(), "Received word");
    EXPECT_TRUE(lesson.scene().word);
}

TEST_F(Narrow, AWiderWindowGetsBackItsOwnLayout) {
    const auto places = [this] {
        QStringList all;
        for (const PageType& type : pageTypes()) {
            lesson.setPage(type.id);
            waitUntilIdle();
            for (const QWidget* widget : shownIn(&window)) {
                all.append(pathOf(widget) + QDebug::toString(widget->geometry()));
            }
        }
        all.sort();
        return all;
    };
    resize({1366, 768});
    const QStringList wide = places();
    resize({360, 640});
    EXPECT_NE(places(), wide);
    resize({1366, 768});
    EXPECT_EQ(places().join(u'\n').toStdString(), wide.join(u'\n').toStdString());
}

class NarrowFit : public Narrow, public testing::WithParamInterface<const char*> {
protected:
    void expectWhole(const QString& where) {
        waitUntilIdle();
        settle();
        EXPECT_EQ(clippedIn(&window).join(u'\n'), "") << where << " at " << window.width();
        if (window.currentPage()->hasNarrowLayout()) {
            EXPECT_EQ(scroller()->horizontalScrollBar()->maximum(), 0) << where << " at " << window.width();
        }
    }

    void walk() {
        const std::vector<Scene> scenes{{{"1101011011"}, "x^4+x+1", Bits::fromDigits("100")},
                                        reordered({{"100100"}, "1101"}, BitOrder::LowFirst),
                                        {{QString(60, u'1')}, "0x04C11DB7", Bits::fromDigits("11")},
                                        {{"123456789", InputFormat::Text}, "CRC-32"},
                                        {{"10 2"}, "0x13"}};
        for (const Scene& scene : scenes) {
            for (const PageType& type : pageTypes()) {
                show(scene, {type.id, 7});
                expectWhole(type.id.key() + " with " + scene.generator);
            }
        }
        for (const ExerciseKind kind : exerciseKinds) {
            const ExerciseCode code{kind, 2, static_cast<std::uint32_t>(kind)};
            show(with({}, PracticeSetup{code}), {PracticePage::id});
            pressEach({Qt::Key_1, Qt::Key_Return, Qt::Key_F7});
            expectWhole(qString(code.text()));
        }
        startPreview(lesson, examples().back());
        expectWhole("a preview");
    }
};

TEST_P(NarrowFit, NothingIsClippedOrScrollsSideways) {
    applyLanguage(*findLanguage(GetParam()));
    for (const QSize size : {QSize(360, 640), QSize(683, 768), QSize(740, 360)}) {
        resize(size);
        walk();
    }
}

INSTANTIATE_TEST_SUITE_P(Languages, NarrowFit, testing::Values("en", "pl", "es", "zh_CN"),
                         [](const auto& info) { return std::string(info.param); });

}  // namespace
}  // namespace crclab
