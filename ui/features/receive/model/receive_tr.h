#pragma once

#include "ui/model/language/tr.h"

class ReceiveTr {
    Q_DECLARE_TR_FUNCTIONS(ReceiveTr)
};
