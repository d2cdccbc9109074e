#include "ui/widgets/controls/number_field.h"

#include <QComboBox>
#include <QDirIterator>
#include <QPushButton>
#include <QRegularExpression>

#include "tests/support/fit.h"
#include "tests/support/window.h"
#include "ui/features/analyse/page/length_field.h"
#include "ui/features/correct/model/correct_part.h"
#include "ui/features/practice/page/worksheet_dialog.h"
#include "ui/widgets/controls/menu_button.h"

namespace crclab {
namespace {

/// What the window's sources have for the first group of `pattern`.
QSet<QString> inTheSources(const QString& pattern) {
    const QRegularExpression wanted(pattern);
    QSet<QString> found;
    for (QDirIterator files(CRCLAB_SOURCE "/ui", {"*.cpp", "*.h"}, QDir::Files, QDirIterator::Subdirectories);
         files.hasNext();) {
        for (const auto& match : wanted.globalMatch(QString::fromUtf8(contentsOf(files.next())))) {
            found.insert(match.captured(1));
        }
    }
    return found;
}

/// Texts with the number that a reader sees in them, if there is one.
using Typings = std::vector<std::pair<QString, std::optional<double>>>;

Typings typingsFor(const NumberRule& rule) {
    if (rule.isPercentage) {
        return {{"12.5", 0.125}, {"12,5 %", 0.125}, {"0.00001", 1e-7}, {"1e-3", 1e-5},
                {"120", 1.2},    {"-1", -0.01},     {"1/2", {}},       {"5 ppm", {}},
                {"10^-3", {}},   {"1²", {}},        {"1.2.3", {}},     {"", {}}};
    }
    const auto high = static_cast<qint64>(rule.high);
    return {{QString::number(high), rule.high},
            {QString::number(high + 1), rule.high + 1},
            {QString::number(high) + u'0', 10 * rule.high},
            {"120", 120},
            {"１２", 12},
            {"1,000", 1000},
            {"1.000", 1000},
            {"1 000", 1000},
            {"0", 0},
            {"-3", -3},
            {"99999999999999999999999", 1e23},
            {"2 bytes", {}},
            {"4k", {}},
            {"1.5", {}},
            {"1,5", {}},
            {"1 2", {}},
            {"1e2", {}},
            {"0x10", {}},
            {"2²", {}},
            {"", {}}};
}

class NumberFields : public Window {
protected:
    static void typeKeys(QAbstractSpinBox* field, const QString& text) {
        field->selectAll();
        QTest::keyClick(field, Qt::Key_Delete);
        for (const QChar character : text) {
            QTest::sendKeyEvent(QTest::Click, field, Qt::Key_unknown, character, {});
        }
        EXPECT_EQ(field->text(), text);
    }

    /// `button`, if there is one, would use the number.
    static void tryField(NumberField* field, const QAbstractButton* button) {
        const NumberRule rule = field->rule();
        for (const auto& [text, meant] : typingsFor(rule)) {
            SCOPED_TRACE(field->objectName().toStdString() + ": " + text.toStdString());
            const double before = field->value();
            typeKeys(field, text);
            emit field->editingFinished();
            const auto* note = field->window()->findChild<QLabel*>("numberRefusal");
            if (meant && *meant >= rule.low && *meant <= rule.high) {
                EXPECT_EQ(field->value(), *meant);
                EXPECT_EQ(note, nullptr);
                continue;
            }
            EXPECT_EQ(field->text(), text);
            EXPECT_EQ(field->value(), before);
            ASSERT_TRUE(note != nullptr && note->isVisible());
            EXPECT_TRUE(note->text().contains(rule.write(rule.high)));
            EXPECT_EQ(clippingOf(note), "");
            EXPECT_TRUE(field->window()->rect().contains(note->geometry()));
            EXPECT_TRUE(button == nullptr || waitUntil([button] { return !button->isEnabled(); }));
        }
        field->showValue();
    }

    void tryFieldsIn(const QWidget* holder, const char* button = nullptr) {
        settle();
        for (const QLineEdit* edit : holder->findChildren<QLineEdit*>()) {
            const bool isInBox = qobject_cast<QAbstractSpinBox*>(edit->parent()) != nullptr;
            EXPECT_TRUE(isInBox || (edit->validator() == nullptr && edit->inputMask().isEmpty()))
                << pathOf(edit);
        }
        for (QAbstractSpinBox* box : holder->findChildren<QAbstractSpinBox*>()) {
            auto* field = qobject_cast<NumberField*>(box);
            EXPECT_TRUE(field != nullptr || qobject_cast<LengthField*>(box) != nullptr) << pathOf(box);
            if (field != nullptr && field->isVisible()) {
                tryField(field, button != nullptr ? holder->findChild<QAbstractButton*>(button) : nullptr);
                tried.insert(field->objectName());
            }
        }
    }

