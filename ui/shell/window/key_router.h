#pragma once

#include <QObject>
#include <QWidget>

namespace crclab {

/// Keeps the playback keys working: Esc, Enter in a field, or a click on the page returns the focus to
/// `home`, while a control reached with Tab keeps the keys that operate it.
class KeyRouter : public QObject {
public:
    explicit KeyRouter(QWidget* home);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* home_;
};

}  // namespace crclab
