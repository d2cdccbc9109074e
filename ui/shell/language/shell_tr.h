#pragma once

#include "ui/model/language/tr.h"

class ShellTr {
    Q_DECLARE_TR_FUNCTIONS(ShellTr)
};
