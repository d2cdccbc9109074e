#pragma once

#include <QDialog>
#include <QMenuBar>

namespace crclab {

/// Lists the keys of every command in the menus, and those that work inside figures.
class ShortcutsDialog : public QDialog {
    Q_OBJECT

public:
    ShortcutsDialog(const QMenuBar* menuBar, QWidget* parent);
};

}  // namespace crclab
