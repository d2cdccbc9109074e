#pragma once

#include <QSplitter>

#include <optional>

namespace crclab {

/// Two panels with a border that can be dragged. A double click on it goes back to the usual shares.
class PanelSplitter : public QSplitter {
public:
    static constexpr int gap = 8;

    PanelSplitter(const char* name, Qt::Orientation orientation);

    /// The first panel's part of the room, unless the border has been dragged.
    void setUsualShare(double share);
    void forgetDragging();

protected:
    QSplitterHandle* createHandle() override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void divide();

    double usual_ = 0.5;
    std::optional<double> dragged_;
};

}  // namespace crclab
