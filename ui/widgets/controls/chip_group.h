#pragma once

#include <QAbstractButton>
#include <QMap>

namespace crclab {

/// A group of exclusive buttons that Tab reaches one by one. A QButtonGroup would use the arrow keys for
/// that, but those control the playback.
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
