#pragma once

#include "ui/model/language/tr.h"

class InspectTr {
    Q_DECLARE_TR_FUNCTIONS(InspectTr)
};
