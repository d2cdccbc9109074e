#pragma once

#include <QDialog>

namespace crclab {

/// What the program is, what it includes under which terms, and the full notices that its package carries.
class AboutDialog : public QDialog {
public:
    explicit AboutDialog(QWidget* parent);
};

}  // namespace crclab
