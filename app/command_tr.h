#pragma once

#include "ui/model/language/tr.h"

class CommandTr {
    Q_DECLARE_TR_FUNCTIONS(CommandTr)
};
