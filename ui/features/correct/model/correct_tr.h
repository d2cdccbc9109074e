#pragma once

#include "ui/model/language/tr.h"

class CorrectTr {
    Q_DECLARE_TR_FUNCTIONS(CorrectTr)
};
