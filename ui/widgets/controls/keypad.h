#pragma once

#include <QAbstractButton>
#include <QFrame>
#include <QGridLayout>
#include <QPointer>

namespace crclab {

enum class Keys { None, Bits, Polynomial, Hex, Digits };

/// Says which keys the keypad shows while `field` has the focus.
void setKeys(QWidget* field, Keys keys);

/// Types bits and polynomials into the focused field, in a narrow window and on a touch screen.
class Keypad : public QFrame {
    Q_OBJECT

public:
    explicit Keypad(QWidget* window);

    bool serves(const QWidget* field) const { return field == field_; }

signals:
    /// The keypad has appeared, gone or turned to another field.
    void changed();

private:
    void follow();
    void fill(Keys keys, bool submits);
    QAbstractButton* addKey(const QString& label, int key, const QString& text, int columns);
    void press(int key, const QString& text);

    QWidget* window_;
    QGridLayout* grid_;
    QPointer<QWidget> field_;
    QPointer<QWidget> declined_;  // the field for which the user wants the system's keyboard
    std::pair<Keys, bool> filled_{Keys::None, false};
    int nextCell_ = 0;
    bool touched_ = false;  // the last press was a finger's
};

}  // namespace crclab
