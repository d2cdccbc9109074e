#include "ui/widgets/controls/keypad.h"

#include <QApplication>
#include <QLineEdit>
#include <QPointerEvent>

#include "ui/model/language/tr.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/scaling.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

constexpr const char* keysProperty = "keypadKeys";
constexpr int keypadColumns = 8;

}  // namespace

void setKeys(QWidget* field, Keys keys) {
    if (field->property(keysProperty).toInt() != static_cast<int>(keys)) {
        field->setProperty(keysProperty, static_cast<int>(keys));
    }
}

Keypad::Keypad(QWidget* window) : window_(window), grid_(new QGridLayout(this)) {
    setObjectName("keypad");
    setFocusPolicy(Qt::ClickFocus);  // with the field as its proxy, so that a press leaves the focus there
    grid_->setContentsMargins(6, 4, 6, 6);
    grid_->setSpacing(4);
    for (int column = 0; column < keypadColumns; ++column) {
        grid_->setColumnStretch(column, 1);
    }
    hide();
    connect(qApp, &QApplication::focusChanged, this, [this] {
        declined_.clear();
        follow();
    });
    whenScaled(this, [this] { follow(); });
    whenTranslated(this, [this] {
        filled_ = {};
        follow();
    });
    filterEvents(qApp, this, [this](QEvent* event) {
        if (event->type() == QEvent::MouseButtonPress) {
            touched_ =
                static_cast<QPointerEvent*>(event)->deviceType() == QInputDevice::DeviceType::TouchScreen;
        }
        if (event->type() == QEvent::MouseButtonRelease ||
            (event->type() == QEvent::DynamicPropertyChange &&
             static_cast<QDynamicPropertyChangeEvent*>(event)->propertyName() == keysProperty)) {
            QTimer::singleShot(0, this, &Keypad::follow);
        }
        return false;
    });
}

void Keypad::follow() {
    QWidget* focused = window_->focusWidget();
    const bool wanted = focused != nullptr && focused != declined_ && focused->isVisible() &&
                        (isNarrow() || touched_) && !isPresenting(window_);
    const auto keys = wanted ? static_cast<Keys>(focused->property(keysProperty).toInt()) : Keys::None;
    QWidget* field = keys != Keys::None ? focused : nullptr;
    if (field != nullptr) {
        fill(keys, keys == Keys::Bits || field->property("ownsEnter").toBool());
    }
    if (field != field_ || isHidden() != (field == nullptr)) {
        field_ = field;
        setFocusProxy(field);
        setVisible(field != nullptr);
        emit changed();
    }
}

void Keypad::fill(Keys keys, bool submits) {
    if (std::exchange(filled_, {keys, submits}) == filled_) {
        return;
    }
    for (QAbstractButton* old : findChildren<QAbstractButton*>()) {
        grid_->removeWidget(old);
        old->hide();
        old->setObjectName({});
        old->deleteLater();
    }
    nextCell_ = 0;
    const auto addCharacters = [this](const QString& characters, int columns) {
        for (const QChar character : characters) {
            addKey(character, character.toUpper().unicode(), character, columns)
                ->setObjectName("key" + QString(character));
        }
    };
    const bool isShort = keys == Keys::Bits || keys == Keys::Digits;
    addCharacters(keys == Keys::Digits ? QStringLiteral("0123456789") : QStringLiteral("01"),
                  keys == Keys::Hex || keys == Keys::Digits ? 1 : 2);
    if (!isShort) {
        addCharacters(keys == Keys::Hex ? QStringLiteral("ABCDEF") : QStringLiteral("x^"), 1);
        addCharacters(keys == Keys::Hex ? QString() : QStringLiteral("+"), 2);
        addCharacters(QStringLiteral("23456789"), 1);
        QAbstractButton* letters = addKey(QStringLiteral("abc"), 0, {}, 1);
        letters->setObjectName("keyLetters");
        letters->setAccessibleName(Tr::tr("Use the device’s keyboard"));
        connect(letters, &QAbstractButton::clicked, this, [this] {
            declined_ = field_;
            follow();
        });
        addKey(QStringLiteral("←"), Qt::Key_Left, {}, 1)->setAutoRepeat(true);
        addKey(QStringLiteral("→"), Qt::Key_Right, {}, 1)->setAutoRepeat(true);
        //: A short key of the keypad, which empties the field
        QAbstractButton* empty = addKey(Tr::tr("Empty"), 0, {}, 2);
        empty->setObjectName("keyEmpty");
        connect(empty, &QAbstractButton::clicked, this, [this] {
            if (auto* edit = qobject_cast<QLineEdit*>(field_)) {
                edit->selectAll();
                press(Qt::Key_Delete, {});
            }
        });
    }
    QAbstractButton* erase = addKey(QStringLiteral("⌫"), Qt::Key_Backspace, {}, isShort ? 2 : 1);
    erase->setObjectName("keyErase");
    //: A key of the keypad, like Backspace
    erase->setAccessibleName(Tr::tr("Erase"));
    erase->setAutoRepeat(true);
    QAbstractButton* enter = addKey(submits ? /*: The name of the key */ Tr::tr("Enter")
                                            : /*: A short key that closes the keypad */ Tr::tr("Done"),
                                    Qt::Key_Return, {}, keypadColumns - nextCell_ % keypadColumns);
    enter->setObjectName("keyEnter");
    enter->setProperty("main", true);
}

QAbstractButton* Keypad::addKey(const QString& label, int key, const QString& text, int columns) {
    QToolButton* button = makeChip(nullptr);
    button->setText(label);
    button->setFocusPolicy(Qt::NoFocus);
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    grid_->addWidget(button, nextCell_ / keypadColumns, nextCell_ % keypadColumns, 1, columns);
    nextCell_ += columns;
    if (key != 0) {
        connect(button, &QToolButton::clicked, this, [this, key, text] { press(key, text); });
    }
    return button;
}

void Keypad::press(int key, const QString& text) {
    if (field_ != nullptr) {
        QKeyEvent event(QEvent::KeyPress, key, Qt::NoModifier, text);
        QCoreApplication::sendEvent(field_, &event);
    }
}

}  // namespace crclab
