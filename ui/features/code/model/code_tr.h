#pragma once

#include "ui/model/language/tr.h"

class CodeTr {
    Q_DECLARE_TR_FUNCTIONS(CodeTr)
};
