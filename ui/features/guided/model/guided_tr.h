#pragma once

#include <QCoreApplication>

namespace crclab {

class GuidedTr {
    Q_DECLARE_TR_FUNCTIONS(GuidedTr)
};

}  // namespace crclab
