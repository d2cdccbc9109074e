#pragma once

#include <QAbstractButton>
#include <QLayout>
#include <QMap>

#include "ui/widgets/controls/controls.h"

namespace crclab {

/// A group of exclusive buttons that Tab reaches one by one. A QButtonGroup would use the arrow keys for
/// that, but those control the playback.
class ChipGroup : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    void addButton(QAbstractButton* button, int id);
    /// Adds a chip for each value in the table to the group and to `row`. Its name is `prefix` and its word.
    void addChips(const auto& words, const QString& prefix, QLayout* row) {
        for (const auto& [word, value] : words.entries) {
            QToolButton* chip = makeChip(qPrintable(prefix + word), [one = value] { return nameOf(one); });
            addButton(chip, static_cast<int>(value));
            row->addWidget(chip);
        }
    }
    QAbstractButton* button(int id) const { return buttons_.value(id); }
    QList<QAbstractButton*> buttons() const { return buttons_.values(); }
    void check(int id);

signals:
    void idClicked(int id);

private:
    QMap<int, QAbstractButton*> buttons_;
};

}  // namespace crclab
