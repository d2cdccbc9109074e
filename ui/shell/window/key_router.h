#pragma once

#include <QObject>
#include <QWidget>

namespace crclab {

/// Keeps the playback keys at hand: Esc, Enter in a field, or a click on the page gives the keyboard back
/// to `home`, while a control reached with Tab keeps the keys that operate it.
class KeyRouter : public QObject {
public:
    explicit KeyRouter(QWidget* home);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* home_;
};

}  // namespace crclab
