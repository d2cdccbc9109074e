#pragma once

#include "ui/model/language/tr.h"

class SendTr {
    Q_DECLARE_TR_FUNCTIONS(SendTr)
};
