#pragma once

#include <QPaintDevice>
#include <QSize>

namespace crclab {

/// A paint device of 96 dots an inch that holds no pixels. A class derived from it supplies the engine.
class PlainPaintDevice : public QPaintDevice {
public:
    explicit PlainPaintDevice(QSize size) : size_(size) {}

    QSize size() const { return size_; }

protected:
    int metric(PaintDeviceMetric which) const override;

private:
    QSize size_;
};

}  // namespace crclab
