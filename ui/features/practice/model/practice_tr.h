#pragma once

#include "ui/model/language/tr.h"

class PracticeTr {
    Q_DECLARE_TR_FUNCTIONS(PracticeTr)
};