    QDialog* openDialog() const { return window.findChildren<QDialog*>().constLast(); }
    /// Closes any dialog, and runs the command that opens another.
    QDialog* opened(const char* command) {
        qDeleteAll(window.findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
        window.findChild<QAction*>(command)->trigger();
        return openDialog();
    }
    void pick(const char* list, const QString& part) {
        auto* box = window.findChild<QComboBox*>(list);
        ASSERT_NE(box, nullptr) << list;
        const int index = box->findText(part, Qt::MatchContains);
        ASSERT_GE(index, 0) << part;
        box->setCurrentIndex(index);
    }

    QSet<QString> tried;
};

TEST_F(NumberFields, EveryOneKeepsOrRefusesWhatIsTyped) {
    opened("export");
    pick("exportFormat", "PNG");
    pick("exportSize", "Another size");
    tryFieldsIn(openDialog(), "exportSave");
    pick("exportSubject", "Circuit");
    pick("exportFormat", "Verilog");
    tryFieldsIn(openDialog(), "exportSave");
    opened("saveCode");
    pick("saveLanguage", "Verilog");
    tryFieldsIn(openDialog(), "saveFile");
    tryFieldsIn(opened("chooseModel"), "useModel");
    tryFieldsIn(opened("findMissed"));
    tryFieldsIn(opened("worksheetCommand"), "saveSheet");
    delete openDialog();

    const Scene scene = with({{"1001"}, "1011"}, AnalysisSetup{.chart = ChartKind::Experiment});
    for (const PageType& page : pageTypes()) {
        for (const View& view : page.views) {
            if (&view == &page.views.front() || view.part) {
                show(scene, {page.id, std::nullopt, {.part = view.part}});
                tryFieldsIn(window.currentPage());
            }
        }
    }
    showPage("receive");
    QMenu* noise = find<MenuButton>("noise")->menu();
    noise->popup({});
    tryFieldsIn(noise);
    typeKeys(find<NumberField>("noiseSeed"), "2k");
    QTest::keyClick(find<NumberField>("noiseSeed"), Qt::Key_Return);
    QTest::keyClick(find<NumberField>("noiseSeed"), Qt::Key_Return);
    EXPECT_TRUE(noise->isVisible());
    noise->close();
    showPage("analyse");
    find<QAbstractButton>("best")->click();
    tryFieldsIn(openDialog());

    EXPECT_EQ(tried, inTheSources(R"re(named<NumberField>\("(\w+)")re"));
}

TEST(NumberFieldSources, UseNoWidgetThatIgnoresKeys) {
    EXPECT_EQ(
        inTheSources(
            R"((new NumberField|(?:new |<)Q(?:Double)?SpinBox|Q\w*Validator|setInputMask|QInputDialog::get(?:Int|Double)))"),
        QSet<QString>());
}

TEST_F(NumberFields, TheDataLengthKeepsOrRefusesWhatIsTyped) {
    showPage("analyse");
    auto* field = find<LengthField>("length");
    for (const auto& [text, meant] : Typings{
             {"1,000", 1000}, {"2 bytes", 16}, {"99999999999", {}}, {"4k", {}}, {"1.5", {}}, {"2²", {}}}) {
        typeKeys(field, text);
        emit field->editingFinished();
        EXPECT_EQ(find<QLabel>("lengthMistake")->isVisible(), !meant) << text;
        EXPECT_TRUE(!meant || static_cast<double>(field->bits()) == *meant) << text;
    }
}

TEST_F(NumberFields, AWorksheetTakes120Variants) {
    auto* dialog = static_cast<WorksheetDialog*>(opened("worksheetCommand"));
    typeKeys(dialog->findChild<NumberField*>("worksheetVariants"), "120");
    EXPECT_EQ(dialog->choices().plan.variants, 120);
}

TEST_F(NumberFields, TheDigitsOnTheWayToANumberDoNotCutTheMessage) {
    show({{"101101"}, "1011"}, {pageNamed("correct"), std::nullopt, {.part = idOf(CorrectPart::Matrices)}});
    settle();
    typeKeys(find<NumberField>("codeSize"), "10");
    QTest::keyClick(find<NumberField>("codeSize"), Qt::Key_Return);
    EXPECT_EQ(lesson.scene().message.text, "0000101101");
}

TEST(NumberRule, ReadsEveryRateThatItWrites) {
    const NumberRule rule{AnalysisSetup::minRate, AnalysisSetup::maxRate, true};
    for (const Language& language : languages()) {
        const ScopedLanguage inLanguage(language);
        for (double rate = rule.low; rate < rule.high; rate = rule.stepped(rate, 7)) {
            const auto read = rule.read(rule.write(rate));
            ASSERT_TRUE(read && *read == rate) << language.code << ' ' << rule.write(rate);
        }
    }
    EXPECT_EQ(rule.stepped(0.1, 1), 0.11);
    EXPECT_EQ(rule.stepped(0.1, -1), 0.099);
}

TEST_F(NumberFields, ARefusalOutlivesTheLanguageChangeThatEndsIt) {
    show({{"1001"}, "1011"}, {correctPage, std::nullopt, {.part = PartId("matrices")}});
    settle();
    QList<NumberField*> fields = window.currentPage()->findChildren<NumberField*>();
    fields.removeIf([](const NumberField* field) { return !field->isVisible(); });
    ASSERT_FALSE(fields.isEmpty());
    typeKeys(fields.front(), "999");
    EXPECT_FALSE(fields.front()->finishTyping());
    const QPointer<QLabel> note = window.findChild<QLabel*>("numberRefusal");
    // The window passes this event to each child that it had at the start, and the note is one of them.
    QEvent change(QEvent::LanguageChange);
    QCoreApplication::sendEvent(&window, &change);
    ASSERT_FALSE(note.isNull());
    EXPECT_TRUE(note->isHidden());
    EXPECT_EQ(fields.front()->text(), "4");
}

}  // namespace
}  // namespace crclab
