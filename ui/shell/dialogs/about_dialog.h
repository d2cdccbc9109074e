#pragma once

#include <QDialog>

namespace crclab {

/// Shows the program's purpose, its libraries and their licence texts.
class AboutDialog : public QDialog {
public:
    explicit AboutDialog(QWidget* parent);
};

}  // namespace crclab
