#pragma once

#include <QAbstractButton>
#include <QMap>

namespace crclab {

/// Buttons of which one is checked. Tab reaches each of them; a QButtonGroup would leave that to the arrow
/// keys, which are the playback's.
class ChipGroup : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    void addButton(QAbstractButton* button, int id);
    QAbstractButton* button(int id) const { return buttons_.value(id); }
    QList<QAbstractButton*> buttons() const { return buttons_.values(); }
    void check(int id);

signals:
    void idClicked(int id);

private:
    QMap<int, QAbstractButton*> buttons_;
};

}  // namespace crclab
