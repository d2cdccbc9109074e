#pragma once

#include <QSplitter>

#include <optional>

namespace crclab {

/// Two panels with a draggable divider. A double click on the divider restores the default share.
class PanelSplitter : public QSplitter {
public:
    static constexpr int gap = 8;

    PanelSplitter(const char* name, Qt::Orientation orientation);

    /// The first panel's fraction of the space, used until the divider is dragged.
    void setDefaultShare(double share);
    void resetShare();

protected:
    QSplitterHandle* createHandle() override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void divide();

    double defaultShare_ = 0.5;
    std::optional<double> dragged_;
};

PanelSplitter* makeSideBySide(const char* name, QWidget* left, QWidget* right, double leftShare);

}  // namespace crclab
