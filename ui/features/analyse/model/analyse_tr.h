#pragma once

#include "ui/model/language/tr.h"

class AnalyseTr {
    Q_DECLARE_TR_FUNCTIONS(AnalyseTr)
};
